import { FIRST_BUFFER_SIZE, withRoomFor } from '../text/bytes';
import { inputError } from '../text/diagnostic';
import { encodeWindows1252 } from '../text/windows-1252';
import { LARGEST_COUNT } from './layout';
import type { PexFile } from './model';

const UTF8 = new TextEncoder();
/** Below this, a loop beats the cost of calling the encoder. */
const SHORT_STRING = 64;

/** A growing buffer that is kept from one file to the next. */
export class ByteWriter {
  length = 0;
  littleEndian = false;
  private data = new Uint8Array(FIRST_BUFFER_SIZE);
  private view = new DataView(this.data.buffer);

  reset(littleEndian: boolean): void {
    this.length = 0;
    this.littleEndian = littleEndian;
  }

  /** Valid until the next write. */
  contents(): Uint8Array {
    return this.data.subarray(0, this.length);
  }

  u8(value: number): void {
    const at = this.length++;
    if (at === this.data.length) this.grow();
    this.data[at] = value;
  }

  u16(value: number): void {
    const at = this.length;
    this.length = at + 2;
    if (at + 2 > this.data.length) this.grow();
    this.view.setUint16(at, value, this.littleEndian);
  }

  /** A byte, then 16 bits. */
  tagged(tag: number, value: number): void {
    const at = this.claim(3);
    this.data[at] = tag;
    this.view.setUint16(at + 1, value, this.littleEndian);
  }

  u32(value: number): void {
    const at = this.claim(4);
    this.view.setUint32(at, value, this.littleEndian);
  }

  patchU32(at: number, value: number): void {
    this.view.setUint32(at, value, this.littleEndian);
  }

  u64(value: bigint): void {
    const at = this.claim(8);
    this.view.setBigUint64(at, value, this.littleEndian);
  }

  f32(value: number): void {
    const at = this.claim(4);
    this.view.setFloat32(at, value, this.littleEndian);
  }

  bytes(bytes: Uint8Array): void {
    const at = this.claim(bytes.length);
    this.data.set(bytes, at);
  }

  count(count: number, things: string): void {
    if (count > LARGEST_COUNT) {
      throw inputError('format-limit', `a .pex holds at most ${LARGEST_COUNT} ${things}, and this needs ${count}`);
    }
    this.u16(count);
  }

  counts(counts: readonly number[], things: string): void {
    let at = this.claim(counts.length * 2);
    const { data } = this;
    const low = this.littleEndian ? 0 : 1;
    for (let index = 0; index < counts.length; index++, at += 2) {
      const count = counts[index] as number;
      if (count > LARGEST_COUNT) this.count(count, things);
      data[at + low] = count;
      data[at + 1 - low] = count >> 8;
    }
  }

  /** Each as `text` writes it. One call of the encoder for all of them is far quicker than a loop over their characters. */
  texts(texts: readonly string[], encoding: PexFile['encoding']): void {
    // The gaps are for the lengths.
    const joined = `  ${texts.join('  ')}`;
    const start = this.claim(joined.length);
    const { data } = this;
    const { read } = UTF8.encodeInto(joined, data.subarray(start, this.length));
    if (read < joined.length || joined.length > LARGEST_COUNT || texts.length === 0) {
      this.length = start;
      for (const text of texts) this.text(text, encoding);
      return;
    }
    const low = this.littleEndian ? 0 : 1;
    for (let index = 0, at = start; index < texts.length; index++) {
      const { length } = texts[index] as string;
      data[at + low] = length;
      data[at + 1 - low] = length >> 8;
      at += length + 2;
    }
  }

  /** Text after its 16-bit length in bytes. */
  text(text: string, encoding: PexFile['encoding']): void {
    if (text.length <= SHORT_STRING && this.ascii(text)) return;
    const bytes = encoding === 'utf-8' ? UTF8.encode(text) : encodeWindows1252(text);
    if (!bytes) throw inputError('bad-encoding', `Windows-1252 cannot hold the string ${JSON.stringify(text)}`);
    this.count(bytes.length, 'bytes in a string');
    this.bytes(bytes);
  }

  /** Writes nothing and returns false if the text is not ASCII. */
  private ascii(text: string): boolean {
    const start = this.claim(text.length + 2);
    const { data } = this;
    let bits = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      bits |= code;
      data[start + 2 + index] = code;
    }
    if (bits < 0x80) this.view.setUint16(start, text.length, this.littleEndian);
    else this.length = start;
    return bits < 0x80;
  }

  private claim(size: number): number {
    const at = this.length;
    this.length = at + size;
    if (this.length > this.data.length) this.grow();
    return at;
  }

  private grow(): void {
    this.data = withRoomFor(this.length, this.data);
    this.view = new DataView(this.data.buffer);
  }
}
