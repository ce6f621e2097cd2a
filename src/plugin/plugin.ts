/**
 * A plugin and its records. Opening one reads its header and finds its top groups; all else is read when it is asked
 * for, so a game's master costs only what is used of it. Whatever reads may therefore throw an InputError. A record is
 * one object however it was reached.
 */
import type { BinaryFile } from '../data/disk';
import type { GameId } from '../games/profile';
import { sameName } from '../text/caseless';
import { inputError } from '../text/diagnostic';
import { decodePluginText, type Fail } from './cursor';
import { FIRST_ID, guessSizes, hexId, MasterNumbering, type PluginSize } from './form-ids';
import { type PluginFormat, scriptClassOf } from './formats';
import { formatOfHeader } from './header';
import { LOAD_RULES, sizeByName } from './load-rules';
import type { FormRef } from './model';
import { PluginFile } from './plugin-file';
import { editorIdHash, RecordIndex, type RecordTable } from './record-index';
import { DELETED, HEADER_SIZE, type RawEntry, type RawRecord, readSubrecords, type Subrecord } from './records';
import type { RecordType } from './schema/record-type';
import { STRING_KINDS, type StringKind, type StringTable } from './string-table';
import { HEADER } from './types/header';
import { type AnyValues, readAs, readValues } from './values';

export const MASTER_FLAG = 0x1;
export const LOCALIZED = 0x80;
/** What 32-bit offsets reach. The largest of the games' masters, Starfield.esm, has about 1.4 GB. */
const LARGEST_PLUGIN_GB = 4;

/** The types of the groups that hold a record's children. Skyrim has no quest's group, and uses 10 within a cell. */
export const CHILD_GROUP = { world: 1, cell: 6, topic: 7, persistent: 8, temporary: 9, quest: 10 } as const;

export interface Parent {
  /** A worldspace, a cell, a topic or a quest. */
  readonly form: FormRef;
  /** Of the innermost group that names it, one of `CHILD_GROUP`. */
  readonly groupType: number;
}

/** What a plugin needs of the files around it. Each is asked once, and only when it matters. */
export interface PluginSurroundings {
  /** Undefined if the master is not at hand. */
  sizeOf?(master: string): PluginSize | undefined;
  stringTable?(kind: StringKind): StringTable | undefined;
}

/** One record. Its contents are decoded when they are first asked for. */
export class PluginRecord {
  /** The plugin that holds it. */
  readonly plugin: Plugin;
  readonly raw: RawRecord;
  /** Names a master if the record overrides one of that master's. */
  readonly form: FormRef;
  /** The form whose child group it stands in. */
  readonly parent: Parent | undefined;
  private subrecords: readonly Subrecord[] | undefined = undefined;
  private named: AnyValues | undefined = undefined;

  constructor(plugin: Plugin, raw: RawRecord, form: FormRef, parent: Parent | undefined) {
    this.plugin = plugin;
    this.raw = raw;
    this.form = form;
    this.parent = parent;
  }

  get signature(): string {
    return this.raw.signature;
  }

  /** The engine script of the form, such as ActorBase. */
  get scriptClass(): string {
    return scriptClassOf(this.signature, this.plugin.game);
  }

  get isDeleted(): boolean {
    return (this.raw.flags & DELETED) !== 0;
  }

  /** In order, unpacked, and with each long field joined to its size. Throws an InputError if the record is damaged. */
  get fields(): readonly Subrecord[] {
    this.subrecords ??= readSubrecords(this.raw, this.plugin.failIn(this.raw));
    return this.subrecords;
  }

  get editorId(): string | undefined {
    const field = this.fields.find(({ signature }) => signature === 'EDID');
    return field && decodePluginText(field.bytes);
  }

  /** Those that records of many kinds have. Throws an InputError if the record is damaged. */
  get values(): AnyValues {
    this.named ??= readValues(this);
    return this.named;
  }

  /** Its values, if it is of one of these kinds and its game's layout of that kind is known. */
  as<Item>(...types: readonly RecordType<Item>[]): Item | undefined {
    const isOne = types.some(
      ({ signature, games }) => signature === this.signature && games.includes(this.plugin.game),
    );
    return isOne ? (this.values as Item) : undefined;
  }
}

