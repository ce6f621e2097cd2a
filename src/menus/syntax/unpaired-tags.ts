/**
 * The games close the open tile at any tile's end tag. So one end tag too few, or too many, shifts every later one, and
 * the count goes wrong only at the outermost tile. These functions follow the shift back to where it began, by how well
 * each end tag matches a start tag in file, indentation and name.
 */
import type { Token } from './tokens';
import type { TileNode } from './tree';

/** The start and end tags by which the game made each tile. */
export type TileTags = ReadonlyMap<TileNode, { readonly start: Token; end?: Token }>;

/** The tile inside `outer` whose own end tag is missing, so that it took one that was meant for a tile around it. */
export function tileWithoutEnd(outer: TileNode, tags: TileTags, around: readonly TileNode[]): TileNode | undefined {
  const ancestors = [...around, outer];
  for (const child of outer.children.toReversed()) {
    const { start, end } = tags.get(child) ?? {};
    if (!end) continue;
    const lead = Math.max(...ancestors.map((tile) => fit(tags.get(tile)?.start, end))) - fit(start, end);
    const found = lead >= 0 ? (tileWithoutEnd(child, tags, ancestors) ?? (lead > 0 ? child : undefined)) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** The end tag that is one too many, given the one that was left over inside `outer`. */
export function endWithoutTile(outer: TileNode, leftOver: Token, tags: TileTags): Token {
  for (const child of outer.children.toReversed()) {
    const { start, end } = tags.get(child) ?? {};
    if (end?.tag.kind === 'close' && fit(start, leftOver) > fit(start, end)) return endWithoutTile(child, end, tags);
  }
  return leftOver;
}

/** Indentation counts for more than the name, since working menus often end a `<hotrect>` with `</rect>`. */
function fit(start: Token | undefined, end: Token): number {
  if (start?.source !== end.source) return 0;
  return 4 + 2 * Number(indentOf(start) === indentOf(end)) + Number(start.tag.key === end.tag.key);
}

function indentOf({ source, start }: Token): number {
  const lineStart = source.startOfLine(source.lineAt(start));
  const [blanks = ''] = /^[ \t]*/.exec(source.text.slice(lineStart, start)) ?? [];
  return blanks.replaceAll('\t', '    ').length;
}
