import { withRoomFor } from '../text/bytes';
import { encodeWindows1252 } from '../text/windows-1252';

/** Builds a run of little-endian values. */
export class Bytes {
  length = 0;
  private data = new Uint8Array(32);

  u8(value: number): this {
    return this.raw([value]);
  }

  u16(value: number): this {
    return this.raw([value, value >> 8]);
  }

  /** Signed or not. */
  u32(value: number): this {
    return this.raw([value, value >> 8, value >> 16, value >> 24]);
  }

  f32(value: number): this {
    const view = new DataView(new ArrayBuffer(4));
    view.setFloat32(0, value, true);
    return this.raw(new Uint8Array(view.buffer));
  }

  zeros(count: number): this {
    return this.raw(new Uint8Array(count));
  }

  signature(text: string): this {
    return this.raw(Array.from(text, (letter) => letter.charCodeAt(0)));
  }

  raw(bytes: ArrayLike<number>): this {
    this.data = withRoomFor(this.length + bytes.length, this.data);
    this.data.set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  done(): Uint8Array {
    return this.data.subarray(0, this.length);
  }
}

/** The English games read Windows-1252. What it cannot hold is for an edition that reads UTF-8. */
export function encodePluginText(text: string): Uint8Array {
  return encodeWindows1252(text.normalize('NFC')) ?? new TextEncoder().encode(text);
}
