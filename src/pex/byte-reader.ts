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
    this.view = new DataView(data.buffer, data.byteOffset, data.byteLength);
    this.file = file;
  }

  get remaining(): number {
    return this.data.length - this.offset;
  }

  u8(): number {
    return this.view.getUint8(this.take(1));
  }

  u16(): number {
    return this.view.getUint16(this.take(2), this.littleEndian);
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

  /** Bytes that follow their 16-bit length. */
  sized(): Uint8Array {
    const length = this.u16();
    const start = this.take(length);
    return this.data.subarray(start, start + length);
  }

  /** Items that follow their 16-bit count. */
  list<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (let count = this.u16(); count > 0; count--) items.push(readItem());
    return items;
  }

  fail(cause: string): never {
    throw inputError('bad-pex', `${cause} (at byte ${this.offset}, in ${this.section})`, this.file);
  }

  private take(length: number): number {
    if (length > this.remaining) this.fail('the file is truncated');
    this.offset += length;
    return this.offset - length;
  }
}
