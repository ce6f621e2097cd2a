import { decodeLatin1 } from '../../text/bytes';
import { type BinaryFile, damaged, HEADER_LENGTH, RGBA, type Texture, textureIn, viewOf } from './texture';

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
  /** One for each byte. */
  readonly glyphs: readonly Glyph[];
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
const LARGEST_MEASURE = 4096;

/** Reads a `.fnt`. Throws an InputError if it is damaged. */
export function readFont(file: BinaryFile): FontFile {
  const bytes = file.bytes(FONT_LENGTH);
  if (bytes.length < FONT_LENGTH)
    throw damaged(file, `this font is cut short: it has ${bytes.length} of ${FONT_LENGTH} bytes`);
  const view = viewOf(bytes);
  const pageCount = view.getUint32(4, true);
  if (pageCount < 1 || pageCount > MOST_PAGES)
    throw damaged(file, `this font says that it has ${pageCount} textures; it can have from 1 to ${MOST_PAGES}`);
  const measure = (at: number): number => {
    const number = view.getFloat32(at, true);
    if (Math.abs(number) <= LARGEST_MEASURE) return number;
    throw damaged(file, `this font has the impossible measure ${number} at byte ${at}`);
  };

  const glyphs = Array.from({ length: 256 }, (_, code): Glyph => {
    const at = GLYPHS_AT + code * GLYPH_LENGTH;
    const field = (index: number): number => measure(at + 4 * index);
    const [width, left] = [field(9), field(11)];
    const corners = { u0: field(1), v0: field(2), u1: field(7), v1: field(8) };
    const advance = left + width + field(12);
    return { page: view.getUint32(at, true), ...corners, width, height: field(10), left, advance, ascent: field(13) };
  });
  // A long name runs on into the next slot.
  const pageNames = Array.from({ length: pageCount }, (_, page) =>
    decodeLatin1(bytes.subarray(12 + page * 36, GLYPHS_AT)).replace(/\0.*/s, ''),
  );
  const most = (of: (glyph: Glyph) => number): number => Math.max(0, ...glyphs.map(of));
  // New Vegas puts the baseline twice the deepest descender below the top, whatever the height of the letters.
  const baseline = 2 * most(({ height, ascent }) => height - ascent);
  return { lineHeight: measure(0), height: most(({ height }) => height), baseline, glyphs, pageNames };
}

/** Reads the header of a `.tex`: a width and a height, before the texels. */
export function readFontPage(file: BinaryFile): Texture {
  const header = file.bytes(HEADER_LENGTH);
  if (header.length < 8) throw damaged(file, 'this texture ends inside its header');
  return textureIn(file, 8, viewOf(header).getUint32(0, true), viewOf(header).getUint32(4, true), RGBA);
}
