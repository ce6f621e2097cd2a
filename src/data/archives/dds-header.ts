/** A BA2 keeps a texture's texels and these few facts, from which the header of its `.dds` is made again. */
import { u32 } from './little-endian';

export interface TextureDescription {
  readonly width: number;
  readonly height: number;
  readonly mipCount: number;
  readonly dxgiFormat: number;
  readonly isCubemap: boolean;
}

const PLAIN_HEADER_LENGTH = 128;
const DX10_HEADER_LENGTH = 148;
const PIXEL_FORMAT_LENGTH = 32;

const FIELD = {
  magic: 0,
  length: 4,
  flags: 8,
  height: 12,
  width: 16,
  pitch: 20,
  depth: 24,
  mipCount: 28,
  pixelFormat: 76,
  caps: 108,
  cubeFaces: 112,
  dx10: 128,
} as const;

/** `always` stands for the caps, the height, the width, the pixel format and the count of mip levels. */
const HEADER_FLAG = { always: 0x21007, pitch: 0x8, linearSize: 0x80000 } as const;
const PIXEL_FLAG = { alphaOnly: 0x2, fourCc: 0x4, rgb: 0x40, rgba: 0x41, luminance: 0x20000 } as const;
const CAPS = { complex: 0x8, texture: 0x1000, mipmap: 0x400000 } as const;
const ALL_CUBE_FACES = 0xfe00;
const DX10_TEXTURE_2D = 3;
const DX10_IS_CUBE = 0x4;

/**
 * The DXGI formats that the plain header can state, which more programs read than the DX10 one. Each has its flags,
 * its four-character code, its bits a texel, and the masks of red, green, blue and alpha.
 */
const PLAIN_PIXEL_FORMATS: Readonly<Record<number, readonly number[]>> = {
  28: [PIXEL_FLAG.rgba, 0, 32, 0xff, 0xff00, 0xff0000, 0xff000000],
  61: [PIXEL_FLAG.luminance, 0, 8, 0xff],
  65: [PIXEL_FLAG.alphaOnly, 0, 8, 0, 0, 0, 0xff],
  71: named('DXT1'),
  74: named('DXT3'),
  77: named('DXT5'),
  80: named('BC4U'),
  81: named('BC4S'),
  83: named('BC5U'),
  84: named('BC5S'),
  85: [PIXEL_FLAG.rgb, 0, 16, 0xf800, 0x7e0, 0x1f],
  86: [PIXEL_FLAG.rgba, 0, 16, 0x7c00, 0x3e0, 0x1f, 0x8000],
  87: [PIXEL_FLAG.rgba, 0, 32, 0xff0000, 0xff00, 0xff, 0xff000000],
  88: [PIXEL_FLAG.rgb, 0, 32, 0xff0000, 0xff00, 0xff],
};

/** Runs of DXGI formats that take the same room: `bytes` for each square of `side` by `side` texels. */
const FORMAT_SIZES = [
  { first: 1, last: 4, side: 1, bytes: 16 },
  { first: 5, last: 8, side: 1, bytes: 12 },
  { first: 9, last: 22, side: 1, bytes: 8 },
  { first: 23, last: 47, side: 1, bytes: 4 },
  { first: 48, last: 59, side: 1, bytes: 2 },
  { first: 60, last: 65, side: 1, bytes: 1 },
  { first: 70, last: 72, side: 4, bytes: 8 },
  { first: 73, last: 78, side: 4, bytes: 16 },
  { first: 79, last: 81, side: 4, bytes: 8 },
  { first: 82, last: 84, side: 4, bytes: 16 },
  { first: 85, last: 86, side: 1, bytes: 2 },
  { first: 87, last: 93, side: 1, bytes: 4 },
  { first: 94, last: 99, side: 4, bytes: 16 },
] as const;

export function ddsHeader(texture: TextureDescription): Uint8Array {
  const { width, height, mipCount, dxgiFormat, isCubemap } = texture;
  const plainFormat = PLAIN_PIXEL_FORMATS[dxgiFormat];
  const view = new DataView(new ArrayBuffer(plainFormat ? PLAIN_HEADER_LENGTH : DX10_HEADER_LENGTH));
  const put = (at: number, ...words: readonly number[]): void => {
    for (const [index, word] of words.entries()) view.setUint32(at + index * 4, word, true);
  };
  const { flag, pitch } = pitchOf(texture);
  put(FIELD.magic, fourCc('DDS '));
  put(FIELD.length, PLAIN_HEADER_LENGTH - 4);
  put(FIELD.flags, HEADER_FLAG.always | flag);
  put(FIELD.height, height);
  put(FIELD.width, width);
  put(FIELD.pitch, pitch);
  put(FIELD.depth, 1);
  put(FIELD.mipCount, mipCount);
  put(FIELD.pixelFormat, PIXEL_FORMAT_LENGTH, ...(plainFormat ?? named('DX10')));
  put(FIELD.caps, CAPS.texture | (mipCount > 1 ? CAPS.mipmap | CAPS.complex : 0) | (isCubemap ? CAPS.complex : 0));
  put(FIELD.cubeFaces, isCubemap ? ALL_CUBE_FACES : 0);
  // The last word counts whole cubes, not their faces.
  if (!plainFormat) put(FIELD.dx10, dxgiFormat, DX10_TEXTURE_2D, isCubemap ? DX10_IS_CUBE : 0, 1);
  return new Uint8Array(view.buffer);
}

/** The bytes of a row, or of the whole first level if it is compressed. The header may leave it out. */
function pitchOf({ width, height, dxgiFormat }: TextureDescription): { flag: number; pitch: number } {
  const size = FORMAT_SIZES.find(({ first, last }) => first <= dxgiFormat && dxgiFormat <= last);
  if (!size) return { flag: 0, pitch: 0 };
  const row = Math.ceil(width / size.side) * size.bytes;
  if (size.side === 1) return { flag: HEADER_FLAG.pitch, pitch: row };
  return { flag: HEADER_FLAG.linearSize, pitch: row * Math.ceil(height / size.side) };
}

function named(code: string): number[] {
  return [PIXEL_FLAG.fourCc, fourCc(code)];
}

function fourCc(code: string): number {
  return u32(
    Uint8Array.from(code, (character) => character.charCodeAt(0)),
    0,
  );
}
