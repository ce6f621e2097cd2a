import { layOut } from '../../menus/drawing/layout';
import { isNamedByLink, traitsOf } from '../../menus/tiles/listing';
import { findTile, tilePath } from '../../menus/tiles/paths';
import type { Scene } from '../../menus/tiles/scene';
import type { Tile } from '../../menus/tiles/tile';
import type { Trait } from '../../menus/tiles/trait';
import { unlessFaulty } from '../../text/diagnostic';
import { explain, sourceLine } from './explain';
import type { Inspection, Selection, TileRow, TraitRow } from './protocol';

export function tileRows(scene: Scene): TileRow[] {
  const indexes = new Map<Tile | undefined, number>();
  return layOut(scene).map(({ tile, box, clip, depth, isShown }, index) => {
    indexes.set(tile, index);
    const { name, kind } = tile;
    const hasContent = tile.text(kind === 'text' ? 'string' : 'filename') !== '' && tile.number('alpha') > 0;
    const isTarget = scene.profile.isOn(tile.number('target'));
    const parent = indexes.get(tile.parent) ?? -1;
    return {
      path: tilePath(tile),
      name,
      kind,
      parent,
      box,
      clip,
      depth,
      isShown,
      isDrawn: hasContent || kind === 'nif',
      isTarget,
    };
  });
}

/** What the menu reads and does not work out: its own settings, the engine's `user` slots, and what nothing defines. */
export function inputRows({ screen, outside }: Scene): TraitRow[] {
  const isInput = (trait: Trait): boolean => {
    const { origin, steps, name, tile } = trait;
    if (origin === 'set') return true;
    const isOwn = name.key.startsWith('_') && (tile.parent === screen || origin === 'absent');
    return steps.length === 0 && (isOwn || name.key.startsWith('user')) && isNamedByLink(trait);
  };
  const tiles = new Set([...screen.children.flatMap((tile) => tile.family()), ...outside.values()]);
  return [...tiles].flatMap((tile) => [...(tile?.traits.values() ?? [])].filter(isInput).map(traitRow));
}

/** Undefined if the tile is gone, as it may be after an edit. */
export function inspect(scene: Scene, selection: Selection, folder: string): Inspection | undefined {
  const tile = selection.tile === '' ? undefined : unlessFaulty(() => findTile(scene, selection.tile));
  if (!tile) return undefined;
  const traits = traitsOf(scene, tile);
  const chosen = tile.traits.get(selection.trait.toLowerCase());
  return {
    path: tilePath(tile),
    kind: tile.kind,
    source: tile.node.place && sourceLine(tile.node.place, folder),
    traits: [...new Set(chosen ? [...traits, chosen] : traits)].map(traitRow),
    explanation: chosen && explain(scene, chosen, folder),
  };
}

function traitRow({ tile, name, value, origin, steps, measure }: Trait): TraitRow {
  return {
    tile: tilePath(tile),
    name: name.text,
    value: String(value),
    origin,
    hasOperators: steps.length > 0 && !measure,
  };
}
