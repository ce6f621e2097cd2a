// Which effects are at work on an actor. One that is cast lasts for its duration. Those of abilities, diseases and worn
// enchantments are constant: whatever changes an actor's spells or equipment must call `refreshConstantEffects`, or a
// hook that does. An effect with conditions is watched, and turns on and off as they change.

import { MAGIC_EFFECT as EFFECT_RECORD } from '../../plugin/types/magic';
import { RACE_CHANGED } from '../actors/actor';
import { currentValue } from '../actors/actor-values';
import { announceMagicEffect } from '../actors/hits';
import { DIED, RESURRECTED } from '../actors/life';
import { nameOf, whyNot } from '../core/conditions';
import { RELAYS } from '../core/events';
import { type Feature, task } from '../core/feature';
import { labelOf } from '../core/labels';
import type { Form, Transient } from '../core/objects';
import { Part, surviving } from '../core/part';
import { findAs } from '../core/stand-ins';
import { raiseStoryEvent } from '../core/story-events';
import type { World } from '../core/world';
import { hasFlag } from '../forms/flags';
import { keywordsOf } from '../forms/keywords';
import { CONSUMED, EQUIPMENT_CHANGED, equipmentOf } from '../items/equipment';
import { ACTOR_LOADED } from '../places/movement';
import { liveReferences } from '../places/placement';
import { type ActiveEffect, activeEffects, dispelWhere, EFFECT_ENDED, startEffect } from './effects';
import {
  ADDED_SPELLS,
  conditionsOfEntry,
  EFFECT_FLAGS,
  ENCHANTED,
  hasEffectFlag,
  type ItemEffect,
  isDisease,
  MAGIC_EFFECT,
  MAGIC_ITEM,
  spellsOf,
} from './magic-items';
import { LENT_PERKS, PERKS, withPerks } from './perk-entries';

/** The game looks at an effect's conditions about this often. */
const SECONDS_BETWEEN_REVIEWS = 1;
/** What a review counts as, in instructions, so that a test that waits for ever still runs out of work. */
const REVIEW_COST = 200;
const IMMUNE = 100;
/** The archetypes that would change what scripts see, and that do nothing here but run their scripts. */
const UNSIMULATED: readonly unknown[] = ['cloak', 'summon', 'reanimate', 'boundWeapon', 'spawnHazard', 'lock', 'open'];

/** One effect of a spell or the like, on one actor. A form is null after a load that lacks its plugin. */
type Application = ActiveEffect;

/** `isOn` is what its conditions last said. A script may have dispelled it since. */
const WATCHED = new Part<World, Set<Application & { isOn: boolean }>>('watched effects', () => new Set());

const isSame = (one: Application) => (other: Application) =>
  one.item === other.item &&
  one.index === other.index &&
  one.target === other.target &&
  one.isConstant === other.isConstant;

function canHost(target: Form, effect: Form | null): boolean {
  return target.is('Actor') && (!hasFlag(target, 'dead') || hasEffectFlag(effect, EFFECT_FLAGS.survivesDeath));
}

/** A spell's conditions are asked for as long as it lasts, and the effect's own only as it is cast. */
function conditionListsOf({ effect, item, index, isConstant }: Application, isStarting: boolean) {
  const own = (isStarting || isConstant) && effect?.as(EFFECT_RECORD)?.conditions;
  return [own || [], item ? conditionsOfEntry(item, index) : []].filter(({ length }) => length > 0);
}

/** Undefined if they hold. A test's word beats them. */
function whyOff(application: Application, lists: ReturnType<typeof conditionListsOf>): (() => string) | undefined {
  const { effect, item, target, caster } = application;
  const { conditionsHold } = MAGIC_EFFECT.of(effect as Form);
  if (conditionsHold !== undefined) return conditionsHold ? undefined : () => 'SetEffectConditions says so';
  const context = { owner: effect as Form, subject: target as Form, target: caster ?? undefined, item: item as Form };
  for (const conditions of lists) {
    const refusal = whyNot(conditions, context);
    if (refusal) return () => `it needs ${refusal.reason}`;
  }
  return undefined;
}

function tell({ effect, item, target }: Application, why: (() => string) | undefined): void {
  if (!effect || !item || !target) return;
  effect.world.note('refused', effect, why ? () => `is off for ${nameOf(target)} in ${labelOf(item)}: ${why()}` : '');
}

