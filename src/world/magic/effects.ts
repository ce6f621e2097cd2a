// Active magic effects. One that is cast lasts for its duration. Those of abilities and worn enchantments are constant:
// whatever changes an actor's spells or equipment must call `refreshConstantEffects`, or a hook that does.

import { MAGIC_EFFECT as EFFECT_RECORD } from '../../plugin/types/magic';
import { ScriptError } from '../../vm/natives';
import type { Stack } from '../../vm/stack';
import { RACE_CHANGED } from '../actors/actor';
import { adjustValue } from '../actors/actor-values';
import { announceMagicEffect } from '../actors/hits';
import { DIED, RESURRECTED } from '../actors/life';
import { RELAYS, send } from '../core/events';
import type { Feature, TaskKind } from '../core/feature';
import { task } from '../core/feature';
import { methods, required, tabulate } from '../core/natives';
import type { Form, GameObject, Transient } from '../core/objects';
import type { ObjectPart } from '../core/part';
import { Part } from '../core/part';
import { rulesOf } from '../core/rules';
import type { World } from '../core/world';
import { hasFlag } from '../forms/flags';
import { keywordsOf } from '../forms/keywords';
import { CONSUMED, EQUIPMENT_CHANGED, equipmentOf } from '../items/equipment';
import { ACTOR_LOADED } from '../places/movement';
import { endRegistrations } from '../time/timers';
import type { ItemEffect } from './magic-items';
import { EFFECT_FLAGS, ENCHANTED, hasEffectFlag, MAGIC_EFFECT, MAGIC_ITEM, spellsOf } from './magic-items';

export interface ActiveEffect {
  readonly effect: Form | null;
  /** The spell, potion or enchantment, and the effect's place in it. */
  readonly item: Form | null;
  readonly index: number;
  readonly target: Form | null;
  readonly caster: Form | null;
  readonly magnitude: number;
  readonly duration: number;
  readonly isConstant: boolean;
  /** In seconds of play. */
  readonly startedAt: number;
}

export const ACTIVE_EFFECT: ObjectPart<ActiveEffect> = new Part('active effect', () => {
  throw new TypeError('an active effect is given its state when it is made');
});
/** The ids of the stacks that run an effect's OnEffectStart. */
const STARTING: ObjectPart<number[]> = new Part('starting stacks', () => []);
const ACTIVE = new Part<Form, Set<Transient>>('active effects', () => new Set());

export const END_EFFECT: TaskKind<{ active: Transient }> = task('end effect', (_world, { active }) => dispel(active));

/** An effect that harms or heals, and does not give back what it did, does so once a second. */
export const TICK_EFFECT: TaskKind<{ active: Transient; left: number }> = task(
  'tick effect',
  (_world, { active, left }) => tick(active, left),
);

export function activeEffects(actor: Form, where: (state: ActiveEffect) => boolean = () => true): Transient[] {
  return [...(ACTIVE.peek(actor) ?? [])].filter((active) => where(ACTIVE_EFFECT.of(active)));
}

/** Conditions are not evaluated: an effect that has any is off until a test says that they hold. */
function applies({ effect, hasConditions }: ItemEffect): boolean {
  if (!effect) return false;
  const { conditionsHold } = MAGIC_EFFECT.of(effect);
  if (conditionsHold !== undefined || !(hasConditions || effect.as(EFFECT_RECORD)?.conditions.length))
    return conditionsHold ?? true;
  effect.world.note(
    'skipped',
    effect,
    'is off, as its conditions are not evaluated: see SedgeWorld.SetEffectConditions',
  );
  return false;
}

/** Starts the effects of a spell, potion or the like, in place of those from its last use on this target. */
export function applyMagic(item: Form, target: Form, caster: Form | null): void {
  if (!item.is('Potion')) dispelWhere(target, (state) => state.item === item && !state.isConstant);
  for (const [index, entry] of MAGIC_ITEM.of(item).effects.entries()) {
    if (!entry.effect || !applies(entry)) continue;
    announceMagicEffect(target, caster, entry.effect);
    if (canHost(target, entry.effect)) start(target, caster, item, index, false);
  }
}