/** An `.esp`, `.esm` or `.esl` file. */
export class Plugin {
  /** Its file name, by which other plugins and scripts know it. */
  readonly name: string;
  /** The file that messages about it name. */
  readonly path: string;
  readonly format: PluginFormat;
  /** Its TES4 record. */
  readonly header: RawRecord;
  readonly author: string;
  readonly description: string;
  readonly masters: readonly string[];
  readonly isMaster: boolean;
  readonly size: PluginSize;
  readonly isLight: boolean;
  readonly isLocalized: boolean;
  /** How many groups and records its header says that it has. The game does not mind if that is wrong. */
  readonly declaredCount: number;
  private readonly nextId: number;
  private readonly file: PluginFile;
  private readonly index: RecordIndex;
  private readonly surroundings: PluginSurroundings;
  private readonly byOffset = new Map<number, PluginRecord>();
  private readonly stringTables = new Map<StringKind, StringTable | undefined>();
  private knownNumbering: MasterNumbering | undefined = undefined;
  private knownRecords: readonly PluginRecord[] | undefined = undefined;
  private knownEntries: readonly RawEntry[] | undefined = undefined;

  /** Keeps `source`. Throws an InputError if it is not a plugin, or is cut short. */
  constructor(
    source: Uint8Array | BinaryFile,
    name: string,
    path: string = name,
    surroundings: PluginSurroundings = {},
  ) {
    this.name = name;
    this.path = path;
    this.surroundings = surroundings;
    this.file = new PluginFile(source, (cause) => this.fail(cause));
    if (this.file.size >= LARGEST_PLUGIN_GB * 2 ** 30) {
      throw inputError('too-large', `this plugin is larger than ${LARGEST_PLUGIN_GB} GB`, path);
    }
    this.format = formatOfHeader(this.file.bytes, path);
    this.header = this.file.recordAt(0);
    const { flags, data } = this.header;
    this.isMaster = (flags & MASTER_FLAG) !== 0 || /\.es[ml]$/i.test(name);
    this.isLight = (flags & this.format.lightFlag) !== 0 || /\.esl$/i.test(name);
    this.size = this.isLight ? 'light' : flags & LOAD_RULES[this.game].mediumFlag ? 'medium' : 'full';
    this.isLocalized = (flags & LOCALIZED) !== 0;
    // No form can be told before the masters are known.
    const header = readAs(HEADER, this, this.header, readSubrecords(this.header, this.failIn(this.header)), {
      formOf: () => undefined,
    });
    if (header.count < 0) this.fail('its header has no HEDR field');
    this.declaredCount = header.count;
    this.nextId = header.nextId;
    this.author = header.author ?? '';
    this.description = header.description ?? '';
    this.masters = header.masters.map(({ name = '' }) => name);
    this.index = new RecordIndex(this.file, HEADER_SIZE + data.length);
  }

  get game(): GameId {
    return this.format.game;
  }

  get numbering(): MasterNumbering {
    if (!this.knownNumbering) {
      const known = this.masters.map((master) => this.sizeOfMaster(master));
      const sizes = this.hasGuessedNumbering ? guessSizes(known, this.storedIds(), this.nextId) : known;
      const masters = this.masters.map((name, index) => ({ name, size: sizes[index] ?? 'full' }));
      this.knownNumbering = new MasterNumbering(this.game, this.name, masters);
    }
    return this.knownNumbering;
  }

  /** The meaning of its ids depends on the size of a master that is not at hand. */
  get hasGuessedNumbering(): boolean {
    return LOAD_RULES[this.game].numbersSizesApart && this.masters.some((master) => !this.sizeOfMaster(master));
  }

  /** In the file's order, less the header. This reads the whole file, so it is not for a game's master. */
  get records(): readonly PluginRecord[] {
    this.knownRecords ??= this.recordsIn(this.index.wholeTables(), (table) => table.ids.keys());
    return this.knownRecords;
  }

  /** The header record, then the groups. This too reads the whole file. */
  get entries(): readonly RawEntry[] {
    if (this.knownEntries) return this.knownEntries;
    const raws = [this.header, ...this.records.map(({ raw }) => raw)].values();
    const between = (start: number, end: number): RawEntry[] => {
      const entries: RawEntry[] = [];
      for (let offset = start; offset < end; ) {
        const group = this.file.groupAt(offset);
        if (group) {
          const { size, ...header } = group;
          entries.push({ ...header, entries: between(offset + HEADER_SIZE, offset + size) });
          offset += size;
        } else {
          const raw = raws.next().value as RawRecord;
          entries.push(raw);
          offset += HEADER_SIZE + raw.data.length;
        }
      }
      return entries;
    };
    this.knownEntries = between(0, this.file.size);
    return this.knownEntries;
  }

