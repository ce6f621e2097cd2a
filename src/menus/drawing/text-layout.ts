import { encodeWindows1252 } from '../../text/windows-1252';
import type { Assets } from '../assets/assets';
import type { Font, Glyph } from '../assets/font';
import type { Tile } from '../tiles/tile';

/** Its measures are in the font's units, before any zoom. */
export interface Line {
  readonly glyphs: readonly Glyph[];
  readonly width: number;
}

export interface TextLayout {
  readonly font: Font;
  readonly lines: readonly Line[];
  /** From one baseline to the next, in the font's units. */
  readonly lineStep: number;
  /** Menu units for each of the font's. */
  readonly scale: number;
  /** In menu units. */
  readonly width: number;
  readonly height: number;
}

const [LINE_END, SPACE, HYPHEN, UNKNOWN, SOFT_BREAK] = [10, 32, 45, 63, 126];

/** Breaks a text tile's string into lines. */
export function layOutText(tile: Tile, assets: Assets): TextLayout {
  const { zoomsText, lineGaps } = assets.profile;
  const font = assets.fontOf(tile);
  const scale = zoomsText && tile.number('zoom') > 0 ? tile.number('zoom') / 100 : 1;
  const limitOf = (key: string): number => (tile.number(key) >= 1 ? tile.number(key) : Number.POSITIVE_INFINITY);
  const gap = (lineGaps[assets.fontNumberOf(tile) - 1] ?? 0) + tile.number('linegap');
  const lineStep = Math.max(1, font.lineHeight + gap);
  const fitting = 1 + Math.max(0, Math.floor((limitOf('wraplimit') / scale - font.height) / lineStep));
  // The engine lays no text out as one space, and menus use that as a spacer.
  const lines = wrap(
    tile.text('string') || ' ',
    font,
    limitOf('wrapwidth') / scale,
    Math.min(limitOf('wraplines'), fitting),
  );
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0) * scale;
  return { font, lines, lineStep, scale, width, height: (font.height + (lines.length - 1) * lineStep) * scale };
}

/** A font has a glyph for each byte. The text of a game setting is in a plugin, so its name stands for it. */
function codesOf(string: string): ArrayLike<number> {
  const text = string
    .replaceAll('&nbsp;', ' ')
    .replace(/&-?([sfi][A-Z]\w*);/g, '$1')
    .replace(/[\t\r]/g, '');
  return encodeWindows1252(text) ?? Array.from(text, (character) => encodeWindows1252(character)?.[0] ?? UNKNOWN);
}

/** A line ends at its last space or `~` that fits; a word with neither is split with a hyphen. */
export function wrap(text: string, font: Font, widest: number, mostLines: number): Line[] {
  const codes = codesOf(text);

  const lines: Line[] = [];
  for (let start = 0; start <= codes.length && lines.length < Math.floor(mostLines); ) {
    let [end, lastBreak, width] = [start, -1, 0];
    for (; end < codes.length && codes[end] !== LINE_END; end++) {
      const code = codes[end] as number;
      if ((code === SPACE || code === SOFT_BREAK) && end > start) lastBreak = end;
      if (code !== SOFT_BREAK) width += font.glyph(code).advance;
      if (width > widest && end > start) break;
    }
    const isFull = end < codes.length && codes[end] !== LINE_END;
    const isSplit = isFull && lastBreak < 0;
    // The hyphen takes the place of the last letter that fitted.
    if (isFull) end = isSplit ? Math.max(start + 1, end - 1) : lastBreak;
    const glyphs: Glyph[] = [];
    for (let at = start; at < end; at++) if (codes[at] !== SOFT_BREAK) glyphs.push(font.glyph(codes[at] as number));
    if (isSplit || (isFull && codes[end] === SOFT_BREAK)) glyphs.push(font.glyph(HYPHEN));
    lines.push({ glyphs, width: glyphs.reduce((sum, { advance }) => sum + advance, 0) });
    start = isSplit ? end : end + 1;
  }
  return lines;
}
