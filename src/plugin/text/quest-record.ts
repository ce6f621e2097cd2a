import { sameName } from '../../text/caseless';
import { Bytes } from '../bytes';
import type { AttachedScript } from '../model';
import { ALIAS_FLAGS, ENTRY_FLAGS, QUEST_FLAGS, STAGE_FLAGS } from '../quest';
import type { StageFragment } from '../script-data';
import type { FieldList } from '../write-records';
import { writeQuestScriptData } from '../write-script-data';
import type { Draft, RecordMaker } from './draft';
import type { Entry, Json } from './json';

const LAST_INDEX = 0xffff;
/** The Creation Kit sets this beside the flag that it shows. */
const STARTS_ENABLED = 0x10;

export const makeQuest: RecordMaker = (draft) => {
  const { json, form, format, names } = draft;
  const stages = numbered(draft, 'stages');
  const objectives = numbered(draft, 'objectives');
  const scripts = attach(draft, json, undefined);
  const stageFragments = fragmentsOf(draft, stages);
  const holder = stageFragments[0]?.script;
  if (holder && !scripts.some(({ name }) => sameName(name, holder))) {
    scripts.push({ name: holder, properties: [], isRemoved: false });
  }
  const aliases = json.table('aliases').map((entry) => makeAlias(draft, entry));
  checkAliasIds(draft);
  const aliasScripts = new Map(
    aliases.filter(({ scripts }) => scripts.length > 0).map(({ id, scripts }) => [id, scripts]),
  );

  return (fields) => {
    const { scriptDataVersion, questTypes } = format.written;
    const flags = json.flags(QUEST_FLAGS) | json.flags({ startGameEnabled: STARTS_ENABLED });
    const type = questTypes[json.get('type')?.text ?? ''] ?? 0;
    const priority = json.get('priority')?.number ?? 0;
    fields.add(
      'VMAD',
      writeQuestScriptData({ scripts, stageFragments, aliasScripts }, form, scriptDataVersion, (to) =>
        names.formId(to),
      ),
    );
    fields.text('FULL', json.get('name')?.text);
    const general = format.hasWideQuestFlags
      ? new Bytes().u32(flags).u32(priority)
      : new Bytes().u16(flags).u16(priority).u32(0);
    fields.add('DNAM', general.u32(type)).marker('NEXT');
    for (const { name, value } of stages) addStage(fields, Number(name), value);
    for (const { name, value } of objectives)
      fields
        .add('QOBJ', new Bytes().u16(Number(name)))
        .u32('FNAM', 0)
        .text('NNAM', value.text);
    fields.u32(
      'ANAM',
      aliases.reduce((next, { id }) => Math.max(next, id + 1), 0),
    );
    for (const alias of aliases) alias.write(fields);
  };
};

/** In the order of their numbers, as the Creation Kit keeps them. */
function numbered({ json, reporter }: Draft, table: string): Entry[] {
  const entries = json.table(table).sort((a, b) => Number(a.name) - Number(b.name));
  for (const { name, key } of entries) {
    if (Number(name) > LAST_INDEX) reporter.error('bad-plugin-text', key, `${table} end at ${LAST_INDEX}`);
  }
  return entries;
}

function attach(draft: Draft, owner: Json, alias: number | undefined): AttachedScript[] {
  return owner.table('scripts').map((entry) => {
    draft.locate({ alias, script: entry.name }, entry.key);
    for (const { name, value } of entry.value.entries) draft.locate({ alias, script: entry.name, member: name }, value);
    return draft.attachments.script(entry);
  });
}

function fragmentsOf(draft: Draft, stages: readonly Entry[]): StageFragment[] {
  const fragments: StageFragment[] = [];
  for (const { name, value } of stages) {
    const written = value.get('fragment');
    if (!written) continue;
    const [script = '', called = ''] = written.text?.split('.') ?? [];
    const holder = fragments[0]?.script ?? script;
    if (!sameName(holder, script)) {
      draft.reporter.error(
        'bad-plugin-text',
        written,
        `a quest keeps all of its fragments in one script, here ${holder}`,
      );
    }
    draft.locate({ script }, written);
    draft.locate({ script, member: `${called}()` }, written);
    fragments.push({ stage: Number(name), entry: 0, script, function: called });
  }
  return fragments;
}

function addStage(fields: FieldList, index: number, json: Json): void {
  fields.add('INDX', new Bytes().u16(index).u16(json.flags(STAGE_FLAGS)));
  const [flags, log] = [json.flags(ENTRY_FLAGS), json.get('log')?.text];
  // A fragment belongs to a log entry, even one with no text.
  if (flags || log !== undefined || json.get('fragment')) fields.add('QSDT', new Bytes().u8(flags)).text('CNAM', log);
}

function checkAliasIds({ json, reporter }: Draft): void {
  const owners = new Map<number | undefined, string>();
  for (const { name, value } of json.table('aliases')) {
    const id = value.get('id') as Json;
    const owner = owners.get(id.number);
    if (owner) reporter.error('bad-plugin-form', id, `the alias ${owner} has this id already`);
    owners.set(id.number, name);
  }
}

function makeAlias(
  draft: Draft,
  { name, value: json }: Entry,
): { id: number; scripts: AttachedScript[]; write(fields: FieldList): void } {
  const { names, reporter, format } = draft;
  const id = json.get('id')?.number ?? 0;
  const [reference, uniqueActor] = [json.get('reference'), json.get('uniqueActor')];
  if (reference && uniqueActor)
    reporter.error('bad-plugin-text', uniqueActor, 'an alias is filled by a reference or by a uniqueActor, not both');
  const fill = reference ? names.formOfKind(reference, 'REFR') : uniqueActor && names.formOfKind(uniqueActor, 'NPC_');
  const keywords = json.list('keywords').flatMap((item) => names.formOfKind(item, 'KYWD') ?? []);
  const factions = json.list('factions').flatMap((item) => names.formOfKind(item, 'FACT') ?? []);
  const spells = json.list('spells').flatMap((item) => names.formOfKind(item, 'SPEL') ?? []);
  // A quest does not start while an alias that is not optional stays empty.
  const flags = json.flags(ALIAS_FLAGS) | (fill ? 0 : ALIAS_FLAGS.optional);

  const write = (fields: FieldList): void => {
    fields.u32('ALST', id).text('ALID', name).u32('FNAM', flags);
    for (const signature of format.written.aliasZeros) fields.u32(signature, 0);
    fields.u32(reference ? 'ALFR' : 'ALUA', fill && names.formId(fill));
    if (keywords.length > 0) {
      fields.u32('KSIZ', keywords.length).add(
        'KWDA',
        keywords.reduce((bytes, form) => bytes.u32(names.formId(form)), new Bytes()),
      );
    }
    fields.each(
      'ALSP',
      spells.map((form) => names.formId(form)),
    );
    fields.each(
      'ALFC',
      factions.map((form) => names.formId(form)),
    );
    fields.u32('VTCK', 0).marker('ALED');
  };
  return { id, scripts: attach(draft, json, id), write };
}
