import type { GameId } from '../../games/profile';
import { Bytes } from '../bytes';
import { Cursor } from '../cursor';
import type { PluginFormat } from '../formats';
import { COMPRESSED, DELETED, type Subrecord } from '../records';
import { Group, type GroupOptions } from './group';
import { type Members, optional, unstored } from './members';
import type { Reading, Values, Writing } from './notation';
import { flags, type Merged, type Part } from './parts';
import { text, u32 } from './value-types';

export interface RecordOptions<Flag extends string> extends GroupOptions {
  /** Fallout 4 and Skyrim, unless it says otherwise. */
  readonly games?: readonly GameId[];
  /** The flags of the record's header. */
  readonly header?: Readonly<Record<Flag, number>>;
}

/** What every record has. */
export interface RecordValues {
  readonly editorId: string | undefined;
  readonly deleted: boolean;
  readonly compressed: boolean;
  readonly recordFlags: number;
}

/** A kind of record, declared once. `Item` is what code may read of its values, which is often less than all. */
export class RecordType<Item = RecordValues> {
  readonly signature: string;
  /** The key under which a plugin's text has these records. */
  readonly table: string;
  readonly games: readonly GameId[];
  readonly group: Group<Item>;
  private readonly header: Part;
  private readonly declared = new Map<PluginFormat, ReadonlySet<string>>();

  constructor(signature: string, table: string, options: RecordOptions<string>, members: readonly Members[]) {
    this.signature = signature;
    this.table = table;
    this.games = options.games ?? ['skyrim', 'fallout4'];
    this.header = flags('recordFlags', u32, { ...options.header, deleted: DELETED, compressed: COMPRESSED });
    const all = [optional('EDID', { editorId: text }), ...members, unstored(this.header.settings)];
    this.group = new Group(
      all.flatMap((one) => one.all),
      options,
    );
  }

  read(fields: readonly Subrecord[], headerFlags: number, scope: Omit<Reading, 'declared'>): Item {
    const { format } = scope;
    const declared = this.declared.get(format) ?? new Set(this.group.signatures(format));
    this.declared.set(format, declared);
    const at = { ...scope, declared };
    const values = this.group.read({ fields, next: 0 }, at, true);
    this.header.read(new Cursor(new Bytes().u32(headerFlags).done(), '', at.fail), { ...at, values: values as Values });
    return values;
  }

  write(values: Item, at: Writing): { fields: Subrecord[]; headerFlags: number } {
    const fields: Subrecord[] = [];
    this.group.write(values, fields, at);
    const bytes = new Bytes();
    this.header.write(bytes, { ...at, values: values as Values });
    return { fields, headerFlags: new DataView(bytes.done().buffer).getUint32(0, true) };
  }
}

export function record<const All extends readonly Members[], Flag extends string = never>(
  signature: string,
  table: string,
  options: RecordOptions<Flag>,
  ...members: All
): RecordType<RecordValues & Readonly<Record<NoInfer<Flag>, boolean>> & Merged<All>> {
  return new RecordType(signature, table, options, members);
}
