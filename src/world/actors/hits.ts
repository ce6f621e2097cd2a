// Being hit, irradiated or touched by magic. Skyrim tells the target's scripts; later games tell those who registered.

import { announce, send } from '../core/events';
import type { Feature } from '../core/feature';
import { Hook } from '../core/feature';
import { methods, required } from '../core/natives';
import type { Form, GameObject } from '../core/objects';
import { referencesIn } from '../core/objects';
import { rulesOf } from '../core/rules';
import { raiseStoryEvent } from '../core/story-events';
import { caller, REGISTRANTS, Watches } from '../core/subscriptions';
import type { World } from '../core/world';
import { hasFlag } from '../forms/flags';
import { spread } from '../forms/form-lists';
import { keywordsOf, matchesItem } from '../forms/keywords';
import { locationOf } from '../places/placement';
import { adjustValue, HEALTH } from './actor-values';
import { enemiesOf } from './combat';
import { factionRank } from './factions';

type Named = GameObject | null;
type Registration = (world: World, self: GameObject, ...given: never[]) => unknown;

export interface Hit {
  readonly aggressor: Form | null;
  readonly source: Form | null;
  readonly projectile: Form | null;
  /** Whether it is a power attack, a sneak attack, a bash, and blocked. */
  readonly manner: readonly boolean[];
}

/** A registration of Fallout 4's. A filter that is null, or -1, lets everything through. */
export interface StrikeWatch {
  readonly target: GameObject | null;
  readonly striker: GameObject | null;
  /** For a hit, its source and projectile; for magic, the effect. */
  readonly forms: readonly (Form | null)[];
  readonly manner: readonly number[];
  /** False asks for what the filters do not let through. */
  readonly match: boolean;
}

export const HIT_WATCHES: Watches<StrikeWatch> = new Watches('hit watches');
export const MAGIC_WATCHES: Watches<StrikeWatch> = new Watches('magic effect watches');

export const RADIATION_WATCHES: Watches<{ target: GameObject | null }> = new Watches('radiation watches');

/** Damages nothing: it only tells those who registered. */
export function irradiate(actor: Form, isIngested: boolean): void {
  const { world } = actor;
  for (const [subscriber, watch] of RADIATION_WATCHES.all(world)) {
    if (!watch.target || !covers(watch.target, actor)) continue;
    RADIATION_WATCHES.remove(world, subscriber, (other) => other === watch);
    send(subscriber, 'OnRadiationDamage', actor, isIngested);
  }
}

/** Asks what a blow's damage comes to. */
export const DAMAGE_OF_BLOW: Hook<[target: Form, hit: Hit, damage: number], number> = new Hook();
/** A blow has landed, and is about to do its damage. */
export const STRUCK: Hook<[target: Form, hit: Hit]> = new Hook();

export function strike(target: Form, hit: Hit, damage: number): void {
  const { world } = target;
  const { aggressor, source, projectile, manner } = hit;
  if (hasFlag(target, 'ghost')) return;
  if (rulesOf(target.world).eventsNeedAsking) {
    for (const subscriber of takeWatchers(HIT_WATCHES, target, aggressor, [source, projectile], manner)) {
      send(subscriber, 'OnHit', target, aggressor, source, projectile, ...manner, '');
    }
  } else announce(target, 'OnHit', aggressor, source, projectile, ...manner);
  if (!target.is('Actor')) return;
  if (aggressor?.is('Actor') && !hasFlag(target, 'dead') && !enemiesOf(target).includes(aggressor))
    raiseStoryEvent(world, { type: 'ASSU', members: { R1: target, R2: aggressor, L1: locationOf(target), V1: 0 } });
  const [dealt = damage] = damage > 0 ? DAMAGE_OF_BLOW.call(world, target, hit, damage) : [];
  STRUCK.call(world, target, hit);
  if (dealt > 0) adjustValue(target, HEALTH, 'damage', -dealt, aggressor);
}

