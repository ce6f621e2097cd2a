import type { BinaryFile } from '../../data/disk';
import { type InputError, inputError } from '../../text/diagnostic';

/** Where each of red, green, blue and alpha lies in a texel. */
export type Masks = readonly [red: number, green: number, blue: number, alpha: number];

export type TexelFormat =
  | { readonly kind: 'dxt1' | 'dxt2' | 'dxt3' | 'dxt4' | 'dxt5' }
  | { readonly kind: 'packed'; readonly bytesPerTexel: number; readonly masks: Masks };

/** A texture of which only the header has been read. */
export interface Texture {
  readonly width: number;
  readonly height: number;
  readonly format: TexelFormat;
  /** The bytes of its largest image. */
  load(): Uint8Array;
}

export const RGBA: TexelFormat = { kind: 'packed', bytesPerTexel: 4, masks: [0xff, 0xff00, 0xff0000, 0xff000000] };

/** The most that Direct3D 9 cards of the games' time could take. */
const LONGEST_SIDE = 8192;
/** Enough for the header of any texture. */
export const HEADER_LENGTH = 148;

export function damaged({ path }: BinaryFile, cause: string): InputError {
  return inputError('damaged-asset', cause, path);
}

/** Throws an InputError unless the file holds an image of this size from `offset`. */
export function textureIn(
  file: BinaryFile,
  offset: number,
  width: number,
  height: number,
  format: TexelFormat,
): Texture {
  if (Math.min(width, height) < 1 || Math.max(width, height) > LONGEST_SIDE)
    throw damaged(file, `this texture says that it is ${width}x${height}; each side must be from 1 to ${LONGEST_SIDE}`);
  const blocks = Math.ceil(width / 4) * Math.ceil(height / 4);
  const length =
    format.kind === 'packed' ? width * height * format.bytesPerTexel : blocks * (format.kind === 'dxt1' ? 8 : 16);
  const end = offset + length;
  const cutShort = (size: number): InputError =>
    damaged(file, `this texture is cut short: at ${width}x${height} it needs ${end} bytes, and has ${size}`);
  if (file.size < end) throw cutShort(file.size);
  const load = (): Uint8Array => {
    const bytes = file.read(0, end);
    if (bytes.length < end) throw cutShort(bytes.length);
    return bytes.subarray(offset);
  };
  return { width, height, format, load };
}
