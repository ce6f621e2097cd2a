import { decodeLatin1, viewOf } from '../text/bytes';
import { decodeUtf8 } from '../text/decode';
import { decodeWindows1252 } from '../text/windows-1252';

/** Throws an error that says where the cause was met. */
export type Fail = (cause: string) => never;

/** Reads little-endian values, and refuses to run past the end. */
export class Cursor {
  offset = 0;
  readonly fail: Fail;
  private readonly data: Uint8Array;
  private readonly view: DataView;
  private readonly what: string;

  /** `what` names the bytes in messages. */
  constructor(data: Uint8Array, what: string, fail: Fail) {
    this.data = data;
    this.view = viewOf(data);
    this.what = what;
    this.fail = fail;
  }

  get remaining(): number {
    return this.data.length - this.offset;
  }

  skip(length: number): this {
    this.take(length);
    return this;
  }

  u8(): number {
    return this.view.getUint8(this.take(1));
  }

  i8(): number {
    return this.view.getInt8(this.take(1));
  }

  u16(): number {
    return this.view.getUint16(this.take(2), true);
  }

  u32(): number {
    return this.view.getUint32(this.take(4), true);
  }

  i32(): number {
    return this.view.getInt32(this.take(4), true);
  }

  f32(): number {
    return this.view.getFloat32(this.take(4), true);
  }

  bytes(length: number): Uint8Array {
    const start = this.take(length);
    return this.data.subarray(start, start + length);
  }

  signature(): string {
    return decodeLatin1(this.bytes(4));
  }

  /** Text after its 16-bit length. */
  sizedText(): string {
    return decodePluginText(this.bytes(this.u16()));
  }

  /** Each item takes at least a byte, so a count that lies is refused before it costs anything. */
  list<Item>(count: number, readItem: () => Item): Item[] {
    if (count > this.remaining) this.fail(`${this.what} counts ${count} items, and is too short for them`);
    return Array.from({ length: count }, readItem);
  }

  private take(length: number): number {
    if (length > this.remaining) this.fail(`${this.what} is truncated`);
    this.offset += length;
    return this.offset - length;
  }
}

/** A plugin does not name its encoding. Text in a code page is hardly ever valid UTF-8 by chance. */
export function decodePluginText(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  const text = end < 0 ? bytes : bytes.subarray(0, end);
  return decodeUtf8(text) ?? decodeWindows1252(text);
}
