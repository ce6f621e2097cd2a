// Moving, enabling and deleting references, with the events that follow as they enter and leave the loaded area.

import type { Vector } from '../../plugin/model';
import { ScriptError } from '../../vm/natives';
import { announce, publish } from '../core/events';
import type { Feature } from '../core/feature';
import { Hook, task } from '../core/feature';
import { globals, methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { raiseStoryEvent } from '../core/story-events';
import { REGISTRANTS, registrations } from '../core/subscriptions';
import type { World } from '../core/world';
import { hasFlag, setFlag } from '../forms/flags';
import { endRegistrations } from '../time/timers';
import type { Placement } from './placement';
import {
  cellOf,
  clearListCache,
  editorPlacement,
  enableParentOf,
  isAttached,
  isLoaded,
  liveReferences,
  locationOf,
  PLACEMENT,
  positionOf,
  relocate,
  separation,
  wakeSurroundings,
} from './placement';
import { checkProximity } from './proximity';

/** A reference is about to be moved or deleted. */
export const LEAVING_PLACE: Hook<[reference: Form]> = new Hook();
/** The player is about to enter another cell. */
export const ENTERING_CELL: Hook<[cell: Form]> = new Hook();
export const ACTOR_LOADED: Hook<[actor: Form]> = new Hook();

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
  if (hasLoaded && reference.is('Actor')) ACTOR_LOADED.call(reference.world, reference);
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
  LEAVING_PLACE.call(reference.world, reference);
  const oldLocation = locationOf(reference);
  if (reference === reference.world.player) movePlayer(reference, destination);
  else moveOther(reference, destination);
  const location = locationOf(reference);
  if (location !== oldLocation) announceLocation(reference, oldLocation, location);
  checkProximity(reference.world);
}

export function announceLocation(reference: Form, old: Form | null, present: Form | null): void {
  const { world } = reference;
  announce(reference, 'OnLocationChange', old, present);
  if (reference === world.player)
    raiseStoryEvent(world, { type: 'CLOC', members: { R1: reference, L1: old, L2: present } });
}

function moveOther(reference: Form, destination: Destination): void {
  const wasAttached = isAttached(reference);
  reloading([reference], () => {
    relocate(reference, destination);
    if (isAttached(reference) !== wasAttached)
      announce(reference, wasAttached ? 'OnDetachedFromCell' : 'OnAttachedToCell');
  });
}

/** The loaded area moves with the player, so it is the others that come and go. */
function movePlayer(player: Form, destination: Destination): void {
  const { world } = player;
  const oldCell = cellOf(player);
  if (destination.cell && destination.cell !== oldCell) ENTERING_CELL.call(world, destination.cell);
  const wereAttached = new Set(liveReferences(world).filter(isAttached));
  const wereLoaded = new Set([...wereAttached].filter(isLoaded));
  relocate(player, destination);
  wakeSurroundings(world);
  for (const reference of liveReferences(world)) {
    const hasCome = isAttached(reference);
    if (hasCome === wereAttached.has(reference)) continue;
    announce(reference, hasCome ? 'OnCellAttach' : 'OnCellDetach');
    if (isLoaded(reference) !== wereLoaded.has(reference)) announceLoading(reference, hasCome);
    if (hasCome) announce(reference, 'OnCellLoad');
    // Only saves of earlier releases have this flag.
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
  LEAVING_PLACE.call(reference.world, reference);
  reloading([reference], () => setFlag(reference, 'deleted', true));
  clearListCache(reference.world);
  endRegistrations(reference, true);
}

const IS_TRANSLATING = new Part<Form, boolean>('translating', () => false);

/** A reference stays where it was until it arrives. */
const ARRIVE = task<{ reference: Form | null; to: Destination }>('arrive', (_world, { reference, to }) => {
  if (!reference) return;
  IS_TRANSLATING.clear(reference);
  announce(reference, 'OnTranslationAlmostComplete');
  move(reference, to);
  announce(reference, 'OnTranslationComplete');
});

function translate(world: World, reference: Form, position: Vector, angle: Vector, speed: number): void {
  if (!isLoaded(reference)) throw new ScriptError(`${reference.describe()} does not have 3d and cannot be translated`);
  const seconds = speed > 0 ? separation(positionOf(reference), position) / speed : 0;
  IS_TRANSLATING.set(reference, true);
  ARRIVE.schedule(world, reference.key, 'play', seconds, { reference, to: { position, angle } });
}

function translateToRef(world: World, reference: Form, target: Form | null, speed: number): void {
  const { position, angle } = beside(required(world, target, 'target'));
  translate(world, reference, position, angle, speed);
}

function moveTo(world: World, self: Form, target: Form | null, x = 0, y = 0, z = 0, matchesRotation = true): void {
  const { angle, ...place } = beside(required(world, target, 'target'), [x, y, z]);
  const staysInCell = place.cell === cellOf(self);
  move(self, matchesRotation ? { angle, ...place } : place);
  // Any change of cell is a teleport, but so is this within one.
  if (self === world.player && staysInCell) publish(world, TELEPORT, 'OnPlayerTeleport');
}

const moveOnto = (world: World, self: Form, target: Form | null): void => moveTo(world, self, target);

export const MOVEMENT: Feature = {
  games: ['skyrim', 'fallout4'],
  tasks: [ARRIVE],
  natives: [
    ...methods('ObjectReference', {
      SetPosition: (_, self, ...position: Vector) => move(self, { position }),
      SetAngle: (_, self, ...angle: Vector) => move(self, { angle }),
      MoveTo: moveTo,
      MoveToNode: moveOnto,
      MoveToInteractionLocation: moveOnto,
      MoveToIfUnloaded(world, self, target: Form | null, ...offset: Vector) {
        if (isLoaded(self)) return false;
        moveTo(world, self, target, ...offset);
        return true;
      },
      MoveToMyEditorLocation(_, self) {
        const { cell, position, angle } = editorPlacement(self);
        if (self.record) move(self, { cell, position, angle });
      },
      TranslateTo: (world, self, x, y, z, ax, ay, az, speed) => translate(world, self, [x, y, z], [ax, ay, az], speed),
      SplineTranslateTo(world, self, ...[x, y, z, ax, ay, az, , speed]: [...Vector, ...Vector, number, number]) {
        translate(world, self, [x, y, z], [ax, ay, az], speed);
      },
      TranslateToRef: translateToRef,
      SplineTranslateToRef: (world, self, target, _tangent, speed) => translateToRef(world, self, target, speed),
      StopTranslation(world, self) {
        if (IS_TRANSLATING.peek(self)) announce(self, 'OnTranslationFailed');
        IS_TRANSLATING.clear(self);
        ARRIVE.cancel(world, self.key);
      },
    }),
    ...methods('Actor', {
      PathToReference(world, self, target) {
        move(self, beside(required(world, target, 'target')));
        return true;
      },
    }),
    ...globals('Game', {
      FastTravel(world, destination) {
        moveOnto(world, world.player, destination);
        announce(world.player, 'OnPlayerFastTravelEnd', 0);
      },
    }),
    ...methods(REGISTRANTS, registrations('PlayerTeleport', TELEPORT)),
  ],
};
