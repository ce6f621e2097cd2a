/**
 * Where a plugin's records are. A game's master has millions, so the index keeps a few numbers for each, in typed
 * arrays, and makes no object. It reads one kind of top group at a time, when a question first needs it, and leaves
 * out the groups within, which are most of a master, until a question needs those too.
 */
import { hexId } from './form-ids';
import { GROUP, type PluginFile } from './plugin-file';
import { COMPRESSED, groupLabel, HEADER_SIZE, inflateStart, signatureOf } from './records';

/** The games nest six deep at most. */
const DEEPEST_GROUP = 16;
const SCAN_READ = 256 << 10;
/** An editor id is its record's first field, and the Creation Kit's are far shorter than this. */
const EDITOR_ID_ROOM = 512;
const FIELD_HEADER_SIZE = 6;
const EDITOR_ID = groupLabel('EDID');
/** In place of the hash of an editor id. */
const [UNNAMED, STILL_PACKED] = [0, 1];
/** Terrain and navigation meshes are most of what a master compresses, and nothing asks for one by name. */
const NEVER_NAMED = ['LAND', 'NAVM'].map(groupLabel);
/** The types of group whose label is the form that they belong to, as bits. The others only sort cells into blocks. */
const CHILD_GROUPS = 0b111_1100_0010;

const PLACED = ['REFR', 'ACHR', 'PGRE', 'PMIS', 'PARW', 'PBAR', 'PBEA', 'PCON', 'PFLA', 'PHZD', 'LAND', 'NAVM'];
/** For each kind of record that can stand in an inner group, the top groups that can hold it so. */
const NESTED_IN: ReadonlyMap<string, readonly string[]> = new Map<string, readonly string[]>([
  ...['CELL', ...PLACED].map((signature) => [signature, ['CELL', 'WRLD']] as const),
  ...['DIAL', 'DLBR', 'SCEN'].map((signature) => [signature, ['QUST']] as const),
  ['INFO', ['DIAL', 'QUST']],
]);

/** A list of 32-bit numbers that grows. */
class Column {
  length = 0;
  private store = new Uint32Array(16);

  get values(): Uint32Array {
    return this.store.subarray(0, this.length);
  }

  push(value: number): void {
    if (this.length === this.store.length) {
      const larger = new Uint32Array(this.length * 2);
      larger.set(this.store);
      this.store = larger;
    }
    this.store[this.length++] = value;
  }

  at(index: number): number {
    return this.store[index] as number;
  }

  set(index: number, value: number): void {
    this.store[index] = value;
  }

  *indexesOf(value: number): Generator<number> {
    const { values } = this;
    for (let index = values.indexOf(value); index >= 0; index = values.indexOf(value, index + 1)) yield index;
  }
}

/** Finds a row by its key, with open addressing. Of two rows with one key, the later is found. */
class RowLookup {
  private readonly keys: Uint32Array;
  /** Each is a row plus one, or 0. */
  private readonly buckets: Uint32Array;
  private readonly shift: number;

  constructor(keys: Uint32Array) {
    this.keys = keys;
    this.shift = Math.clz32(keys.length + 1) - 1;
    this.buckets = new Uint32Array(2 ** (32 - this.shift));
    for (let row = 0; row < keys.length; row++) this.buckets[this.bucketOf(keys[row] as number)] = row + 1;
  }

  /** -1 if there is none. */
  rowOf(key: number): number {
    return (this.buckets[this.bucketOf(key)] as number) - 1;
  }

  private bucketOf(key: number): number {
    const { buckets, keys } = this;
    let bucket = Math.imul(key, 0x9e3779b1) >>> this.shift;
    for (let held = buckets[bucket]; held && keys[held - 1] !== key; held = buckets[bucket]) {
      bucket = (bucket + 1) & (buckets.length - 1);
    }
    return bucket;
  }
}

/** Of an editor id in any letter case. It looks only at ASCII, since the rest depends on the code page. */
export function editorIdHash(bytes: Uint8Array, start = 0, end: number = bytes.length): number {
  let hash = 0x811c9dc5;
  for (let at = start; at < end && bytes[at] !== 0; at++) {
    const byte = bytes[at] as number;
    if (byte < 0x80) hash = Math.imul(hash ^ (byte | 0x20), 0x01000193);
  }
  return (hash | 2) >>> 0;
}