function begin(application: Application): void {
  const [effect, target] = [application.effect as Form, application.target as Form];
  const { world } = target;
  const { archetype, perk: lent, dispelsByKeyword } = effect.as(EFFECT_RECORD) ?? {};
  const sharesKeyword = (other: Form | null): boolean =>
    other !== null && [...keywordsOf(other)].some((keyword) => keywordsOf(effect).has(keyword));
  if (dispelsByKeyword) dispelCast(target, (other) => other.item !== application.item && sharesKeyword(other.effect));
  if (UNSIMULATED.includes(archetype))
    world.note('skipped', effect, `only runs its scripts: ${archetype} is not simulated`);
  const active = startEffect(application);
  const perk = findAs(world, lent, 'Perk');
  if (perk && !active.hasEnded) {
    LENT_PERKS.of(target).set(active, perk);
    refreshConstantEffects(target);
  }
  if (archetype === 'cureDisease') cure(target);
}

function takeBackPerk(target: Form, active: Transient): void {
  if (LENT_PERKS.peek(target)?.delete(active)) refreshConstantEffects(target);
}

function review(watch: Application & { isOn: boolean }): void {
  const { target, effect, isConstant, duration, startedAt } = watch;
  const { world } = target as Form;
  const left = startedAt + duration - world.machine.clock.seconds('play');
  if (!isConstant && left <= 0) return void WATCHED.of(world).delete(watch);
  const why = whyOff(watch, conditionListsOf(watch, false));
  const wasOn = watch.isOn;
  watch.isOn = !why;
  if (why || !wasOn) tell(watch, why);
  if (why && wasOn) dispelWhere(target as Form, isSame(watch));
  else if (!why && !wasOn && canHost(target as Form, effect))
    begin({ ...watch, duration: isConstant ? duration : left });
}

const REVIEW = task<undefined>('review effects', (world) => {
  const watched = WATCHED.of(world);
  world.machine.overhead += REVIEW_COST;
  for (const watch of [...watched]) {
    if (!watch.target || !watch.item || !watch.effect || hasFlag(watch.target, 'deleted')) watched.delete(watch);
    else if (watched.has(watch)) review(watch);
  }
  if (watched.size > 0) scheduleReview(world);
});

function scheduleReview(world: World): void {
  REVIEW.schedule(world, '', 'play', SECONDS_BETWEEN_REVIEWS, undefined);
}

function watch(application: Application, isOn: boolean): void {
  const { world } = application.target as Form;
  const watched = { ...application, isOn };
  if (WATCHED.of(world).add(watched).size === 1) scheduleReview(world);
  review(watched);
}

function forget(actor: Form, where: (application: Application) => boolean): boolean {
  const watched = WATCHED.peek(actor.world);
  const gone = [...(watched ?? [])].filter((one) => one.target === actor && where(one));
  for (const one of gone) watched?.delete(one);
  return gone.length > 0;
}

/** Ends effects, and also those that are only off for now. Returns whether there was any. */
export function dispelMagic(actor: Form, where: (application: Application) => boolean): boolean {
  const wasWatched = forget(actor, where);
  return dispelWhere(actor, where) || wasWatched;
}

function dispelCast(actor: Form, where: (application: Application) => boolean): void {
  dispelMagic(actor, (one) => !one.isConstant && where(one));
}

function applicationOf(item: Form, index: number, target: Form, caster: Form | null, isConstant: boolean): Application {
  const { effect, magnitude, duration } = MAGIC_ITEM.of(item).effects[index] as ItemEffect;
  const startedAt = item.world.machine.clock.seconds('play');
  const changed = (size: string, value: number): number =>
    withPerks(target, `modIncomingSpell${size}`, withPerks(caster, `modSpell${size}`, value, [item, target]), [item]);
  const sizes = isConstant
    ? { magnitude, duration }
    : { magnitude: changed('Magnitude', magnitude), duration: changed('Duration', duration) };
  return { effect, item, index, target, caster, ...sizes, isConstant, startedAt };
}

