import { entryOf } from '../text/maps';
import { Instance } from '../vm/instance';
import { folded } from '../vm/values';
import { selfOf } from './feature';
import type { GameObject } from './objects';
import { type ObjectPart, Part, type WorldPart } from './part';
import type { World } from './world';

/** Who registered: a whole object in Skyrim, and one script on it in later games. */
export type Subscriber = GameObject | Instance;

/** The script extenders keep registrations of their own, which outlast the stopping of a quest. */
export const EXTENDER = 'extender:';

/** By topic in lower case, each subscriber with the function that it named, if any. */
const TOPICS: WorldPart<Map<string, Map<Subscriber, string>>> = new Part('topics', () => new Map());
/** The topics that an object or its scripts have registered for, so that ending it need not search them all. */
const JOINED: ObjectPart<Set<string>> = new Part('joined topics', () => new Set());

export function objectOf(subscriber: Subscriber): GameObject {
  return subscriber instanceof Instance ? (subscriber.handle as GameObject) : subscriber;
}

/** Whoever is calling the present native on itself. */
export function caller(world: World): Subscriber {
  const self = selfOf(world);
  return world.game.runtime.registersScripts ? self : (self.handle as GameObject);
}

export function subscribe(subscriber: Subscriber, topic: string, callback = ''): void {
  const object = objectOf(subscriber);
  const key = folded(topic);
  entryOf(TOPICS.of(object.world), key, () => new Map()).set(subscriber, callback);
  JOINED.of(object).add(key);
}

export function unsubscribe(subscriber: Subscriber, topic: string): void {
  const topics = TOPICS.of(objectOf(subscriber).world);
  const key = folded(topic);
  topics.get(key)?.delete(subscriber);
  if (topics.get(key)?.size === 0) topics.delete(key);
}

/** Ends a subscriber's registrations for the topics that match, which are given in lower case. */
export function unsubscribeWhere(subscriber: Subscriber, matches: (topic: string) => boolean): void {
  for (const topic of JOINED.peek(objectOf(subscriber)) ?? []) if (matches(topic)) unsubscribe(subscriber, topic);
}

export function subscribersOf(world: World, topic: string): [Subscriber, string][] {
  return [...(TOPICS.peek(world)?.get(folded(topic)) ?? [])];
}