/** The records of a plugin's top groups of one kind, a row for each, in the file's order. */
export class RecordTable {
  /** Whether it has every record of those groups, and not only those that stand directly in them. */
  isWhole = true;
  groupCount = 0;
  private readonly file: PluginFile;
  private readonly offsets = new Column();
  private readonly storedIds = new Column();
  private readonly signatures = new Column();
  private readonly flags = new Column();
  private readonly nameHashes = new Column();
  /** For each record, the row of the innermost child group that holds it, plus one. */
  private readonly parents = new Column();
  /** A row for each child group: its label, its type, and the range of the records' rows that it holds. */
  private readonly groups = { labels: new Column(), types: new Column(), starts: new Column(), ends: new Column() };
  private byId: RowLookup | undefined = undefined;

  constructor(file: PluginFile, kind: TopGroups, entersGroups: boolean) {
    this.file = file;
    for (const [start, end] of kind.ranges) this.scan(start, end, kind.label, 0, entersGroups ? 1 : undefined);
    this.groupCount += kind.ranges.length;
  }

  get length(): number {
    return this.offsets.length;
  }

  get ids(): Uint32Array {
    return this.storedIds.values;
  }

  offsetOf(row: number): number {
    return this.offsets.at(row);
  }

  parentOf(row: number): { readonly label: number; readonly type: number } | undefined {
    const group = this.parents.at(row) - 1;
    return group < 0 ? undefined : { label: this.groups.labels.at(group), type: this.groups.types.at(group) };
  }

  /** -1 if there is none. `usualId` gives one id for all that mean the same form. */
  rowOf(id: number, usualId: (stored: number) => number): number {
    this.byId ??= new RowLookup(this.ids.map(usualId));
    return this.byId.rowOf(id);
  }

  /** Those that have all of `flags`. */
  rowsOf(signature: string, flags: number): number[] {
    const label = groupLabel(signature);
    const rows: number[] = [];
    for (let row = 0; row < this.length; row++) {
      if (this.signatures.at(row) === label && (this.flags.at(row) & flags) === flags) rows.push(row);
    }
    return rows;
  }

  childRows(label: number): number[] {
    const { labels, starts, ends } = this.groups;
    const rows: number[] = [];
    for (const group of labels.indexesOf(label)) {
      for (let row = starts.at(group); row < ends.at(group); row++)
        if (this.parents.at(row) === group + 1) rows.push(row);
    }
    return rows;
  }

  /** Among the records whose editor ids have been read. */
  rowsNamed(hash: number): Iterable<number> {
    return this.nameHashes.indexesOf(hash);
  }

  /** Reads the editor ids of the compressed records, which the scan puts off. */
  unpackNames(): void {
    const { file } = this;
    const start = new Uint8Array(EDITOR_ID_ROOM);
    const view = new DataView(start.buffer);
    for (const row of this.nameHashes.indexesOf(STILL_PACKED)) {
      const offset = this.offsets.at(row);
      const size = file.entrySize(offset, file.seek(offset, HEADER_SIZE), file.size);
      const length = Math.min(size, HEADER_SIZE + EDITOR_ID_ROOM);
      const at = file.seek(offset, length);
      inflateStart(file.bytes.subarray(at + HEADER_SIZE, at + length), start);
      this.nameHashes.set(row, nameHashAt(start, view, 0, start.length));
    }
  }

  /** `kind` is the signature that each record must have, or 0. With no `depth`, inner groups are passed over. */
  private scan(start: number, end: number, kind: number, parent: number, depth: number | undefined): void {
    const { file } = this;
    for (let offset = start, size = 0; offset < end; offset += size) {
      const wanted = Math.max(HEADER_SIZE, Math.min(HEADER_SIZE + EDITOR_ID_ROOM, file.size - offset));
      const at = file.seek(offset, wanted, depth ? SCAN_READ : Math.min(SCAN_READ, end - offset));
      size = file.entrySize(offset, at, end);
      const { view } = file;
      const signature = view.getUint32(at, true);
      if (signature === GROUP) {
        if (depth) this.scanGroup(offset, at, size, parent, depth + 1);
        else this.isWhole = false;
        continue;
      }
      const id = view.getUint32(at + 12, true);
      if (kind !== 0 && signature !== kind) {
        const record = `the ${signatureOf(signature)} record ${hexId(id)}`;
        file.failAt(offset, `${record} is in the group of another kind of record`);
      }
      this.offsets.push(offset);
      this.storedIds.push(id);
      this.signatures.push(signature);
      this.parents.push(parent);
      const flags = view.getUint32(at + 8, true);
      this.flags.push(flags);
      if (flags & COMPRESSED) {
        this.nameHashes.push(NEVER_NAMED.includes(signature) ? UNNAMED : STILL_PACKED);
      } else this.nameHashes.push(nameHashAt(file.bytes, view, at + HEADER_SIZE, at + Math.min(size, wanted)));
    }
  }

