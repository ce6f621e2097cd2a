import { surviving } from '../containers';
import { send } from '../events';
import type { Form, GameObject } from '../objects';
import { Part } from '../part';
import type { World } from '../world';
import { distanceBetween, isLoaded } from './placement';
import { referencesIn, Watches } from './watches';

export interface DistanceWatch {
  readonly one: GameObject | null;
  readonly other: GameObject | null;
  readonly distance: number;
  readonly event: 'OnDistanceLessThan' | 'OnDistanceGreaterThan';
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
    send(subscriber, watch.event, one, other, distance);
  }
  for (const [subscriber, watch] of SIGHT_WATCHES.all(world)) {
    const { viewer, target } = watch;
    if (!viewer || !target || canSee(viewer, target) === watch.wasSeen) continue;
    watch.wasSeen = !watch.wasSeen;
    if (!watch.repeats) SIGHT_WATCHES.remove(world, subscriber, (terms) => terms === watch);
    send(subscriber, watch.wasSeen ? 'OnGainLOS' : 'OnLostLOS', viewer, target);
  }
}
