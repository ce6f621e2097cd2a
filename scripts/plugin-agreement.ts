// Measures the plugin reader and writer against the real plugins under a folder. docs/plugins.md has the command.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gameNamed } from '../src/games/games';
import type { ScriptCatalog } from '../src/plugin/declarations';
import { hexId } from '../src/plugin/form-ids';
import { formatOfHeader } from '../src/plugin/header';
import type { FormRef } from '../src/plugin/model';
import { Plugin, type PluginRecord } from '../src/plugin/plugin';
import { ALIAS_FLAGS } from '../src/plugin/quest';
import { COMPRESSED, type Field, type RawEntry, type RawRecord, readFields } from '../src/plugin/records';
import { readScriptData } from '../src/plugin/script-data';
import { makePlugin } from '../src/plugin/text/make-plugin';
import { writeEntries, writeFields } from '../src/plugin/write-records';
import { writeQuestScriptData } from '../src/plugin/write-script-data';
import { unlessFaulty } from '../src/text/diagnostic';
import { SourceFile } from '../src/text/source-file';

const NO_SCRIPTS: ScriptCatalog = { hasGameScripts: false, find: () => undefined, didYouMean: () => '' };
const TABLES: Record<string, string> = {
  KYWD: 'keywords',
  GLOB: 'globals',
  FLST: 'formLists',
  FACT: 'factions',
  MESG: 'messages',
  QUST: 'quests',
};
/** The Creation Kit leaves stray memory in the fourth byte of these. */
const PADDED = ['QUST DNAM', 'QUST INDX'];

const tallies = new Map<string, [agreeing: number, all: number]>();

function tally(label: string, agrees: boolean, where: string): void {
  const [agreeing, all] = tallies.get(label) ?? [0, 0];
  tallies.set(label, [agreeing + Number(agrees), all + 1]);
  if (!agrees && process.argv.includes('--list')) console.log(`${label}: ${where}`);
}

function fieldsOf(record: RawRecord): Field[] {
  return readFields(record, (cause) => {
    throw new Error(cause);
  });
}

/** Takes each record apart and puts it together again. A compressed one keeps its stream, which no other zlib would repeat. */
function rebuilt(entry: RawEntry): RawEntry {
  if ('entries' in entry) return { ...entry, entries: entry.entries.map(rebuilt) };
  const data = writeFields(fieldsOf(entry));
  return entry.flags & COMPRESSED ? entry : { ...entry, data };
}

function compareScriptData({ plugin, raw, form, data }: PluginRecord): void {
  const fields = plugin.fieldsOf(raw);
  const original = fieldsOf(raw).find(({ signature }) => signature === 'VMAD')?.data;
  if (!original) return;
  const formIdOf = ({ plugin: name, id }: FormRef): number =>
    Math.max(0, [...plugin.masters, plugin.name].indexOf(name)) * 2 ** 24 + id;
  const read = readScriptData(fields.first('VMAD'), 'QUST', fields.context);
  const written = writeQuestScriptData(read, form, original[0] as number, formIdOf)?.done() ?? new Uint8Array();
  tally(`${plugin.game} QUST script data`, Buffer.compare(written, original) === 0, `${plugin.name} ${data.editorId}`);
}

