import { ScriptError } from '../../vm/natives';
import { send } from '../core/events';
import type { Feature } from '../core/feature';
import { methods, required } from '../core/natives';
import type { Form, GameObject } from '../core/objects';
import { referencesIn } from '../core/objects';
import { Part, surviving } from '../core/part';
import { caller, REGISTRANTS, Watches } from '../core/subscriptions';
import type { World } from '../core/world';
import { distanceBetween, isLoaded } from './placement';

export interface DistanceWatch {
  readonly one: GameObject | null;
  readonly other: GameObject | null;
  readonly distance: number;
  readonly event: 'OnDistanceLessThan' | 'OnDistanceGreaterThan';
  /** Starfield tells one pair's registrations apart by this, and passes it to the event. */
  readonly id?: number;
}

export interface SightWatch {
  readonly viewer: Form | null;
  readonly target: Form | null;
  /** The change that it waits for comes when sight is no longer this. */
  wasSeen: boolean;
  readonly repeats: boolean;
}

export const DISTANCE_WATCHES: Watches<DistanceWatch> = new Watches('distance watches');
export const SIGHT_WATCHES: Watches<SightWatch> = new Watches('sight watches');

/** The world has no walls, so only a test hides one reference from another. */
const HIDDEN = new Part<Form, Set<Form>>('hidden from sight', () => new Set());

export function hiddenFrom(viewer: Form): Set<Form> {
  return surviving(HIDDEN.of(viewer));
}

export function canSee(viewer: Form, target: Form): boolean {
  return isLoaded(viewer) && isLoaded(target) && !hiddenFrom(viewer).has(target);
}

/** Sends the distance and line-of-sight events whose condition now holds. */
export function checkProximity(world: World): void {
  for (const [subscriber, watch] of DISTANCE_WATCHES.all(world)) {
    const [one, other] = [referencesIn(watch.one)[0], referencesIn(watch.other)[0]];
    if (!one || !other) continue;
    const distance = distanceBetween(one, other);
    if (watch.event === 'OnDistanceLessThan' ? distance >= watch.distance : distance <= watch.distance) continue;
    DISTANCE_WATCHES.remove(world, subscriber, (terms) => terms === watch);
    send(subscriber, watch.event, one, other, distance, ...(watch.id === undefined ? [] : [watch.id]));
  }
  for (const [subscriber, watch] of SIGHT_WATCHES.all(world)) {
    const { viewer, target } = watch;
    if (!viewer || !target || canSee(viewer, target) === watch.wasSeen) continue;
    watch.wasSeen = !watch.wasSeen;
    if (!watch.repeats) SIGHT_WATCHES.remove(world, subscriber, (terms) => terms === watch);
    send(subscriber, watch.wasSeen ? 'OnGainLOS' : 'OnLostLOS', viewer, target);
  }
}

type Named = GameObject | null;
type Registration<Given extends unknown[]> = (world: World, self: GameObject, ...given: Given) => void;

/** An actor's senses notice only other actors. The player's camera sees anything. */
function detectable(world: World, viewer: Form, target: Form | null): Form {
  const seen = required(world, target, 'target');
  if (viewer === world.player || seen.is('Actor') || seen.isStandIn) return seen;
  throw new ScriptError(`Only the player can check line of sight to${seen.describe()}, which is not an actor`);
}

const anyReference: typeof detectable = (world, _viewer, target) => required(world, target, 'target');

/** `awaited` is whether it waits to see or to lose sight; a state that already holds is reported at once. */
function watchSight(targetOf: typeof detectable, awaited?: boolean): Registration<[Form | null, Form | null]> {
  return (world, _, seeing, seen) => {
    const viewer = required(world, seeing, 'viewer');
    const target = targetOf(world, viewer, seen);
    const wasSeen = !(awaited ?? canSee(viewer, target));
    const same = (other: { viewer: Named; target: Named }): boolean =>
      other.viewer === viewer && other.target === target;
    SIGHT_WATCHES.add(world, { viewer, target, wasSeen, repeats: awaited === undefined }, same);
    checkProximity(world);
  };
}

const isBetween = (watch: DistanceWatch, one: Named, other: Named): boolean =>
  (watch.one === one && watch.other === other) || (watch.one === other && watch.other === one);

function watchDistance(event: DistanceWatch['event']): Registration<[Named, Named, number, number?]> {
  return (world, _, one, other, distance, id) => {
    const watch = { one: required(world, one, 'object'), other: required(world, other, 'object'), distance, event, id };
    DISTANCE_WATCHES.add(
      world,
      watch,
      (known) => known.event === event && known.id === id && isBetween(known, one, other),
    );
    checkProximity(world);
  };
}

const EVERY_ID = -1;

const detects = (world: World, self: Form, other: Form | null): boolean => canSee(self, detectable(world, self, other));

export const SIGHT: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods('ObjectReference', {
      HasDirectLOS: (world, self, other) => canSee(self, required(world, other, 'target')),
    }),
    ...methods('Actor', {
      HasLOS: detects,
      HasDetectionLOS: detects,
      IsDetectedBy: (world, self, other) => canSee(required(world, other, 'actor'), self),
    }),
    ...methods(REGISTRANTS, {
      RegisterForLOS: watchSight(detectable),
      RegisterForSingleLOSGain: watchSight(detectable, true),
      RegisterForSingleLOSLost: watchSight(detectable, false),
      RegisterForDetectionLOSGain: watchSight(detectable, true),
      RegisterForDetectionLOSLost: watchSight(detectable, false),
      RegisterForDirectLOSGain: watchSight(anyReference, true),
      RegisterForDirectLOSLost: watchSight(anyReference, false),
      UnregisterForLOS: (world, _, viewer: Named, target: Named) =>
        SIGHT_WATCHES.remove(world, caller(world), (watch) => watch.viewer === viewer && watch.target === target),
    }),
  ],
};

export const DISTANCE_EVENTS: Feature = {
  games: ['fallout4', 'starfield'],
  natives: methods('ScriptObject', {
    RegisterForDistanceLessThanEvent: watchDistance('OnDistanceLessThan'),
    RegisterForDistanceGreaterThanEvent: watchDistance('OnDistanceGreaterThan'),
    UnregisterForDistanceEvents: (world, _, one, other, id = EVERY_ID) =>
      DISTANCE_WATCHES.remove(
        world,
        caller(world),
        (watch) => isBetween(watch, one, other) && (id === EVERY_ID || id === watch.id),
      ),
  }),
};
