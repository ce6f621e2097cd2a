import type { Scene } from '../tiles/scene';
import type { Tile } from '../tiles/tile';
import { type Box, backToFront, isHidden, layOut, type Placement } from './layout';
import { forEachQuad } from './quads';

/** Why nothing of a tile's area is on the screen. */
export type Absence = 'hidden' | 'off the screen' | 'clipped away';

export function absenceOf(
  { isShown, box, clip }: Pick<Placement, 'isShown' | 'box' | 'clip'>,
  scene: Scene,
): Absence | undefined {
  if (!isShown) return 'hidden';
  if (!touches(box, screenOf(scene))) return 'off the screen';
  return clip && !touches(box, clip) ? 'clipped away' : undefined;
}

/** The outermost tile that hides this one, which may be itself. */
export function hiderOf(tile: Tile, scene: Scene): Tile | undefined {
  const { parent } = tile;
  return parent && (hiderOf(parent, scene) ?? (isHidden(tile, scene) ? tile : undefined));
}

export function drawsNothing(scene: Scene, placements: readonly Placement[]): boolean {
  let isBlank = true;
  forEachQuad(scene, placements, false, ({ box, clip }) => {
    if (box.width > 0 && box.height > 0 && !absenceOf({ isShown: true, box, clip }, scene)) isBlank = false;
  });
  return isBlank;
}

/** Why a player could not click a tile, as the end of a sentence; undefined if they could. */
export function whyUnclickable(tile: Tile, scene: Scene): string | undefined {
  const isTarget = (other: Tile): boolean => scene.profile.isOn(other.number('target'));
  const placements = backToFront(layOut(scene));
  const at = placements.findIndex((placed) => placed.tile === tile);
  const own = placements[at];
  if (!own) return 'it is not a part of the menu';
  if (!isTarget(tile)) return 'its target trait is not &true;';
  const hider = hiderOf(tile, scene);
  if (hider) return hider === tile ? 'it is hidden' : `${hider.name} is hidden, and it with it`;
  const absence = absenceOf(own, scene);
  if (absence) return `it is ${absence}`;
  // The size of an image whose texture is not here may not be known.
  if (!(own.box.width > 0 && own.box.height > 0))
    return tile.traits.get('filewidth')?.firstReader && !scene.assets.pictureOf(tile) ? undefined : 'it has no size';
  const cover = placements
    .slice(at + 1)
    .find(
      ({ tile: other, isShown, box, clip = box }) =>
        isShown && isTarget(other) && [box, clip].every((area) => holds(area, own.box)),
    );
  return cover && `${cover.tile.name} covers it, and takes the click`;
}

function screenOf({ screen }: Scene): Box {
  return { x: 0, y: 0, width: screen.number('width'), height: screen.number('height') };
}

/** A box with no size counts as its corner. */
function touches(box: Box, area: Box): boolean {
  const overlaps = (start: number, length: number, from: number, span: number): boolean =>
    start < from + span && (length > 0 ? start + length > from : start >= from);
  return overlaps(box.x, box.width, area.x, area.width) && overlaps(box.y, box.height, area.y, area.height);
}

function holds(area: Box, { x, y, width, height }: Box): boolean {
  return area.x <= x && area.y <= y && area.x + area.width >= x + width && area.y + area.height >= y + height;
}
