// Where each reference is, and whether that is in the area that is loaded around the player. Nothing here raises an
// event: movement.ts does, and every change of place must go through `relocate`, which keeps the cached lists true.

import type { Vector } from '../../plugin/model';
import { REFERENCES } from '../../plugin/types/places';
import type { Feature } from '../core/feature';
import { getters, methods, required, setters, tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import type { Session } from '../core/session';
import { findAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { hasFlag } from '../forms/flags';
import { CELL, recordsPlacedIn, spaceOf, startingCell, unknownCell } from './spaces';

const DEGREES_PER_RADIAN = 180 / Math.PI;

export interface Placement {
  /** Null if the cell's plugin is gone. */
  cell: Form | null;
  position: Vector;
  /** In degrees. */
  angle: Vector;
  scale: number;
  /** What carries it, in which case it has no place of its own. */
  container: Form | null;
}

/** What the game gives as the distance between two spaces: the largest Float. */
const FAR_AWAY = 3.4028234663852886e38;
const CELL_WIDTH = 4096;
/** The game loads five cells by five. */
const LOADED_CELLS_AROUND = 2;
const NEAR_PLAYER = 3000;

export const PLACEMENT: Part<Form, Placement> = new Part('placement', editorPlacement);

/** Kept because each change to what is enabled asks it of every reference. */
export const ENABLE_PARENT: Part<Form, Form | null> = new Part(
  'enable parent',
  (reference) => findAs(reference.world, reference.as(...REFERENCES)?.enableParent, 'ObjectReference') ?? null,
);

const vectorOf = ([x = 0, y = 0, z = 0]: readonly number[] = []): Vector => [x, y, z];

/** Where its plugin puts it. */
export function editorPlacement(reference: Form): Placement {
  const { world } = reference;
  const placed = reference.as(...REFERENCES);
  const cell =
    reference === world.player ? startingCell(world) : findAs(world, placed && reference.record?.parent?.form, 'Cell');
  return {
    cell: cell ?? unknownCell(world),
    position: vectorOf(placed?.position),
    angle: vectorOf(placed?.rotation),
    scale: placed?.scale ?? 1,
    container: null,
  };
}

export function relocate(reference: Form, change: Partial<Placement>): void {
  Object.assign(PLACEMENT.of(reference), change);
  clearListCache(reference.world);
}

/** Its own placement, or that of what carries it. */
function whereabouts(reference: Form): Placement {
  let placement = PLACEMENT.of(reference);
  while (placement.container) placement = PLACEMENT.of(placement.container);
  return placement;
}

export function cellOf(reference: Form): Form {
  return whereabouts(reference).cell ?? unknownCell(reference.world);
}

export function positionOf(reference: Form): Vector {
  return whereabouts(reference).position;
}

export function locationOf(reference: Form): Form | null {
  return CELL.of(cellOf(reference)).location;
}

export function separation([x, y, z]: Vector, to: Vector): number {
  return Math.hypot(to[0] - x, to[1] - y, to[2] - z);
}

export function distanceBetween(one: Form, other: Form): number {
  return spaceOf(cellOf(one)) === spaceOf(cellOf(other)) ? separation(positionOf(one), positionOf(other)) : FAR_AWAY;
}

export function enableParentOf(reference: Form): Form | null {
  return reference.record ? ENABLE_PARENT.of(reference) : null;
}

/** One with an enable parent follows that parent. */
export function isDisabled(reference: Form): boolean {
  const seen = new Set([reference]);
  let [root, isOpposite] = [reference, false];
  for (let parent = enableParentOf(root); parent && !seen.has(parent); parent = enableParentOf(root)) {
    if (root.as(...REFERENCES)?.oppositeOfParent) isOpposite = !isOpposite;
    seen.add(parent);
    root = parent;
  }
  return hasFlag(root, 'disabled') !== isOpposite;
}

/** How many squares of a worldspace's grid lie between two positions, along the longer axis. */
function squaresApart(one: Vector, other: Vector): number {
  const along = (axis: 0 | 1): number =>
    Math.abs(Math.floor(one[axis] / CELL_WIDTH) - Math.floor(other[axis] / CELL_WIDTH));
  return Math.max(along(0), along(1));
}

function isLoadedAt(cell: Form, position: Vector): boolean {
  const { world } = cell;
  const space = spaceOf(cell);
  if (space !== spaceOf(cellOf(world.player))) return false;
  return space === cell || squaresApart(position, positionOf(world.player)) <= LOADED_CELLS_AROUND;
}

/** Whether it stands in the area that is loaded around the player. */
export function isAttached(reference: Form): boolean {
  const { cell, position, container } = PLACEMENT.of(reference);
  return !container && cell !== null && isLoadedAt(cell, position);
}

export function isLoaded(reference: Form): boolean {
  return isAttached(reference) && !hasFlag(reference, 'deleted') && !isDisabled(reference);
}

/** Every reference that has been made so far. */
export function liveReferences(world: World): Form[] {
  return [...world.forms.live()].filter((form) => form.is('ObjectReference'));
}

/** Makes what the plugins place around the player, which starts its scripts. */
export function wakeSurroundings(world: World): void {
  const cell = cellOf(world.player);
  for (const record of recordsPlacedIn(spaceOf(cell))) {
    if (isLoadedAt(cell, vectorOf(record.as(...REFERENCES)?.position))) world.forms.find(record.form);
  }
}

/** What a search can find. As in the game, that includes what is disabled. */
export function surroundings(world: World): readonly Form[] {
  return cachedList(world, 'surroundings', () => {
    wakeSurroundings(world);
    return liveReferences(world).filter((reference) => isAttached(reference) && !hasFlag(reference, 'deleted'));
  });
}

interface CachedLists {
  readonly objectCount: number;
  readonly lists: Map<string, readonly Form[]>;
}

/** Not saved, and weak so that it keeps no world alive. */
const CACHE = new Part<Session, WeakMap<World, CachedLists>>('cached lists of references', () => new WeakMap());

/**
 * A list of references that holds until one is made, moved or deleted. Scripts walk a cell by index, so without it a
 * walk would cost the square of the cell's size.
 */
export function cachedList(world: World, key: string, list: () => readonly Form[]): readonly Form[] {
  const known = currentCache(world).lists.get(key);
  if (known) return known;
  const found = list();
  currentCache(world).lists.set(key, found);
  return found;
}

export function clearListCache(world: World): void {
  CACHE.of(world.session).delete(world);
}

function currentCache(world: World): CachedLists {
  const all = CACHE.of(world.session);
  const objectCount = world.forms.objects.size;
  if (all.get(world)?.objectCount !== objectCount) all.set(world, { objectCount, lists: new Map() });
  return all.get(world) as CachedLists;
}

/** What is carried is in no cell. */
function parentCellOf(reference: Form): Form | null {
  return PLACEMENT.of(reference).container ? null : cellOf(reference);
}

const isInterior = (cell: Form | null): boolean => cell !== null && CELL.of(cell).worldSpace === null;

/** In the player's cell, or outdoors and close. Outdoors the game has a cell for each square of the grid. */
function isNearPlayer({ player }: World, reference: Form): boolean {
  const [cell, playersCell] = [parentCellOf(reference), cellOf(player)];
  if (isInterior(cell) || isInterior(playersCell)) return cell === playersCell;
  const sharesCell = cell === playersCell && squaresApart(positionOf(reference), positionOf(player)) === 0;
  return sharesCell || distanceBetween(player, reference) <= NEAR_PLAYER;
}

/** From -180 to 180, with the right-hand side positive. */
function headingAngle(from: Form, to: Form): number {
  const [[x, y], [toX, toY]] = [positionOf(from), positionOf(to)];
  const turn = Math.atan2(toX - x, toY - y) * DEGREES_PER_RADIAN - PLACEMENT.of(from).angle[2];
  return turn - 360 * Math.round(turn / 360);
}

export const POSITION: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [CELL, PLACEMENT, ENABLE_PARENT],
  natives: methods('ObjectReference', {
    ...tabulate(
      { GetPositionX: 0, GetPositionY: 1, GetPositionZ: 2, 'X.Get': 0, 'Y.Get': 1, 'Z.Get': 2 },
      (axis) => (_, self) => positionOf(self)[axis],
    ),
    ...tabulate({ GetAngleX: 0, GetAngleY: 1, GetAngleZ: 2 }, (axis) => (_, self) => PLACEMENT.of(self).angle[axis]),
    ...getters(PLACEMENT, { GetScale: 'scale', GetContainer: 'container' }),
    ...setters(PLACEMENT, { SetScale: 'scale' }),
    GetDistance: (world, self, other) => distanceBetween(self, required(world, other, 'reference')),
    GetHeadingAngle: (world, self, other) => headingAngle(self, required(world, other, 'reference')),
    GetParentCell: (_, self) => parentCellOf(self),
    GetWorldSpace: (_, self) => CELL.of(cellOf(self)).worldSpace,
    IsInInterior: (_, self) => isInterior(parentCellOf(self)),
    Is3DLoaded: (_, self) => isLoaded(self),
    WaitFor3DLoad: (_, self) => isLoaded(self),
    IsNearPlayer: isNearPlayer,
  }),
};
