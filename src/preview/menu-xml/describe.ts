import type { Placement } from '../../menus/drawing/layout';
import { absenceOf, drawsNothing, hiderOf } from '../../menus/drawing/reach';
import { isNamedByLink, traitsOf } from '../../menus/tiles/listing';
import { findTile, tilePath } from '../../menus/tiles/paths';
import type { Scene } from '../../menus/tiles/scene';
import type { Tile } from '../../menus/tiles/tile';
import type { Trait } from '../../menus/tiles/trait';
import { counted, unlessFaulty } from '../../text/diagnostic';
import type { EditedMenu } from './edited-menu';
import { explain, sourceLine } from './explain';
import type { Blank, Inspection, Position, Selection, TileRow, TraitRow } from './protocol';

export function tileRows(scene: Scene, placements: readonly Placement[]): TileRow[] {
  const indexes = new Map<Tile | undefined, number>();
  return placements.map(({ tile, box, clip, depth, isShown }, index) => {
    indexes.set(tile, index);
    const { name, kind } = tile;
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
      isDrawn: kind === 'nif' || (hasContent(tile) && tile.number('alpha') > 0),
      isTarget,
    };
  });
}

/** Undefined if anything of the menu is seen. */
export function whyBlank(scene: Scene, placements: readonly Placement[]): Blank | undefined {
  if (!drawsNothing(scene, placements)) return undefined;
  const unseen = placements.filter(({ tile }) => hasContent(tile));
  const [first] = unseen;
  if (!first) return { reason: 'No tile has a text or an image yet. The game or a script may add them.', tile: '' };
  const causes = unseen.map(
    (placed) => absenceOf(placed, scene) ?? (placed.tile.number('alpha') > 0 ? 'without a size' : 'transparent'),
  );
  const parts = [...new Set(causes)].map((cause) => {
    const { length } = causes.filter((other) => other === cause);
    return `${counted(length, 'tile')} ${length === 1 ? 'is' : 'are'} ${cause}`;
  });
  return { reason: `${parts.join(', and ')}.`, tile: tilePath(hiderOf(first.tile, scene) ?? first.tile) };
}

/** What the menu reads and does not work out: the constants of its tiles, the engine's `user` slots, and what nothing defines. */
export function inputRows({ screen, outside }: Scene): TraitRow[] {
  const isInput = (trait: Trait): boolean => {
    const { origin, steps, name } = trait;
    return origin === 'set' || (steps.length === 0 && /^(?:_|user)/.test(name.key) && isNamedByLink(trait));
  };
  const tiles = new Set([...screen.children.flatMap((tile) => tile.family()), ...outside.values()]);
  return [...tiles].flatMap((tile) => [...(tile?.traits.values() ?? [])].filter(isInput).map(traitRow));
}

/** Undefined if the tile is gone, as it may be after an edit. */
export function inspect(
  menu: EditedMenu,
  placements: readonly Placement[],
  selection: Selection,
  folder: string,
): Inspection | undefined {
  const { scene } = menu;
  const tile = selection.tile === '' ? undefined : unlessFaulty(() => findTile(scene, selection.tile));
  if (!tile) return undefined;
  const traits = traitsOf(scene, tile);
  const placement = placements.find((placed) => placed.tile === tile);
  const chosen = tile.traits.get(selection.trait.toLowerCase());
  return {
    path: tilePath(tile),
    kind: tile.kind,
    source: tile.node.place && sourceLine(tile.node.place, folder),
    position: placement && positionOf(placement, scene),
    isAdded: menu.additionOf(tile) !== undefined,
    traits: [...new Set(chosen ? [...traits, chosen] : traits)].map(traitRow),
    explanation: chosen && explain(scene, chosen, folder),
  };
}

function positionOf(placement: Placement, scene: Scene): Position {
  const { tile, box, depth } = placement;
  const movers = [tile];
  for (let outer = tile.parent; outer?.parent; outer = outer.parent)
    if (scene.profile.isOn(outer.number('locus'))) movers.unshift(outer);
  const offsets = movers.map((mover) => ({ tile: tilePath(mover), x: mover.number('x'), y: mover.number('y') }));
  const hider = hiderOf(tile, scene);
  return {
    box,
    depth,
    offsets: offsets.filter(({ x, y }) => x !== 0 || y !== 0),
    absence: absenceOf(placement, scene),
    hider: hider && tilePath(hider),
  };
}

function hasContent(tile: Tile): boolean {
  return tile.kind === 'text' ? tile.text('string') !== '' : tile.showsImage && tile.text('filename') !== '';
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
