import type { Instance } from '../../vm/instance';
import { heldBy } from '../aliases';
import { AliasObject, type Form, type GameObject } from '../objects';
import { Part } from '../part';
import { caller, type Subscriber, subscribe, subscribersOf, unsubscribe } from '../subscriptions';
import type { World } from '../world';
import { factionRank } from './factions';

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

/** Who holds the registrations that reach this script. */
export function subscriberFor(instance: Instance): Subscriber {
  const object = instance.handle as GameObject;
  return object.world.game.runtime.registersScripts ? instance : object;
}

/** A registration names a reference, or an alias for whatever that holds at the time. */
export function referencesIn(named: GameObject | null): Form[] {
  if (named instanceof AliasObject) return heldBy(named);
  return named?.is('ObjectReference') ? [named as Form] : [];
}

/** Whether a filter, which may be an alias or a faction, takes in this reference. */
export function covers(filter: GameObject, reference: Form | null): boolean {
  if (!reference) return false;
  if (filter.is('Faction')) return factionRank(reference, filter as Form) >= 0;
  return referencesIn(filter).includes(reference);
}
