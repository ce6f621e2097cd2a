/**
 * Where a plugin's records are. A game's master has millions, so the index keeps a few numbers for each, in typed
 * arrays, and makes no object. It reads one kind of top group at a time, when a question first needs it, and leaves
 * out the groups within, which are most of a master, until a question needs those too.
 */
import { hexId, type MasterNumbering } from './form-ids';
import { StartInflater } from './inflate-start';
import { GROUP, type PluginFile, SCAN_READ } from './plugin-file';
import { COMPRESSED, groupLabel, HEADER_SIZE, STREAM_START, signatureOf } from './records';

/** The games nest six deep at most. */
const DEEPEST_GROUP = 16;
/** About the size of a placed reference, the commonest record. */
const SMALL_RECORD = 96;
/** A hash table costs as much to build as this many searches of a column do. */
const SEARCHES_BEFORE_HASHING = 32;
/** An editor id is its record's first field, and the Creation Kit's are far shorter than this. */
const EDITOR_ID_ROOM = 512;
const RECORD_START = HEADER_SIZE + EDITOR_ID_ROOM;
const FIELD_HEADER_SIZE = 6;
const EDITOR_ID = groupLabel('EDID');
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
  private store: Uint32Array;

  constructor(capacity = 0) {
    this.store = new Uint32Array(capacity + 16);
  }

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

  indexesOf(value: number): number[] {
    const { values } = this;
    const found: number[] = [];
    for (let index = values.indexOf(value); index >= 0; index = values.indexOf(value, index + 1)) found.push(index);
    return found;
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
  let hash = 0;
  for (let at = start; at < end && bytes[at] !== 0; at++) {
    const byte = bytes[at] as number;
    if (byte < 0x80) hash = Math.imul(hash ^ (byte | 0x20), 0x01000193);
  }
  return hash >>> 2;
}

/** The innermost group around a record that belongs to a form. */
export interface ChildGroup {
  readonly label: number;
  readonly type: number;
}

const NO_GROUP: ChildGroup = { label: 0, type: 0 };

/** The records of a plugin's top groups of one kind, a row for each, in the file's order. */
export class RecordTable {
  /** Whether it has every record of those groups, and not only those that stand directly in them. */
  isWhole = true;
  groupCount = 0;
  private readonly file: PluginFile;
  private readonly entersGroups: boolean;
  private readonly offsets: Column;
  private readonly storedIds: Column;
  /** Neighbours mostly have one signature, one set of flags and one parent, so those are kept for each run of rows. */
  private readonly runs = {
    starts: new Column(),
    signatures: new Column(),
    flags: new Column(),
    parentLabels: new Column(),
    parentTypes: new Column(),
  };
  /** Few references have an editor id. */
  private readonly names = { rows: new Column(), hashes: new Column() };
  private hasUnpackedNames = false;
  private highestSlot = 0;
  private usualIds: Uint32Array | undefined = undefined;
  private searches = 0;
  private byId: RowLookup | undefined = undefined;

