// One active magic effect, from its start to its end. applying.ts decides which are at work.

import { MAGIC_EFFECT as EFFECT_RECORD } from '../../plugin/types/magic';
import { ScriptError } from '../../vm/natives';
import type { Stack } from '../../vm/stack';
import { adjustValue, keyInRecord } from '../actors/actor-values';
import { RELAYS, send } from '../core/events';
import type { Feature, TaskKind } from '../core/feature';
import { Hook, task } from '../core/feature';
import { labelOf } from '../core/labels';
import { methods, required, tabulate } from '../core/natives';
import type { Form, GameObject, Transient } from '../core/objects';
import type { ObjectPart } from '../core/part';
import { Part } from '../core/part';
import { rulesOf } from '../core/rules';
import type { World } from '../core/world';
import { keywordsOf } from '../forms/keywords';
import { endRegistrations } from '../time/timers';
import { EFFECT_FLAGS, hasEffectFlag, MAGIC_EFFECT } from './magic-items';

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
/** It has also changed a second value, or its caster's. */
const HAS_SIDE_EFFECTS: ObjectPart<boolean> = new Part('has side effects', () => false);
const ACTIVE = new Part<Form, Set<Transient>>('active effects', () => new Set());

export const EFFECT_ENDED: Hook<[target: Form, active: Transient]> = new Hook();

export const END_EFFECT: TaskKind<{ active: Transient }> = task('end effect', (_world, { active }) => dispel(active));

/** An effect that harms or heals, and does not give back what it did, does so once a second. */
export const TICK_EFFECT: TaskKind<{ active: Transient; left: number }> = task(
  'tick effect',
  (_world, { active, left }) => tick(active, left),
);

export function activeEffects(actor: Form, where: (state: ActiveEffect) => boolean = () => true): Transient[] {
  return [...(ACTIVE.peek(actor) ?? [])].filter((active) => where(ACTIVE_EFFECT.of(active)));
}

/** Its duration counts from now. */
export function startEffect(given: ActiveEffect): Transient {
  const { item, index, caster, magnitude, duration, isConstant } = given;
  const [effect, target] = [given.effect as Form, given.target as Form];
  const { world } = target;
  const active = world.forms.createTransient(
    'ActiveMagicEffect',
    (serial) => `Active effect ${serial} on ${target.describe()}`,
  );
  const startedAt = world.machine.clock.seconds('play');
  ACTIVE_EFFECT.set(active, { effect, item, index, target, caster, magnitude, duration, isConstant, startedAt });
  ACTIVE.of(target).add(active);
  RELAYS.of(target).add(active);
  world.note('effect', effect, () => `starts on ${labelOf(target)}`);
  attachScripts(active, effect);
  for (const { id } of announceEffect(active, 'OnEffectStart')) STARTING.of(active).push(id);
  if (!isConstant) END_EFFECT.schedule(world, active.key, 'play', duration, { active });
  if (isLoan(active)) changeValue(active, 'temporary', 1);
  else if (MAGIC_EFFECT.of(effect).value) tick(active, Math.max(1, duration));
  return active;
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
  if (!key || !target) return;
  const { archetype, secondActorValue, secondWeight = 0 } = effect.as(EFFECT_RECORD) ?? {};
  // A save from before these were simulated has no loan of theirs to give back.
  const isWhole = sign > 0 || HAS_SIDE_EFFECTS.peek(active);
  const second = archetype === 'dualValueModifier' && keyInRecord(target.world, secondActorValue);
  const absorber = archetype === 'absorb' && caster;
  if (second || absorber) HAS_SIDE_EFFECTS.set(active, true);
  adjustValue(target, key, part, sign * amount, caster);
  if (isWhole && second) adjustValue(target, second, part, sign * amount * secondWeight, caster);
  if (isWhole && absorber) adjustValue(absorber, key, part, -sign * amount);
}

function tick(active: Transient, left: number): void {
  if (left > 1) TICK_EFFECT.schedule(active.world, active.key, 'play', 1, { active, left: left - 1 });
  changeValue(active, 'damage', 1);
}

/** The engine lets go of the effect before OnEffectFinish runs, so natives that are called on it there fail. */
export function dispel(active: Transient): void {
  if (active.hasEnded) return;
  const { target, effect } = ACTIVE_EFFECT.of(active);
  active.hasEnded = true;
  for (const kind of [END_EFFECT, TICK_EFFECT]) kind.cancel(active.world, active.key);
  endRegistrations(active, true);
  if (!target) return;
  active.world.note('effect', effect ?? active, () => `ends on ${labelOf(target)}`);
  ACTIVE.of(target).delete(active);
  RELAYS.of(target).delete(active);
  announceEffect(active, 'OnEffectFinish');
  if (isLoan(active)) changeValue(active, 'temporary', -1);
  EFFECT_ENDED.call(active.world, target, active);
}

/** Returns whether there was any. */
export function dispelWhere(actor: Form, where: (state: ActiveEffect) => boolean): boolean {
  const ending = activeEffects(actor, where);
  for (const active of ending) dispel(active);
  return ending.length > 0;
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
