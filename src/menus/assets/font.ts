import type { BinaryFile } from '../../data/disk';
import { decodeLatin1, viewOf } from '../../text/bytes';
import { damaged, HEADER_LENGTH, RGBA, type Texture, textureIn } from './texture';

export interface Glyph {
  readonly page: number;
  /** Its corners in the page, as fractions. */
  readonly u0: number;
  readonly v0: number;
  readonly u1: number;
  readonly v1: number;
  readonly width: number;
  readonly height: number;
  /** From the pen to its left edge, and to the next pen. */
  readonly left: number;
  readonly advance: number;
  /** From its top down to the baseline. */
  readonly ascent: number;
}

export interface Font {
  readonly lineHeight: number;
  /** The height of a text of one line. */
  readonly height: number;
  /** From the top of a text down to its first baseline. */
  readonly baseline: number;
  /** There is one for each byte. */
  glyph(code: number): Glyph;
  readonly pages: readonly Texture[];
}

export interface FontFile extends Omit<Font, 'pages'> {
  /** The names of its `.tex` files, without that ending. */
  readonly pageNames: readonly string[];
}

const MOST_PAGES = 8;
const GLYPHS_AT = 296;
const GLYPH_LENGTH = 56;
const FONT_LENGTH = GLYPHS_AT + 256 * GLYPH_LENGTH;
/** Which of a glyph's fourteen words each of its measures is. */
const [WIDTH, HEIGHT, LEFT, RIGHT, ASCENT] = [9, 10, 11, 12, 13];
const LARGEST_MEASURE = 4096;

/** Reads a `.fnt`. Throws an InputError if it is damaged. */
export function readFont(file: BinaryFile): FontFile {
  const bytes = file.read(0, FONT_LENGTH);
  if (bytes.length < FONT_LENGTH)
    throw damaged(file, `this font is cut short: it has ${bytes.length} of ${FONT_LENGTH} bytes`);
  const view = viewOf(bytes);
  const pageCount = view.getUint32(4, true);
  if (pageCount < 1 || pageCount > MOST_PAGES)
    throw damaged(file, `this font says that it has ${pageCount} textures; it can have from 1 to ${MOST_PAGES}`);
  // A copy, because a typed array must start at a multiple of its element's size.
  const floats = new Float32Array(bytes.slice().buffer);
  const measure = (index: number): number => {
    const number = floats[index] as number;
    if (Math.abs(number) <= LARGEST_MEASURE) return number;
    throw damaged(file, `this font has the impossible measure ${number} at byte ${index * 4}`);
  };
  let [height, descent] = [0, 0];
  for (let at = GLYPHS_AT / 4; at < floats.length; at += GLYPH_LENGTH / 4) {
    height = Math.max(height, measure(at + HEIGHT));
    descent = Math.max(descent, measure(at + HEIGHT) - measure(at + ASCENT));
    measure(at + WIDTH);
  }

  const glyphs: Glyph[] = [];
  const readGlyph = (code: number): Glyph => {
    const at = GLYPHS_AT + code * GLYPH_LENGTH;
    const field = (index: number): number => floats[at / 4 + index] || 0;
    return {
      page: view.getUint32(at, true),
      u0: field(1),
      v0: field(2),
      u1: field(7),
      v1: field(8),
      width: field(WIDTH),
      height: field(HEIGHT),
      left: field(LEFT),
      advance: field(LEFT) + field(WIDTH) + field(RIGHT),
      ascent: field(ASCENT),
    };
  };
  // A long name runs on into the next slot.
  const pageNames = Array.from({ length: pageCount }, (_, page) =>
    decodeLatin1(bytes.subarray(12 + page * 36, GLYPHS_AT)).replace(/\0.*/s, ''),
  );
  // New Vegas puts the baseline twice the deepest descender below the top, whatever the height of the letters.
  return {
    lineHeight: measure(0),
    height,
    baseline: 2 * descent,
    glyph: (code) => (glyphs[code] ??= readGlyph(code)),
    pageNames,
  };
}

/** Reads the header of a `.tex`: a width and a height, before the texels. */
export function readFontPage(file: BinaryFile): Texture {
  const header = file.read(0, HEADER_LENGTH);
  if (header.length < 8) throw damaged(file, 'this texture ends inside its header');
  return textureIn(file, 8, viewOf(header).getUint32(0, true), viewOf(header).getUint32(4, true), RGBA);
}
