// Actor values. Each is a base, two modifiers and damage. Nothing regenerates, and no value follows from another.

import { type ActorValue as NamedValue, SKILLS, SKYRIM_VALUES } from '../../plugin/types/actor-values';
import { ACTOR_BASE } from '../../plugin/types/actors';
import { ACTOR_VALUE } from '../../plugin/types/basics';
import { entryOf } from '../../text/maps';
import { didYouMean } from '../../text/suggest';
import { ScriptError } from '../../vm/natives';
import type { Feature } from '../core/feature';
import { Hook } from '../core/feature';
import { globals, methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { baseOf, gameForm } from '../core/stand-ins';
import type { World } from '../core/world';
import { hasFlag } from '../forms/flags';
import { STARTING_VALUES, VALUE_IDS } from './actor-value-names';

/** A value's name in lower case or, for a form whose name the world does not know, the form's key. */
export type ValueKey = string;

export interface ActorValue {
  base: number;
  /** From scripts. */
  permanent: number;
  /** From magic effects, while they last. */
  temporary: number;
  /** Never above 0. */
  damage: number;
}

export const HEALTH: ValueKey = 'health';
const POOLS = ['health', 'magicka', 'stamina'] as const;
const SKYRIM_KEYS: ReadonlySet<string> = new Set(SKYRIM_VALUES.map((name) => name.toLowerCase()));
const KEYS_BY_ID: ReadonlyMap<number, string> = new Map([...VALUE_IDS].map(([name, id]) => [id, name.toLowerCase()]));

export const ACTOR_VALUES: Part<Form, Map<ValueKey, ActorValue>> = new Part('actor values', () => new Map());

export const HEALTH_CHANGED: Hook<[actor: Form, cause: Form | null]> = new Hook();
/** Asks for the weight of all that a reference carries. */
export const CARRIED_WEIGHT: Hook<[owner: Form], number> = new Hook();

export function keyOfName(name: string): ValueKey {
  const key = name.toLowerCase();
  if (SKYRIM_KEYS.has(key)) return key;
  throw new ScriptError(`"${name}" is not an actor value${didYouMean(name, SKYRIM_VALUES)}`);
}

/** A test's own form stands for the game's value of the same name. */
export function keyOfForm(value: Form): ValueKey {
  const name = value.editorId.toLowerCase();
  return KEYS_BY_ID.get(value.id) ?? (!value.ref && STARTING_VALUES.has(name) ? name : value.key);
}

/** A record names a value in Skyrim, and links to its form in later games. */
export function keyInRecord({ forms }: World, value: NamedValue): ValueKey | undefined {
  if (typeof value !== 'object') return typeof value === 'string' ? value.toLowerCase() : undefined;
  const form = forms.find(value);
  return form && keyOfForm(form);
}

function listedValue(form: Form, key: ValueKey): number | undefined {
  return form.values?.properties?.find(({ actorValue }) => keyInRecord(form.world, actorValue) === key)?.value;
}

/** Skyrim's actor bases hold their skills, and their health, magicka and stamina. */
function skyrimValue(base: Form, key: ValueKey): number | undefined {
  const record = base.as(ACTOR_BASE);
  if (!record?.skills) return undefined;
  const pool = POOLS.find((name) => name === key);
  // The editor leaves a 0 where it has not worked the figure out.
  return (pool ? record[pool] : record.skills[SKILLS.findIndex((name) => name.toLowerCase() === key)]) || undefined;
}

function startingValue(owner: Form, key: ValueKey): number {
  const listed = listedValue(owner, key) ?? listedValue(baseOf(owner), key) ?? skyrimValue(baseOf(owner), key);
  const value = owner.world.forms.objects.get(key) as Form | undefined;
  const usual = owner.is('Actor') ? STARTING_VALUES.get(key) : undefined;
  return listed ?? usual ?? value?.as(ACTOR_VALUE)?.startingValue ?? 0;
}

export function actorValue(owner: Form, key: ValueKey): ActorValue {
  const values = ACTOR_VALUES.of(owner);
  return entryOf(values, key, () => ({ base: startingValue(owner, key), permanent: 0, temporary: 0, damage: 0 }));
}

export function maximumValue(owner: Form, key: ValueKey): number {
  const { base, permanent, temporary } = actorValue(owner, key);
  return base + permanent + temporary;
}

export function currentValue(owner: Form, key: ValueKey): number {
  if (key === 'inventoryweight') return CARRIED_WEIGHT.call(owner.world, owner)[0] ?? 0;
  return maximumValue(owner, key) + actorValue(owner, key).damage;
}

export function shareOfValue(owner: Form, key: ValueKey): number {
  const maximum = maximumValue(owner, key);
  return maximum === 0 ? 1 : currentValue(owner, key) / maximum;
}

/** Adds to one component of a value. An actor whose health runs out dies by the hand of `cause`. */
export function adjustValue(owner: Form, key: ValueKey, part: keyof ActorValue, by: number, cause?: Form | null): void {
  const value = actorValue(owner, key);
  const isHealth = key === HEALTH && owner.is('Actor');
  if (isHealth && part === 'damage' && by < 0 && hasFlag(baseOf(owner), 'invulnerable')) return;
  value[part] = Math.fround(value[part] + by);
  value.damage = Math.min(value.damage, 0);
  if (isHealth) HEALTH_CHANGED.call(owner.world, owner, cause ?? null);
}

type Operation = (owner: Form, key: ValueKey, amount: number) => unknown;
type ValueNative = (world: World, owner: Form, value: string | Form | null, amount: number) => unknown;

/** Skyrim names a value with a string, and later games with a form. */
function onValue(operation: Operation): ValueNative {
  return (world, owner, value, amount) =>
    operation(owner, typeof value === 'string' ? keyOfName(value) : keyOfForm(required(world, value, 'value')), amount);
}

/** By their names in Fallout 4, in which `Value` stands for Skyrim's `ActorValue` and `AV`. */
const VALUE_NATIVES: Record<string, ValueNative> = {
  GetValue: onValue(currentValue),
  GetBaseValue: onValue((owner, key) => actorValue(owner, key).base),
  GetValuePercentage: onValue(shareOfValue),
  SetValue: onValue((owner, key, to) => adjustValue(owner, key, 'base', to - actorValue(owner, key).base)),
  ModValue: onValue((owner, key, by) => adjustValue(owner, key, 'permanent', by)),
  // The game ignores the sign of these two.
  DamageValue: onValue((owner, key, by) => adjustValue(owner, key, 'damage', -Math.abs(by))),
  RestoreValue: onValue((owner, key, by) => adjustValue(owner, key, 'damage', Math.abs(by))),
};

const SKYRIM_NATIVES: Record<string, ValueNative> = {
  ...VALUE_NATIVES,
  GetValueMax: onValue(maximumValue),
  ForceValue: onValue((owner, key, to) => adjustValue(owner, key, 'permanent', to - currentValue(owner, key))),
};

/** The values that Game has no function for. */
const UNNAMED = ['ActionPoints', 'SpeedMult', 'CarryWeight'];

function spelt(word: string): Record<string, ValueNative> {
  return Object.fromEntries(Object.entries(SKYRIM_NATIVES).map(([name, run]) => [name.replace('Value', word), run]));
}

export const ACTOR_VALUE_NATIVES: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods('ObjectReference', VALUE_NATIVES),
    ...methods('Actor', { ...spelt('ActorValue'), ...spelt('AV') }),
    ...globals(
      'Game',
      Object.fromEntries(
        [...VALUE_IDS]
          .filter(([name]) => !UNNAMED.includes(name))
          .map(([name, id]) => [`Get${name}AV`, (world: World) => gameForm(world, id, 'ActorValue')]),
      ),
    ),
  ],
};