  constructor(file: PluginFile, kind: TopGroups, entersGroups: boolean) {
    // Room that is never written to takes no memory, and growing would copy.
    const capacity = entersGroups ? Math.floor(kind.size / SMALL_RECORD) : 0;
    this.file = file;
    this.entersGroups = entersGroups;
    this.offsets = new Column(capacity);
    this.storedIds = new Column(capacity);
    for (const [start, end] of kind.ranges) this.scan(start, end, kind.label, NO_GROUP, 1);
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

  parentOf(row: number): ChildGroup | undefined {
    const { starts, parentLabels, parentTypes } = this.runs;
    let run = 0;
    for (let step = 1 << (31 - Math.clz32(starts.length)); step > 0; step >>= 1) {
      if (run + step < starts.length && starts.at(run + step) <= row) run += step;
    }
    const type = parentTypes.at(run);
    return type === NO_GROUP.type ? undefined : { label: parentLabels.at(run), type };
  }

  /** -1 if there is none. Of two rows for one form, it is the later. */
  rowOf(id: number, numbering: MasterNumbering): number {
    this.usualIds ??= numbering.isPlain(this.highestSlot) ? this.ids : this.ids.map((each) => numbering.usualId(each));
    if (this.searches++ < SEARCHES_BEFORE_HASHING) return this.usualIds.lastIndexOf(id);
    this.byId ??= new RowLookup(this.usualIds);
    return this.byId.rowOf(id);
  }

  /** Those that have all of `flags`. */
  rowsOf(signature: string, flags: number): number[] {
    const runs = this.runs.signatures.indexesOf(groupLabel(signature));
    return this.rowsIn(runs.filter((run) => (this.runs.flags.at(run) & flags) === flags));
  }

  childRows(label: number): number[] {
    return label === NO_GROUP.label ? [] : this.rowsIn(this.runs.parentLabels.indexesOf(label));
  }

  /** Among the records whose editor ids have been read. */
  rowsNamed(hash: number): number[] {
    return this.names.hashes.indexesOf(hash).map((index) => this.names.rows.at(index));
  }

  /** Reads the editor ids of the compressed records, which the scan puts off. False if none was left. */
  unpackNames(): boolean {
    if (this.hasUnpackedNames) return false;
    const { flags, signatures } = this.runs;
    const packed: number[] = [];
    for (let run = 0; run < flags.length; run++) {
      if (flags.at(run) & COMPRESSED && !NEVER_NAMED.includes(signatures.at(run))) packed.push(run);
    }
    const inflater = packed.length > 0 ? new StartInflater(EDITOR_ID_ROOM, holdsEditorId) : undefined;
    if (inflater) for (const row of this.rowsIn(packed)) this.unpackName(row, inflater);
    this.hasUnpackedNames = true;
    return packed.length > 0;
  }

  private unpackName(row: number, inflater: StartInflater): void {
    const { file } = this;
    const size = Math.min(RECORD_START, file.size - this.offsetOf(row));
    const at = file.seek(this.offsetOf(row), size, SCAN_READ);
    const length = inflater.unpack(file.bytes, at + HEADER_SIZE + STREAM_START, at + size);
    this.noteName(row, inflater.output, inflater.view, 0, length);
  }

  private rowsIn(runs: readonly number[]): number[] {
    const { starts } = this.runs;
    const rows: number[] = [];
    for (const run of runs) {
      const end = run + 1 < starts.length ? starts.at(run + 1) : this.length;
      for (let row = starts.at(run); row < end; row++) rows.push(row);
    }
    return rows;
  }

  /** Goes through what one group holds. `kind` is the signature that each of its own records must have, or 0. */
  private scan(start: number, end: number, kind: number, parent: ChildGroup, depth: number): void {
    const { file } = this;
    this.groupCount++;
    for (let offset = start; offset < end; ) {
      const wanted = Math.max(HEADER_SIZE, Math.min(RECORD_START, file.size - offset));
      const at = file.seek(offset, wanted, depth > 1 ? SCAN_READ : Math.min(SCAN_READ, end - offset));
      const size = file.entrySize(offset, at, end);
      const signature = file.view.getUint32(at, true);
      if (signature === GROUP) {
        this.scanInner(offset, at, size, parent, depth + 1);
        offset += size;
      } else {
        if (kind !== 0 && signature !== kind) failAtRecord(file, offset, 'is in the group of another kind of record');
        this.startRun(signature, file.view.getInt32(at + 8, true), parent);
        offset += this.takeRun(offset - at, at, at + end - offset) - at;
      }
    }
  }

  /**
   * Takes the record at `start` in the window, and those like it that follow in the window. Returns where it stopped.
   * Nearly all records pass through this loop alone, which is kept small so that it is soon compiled.
   */
  private takeRun(windowOffset: number, start: number, end: number): number {
    const { bytes, view } = this.file;
    const signature = view.getInt32(start, true);
    const flags = view.getInt32(start + 8, true);
    const lastStart = Math.min(end - HEADER_SIZE, bytes.length - RECORD_START);
    let at = start;
    let next = at + HEADER_SIZE + view.getUint32(at + 4, true);
    do {
      this.noteName(this.offsets.length, bytes, view, at + HEADER_SIZE, Math.min(next, at + RECORD_START));
      this.offsets.push(windowOffset + at);
      this.storedIds.push(view.getInt32(at + 12, true));
      this.highestSlot = Math.max(this.highestSlot, bytes[at + 15] as number);
      at = next;
      if (at > lastStart || view.getInt32(at, true) !== signature || view.getInt32(at + 8, true) !== flags) break;
      next = at + HEADER_SIZE + view.getUint32(at + 4, true);
    } while (next <= end);
    return at;
  }

  private scanInner(offset: number, at: number, size: number, parent: ChildGroup, depth: number): void {
    const { file } = this;
    if (depth > DEEPEST_GROUP) file.failAt(offset, `groups are nested more than ${DEEPEST_GROUP} deep`);
    const type = file.view.getUint32(at + 12, true);
    const isChildGroup = type < 32 && (CHILD_GROUPS & (1 << type)) !== 0;
    const inner = isChildGroup ? { label: file.view.getUint32(at + 8, true), type } : parent;
    if (this.entersGroups) this.scan(offset + HEADER_SIZE, offset + size, 0, inner, depth);
    else this.isWhole = false;
  }

  private startRun(signature: number, flags: number, { label, type }: ChildGroup): void {
    const { runs } = this;
    runs.starts.push(this.offsets.length);
    runs.signatures.push(signature);
    runs.flags.push(flags);
    runs.parentLabels.push(label);
    runs.parentTypes.push(type);
  }

  /** The row's fields start at `start`, and are at hand until `end`. */
  private noteName(row: number, bytes: Uint8Array, view: DataView, start: number, end: number): void {
    const text = start + FIELD_HEADER_SIZE;
    if (text > end || view.getUint32(start, true) !== EDITOR_ID) return;
    this.names.rows.push(row);
    this.names.hashes.push(editorIdHash(bytes, text, Math.min(end, text + view.getUint16(start + 4, true))));
  }
}

/** Whether a record's first bytes are enough to tell its editor id, or that it has none. */
function holdsEditorId(start: Uint8Array, length: number): boolean {
  return length > FIELD_HEADER_SIZE ? start[length - 1] === 0 : length > 0 && start[0] !== (EDITOR_ID & 0xff);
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
      const { label, size } = file.groupAt(offset) ?? failAtRecord(file, offset, 'is in no group');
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
    yield* this.nestedTables();
  }

  /** As `searchTables`, and each comes again when the editor ids of its compressed records have been read. */
  *tablesByCostOfNames(): Generator<RecordTable> {
    for (const tables of [() => this.outerTables(), () => this.nestedTables()]) {
      yield* tables();
      for (const table of tables()) if (table.unpackNames()) yield table;
    }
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

  private *nestedTables(): Generator<RecordTable> {
    for (const kind of this.kinds.values()) if (!this.outer(kind).isWhole) yield this.whole(kind);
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

function failAtRecord(file: PluginFile, offset: number, fault: string): never {
  const { signature, formId } = file.recordAt(offset);
  file.failAt(offset, `the ${signature} record ${hexId(formId)} ${fault}`);
}
