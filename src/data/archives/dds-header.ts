/** A BA2 keeps a texture's texels and these few facts, which come from the header of its `.dds` and give it back. */
import { inputError } from '../../text/diagnostic';
import type { BinaryFile } from '../disk';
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
const IS_VOLUME = 0x200000;
const LONGEST_SIDE = 0xffff;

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

/** Other codes for the same formats. */
const OTHER_CODES: Readonly<Record<string, number>> = { DXT2: 74, DXT4: 77, ATI1: 80, ATI2: 83 };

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

export interface TextureFile extends TextureDescription {
  readonly headerLength: number;
  /** The bytes of each mip level, of one face. */
  readonly levels: readonly number[];
}

/** Throws an InputError if the file is damaged, or is a kind of texture that a BA2 cannot describe. */
export function describeTexture(file: BinaryFile): TextureFile {
  const refuse = (cause: string): never => {
    throw inputError('cannot-pack', `this texture cannot go into a BA2: ${cause}`, file.path);
  };
  const header = file.read(0, DX10_HEADER_LENGTH);
  const word = (at: number, index = 0): number => u32(header, at + index * 4);
  if (word(FIELD.magic) !== fourCc('DDS ')) refuse('it does not start with "DDS "');
  const [flags = 0, code, ...bitsAndMasks] = [1, 2, 3, 4, 5, 6, 7].map((index) => word(FIELD.pixelFormat, index));
  const isNamed = (flags & PIXEL_FLAG.fourCc) !== 0;
  const isDx10 = isNamed && code === fourCc('DX10');
  const headerLength = isDx10 ? DX10_HEADER_LENGTH : PLAIN_HEADER_LENGTH;
  if (header.length < headerLength) refuse('it ends inside its header');

  const faces = word(FIELD.cubeFaces) & ALL_CUBE_FACES;
  const isCubemap = isDx10 ? (word(FIELD.dx10, 2) & DX10_IS_CUBE) !== 0 : faces !== 0;
  const isFlat = isDx10 ? word(FIELD.dx10, 1) === DX10_TEXTURE_2D : !(word(FIELD.cubeFaces) & IS_VOLUME);
  if (!isFlat || (isDx10 ? word(FIELD.dx10, 3) > 1 : isCubemap && faces !== ALL_CUBE_FACES))
    refuse('it is neither one flat picture nor one whole cube');
  const dxgiFormat = isDx10 ? word(FIELD.dx10) : isNamed ? formatNamed(code) : formatMasked(flags, bitsAndMasks);
  const size = FORMAT_SIZES.find(({ first, last }) => first <= dxgiFormat && dxgiFormat <= last);
  if (!size) return refuse('its format is not one that the games read; save it as BC1, BC3, BC5, BC7 or 32-bit colour');

  const [width, height, mipCount] = [word(FIELD.width), word(FIELD.height), Math.max(1, word(FIELD.mipCount))];
  const longest = Math.max(width, height);
  if (width * height === 0 || longest > LONGEST_SIDE || 2 ** (mipCount - 1) > longest)
    refuse(`no texture has ${width} by ${height} texels and ${mipCount} mip levels`);
  const squares = (side: number, level: number): number => Math.ceil(Math.max(1, side >> level) / size.side);
  const levels = Array.from(
    { length: mipCount },
    (_, level) => squares(width, level) * squares(height, level) * size.bytes,
  );
  const needed = headerLength + levels.reduce((sum, level) => sum + level) * (isCubemap ? 6 : 1);
  if (file.size < needed) refuse(`it is cut short, with ${file.size} bytes of ${needed}`);
  return { width, height, mipCount, dxgiFormat, isCubemap, headerLength, levels };
}

/** Zero if there is none. */
function formatNamed(code: number | undefined): number {
  const plain = Object.entries(PLAIN_PIXEL_FORMATS).find(([, format]) => code !== 0 && format[1] === code);
  return Number(plain?.[0] ?? Object.entries(OTHER_CODES).find(([name]) => fourCc(name) === code)?.[1] ?? 0);
}

/** Tools leave masks in a header that its flags say are not used. */
function formatMasked(flags: number, [bits, red, green, blue, alpha]: readonly number[]): number {
  const colours = flags & PIXEL_FLAG.rgb ? [red, green, blue] : [flags & PIXEL_FLAG.luminance ? red : 0, 0, 0];
  const wanted = [bits, ...colours, flags & 0x3 ? alpha : 0];
  const isWanted = (format: readonly number[]): boolean => wanted.every((value, at) => value === (format[at + 2] ?? 0));
  const plain = Object.entries(PLAIN_PIXEL_FORMATS).find(([, format]) => format[1] === 0 && isWanted(format));
  return Number(plain?.[0] ?? 0);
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

export function fourCc(code: string): number {
  return u32(
    Uint8Array.from(code, (character) => character.charCodeAt(0)),
    0,
  );
}
