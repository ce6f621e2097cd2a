import { gameNamed } from '../games/games';
import type { GameId } from '../games/profile';
import { inputError } from '../text/diagnostic';
import type { Fail } from './cursor';
import { Fields, type RecordContext } from './fields';
import { readFormData } from './form-data';
import { FIRST_ID, formKey, hexId } from './form-ids';
import { type PluginFormat, scriptClassOf } from './formats';
import { formatOfHeader } from './header';
import type { FormData, FormRef } from './model';
import { groupLabel, type RawEntry, type RawRecord, readEntries, readFields } from './records';

export const MASTER_FLAG = 0x1;
const LOCALIZED = 0x80;
const DELETED = 0x20;
/** The type of the group that holds what is placed in a cell. */
const CELL_CHILDREN = 6;

/** One record. Its contents are decoded when they are first asked for. */
export class PluginRecord {
  /** The plugin that holds it. */
  readonly plugin: Plugin;
  readonly raw: RawRecord;
  /** Names a master if the record overrides one of that master's. */
  readonly form: FormRef;
  private readonly cell: FormRef | undefined;
  private decoded: FormData | undefined = undefined;

  constructor(plugin: Plugin, raw: RawRecord, form: FormRef, cell: FormRef | undefined) {
    this.plugin = plugin;
    this.raw = raw;
    this.form = form;
    this.cell = cell;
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

  /** Throws an InputError if the record is damaged. */
  get data(): FormData {
    this.decoded ??= readFormData(this.raw, this.plugin.fieldsOf(this.raw), this.cell);
    return this.decoded;
  }
}

/** An `.esp`, `.esm` or `.esl` file. */
export class Plugin {
  /** Its file name, by which other plugins and scripts know it. */
  readonly name: string;
  /** The file that messages about it name. */
  readonly path: string;
  readonly format: PluginFormat;
  readonly masters: readonly string[];
  readonly isMaster: boolean;
  readonly isLight: boolean;
  readonly isLocalized: boolean;
  /** How many groups and records its header says that it has. The game does not mind if that is wrong. */
  readonly declaredCount: number;
  /** The header record, then the groups. */
  readonly entries: readonly RawEntry[];
  /** In the file's order, less the header. */
  readonly records: readonly PluginRecord[];
  private readonly gameMaster: string;
  private byForm: Map<string, PluginRecord> | undefined = undefined;

  /** Keeps `bytes`. Throws an InputError if they are not a whole plugin. */
  constructor(bytes: Uint8Array, name: string, path: string = name) {
    this.name = name;
    this.path = path;
    this.format = formatOfHeader(bytes, path);
    this.gameMaster = gameNamed(this.format.game).install.master;
    this.entries = readEntries(bytes, (cause) => this.fail(cause));
    const header = this.entries[0] as RawRecord;
    this.isMaster = (header.flags & MASTER_FLAG) !== 0 || /\.es[ml]$/i.test(name);
    this.isLight = (header.flags & this.format.lightFlag) !== 0 || /\.esl$/i.test(name);
    this.isLocalized = (header.flags & LOCALIZED) !== 0;
    const fields = this.fieldsOf(header);
    this.declaredCount = fields.at('HEDR', 4)?.u32() ?? this.fail('its header has no HEDR field');
    this.masters = fields.runs('MAST').map((run) => run.text('MAST') ?? '');
    for (const entry of this.entries.slice(1)) this.checkTopGroup(entry);
    this.records = this.collect(this.entries.slice(1), undefined, []);
  }

  get game(): GameId {
    return this.format.game;
  }

  /** Its record of a form, be the form its own or a master's. */
  find(form: FormRef): PluginRecord | undefined {
    this.byForm ??= new Map(this.records.map((record) => [formKey(record.form), record]));
    return this.byForm.get(formKey(form));
  }

  fieldsOf(record: RawRecord): Fields {
    const fail: Fail = (cause) =>
      this.fail(`the ${record.signature} record ${hexId(record.formId)} is damaged: ${cause}`);
    const { format, isLocalized } = this;
    const context: RecordContext = {
      format,
      isLocalized,
      fail,
      formOf: (id) => (id === 0 ? undefined : this.formOf(id)),
    };
    return new Fields(readFields(record, fail), context);
  }

  /** As in the game, any index past the masters means the plugin itself, and the engine's own forms need no master. */
  private formOf(formId: number): FormRef {
    const plugin = formId < FIRST_ID ? this.gameMaster : (this.masters[formId >>> 24] ?? this.name);
    return { plugin, id: formId & 0xffffff };
  }

  private checkTopGroup(entry: RawEntry): void {
    if (!('entries' in entry)) this.fail(`the ${entry.signature} record ${hexId(entry.formId)} is in no group`);
    for (const inner of entry.entries) {
      if ('entries' in inner || groupLabel(inner.signature) === entry.label) continue;
      this.fail(`the ${inner.signature} record ${hexId(inner.formId)} is in the group of another kind of record`);
    }
  }

  private collect(entries: readonly RawEntry[], cell: FormRef | undefined, records: PluginRecord[]): PluginRecord[] {
    for (const entry of entries) {
      if ('entries' in entry)
        this.collect(entry.entries, entry.type === CELL_CHILDREN ? this.formOf(entry.label) : cell, records);
      else records.push(new PluginRecord(this, entry, this.formOf(entry.formId), cell));
    }
    return records;
  }

  private fail(cause: string): never {
    throw inputError('bad-plugin', cause, this.path);
  }
}