  private scanGroup(offset: number, at: number, size: number, parent: number, depth: number): void {
    const { file, groups } = this;
    if (depth > DEEPEST_GROUP) file.failAt(offset, `groups are nested more than ${DEEPEST_GROUP} deep`);
    const type = file.view.getUint32(at + 12, true);
    const isChildGroup = type < 32 && (CHILD_GROUPS & (1 << type)) !== 0;
    this.groupCount++;
    if (isChildGroup) {
      groups.labels.push(file.view.getUint32(at + 8, true));
      groups.types.push(type);
      groups.starts.push(this.length);
      groups.ends.push(0);
    }
    const inner = isChildGroup ? groups.labels.length : parent;
    this.scan(offset + HEADER_SIZE, offset + size, 0, inner, depth);
    if (isChildGroup) groups.ends.set(inner - 1, this.length);
  }
}

function nameHashAt(bytes: Uint8Array, view: DataView, start: number, end: number): number {
  const text = start + FIELD_HEADER_SIZE;
  if (text > end || view.getUint32(start, true) !== EDITOR_ID) return UNNAMED;
  return editorIdHash(bytes, text, Math.min(end, text + view.getUint16(start + 4, true)));
}

/** A plugin's top groups for one kind of record. The Creation Kit writes one, and other tools may write several. */
interface TopGroups {
  readonly label: number;
  readonly ranges: [start: number, end: number][];
  size: number;
  outer: RecordTable | undefined;
  whole: RecordTable | undefined;
}

export class RecordIndex {
  private readonly file: PluginFile;
  /** The smallest first, so that a search reads the vast groups only when it must. */
  private readonly kinds: ReadonlyMap<string, TopGroups>;

  /** `start` is where the header record ends. Only the top groups' own headers are read. */
  constructor(file: PluginFile, start: number) {
    const kinds = new Map<string, TopGroups>();
    for (let offset = start; offset < file.size; ) {
      const { label, size } = file.groupAt(offset) ?? failOutsideGroups(file, offset);
      const kind = kinds.get(signatureOf(label)) ?? { label, ranges: [], size: 0, outer: undefined, whole: undefined };
      kinds.set(signatureOf(label), kind);
      kind.ranges.push([offset + HEADER_SIZE, offset + size]);
      kind.size += size;
      offset += size;
    }
    this.file = file;
    this.kinds = new Map([...kinds].sort(([, a], [, b]) => a.size - b.size));
  }

  /** Every record, once. */
  wholeTables(): RecordTable[] {
    return Array.from(this.kinds.values(), (kind) => this.whole(kind));
  }

  /** The records that stand directly in a top group. */
  *outerTables(): Generator<RecordTable> {
    for (const kind of this.kinds.values()) yield this.outer(kind);
  }

  /** Every record, the cheapest to index first. Some come twice. */
  *searchTables(): Generator<RecordTable> {
    yield* this.outerTables();
    for (const kind of this.kinds.values()) if (!this.outer(kind).isWhole) yield this.whole(kind);
  }

  /** Those in which a kind of record can stand, each record once. */
  *tablesOf(signature: string): Generator<RecordTable> {
    const holders = NESTED_IN.get(signature) ?? [];
    const own = this.kinds.get(signature);
    if (own && !holders.includes(signature)) yield this.outer(own);
    yield* this.wholeTablesOf(holders);
  }

  /** Those in which the children of a kind of record can stand. */
  tablesUnder(signature: string): Iterable<RecordTable> {
    return this.wholeTablesOf(new Set([signature, ...(NESTED_IN.get(signature) ?? [])]));
  }

  private *wholeTablesOf(signatures: Iterable<string>): Generator<RecordTable> {
    for (const signature of signatures) {
      const kind = this.kinds.get(signature);
      if (kind) yield this.whole(kind);
    }
  }

  private outer(kind: TopGroups): RecordTable {
    kind.outer ??= new RecordTable(this.file, kind, false);
    return kind.outer;
  }

  private whole(kind: TopGroups): RecordTable {
    kind.whole ??= kind.outer?.isWhole ? kind.outer : new RecordTable(this.file, kind, true);
    if (kind.whole.groupCount === kind.ranges.length) kind.outer ??= kind.whole;
    return kind.whole;
  }
}

function failOutsideGroups(file: PluginFile, offset: number): never {
  const { signature, formId } = file.recordAt(offset);
  file.failAt(offset, `the ${signature} record ${hexId(formId)} is in no group`);
}
