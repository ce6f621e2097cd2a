import type { BinaryFile } from '../data/disk';
import { viewOf } from '../text/bytes';
import type { Fail } from './cursor';
import { groupLabel, HEADER_SIZE, LARGEST_RECORD, type RawGroup, type RawRecord, signatureOf } from './records';

export const GROUP: number = groupLabel('GRUP');
/** What is read for one record, so that a small record and its neighbours take one read. */
const LEAST_READ = 4 << 10;
/** What is read at a time to go through a group. It is small enough to stay in the processor's cache. */
export const SCAN_READ: number = 256 << 10;

/** For each byte, whether a signature may have it. */
const IN_SIGNATURE = Uint8Array.from({ length: 256 }, (_, byte) => Number(/[A-Z0-9_]/.test(String.fromCharCode(byte))));

/**
 * A plugin's bytes, seen through a window that moves. A plugin is a tree of entries, each a group or a record, with a
 * header of 24 bytes. Offsets are the file's; `seek` gives the place of one in `bytes` and `view`.
 */
export class PluginFile {
  readonly size: number;
  bytes: Uint8Array;
  view: DataView;
  private start = 0;
  private scanSpace: Uint8Array | undefined = undefined;
  private readonly file: BinaryFile | undefined;
  private readonly fail: Fail;

  constructor(source: Uint8Array | BinaryFile, fail: Fail) {
    const isInMemory = source instanceof Uint8Array;
    this.file = isInMemory ? undefined : source;
    this.size = isInMemory ? source.length : source.size;
    this.bytes = isInMemory ? source : source.read(0, LEAST_READ);
    this.view = viewOf(this.bytes);
    this.fail = fail;
  }

  /** Brings `length` bytes into the window. If that takes a read, it is of `ahead` bytes at least. */
  seek(offset: number, length: number, ahead: number = LEAST_READ): number {
    if (offset >= this.start && offset + length <= this.start + this.bytes.length) return offset - this.start;
    if (!this.file || offset + length > this.size) this.failAt(offset, 'the file is truncated');
    if (ahead === SCAN_READ) this.scanSpace ??= new Uint8Array(SCAN_READ);
    this.bytes = this.file.read(offset, Math.max(length, ahead), this.scanSpace);
    this.view = viewOf(this.bytes);
    this.start = offset;
    if (this.bytes.length < length) this.failAt(offset, 'the file has changed while it was being read');
    return 0;
  }

  /** The size, with its header, of the entry at an offset, which is `at` in the window. It must be over by `end`. */
  entrySize(offset: number, at: number, end: number): number {
    const { view } = this;
    const signature = view.getUint32(at, true);
    const size = view.getUint32(at + 4, true) + (signature === GROUP ? 0 : HEADER_SIZE);
    if (!isSignature(signature)) this.failAt(offset, 'a record or group should start here, and none does');
    if (size >= HEADER_SIZE && offset + size <= end) return size;
    if (size < HEADER_SIZE) this.failAt(offset, 'a group is smaller than its own header');
    const what = signature === GROUP ? 'a group' : `a ${signatureOf(signature)} record`;
    if (offset + size <= this.size) this.failAt(offset, `${what} runs past the end of its group`);
    this.failAt(offset, `the file is truncated: ${what} needs ${size} bytes, and ${this.size - offset} are left`);
  }

  /** Undefined if a record stands there. */
  groupAt(offset: number): (Omit<RawGroup, 'entries'> & { readonly size: number }) | undefined {
    const at = this.seek(offset, HEADER_SIZE);
    const size = this.entrySize(offset, at, this.size);
    const word = (index: number): number => this.view.getUint32(at + 4 * index, true);
    return word(0) === GROUP ? { size, label: word(2), type: word(3), stamp: word(4), revision: word(5) } : undefined;
  }

  recordAt(offset: number): RawRecord {
    const size = this.entrySize(offset, this.seek(offset, HEADER_SIZE), this.size);
    if (size > LARGEST_RECORD) this.failAt(offset, `a record is larger than ${LARGEST_RECORD >> 20} MB`);
    const at = this.seek(offset, size);
    const { view } = this;
    const data = this.bytes.subarray(at + HEADER_SIZE, at + size);
    return {
      signature: signatureOf(view.getUint32(at, true)),
      flags: view.getUint32(at + 8, true),
      formId: view.getUint32(at + 12, true),
      stamp: view.getUint32(at + 16, true),
      version: view.getUint16(at + 20, true),
      revision: view.getUint16(at + 22, true),
      // A copy, since a record that is kept would otherwise keep its whole window.
      data: this.file ? new Uint8Array(data) : data,
    };
  }

  failAt(offset: number, cause: string): never {
    this.fail(`${cause} (at byte ${offset})`);
  }
}

function isSignature(word: number): boolean {
  const [first, second] = [IN_SIGNATURE[word & 0xff], IN_SIGNATURE[(word >>> 8) & 0xff]];
  return first === 1 && second === 1 && IN_SIGNATURE[(word >>> 16) & 0xff] === 1 && IN_SIGNATURE[word >>> 24] === 1;
}
