import type { GameProfile } from '../../games/profile';
import { byPosition, type Diagnostic, isError } from '../../text/diagnostic';
import { Reporter, type Span } from '../../text/reporter';
import type { SourceFile } from '../../text/source-file';
import { Bytes } from '../bytes';
import type { Site } from '../check-scripts';
import type { ScriptCatalog } from '../declarations';
import { PLUGIN_FORMATS, type PluginFormat } from '../formats';
import { MASTER_FLAG, Plugin } from '../plugin';
import { groupLabel, type RawGroup, type RawRecord } from '../records';
import { FieldList, writeEntries, writeFields } from '../write-records';
import { Attachments } from './attachments';
import type { Draft, RecordMaker } from './draft';
import { FormNames } from './form-names';
import { type Json, parseJson } from './json';
import { makeQuest } from './quest-record';
import { checkSchema } from './schema';
import { BLANK_SEAL, seal } from './seal';
import { makeFaction, makeFormList, makeGlobal, makeKeyword, makeMessage } from './simple-records';

const FORMAT_VERSION = 1;
const RECORD_FLAGS = { constant: 0x40 };

/** In the order of the groups of the games' own plugins. */
const TABLES: readonly (readonly [table: string, signature: string, make: RecordMaker])[] = [
  ['keywords', 'KYWD', makeKeyword],
  ['globals', 'GLOB', makeGlobal],
  ['factions', 'FACT', makeFaction],
  ['quests', 'QUST', makeQuest],
  ['formLists', 'FLST', makeFormList],
  ['messages', 'MESG', makeMessage],
];

/** A plugin that was made from a text file. */
export interface MadePlugin {
  readonly plugin: Plugin;
  /** The same text and scripts always give the same bytes. */
  readonly bytes: Uint8Array;
  readonly source: SourceFile;
  readonly warnings: readonly Diagnostic[];
  /** Where a part of the plugin is written. */
  spanOf(site: Site): Span;
}

/** `name` is the plugin's file name. The result is the text's errors, if it has any. */
export function makePlugin(
  source: SourceFile,
  name: string,
  game: GameProfile,
  catalog: ScriptCatalog,
): MadePlugin | Diagnostic[] {
  const reporter = new Reporter(source);
  const format = PLUGIN_FORMATS[game.id];
  const root = readValid(reporter, game);
  if (!root) return reporter.diagnostics.sort(byPosition);

  const isLight = root.get('light')?.isTrue === true || /\.esl$/i.test(name);
  const names = new FormNames(name, game, reporter);
  const attachments = new Attachments(names, catalog, reporter);
  const spans = new Map<string, Span>();
  for (const master of root.list('masters')) names.addMaster(master.text ?? '', master);
  for (const entry of root.table('external')) names.defineExternal(entry);
  // Every record is named before any is read, so that they can refer to each other in any order.
  const named = TABLES.flatMap(([table, signature, make]) =>
    root.table(table).map((entry) => ({ entry, signature, make, form: names.defineRecord(entry, signature, isLight) })),
  );
  const drafted = named.map(({ entry, signature, make, form }) => {
    const locate: Draft['locate'] = (site, span) => {
      const key = siteKey({ ...site, form });
      if (!spans.has(key)) spans.set(key, span);
    };
    return {
      entry,
      signature,
      form,
      addFields: make({ json: entry.value, form, format, names, attachments, reporter, locate }),
    };
  });
  if (reporter.errorCount > 0) return reporter.diagnostics.filter(isError).sort(byPosition);

  const records = drafted.map(({ entry, signature, form, addFields }) => {
    const fields = new FieldList().text('EDID', entry.name);
    addFields(fields);
    return rawRecord(signature, entry.value.flags(RECORD_FLAGS), names.formId(form), fields, format);
  });
  const groups = topGroups(records);
  const flags = (isLight ? format.lightFlag : 0) | (/\.es[ml]$/i.test(name) ? MASTER_FLAG : 0);
  const header = rawRecord('TES4', flags, 0, headerFields(root, groups, names, format), format);
  const bytes = writeEntries([header, ...groups]);
  seal(bytes);
  return {
    plugin: new Plugin(bytes, name, source.path),
    bytes,
    source,
    warnings: reporter.diagnostics,
    spanOf: (site) => spans.get(siteKey(site)) ?? { start: 0, end: 0 },
  };
}

function readValid(reporter: Reporter, game: GameProfile): Json | undefined {
  const root = parseJson(reporter);
  if (!root) return undefined;
  const version = root.get('format');
  if (version && (version.number ?? 0) > FORMAT_VERSION) {
    reporter.error(
      'bad-plugin-text',
      version,
      `this file needs a later Sedge; this one reads format ${FORMAT_VERSION}`,
    );
    return undefined;
  }
  checkSchema(root, reporter);
  const { unsupported } = PLUGIN_FORMATS[game.id].written;
  const holders = [root, ...root.table('quests').map(({ value }) => value)];
  for (const { name, key } of holders.flatMap(({ entries }) => entries)) {
    if (unsupported.includes(name))
      reporter.error('bad-plugin-text', key, `Sedge cannot write ${name} for ${game.title}`);
  }
  return reporter.errorCount > 0 ? undefined : root;
}

function headerFields(root: Json, groups: readonly RawGroup[], names: FormNames, { written }: PluginFormat): FieldList {
  const count = groups.reduce((sum, { entries }) => sum + entries.length + 1, 0);
  const fields = new FieldList().add('HEDR', new Bytes().f32(written.headerVersion).u32(count).u32(names.nextId));
  fields.text('CNAM', root.get('author')?.text ?? 'DEFAULT');
  fields.text('SNAM', [root.get('description')?.text, BLANK_SEAL].filter(Boolean).join('\r\n'));
  for (const master of names.masters)
    fields.text('MAST', master).add('DATA', written.hasMasterSizes ? new Bytes().zeros(8) : undefined);
  return fields.u32(...written.headerEnd);
}

function rawRecord(
  signature: string,
  flags: number,
  formId: number,
  { fields }: FieldList,
  format: PluginFormat,
): RawRecord {
  return {
    signature,
    flags,
    formId,
    stamp: 0,
    version: format.written.recordVersion,
    revision: 0,
    data: writeFields(fields),
  };
}

function topGroups(records: readonly RawRecord[]): RawGroup[] {
  return [...new Set(records.map(({ signature }) => signature))].map((signature) => {
    const entries = records.filter((record) => record.signature === signature);
    return { label: groupLabel(signature), type: 0, stamp: 0, revision: 0, entries };
  });
}

function siteKey({ form, alias, script, member }: Site): string {
  return [form.id, alias, script, member].join('/').toLowerCase();
}
