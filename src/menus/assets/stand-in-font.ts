import { words } from '../profiles/profile';
import type { Font, Glyph } from './font';
import { RGBA } from './texture';

/**
 * The printable characters of ASCII from `!`, drawn for this project. Each is a set of strokes, divided by commas; a
 * stroke is a run of points, each an x and a y. Capitals go from y 0 to the baseline at 6, and small letters from 2.
 */
const STROKES = `
  0004,0606 0001,2021 1016,3036,0242,0444 41301001021333444536160505,2027 0640,0010110100,3545463635
  4612112031320405162644 0001 10010516 00111506 2125,0244,0442 2125,0343 151607 0333 0606 0630 100105163645413010,1432
  112026,1636 01103041420646 01103041423323,334445361605 36300444 400002324345361605 30100105163645443303 004016
  13020110304142331304051636454433 16364541301001021343 0202,0606 1212,151607 310335 0242,0444 013305
  01103041422324,2626 3432221314344441301001051636 062046,1434 06003041423303,3344453606 4130100105163645
  06002042442606 40000646,0333 400006,0333 41301001051636454323 0006,4046,0343 0020,1016,0626 3035261605
  0006,4004,1346 000646 0600234046 06004640 100105163645413010 06003041423303 100105163645413010,2447
  06003041423303,2346 413010010213334445361605 0040,2026 000516364540 002640 0016223640 0046,4006 002340,2326 00400646
  20000626 0036 00202606 022042 0747 0011 12324346,4414051646 0006,023243453606 321203051636 4046,421203051646
  044443321203051636 30201116,0232 42473818,421203051646 0006,02324346 0206,0000 121708,1010 0006,3204,1436 000516
  0602324346,2226 0602324346 120305163645433212 0208,023243453606 4248,421203051646 0602,031232 4212031434453606
  10152636,0232 0205164642 022642 0216233642 0246,4206 0226,42261808 02420646 20111203141526 0007 00111223141506
  03123443`;

const FIRST_CODE = 33;
/** Menu units, and texels, for one step of the strokes' grid. */
const UNIT = 2.1;
const TEXELS = 4;
/** A cell has a step of margin around the grid. */
const CELL = { columns: 6, rows: 10 };
const CELLS_ACROSS = 16;
const PAGE = { width: CELLS_ACROSS * CELL.columns * TEXELS, height: 6 * CELL.rows * TEXELS };
const HALF_STROKE = 0.42;

type Point = readonly [x: number, y: number];

/** What labels are written in, and any text whose font is not here. It is about the size of the games' body text. */
export function standInFont(): Font {
  const shapes = words(STROKES);
  const glyphs: Glyph[] = [];
  const makeGlyph = (code: number): Glyph => {
    // An accented letter is drawn without its accent.
    const plain = code < 128 ? code : String.fromCharCode(code).normalize('NFKD').charCodeAt(0);
    if (plain < FIRST_CODE) return { ...glyphOf('0000', 0), width: 0, advance: 8 };
    const index = (plain - FIRST_CODE < shapes.length ? plain : '?'.charCodeAt(0)) - FIRST_CODE;
    return glyphOf(shapes[index] as string, index);
  };
  const page = { ...PAGE, format: RGBA, load: () => paint(shapes) };
  return {
    lineHeight: 24,
    height: 24,
    baseline: 18,
    glyph: (code) => (glyphs[code] ??= makeGlyph(code)),
    pages: [page],
  };
}

function pointsOf(stroke: string): Point[] {
  return (stroke.match(/../g) ?? []).map((digits) => [Number(digits[0]), Number(digits[1])]);
}

function cornerOf(index: number): Point {
  return [(index % CELLS_ACROSS) * CELL.columns * TEXELS, Math.floor(index / CELLS_ACROSS) * CELL.rows * TEXELS];
}

function glyphOf(shape: string, index: number): Glyph {
  const [x, y] = cornerOf(index);
  const columns =
    Math.max(
      ...shape
        .split(',')
        .flatMap(pointsOf)
        .map(([column]) => column),
    ) + 2;
  return {
    page: 0,
    u0: x / PAGE.width,
    v0: y / PAGE.height,
    u1: (x + columns * TEXELS) / PAGE.width,
    v1: (y + CELL.rows * TEXELS) / PAGE.height,
    width: columns * UNIT,
    height: CELL.rows * UNIT,
    left: 0,
    advance: Math.round(columns * UNIT),
    ascent: 7 * UNIT,
  };
}

function paint(shapes: readonly string[]): Uint8Array {
  const texels = new Uint8Array(PAGE.width * PAGE.height * 4).fill(255);
  for (let at = 3; at < texels.length; at += 4) texels[at] = 0;
  for (const [index, shape] of shapes.entries()) {
    const strokes = shape.split(',').map(pointsOf);
    const [left, top] = cornerOf(index);
    const segments = strokes.flatMap((points) => points.slice(1).map((end, at) => [points[at] as Point, end] as const));
    for (let y = 0; y < CELL.rows * TEXELS; y++) {
      for (let x = 0; x < CELL.columns * TEXELS; x++) {
        let nearest = Number.POSITIVE_INFINITY;
        for (const segment of segments)
          nearest = Math.min(nearest, distance((x + 0.5) / TEXELS - 1, (y + 0.5) / TEXELS - 1, segment[0], segment[1]));
        const cover = Math.min(1, Math.max(0, (HALF_STROKE - nearest) * TEXELS + 0.5));
        texels[((top + y) * PAGE.width + left + x) * 4 + 3] = cover * 255;
      }
    }
  }
  return texels;
}

/** From a point to the nearest point of a segment. */
function distance(x: number, y: number, start: Point, end: Point): number {
  const dx = end[0] - start[0];
  const dy = end[1] - start[1];
  const along = Math.min(1, Math.max(0, ((x - start[0]) * dx + (y - start[1]) * dy) / (dx * dx + dy * dy || 1)));
  return Math.sqrt((x - start[0] - along * dx) ** 2 + (y - start[1] - along * dy) ** 2);
}
