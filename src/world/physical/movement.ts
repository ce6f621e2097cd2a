import type { Vector } from '../../plugin/model';
import { ScriptError } from '../../vm/natives';
import { publish } from '../events';
import type { Form } from '../objects';
import { endRegistrations } from '../timers';
import { forgetCensus } from './census';
import { refreshConstantEffects } from './effects';
import { hasFlag, setFlag } from './flags';
import { takeOut } from './inventory';
import {
  cellOf,
  enableParentOf,
  isAttached,
  isLoaded,
  liveReferences,
  locationOf,
  PLACEMENT,
  type Placement,
  positionOf,
  relocate,
  wakeSurroundings,
} from './placement';
import { checkProximity } from './proximity';
import { announce } from './support';

export const TELEPORT = 'player teleport';

export type Destination = Partial<Pick<Placement, 'cell' | 'position' | 'angle'>>;

/** Makes a change, and tells each of the references if it has thereby been loaded or unloaded. */
export function reloading(references: readonly Form[], change: () => void): void {
  const before = references.map(isLoaded);
  change();
  for (const [index, reference] of references.entries()) {
    if (isLoaded(reference) !== before[index]) announceLoading(reference, !before[index]);
  }
}

export function announceLoading(reference: Form, hasLoaded: boolean): void {
  announce(reference, hasLoaded ? 'OnLoad' : 'OnUnload');
  if (hasLoaded && reference.is('Actor')) refreshConstantEffects(reference);
}

export function beside(target: Form, offset: Vector = [0, 0, 0]): Required<Destination> {
  const [x, y, z] = positionOf(target);
  return {
    cell: cellOf(target),
    position: [x + offset[0], y + offset[1], z + offset[2]],
    angle: PLACEMENT.of(target).angle,
  };
}

export function move(reference: Form, destination: Destination): void {
  takeOut(reference);
  const oldLocation = locationOf(reference);
  const place = (): void => relocate(reference, destination);
  if (reference === reference.world.player) movePlayer(reference, place);
  else moveOther(reference, place);
  const location = locationOf(reference);
  if (location !== oldLocation) announce(reference, 'OnLocationChange', oldLocation, location);
  checkProximity(reference.world);
}

function moveOther(reference: Form, place: () => void): void {
  const wasAttached = isAttached(reference);
  reloading([reference], () => {
    place();
    if (isAttached(reference) !== wasAttached)
      announce(reference, wasAttached ? 'OnDetachedFromCell' : 'OnAttachedToCell');
  });
}

/** The loaded area moves with the player, so it is the others that come and go. */
function movePlayer(player: Form, place: () => void): void {
  const { world } = player;
  const oldCell = cellOf(player);
  const wereAttached = new Set(liveReferences(world).filter(isAttached));
  const wereLoaded = new Set([...wereAttached].filter(isLoaded));
  place();
  wakeSurroundings(world);
  for (const reference of liveReferences(world)) {
    const hasCome = isAttached(reference);
    if (hasCome === wereAttached.has(reference)) continue;
    announce(reference, hasCome ? 'OnCellAttach' : 'OnCellDetach');
    if (isLoaded(reference) !== wereLoaded.has(reference)) announceLoading(reference, hasCome);
    if (hasCome) announce(reference, 'OnCellLoad');
    else if (hasFlag(reference, 'deleted when detached')) deleteReference(reference);
  }
  if (cellOf(player) === oldCell) return;
  announce(player, 'OnCellLoad');
  publish(world, TELEPORT, 'OnPlayerTeleport');
}

export function enableByScript(reference: Form, isEnabled: boolean): void {
  if (enableParentOf(reference)) {
    const verb = isEnabled ? 'enable' : 'disable';
    throw new ScriptError(`${reference.describe()}: cannot ${verb} an object with an enable state parent`);
  }
  // Only a plugin's reference can be the enable parent of others.
  const children = reference.ref ? liveReferences(reference.world).filter(enableParentOf) : [];
  reloading([reference, ...children], () => setFlag(reference, 'disabled', !isEnabled));
}

/** Scripts that hold it keep it, as in the game, but it is no longer in the world. */
export function deleteReference(reference: Form): void {
  takeOut(reference);
  reloading([reference], () => setFlag(reference, 'deleted', true));
  forgetCensus(reference.world);
  endRegistrations(reference, true);
}