/** Starts the effects of a spell, potion or the like, in place of those from its last use on this target. */
export function applyMagic(item: Form, target: Form, caster: Form | null): void {
  if (isDisease(item)) {
    infect(target, item, caster);
    return;
  }
  const isRunning = (effect: Form): boolean => activeEffects(target, (one) => one.effect === effect).length > 0;
  const resists = (effect: Form | null): boolean => !!effect?.as(EFFECT_RECORD)?.noRecast && isRunning(effect);
  if (!item.is('Potion')) dispelCast(target, (one) => one.item === item && !resists(one.effect));
  for (const [index, { effect }] of MAGIC_ITEM.of(item).effects.entries()) {
    if (!effect || resists(effect)) continue;
    const application = applicationOf(item, index, target, caster, false);
    const own = effect.as(EFFECT_RECORD)?.conditions ?? [];
    const isWatched = application.duration > 0 && conditionsOfEntry(item, index).length > 0 && canHost(target, effect);
    const why = whyOff(application, isWatched ? [own] : conditionListsOf(application, true));
    tell(application, why);
    if (why) continue;
    announceMagicEffect(target, caster, effect);
    if (isWatched) watch(application, false);
    else if (canHost(target, effect)) begin(application);
  }
}

/** A disease that is caught stays, as an ability does. Resistance is the chance in a hundred of not catching it. */
function infect(target: Form, disease: Form, carrier: Form | null): void {
  const { world } = target;
  if (!canHost(target, null) || spellsOf(target).has(disease)) return;
  const resistance = currentValue(target, 'diseaseresist');
  const resists = resistance > 0 && world.random.below(IMMUNE) < resistance;
  world.note('refused', disease, resists ? `is not caught: ${nameOf(target)} has a resistance of ${resistance}` : '');
  if (resists) return;
  ADDED_SPELLS.of(target).add(disease);
  refreshConstantEffects(target);
  if (target === world.player) raiseStoryEvent(world, { type: 'INFC', members: { R1: carrier, F1: disease } });
}

function cure(actor: Form): void {
  const { world } = actor;
  for (const disease of [...surviving(ADDED_SPELLS.of(actor))].filter(isDisease)) {
    ADDED_SPELLS.of(actor).delete(disease);
    if (actor === world.player) raiseStoryEvent(world, { type: 'CURE', members: { F1: disease } });
  }
  refreshConstantEffects(actor);
}

function constantItemsOf(actor: Form): Set<Form> {
  return new Set([
    ...[...spellsOf(actor)].filter((spell) => MAGIC_ITEM.of(spell).isConstant),
    ...equipmentOf(actor).flatMap((item) => (item.is('Armor') && ENCHANTED.of(item).enchantment) || []),
  ]);
}

/** Starts and ends the effects of abilities and of worn enchantments, so that they match what the actor has. */
export function refreshConstantEffects(actor: Form, onlyWatched = false): void {
  const items = constantItemsOf(actor);
  dispelMagic(
    actor,
    ({ isConstant, item, effect }) => isConstant && !(item && items.has(item) && canHost(actor, effect)),
  );
  for (const item of items) {
    for (const [index, { effect }] of MAGIC_ITEM.of(item).effects.entries()) {
      if (!effect || !canHost(actor, effect)) continue;
      const application = applicationOf(item, index, actor, actor, true);
      const isRunning = activeEffects(actor, isSame(application)).length > 0;
      const known = [...(WATCHED.peek(actor.world) ?? [])].find(isSame(application));
      if (known) review(known);
      else if (conditionListsOf(application, true).length > 0) watch(application, isRunning);
      else if (whyOff(application, [])) dispelWhere(actor, isSame(application));
      else if (!isRunning && !onlyWatched) begin(application);
    }
  }
}

/** A save may be from before the plugin had an effect's conditions, or from before Sedge evaluated them. */
function beginEffects(world: World, isLoad: boolean): void {
  if (world.player.base?.record) refreshConstantEffects(world.player);
  if (!isLoad) return;
  const mayHaveAny = (actor: Form): boolean => [ADDED_SPELLS, PERKS, RELAYS].some((part) => part.peek(actor)?.size);
  for (const actor of liveReferences(world))
    if (actor.is('Actor') && mayHaveAny(actor)) refreshConstantEffects(actor, true);
}

export const APPLYING: Feature = {
  games: ['skyrim', 'fallout4'],
  tasks: [REVIEW],
  begin: beginEffects,
  hooks: [
    ...[ACTOR_LOADED, RACE_CHANGED, RESURRECTED, EQUIPMENT_CHANGED].map((hook) => hook.on(refreshConstantEffects)),
    DIED.on((actor) => void dispelMagic(actor, ({ effect }) => !canHost(actor, effect))),
    CONSUMED.on((actor, item) => applyMagic(item, actor, actor)),
    EFFECT_ENDED.on(takeBackPerk),
  ],
};
