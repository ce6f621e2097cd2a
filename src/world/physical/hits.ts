import { send } from '../events';
import type { Form, GameObject } from '../objects';
import { adjustValue, HEALTH } from './actor-values';
import { hasFlag } from './flags';
import { waysOf } from './game-ways';
import { matchesItem } from './inventory';
import { announce } from './support';
import { covers, Watches } from './watches';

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

export function strike(target: Form, { aggressor, source, projectile, manner }: Hit, damage: number): void {
  if (hasFlag(target, 'ghost')) return;
  if (waysOf(target.world).eventsNeedAsking) {
    for (const subscriber of takeWatchers(HIT_WATCHES, target, aggressor, [source, projectile], manner)) {
      send(subscriber, 'OnHit', target, aggressor, source, projectile, ...manner, '');
    }
  } else announce(target, 'OnHit', aggressor, source, projectile, ...manner);
  if (damage > 0 && target.is('Actor')) adjustValue(target, HEALTH, 'damage', -damage, aggressor);
}

export function announceMagicEffect(target: Form, caster: Form | null, effect: Form): void {
  if (waysOf(target.world).eventsNeedAsking) {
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