  /** How many groups and records it has. Counting them finds any fault in how they are nested. */
  countEntries(): number {
    return this.index.wholeTables().reduce((sum, table) => sum + table.length + table.groupCount, 0);
  }

  /** In the file's order. With `flags`, only those whose headers have them all. */
  recordsOf(signature: string, flags = 0): PluginRecord[] {
    return this.recordsIn(this.index.tablesOf(signature), (table) => table.rowsOf(signature, flags));
  }

  /** The records in a form's child groups, in the file's order. `signature` is the form's, if it is known. */
  childrenOf(form: FormRef, signature?: string): PluginRecord[] {
    const id = this.numbering.idOf(form);
    if (id === undefined) return [];
    const tables = signature ? this.index.tablesUnder(signature) : this.index.wholeTables();
    return this.recordsIn(tables, (table) => table.childRows(id));
  }

  /** Its record of a form, be the form its own or a master's. With the form's `signature`, less is searched. */
  find(form: FormRef, signature?: string): PluginRecord | undefined {
    const { numbering, index } = this;
    const id = numbering.idOf(form);
    if (id === undefined) return undefined;
    // The engine's own forms are often in no file, and its few cells and references are not worth a search of them all.
    const isEngines = id < FIRST_ID && this.masters.length === 0;
    const tables = signature ? index.tablesOf(signature) : isEngines ? index.outerTables() : index.searchTables();
    for (const table of tables) {
      const row = table.rowOf(id, numbering);
      if (row >= 0) return this.recordAt(table, row);
    }
    return undefined;
  }

  /** Its record with an editor id, in any letter case. */
  findEditorId(name: string): PluginRecord | undefined {
    const hash = editorIdHash(new TextEncoder().encode(name));
    const namedIn = (table: RecordTable): PluginRecord | undefined =>
      this.recordsIn([table], () => table.rowsNamed(hash)).findLast(({ editorId }) => sameName(editorId ?? '', name));
    for (const table of this.index.tablesByCostOfNames()) {
      const found = namedIn(table);
      if (found) return found;
    }
    return undefined;
  }

  /** The text for a number that a localized plugin holds in its place. Undefined if no table at hand has it. */
  localizedText(id: number, kind?: StringKind): string | undefined {
    if (id === 0) return '';
    for (const each of kind ? [kind] : STRING_KINDS) {
      if (!this.stringTables.has(each)) this.stringTables.set(each, this.surroundings.stringTable?.(each));
      const text = this.stringTables.get(each)?.text(id);
      if (text !== undefined) return text;
    }
    return undefined;
  }

  /** Throws an InputError that names the plugin and the record. */
  failIn({ signature, formId }: RawRecord): Fail {
    return (cause) => this.fail(`the ${signature} record ${hexId(formId)} is damaged: ${cause}`);
  }

  private sizeOfMaster(master: string): PluginSize | undefined {
    const isAsked = LOAD_RULES[this.game].numbersSizesApart;
    return (isAsked ? this.surroundings.sizeOf?.(master) : undefined) ?? sizeByName(master, this.game);
  }

  private *storedIds(): Generator<number> {
    for (const table of this.index.wholeTables()) yield* table.ids;
  }

  private recordsIn(tables: Iterable<RecordTable>, rowsOf: (table: RecordTable) => Iterable<number>): PluginRecord[] {
    return [...tables]
      .flatMap((table) => Array.from(rowsOf(table), (row) => ({ table, row })))
      .sort((a, b) => a.table.offsetOf(a.row) - b.table.offsetOf(b.row))
      .map(({ table, row }) => this.recordAt(table, row));
  }

  private recordAt(table: RecordTable, row: number): PluginRecord {
    const offset = table.offsetOf(row);
    let record = this.byOffset.get(offset);
    if (!record) {
      const { numbering } = this;
      const raw = this.file.recordAt(offset);
      const group = table.parentOf(row);
      const parent = group && { form: numbering.formOf(group.label), groupType: group.type };
      record = new PluginRecord(this, raw, numbering.formOf(raw.formId), parent);
      this.byOffset.set(offset, record);
    }
    return record;
  }

  private fail(cause: string): never {
    throw inputError('bad-plugin', cause, this.path);
  }
}
