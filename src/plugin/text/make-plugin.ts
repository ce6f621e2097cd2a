import type { GameProfile } from '../../games/profile';
import type { Advice } from '../../text/advice';
import { sameName } from '../../text/caseless';
import { byPosition, type Diagnostic, isError, type Severity } from '../../text/diagnostic';
import { Reporter } from '../../text/reporter';
import type { SourceFile } from '../../text/source-file';
import type { ScriptCatalog } from '../declarations';
import { FIRST_ID } from '../form-ids';
import type { MasterSource } from '../load-order';
import { LOAD_RULES } from '../load-rules';
import { LOCALIZED, MASTER_FLAG, Plugin } from '../plugin';
import { type Derived, type Json, parseJson } from '../schema/json';
import { u16 } from '../schema/value-types';
import { HEADER } from '../types/header';
import { writeEntries } from '../write-records';
import { countEntries, topGroups } from './groups';
import { Lock } from './lock';
import { isReadable } from './plugin-settings';
import { type Parsed, PluginText } from './plugin-text';
import { BLANK_SEAL, seal } from './seal';
import type { Site } from './sites';

/** A plugin that was made from text. */
export interface MadePlugin {
  readonly plugin: Plugin;
  /** The same text, lock file and scripts always give the same bytes. */
  readonly bytes: Uint8Array;
  /** Its first file. */
  readonly source: SourceFile;
  readonly isUnpacked: boolean;
  readonly warnings: readonly Diagnostic[];
  /** What its lock file should hold. Undefined if it needs none. */
  readonly lock: string | undefined;
  /** Whether the text itself gives a form this name. */
  hasName(name: string): boolean;
  /** A finding where a part of the plugin is written. */
  findingAt(site: Site, severity: Severity, code: string, message: string, advice?: Advice): Diagnostic;
}

export interface OtherFiles {
  /** The other files of a text that is split, in order. */
  readonly parts?: readonly SourceFile[];
  readonly lock?: SourceFile | undefined;
  readonly masters?: MasterSource;
}

/** `name` is the plugin's file name. The result is the text's errors, if it has any. */
export function makePlugin(
  source: SourceFile,
  name: string,
  game: GameProfile,
  catalog: ScriptCatalog,
  others: OtherFiles = {},
): MadePlugin | Diagnostic[] {
  const lock = new Lock(others.lock);
  const reporters = [source, ...(others.parts ?? [])].map((file) => new Reporter(file));
  const findings = (): Diagnostic[] =>
    [...reporters, lock.reporter].flatMap((one) => one?.diagnostics.toSorted(byPosition) ?? []);
  const errors = (): Diagnostic[] => findings().filter(isError);
  const [root, ...parts] = reporters.map(parseJson) as [Json, ...Json[]];
  if (errors().length > 0 || !isReadable(root, game)) return errors();

  const text = new PluginText(root, parts, { name, game, catalog, masters: others.masters, lock });
  // A record that has no form cannot be named, so each use of it would be one more error.
  if (errors().length > 0) return errors();
  const parsed = text.drafts.map((draft) => [draft, text.parse(draft)] as const);
  // The header can name forms too, so it is parsed before the masters are counted, and again with its counts.
  parseHeader(root, text, name, 0);
  checkRawMasters(root, text);
  if (errors().length > 0) return errors();

  const numbering = text.names.numbering();
  const groups = topGroups(new Map(parsed.map(([draft, one]) => [draft, text.write(one, numbering)])), text.format);
  const header = text.write(parseHeader(root, text, name, countEntries(groups)), numbering);
  const { size, isMaster, isLocalized, isUnpacked } = text.settings;
  const sizeFlag = { full: 0, light: text.format.lightFlag, medium: LOAD_RULES[game.id].mediumFlag }[size];
  const flags = header.flags | sizeFlag | (isMaster ? MASTER_FLAG : 0) | (isLocalized ? LOCALIZED : 0);
  const bytes = writeEntries([{ ...header, flags }, ...groups]);
  seal(bytes);
  const sizeOf = (master: string) => numbering.masters.find((one) => sameName(one.name, master))?.size;
  const { names, sites } = text;
  return {
    plugin: new Plugin(bytes, name, source.path, { sizeOf }),
    bytes,
    source,
    isUnpacked,
    warnings: findings(),
    lock: lock.print(),
    hasName: (named) => names.has(named),
    findingAt(site, severity, code, message, advice) {
      const json = sites.find(site) ?? root;
      const { start, end } = json.type === 'object' ? json.head : json;
      return json.reporter.source.diagnostic(severity, code, message, start, end, advice);
    },
  };
}

/** What a build works out, so that the text's `header` does not have it. */
export const DERIVED_HEADER_KEYS: readonly string[] = ['author', 'description', 'masters', 'count'];

function parseHeader(root: Json, text: PluginText, name: string, count: number): Parsed {
  const given = root.get('header') ?? root.derive(new Map());
  const { author, description } = text.settings;
  for (const key of DERIVED_HEADER_KEYS) given.entry(key)?.key.report(`the header has no setting ${key}`);
  const ownIds = text.drafts.filter(({ form }) => form.plugin === name).map(({ form }) => form.id);
  const afterOwn = ownIds.reduce((next, id) => Math.max(next, id + 1), FIRST_ID);
  const asked = Number(given.get('nextId')?.text ?? given.get('nextId')?.number ?? 0);
  const all = new Map<string, Derived>(given.expect('object') ? given.toMap() : [])
    .set('count', count)
    .set('author', author)
    .set('description', [description, BLANK_SEAL].filter(Boolean).join('\r\n'))
    .set(
      'masters',
      text.names.masters.map((master) => new Map([['name', master.name]])),
    );
  if (asked < afterOwn) all.set('nextId', afterOwn);
  const form = { plugin: name, id: 0 };
  const at = text.parsing({ form }, true);
  const values = HEADER.group.parse(given.derive(all), at, ['formVersion']);
  const written = given.get('formVersion');
  const formVersion = written ? u16.parse(written, at) : at.formVersion;
  return { form, signature: HEADER.signature, type: HEADER, values, formVersion };
}

/** A form id in raw bytes counts the masters, so one master more would make it mean another form. */
function checkRawMasters(root: Json, { firstRawField, names }: PluginText): void {
  const written = root.get('rawMasters');
  if (!written?.expect('array') || !firstRawField) return;
  const [before, now] = [written.items.map(({ text }) => text), names.masters.map(({ name }) => name)];
  if (sameName(before.join('|'), now.join('|'))) return;
  const hint = 'add the master in xEdit and unpack the plugin again, or remove rawMasters if those bytes hold no form';
  firstRawField.report(`raw bytes such as these count forms by rawMasters, and the masters are now ${now.join(', ')}`, {
    hint,
  });
}