/** The record in the text format, as far as that can say it, less its scripts. */
function describe({ data: { name, details } }: PluginRecord): object {
  const named = (form: FormRef | undefined): string | undefined => form && `${form.plugin}|${hexId(form.id)}`;
  const table = <Item>(items: readonly Item[], entry: (item: Item) => [unknown, unknown]): object =>
    Object.fromEntries(items.map(entry));
  switch (details.kind) {
    case 'global':
      return { type: details.type, value: details.value };
    case 'form-list':
      return { forms: details.forms.map(named) };
    case 'message':
      return { title: name, text: details.text, box: details.isMessageBox, buttons: details.buttons };
    case 'faction': {
      const relations = table(details.relations, ({ faction, reaction }) => [
        named(faction),
        ['neutral', 'enemy', 'ally', 'friend'][reaction],
      ]);
      return { name, hidden: details.flags === 1, ranks: details.ranks.map(({ title }) => title), relations };
    }
    case 'quest': {
      const { startGameEnabled, runOnce, allowsRepeatedStages: allowRepeatedStages, priority } = details;
      const stages = table(details.stages, ({ index, isStartUp, isShutDown, entries: [first] }) => [
        index,
        {
          startUp: isStartUp,
          shutDown: isShutDown,
          log: first?.text,
          completesQuest: first?.completesQuest,
          failsQuest: first?.failsQuest,
        },
      ]);
      const aliases = table(
        details.aliases.filter(({ kind }) => kind === 'reference'),
        ({ name, id, flags, fill, keywords, factions, spells }) => [
          name,
          {
            id,
            ...table(Object.entries(ALIAS_FLAGS), ([flag, bit]) => [flag, (flags & bit) !== 0]),
            reference: fill.type === 'forced' ? named(fill.form) : undefined,
            uniqueActor: fill.type === 'unique-actor' ? named(fill.form) : undefined,
            keywords: keywords.map(named),
            factions: factions.map(named),
            spells: spells.map(named),
          },
        ],
      );
      const objectives = table(details.objectives, ({ index, text }) => [index, text]);
      return { name, startGameEnabled, runOnce, allowRepeatedStages, priority, stages, objectives, aliases };
    }
    default:
      return {};
  }
}

function compareLayout(record: PluginRecord): void {
  const { plugin, signature, raw, data } = record;
  // With the real plugin as the last master, every form id comes out as it is there.
  const records = { [data.editorId ?? '']: { id: '0x800', ...describe(record) } };
  const text = JSON.stringify({
    format: 1,
    masters: [...plugin.masters, plugin.name],
    [TABLES[signature] as string]: records,
  });
  const made = makePlugin(new SourceFile('', text), 'Ours.esp', gameNamed(plugin.game), NO_SCRIPTS);
  const where = `${plugin.name} ${data.editorId}`;
  tally(
    `${plugin.game} ${signature} accepted as text`,
    !Array.isArray(made),
    `${where} ${Array.isArray(made) ? made[0]?.message : ''}`,
  );
  if (Array.isArray(made)) return;
  const [ours, theirs] = [(made.plugin.records[0] as PluginRecord).raw, raw].map((one) =>
    fieldsOf(one).filter((field) => field.signature !== 'VMAD'),
  ) as [Field[], Field[]];
  const shape = (fields: Field[]): string[] => fields.map((field) => `${field.signature}:${field.data.length}`);
  const content = (field: Field): string =>
    (PADDED.includes(`${signature} ${field.signature}`) ? field.data.with(3, 0) : field.data).join();
  // The real record may have more, such as conditions, that the text format cannot say.
  const real = shape(theirs);
  let at = 0;
  const stray = shape(ours).find((field) => {
    at = real.indexOf(field, at) + 1;
    return at === 0;
  });
  tally(`${plugin.game} ${signature} fields in order and of the size`, !stray, `${where} ${stray}`);
  if (stray || ours.length < theirs.length) return;
  const differing = ours.find((field, index) => content(field) !== content(theirs[index] as Field));
  tally(`${plugin.game} ${signature} with no other fields: same bytes`, !differing, `${where} ${differing?.signature}`);
}

const folder = process.argv[2] ?? '.';
for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
  if (!entry.isFile() || !/\.es[pml]$/i.test(entry.name)) continue;
  const path = join(entry.parentPath, entry.name);
  const bytes = readFileSync(path);
  if (!unlessFaulty(() => formatOfHeader(bytes, path))) continue;
  const plugin = unlessFaulty(() => new Plugin(bytes, basename(path)));
  tally('plugins rewritten byte for byte', !!plugin && bytes.equals(writeEntries(plugin.entries.map(rebuilt))), path);
  for (const record of plugin?.records ?? []) {
    const data = unlessFaulty(() => record.data);
    tally('records decoded', data !== undefined, `${path} ${hexId(record.form.id)}`);
    if (!data || record.isDeleted || plugin?.isLocalized) continue;
    if (record.signature === 'QUST') compareScriptData(record);
    if (record.signature in TABLES) compareLayout(record);
  }
}
for (const [label, [agreeing, all]] of [...tallies].sort()) console.log(`${agreeing} of ${all}\t${label}`);
