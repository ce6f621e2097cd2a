// What scripts have registered for, by topic. An object's subscriptions end together, when it stops or is gone.

import { entryOf } from '../../text/maps';
import { Instance } from '../../vm/instance';
import { folded } from '../../vm/values';
import { selfOf } from './natives';
import type { GameObject } from './objects';
import type { ObjectPart, WorldPart } from './part';
import { Part } from './part';
import type { World } from './world';

/** Skyrim declares its registrations on each of these. */
export const REGISTRANTS: readonly ('Form' | 'Alias' | 'ActiveMagicEffect' | 'ScriptObject')[] = [
  'Form',
  'Alias',
  'ActiveMagicEffect',
  'ScriptObject',
];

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

/** Who holds the registrations that reach this script. */
export function subscriberFor(instance: Instance): Subscriber {
  const object = instance.handle as GameObject;
  return object.world.game.runtime.registersScripts ? instance : object;
}

type Registration = (world: World, self: GameObject, subject?: string | number) => void;

/**
 * `RegisterFor<name>`, `UnregisterFor<name>` and, with a plural, `UnregisterForAll<plural>`.
 * The topic is the prefix followed by their first argument, if they have one.
 */
export function registrations(name: string, prefix: string, plural?: string): Record<string, Registration> {
  return {
    [`RegisterFor${name}`]: (world, _, subject = '') => subscribe(caller(world), prefix + subject),
    [`UnregisterFor${name}`]: (world, _, subject = '') => unsubscribe(caller(world), prefix + subject),
    ...(plural && { [`UnregisterForAll${plural}`]: endTopics(prefix) }),
  };
}

/** A native that ends its caller's registrations for every topic with this prefix. */
export function endTopics(prefix: string): (world: World) => void {
  return (world) => unsubscribeWhere(caller(world), (topic) => topic.startsWith(prefix));
}

/**
 * Registrations that carry more than a topic can, such as the filters of a hit. Each list is backed by a
 * subscription, so that it ends with the subscriber's other registrations.
 */
export class Watches<Terms> {
  private readonly topic: string;
  private readonly part: Part<World, Map<Subscriber, Terms[]>>;

  constructor(name: string) {
    this.topic = `watch:${name}`;
    this.part = new Part(name, () => new Map());
  }

  /** Registers the caller of the present native, in place of its registrations that are `same`. */
  add(world: World, terms: Terms, same: (other: Terms) => boolean): void {
    const subscriber = caller(world);
    const kept = this.of(world, subscriber).filter((other) => !same(other));
    this.replace(world, subscriber, [...kept, terms]);
  }

  /** Returns whether there was any. */
  remove(world: World, subscriber: Subscriber, matches: (terms: Terms) => boolean): boolean {
    const all = this.of(world, subscriber);
    const kept = all.filter((terms) => !matches(terms));
    if (kept.length < all.length) this.replace(world, subscriber, kept);
    return kept.length < all.length;
  }

  of(world: World, subscriber: Subscriber): readonly Terms[] {
    const terms = this.part.peek(world)?.get(subscriber);
    return terms && this.subscribers(world).includes(subscriber) ? terms : [];
  }

  all(world: World): [Subscriber, Terms][] {
    return this.subscribers(world).flatMap((subscriber) =>
      (this.part.of(world).get(subscriber) ?? []).map((terms): [Subscriber, Terms] => [subscriber, terms]),
    );
  }

  private subscribers(world: World): Subscriber[] {
    return subscribersOf(world, this.topic).flatMap(([subscriber]) => subscriber ?? []);
  }

  private replace(world: World, subscriber: Subscriber, terms: Terms[]): void {
    if (terms.length > 0) {
      this.part.of(world).set(subscriber, terms);
      subscribe(subscriber, this.topic);
    } else {
      this.part.of(world).delete(subscriber);
      unsubscribe(subscriber, this.topic);
    }
  }
}
