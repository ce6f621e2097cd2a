import { viewOf } from '../text/bytes';
import { inputError } from '../text/diagnostic';

/** A cursor over a `.pex` that refuses to run past its end. */
export class ByteReader {
  offset = 0;
  littleEndian = false;
  /** What is being read, for messages. */
  section = 'the header';
  private readonly data: Uint8Array;
  private readonly view: DataView;
  private readonly file: string;

  constructor(data: Uint8Array, file: string) {
    this.data = data;
    this.view = viewOf(data);
    this.file = file;
  }

  get remaining(): number {
    return this.data.length - this.offset;
  }

  u8(): number {
    return this.data[this.take(1)] as number;
  }

  u16(): number {
    const at = this.take(2);
    const first = this.data[at] as number;
    const second = this.data[at + 1] as number;
    return this.littleEndian ? first | (second << 8) : (first << 8) | second;
  }

  u32(): number {
    return this.view.getUint32(this.take(4), this.littleEndian);
  }

  u64(): bigint {
    return this.view.getBigUint64(this.take(8), this.littleEndian);
  }

  f32(): number {
    return this.view.getFloat32(this.take(4), this.littleEndian);
  }

  /** Passes over bytes that follow their 16-bit length, and returns where they start. */
  skipSized(): number {
    return this.take(this.u16());
  }

  /** Items that follow their 16-bit count. */
  list<Item>(readItem: () => Item): Item[] {
    // Made at its full length, since an array that grows takes room for sixteen more.
    const items = new Array<Item>(this.u16());
    for (let index = 0; index < items.length; index++) items[index] = readItem();
    return items;
  }

  fail(cause: string): never {
    throw inputError('bad-pex', `${cause} (at byte ${this.offset}, in ${this.section})`, this.file);
  }

  private take(length: number): number {
    if (this.offset + length > this.data.length) this.fail('the file is truncated');
    this.offset += length;
    return this.offset - length;
  }
}