function canHost(target: Form, effect: Form | null): boolean {
  return target.is('Actor') && (!hasFlag(target, 'dead') || hasEffectFlag(effect, EFFECT_FLAGS.survivesDeath));
}

/** Starts and ends the effects of abilities and of worn enchantments, so that they match what the actor has. */
export function refreshConstantEffects(actor: Form): void {
  const items = new Set([
    ...[...spellsOf(actor)].filter((spell) => MAGIC_ITEM.of(spell).isConstant),
    ...equipmentOf(actor).flatMap((item) => (item.is('Armor') && ENCHANTED.of(item).enchantment) || []),
  ]);
  const isWanted = (item: Form | null, index: number): boolean => {
    const entry = item && items.has(item) ? MAGIC_ITEM.of(item).effects[index] : undefined;
    return entry !== undefined && applies(entry) && canHost(actor, entry.effect);
  };
  dispelWhere(actor, ({ isConstant, item, index }) => isConstant && !isWanted(item, index));
  for (const item of items) {
    const running = activeEffects(actor, (state) => state.isConstant && state.item === item);
    const started = new Set(running.map((active) => ACTIVE_EFFECT.of(active).index));
    for (const index of MAGIC_ITEM.of(item).effects.keys()) {
      if (!started.has(index) && isWanted(item, index)) start(actor, actor, item, index, true);
    }
  }
}

function start(target: Form, caster: Form | null, item: Form, index: number, isConstant: boolean): void {
  const { world } = target;
  const { effect, magnitude, duration } = MAGIC_ITEM.of(item).effects[index] as ItemEffect & { effect: Form };
  const active = world.forms.createTransient(
    'ActiveMagicEffect',
    (serial) => `Active effect ${serial} on ${target.describe()}`,
  );
  const startedAt = world.machine.clock.seconds('play');
  ACTIVE_EFFECT.set(active, { effect, item, index, target, caster, magnitude, duration, isConstant, startedAt });
  ACTIVE.of(target).add(active);
  RELAYS.of(target).add(active);
  attachScripts(active, effect);
  for (const { id } of announceEffect(active, 'OnEffectStart')) STARTING.of(active).push(id);
  if (!isConstant) END_EFFECT.schedule(world, active.key, 'play', duration, { active });
  if (isLoan(active)) changeValue(active, 'temporary', 1);
  else if (MAGIC_EFFECT.of(effect).value) tick(active, Math.max(1, duration));
}

function announceEffect(active: Transient, event: 'OnEffectStart' | 'OnEffectFinish'): Stack[] {
  const { target, caster, effect, magnitude, duration } = ACTIVE_EFFECT.of(active);
  const more = rulesOf(active.world).hasLongerEvents ? [effect, magnitude, duration] : [];
  return send(active, event, target, caster, ...more);
}

function attachScripts(active: Transient, effect: Form): void {
  const { scripts } = active.world;
  active.source = effect;
  scripts.bringToLife(active);
  for (const script of MAGIC_EFFECT.of(effect).scripts.flatMap((name) => scripts.findClass(name) ?? [])) {
    scripts.initialize(scripts.attach(active, script));
  }
}

/** Whether its change to an actor value is undone when it ends. */
function isLoan(active: GameObject): boolean {
  const { effect, isConstant } = ACTIVE_EFFECT.of(active);
  return isConstant || hasEffectFlag(effect, EFFECT_FLAGS.recovers);
}