export function announceMagicEffect(target: Form, caster: Form | null, effect: Form): void {
  if (rulesOf(target.world).eventsNeedAsking) {
    for (const subscriber of takeWatchers(MAGIC_WATCHES, target, caster, [effect], [])) {
      send(subscriber, 'OnMagicEffectApply', target, caster, effect);
    }
  } else announce(target, 'OnMagicEffectApply', caster, effect);
}

/** Those who wait for this. A registration serves once. */
function takeWatchers(
  watches: Watches<StrikeWatch>,
  target: Form,
  striker: Form | null,
  forms: readonly (Form | null)[],
  manner: readonly boolean[],
): Parameters<typeof send>[0][] {
  const { world } = target;
  const passes = (watch: StrikeWatch): boolean =>
    (!watch.striker || covers(watch.striker, striker)) &&
    watch.forms.every((filter, at) => !filter || (forms[at] && matchesItem(filter, forms[at]))) &&
    watch.manner.every((filter, at) => filter < 0 || filter > 0 === manner[at]);
  const awaits = (watch: StrikeWatch): boolean =>
    watch.target !== null && covers(watch.target, target) && passes(watch) === watch.match;
  const subscribers = new Set(watches.all(world).map(([subscriber]) => subscriber));
  return [...subscribers].filter((subscriber) => watches.remove(world, subscriber, awaits));
}

/** Whether a filter takes in a reference. It may name it, its base, or its alias, faction or keyword, or list those. */
export function covers(filter: GameObject, reference: Form | null): boolean {
  if (!reference) return false;
  if (!filter.is('Form')) return referencesIn(filter).includes(reference);
  return spread(filter as Form).some((one) => {
    if (one.is('Faction')) return factionRank(reference, one) >= 0;
    return one === reference || one === reference.base || keywordsOf(reference).has(one);
  });
}

/** After the target and the striker come the forms, the manners and last whether to match. */
function strikeNatives(name: string, watches: Watches<StrikeWatch>, formCount: number): Record<string, Registration> {
  const termsOf = (target: Named, striker: Named, rest: unknown[]): StrikeWatch => ({
    target,
    striker,
    forms: rest.slice(0, formCount) as (Form | null)[],
    manner: rest.slice(formCount, -1) as number[],
    match: rest.at(-1) as boolean,
  });
  const sameAs = (terms: StrikeWatch) => (other: StrikeWatch) => {
    const others = Object.values(other).flat();
    return Object.values(terms)
      .flat()
      .every((term, at) => term === others[at]);
  };
  return {
    [`RegisterFor${name}Event`](world, _, target: Named, striker: Named, ...rest: unknown[]) {
      const terms = termsOf(required(world, target, 'target'), striker, rest);
      watches.add(world, terms, sameAs(terms));
    },
    [`UnregisterFor${name}Event`]: (world, _, target: Named, striker: Named, ...rest: unknown[]) =>
      watches.remove(world, caller(world), sameAs(termsOf(target, striker, rest))),
    [`UnregisterForAll${name}Events`]: (world, _, target: Named) =>
      watches.remove(world, caller(world), (watch) => !target || watch.target === target),
  };
}

export const HITS: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: methods(REGISTRANTS, {
    RegisterForRadiationDamageEvent: (world, _, target: Named) =>
      RADIATION_WATCHES.add(world, { target: required(world, target, 'target') }, (other) => other.target === target),
    UnregisterForRadiationDamageEvent: (world, _, target: Named) =>
      RADIATION_WATCHES.remove(world, caller(world), (watch) => watch.target === target),
    UnregisterForAllRadiationDamageEvents: (world) => RADIATION_WATCHES.remove(world, caller(world), () => true),
    ...strikeNatives('Hit', HIT_WATCHES, 2),
    ...strikeNatives('MagicEffectApply', MAGIC_WATCHES, 1),
  }),
};