function changeValue(active: GameObject, part: 'temporary' | 'damage', sign: number): void {
  const { effect, target, caster, magnitude } = ACTIVE_EFFECT.of(active);
  const key = effect && MAGIC_EFFECT.of(effect).value;
  const amount = hasEffectFlag(effect, EFFECT_FLAGS.detrimental) ? -magnitude : magnitude;
  if (key && target) adjustValue(target, key, part, sign * amount, caster);
}

function tick(active: Transient, left: number): void {
  if (left > 1) TICK_EFFECT.schedule(active.world, active.key, 'play', 1, { active, left: left - 1 });
  changeValue(active, 'damage', 1);
}

/** The engine lets go of the effect before OnEffectFinish runs, so natives that are called on it there fail. */
export function dispel(active: Transient): void {
  if (active.hasEnded) return;
  const { target } = ACTIVE_EFFECT.of(active);
  active.hasEnded = true;
  for (const kind of [END_EFFECT, TICK_EFFECT]) kind.cancel(active.world, active.key);
  endRegistrations(active, true);
  if (!target) return;
  ACTIVE.of(target).delete(active);
  RELAYS.of(target).delete(active);
  announceEffect(active, 'OnEffectFinish');
  if (isLoan(active)) changeValue(active, 'temporary', -1);
}

/** Returns whether there was any. */
export function dispelWhere(actor: Form, where: (state: ActiveEffect) => boolean): boolean {
  const ending = activeEffects(actor, where);
  for (const active of ending) dispel(active);
  return ending.length > 0;
}

export function dispelOnDeath(actor: Form): void {
  dispelWhere(actor, ({ effect }) => !canHost(actor, effect));
}

function hasEffectKeyword(world: World, target: Form, given: Form | null): boolean {
  const keyword = required(world, given, 'keyword');
  return activeEffects(target, ({ effect }) => effect !== null && keywordsOf(effect).has(keyword)).length > 0;
}

/** An effect with no duration has ended before its OnEffectStart gets far, and scripts rely on it answering there. */
function stateOf({ call }: World, active: GameObject): ActiveEffect {
  const isStarting = STARTING.peek(active)?.includes(call.stack.id);
  if (active.isBound || isStarting) return ACTIVE_EFFECT.of(active);
  throw new ScriptError(
    `Unable to call ${call.code.name} - no native object bound to the script object, or object is of incorrect type`,
  );
}

const FACTS_OF_ACTIVE: Record<string, keyof ActiveEffect> = {
  GetBaseObject: 'effect',
  GetTargetActor: 'target',
  GetCasterActor: 'caster',
  GetMagnitude: 'magnitude',
  GetDuration: 'duration',
};

export const EFFECTS: Feature = {
  games: ['skyrim', 'fallout4'],
  tasks: [END_EFFECT, TICK_EFFECT],
  begin: ({ player }) => player.base?.record && refreshConstantEffects(player),
  hooks: [
    ...[ACTOR_LOADED, RACE_CHANGED, RESURRECTED, EQUIPMENT_CHANGED].map((hook) => hook.on(refreshConstantEffects)),
    DIED.on(dispelOnDeath),
    CONSUMED.on((actor, item) => applyMagic(item, actor, actor)),
  ],
  natives: [
    ...methods('Actor', {
      HasMagicEffect(world, self, given) {
        const wanted = required(world, given, 'effect');
        return activeEffects(self, ({ effect }) => effect === wanted).length > 0;
      },
      HasMagicEffectWithKeyword: hasEffectKeyword,
    }),
    ...methods('ObjectReference', { HasEffectKeyword: hasEffectKeyword }),
    ...methods('ActiveMagicEffect', { Dispel: (_, active) => dispel(active) }),
    ...methods('ActiveMagicEffect', {
      ...tabulate(FACTS_OF_ACTIVE, (fact) => (world, active) => stateOf(world, active)[fact]),
      GetTimeElapsed: (world, active) => world.machine.clock.seconds('play') - stateOf(world, active).startedAt,
    }).map((native) => ({ ...native, allowsUnbound: true })),
  ],
};
