import { entryOf } from '../../text/maps';
import { didYouMean } from '../../text/suggest';
import { ScriptError } from '../../vm/natives';
import type { Form } from '../objects';
import { Part } from '../part';
import { entriesInField, fieldsOf } from '../record-fields';
import { SKILLS, SKYRIM_VALUES, STARTING_VALUES, VALUE_IDS } from './actor-value-names';
import { baseOf } from './actors';
import { hasFlag } from './flags';
import { carriedWeight } from './inventory';
import { healthChanged } from './life';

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
const POOLS: readonly ValueKey[] = [HEALTH, 'magicka', 'stamina'];
const SKYRIM_KEYS: ReadonlySet<string> = new Set(SKYRIM_VALUES.map((name) => name.toLowerCase()));
const KEYS_BY_ID: ReadonlyMap<number, string> = new Map([...VALUE_IDS].map(([name, id]) => [id, name.toLowerCase()]));

export const ACTOR_VALUES: Part<Form, Map<ValueKey, ActorValue>> = new Part('actor values', () => new Map());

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

/** Fallout 4's records list their values as pairs of a form and a number. */
function listedValue(form: Form, key: ValueKey): number | undefined {
  return entriesInField(form, 'PRPS', (rest) => rest.f32()).find(([value]) => keyOfForm(value) === key)?.[1];
}

/** Skyrim's actor bases have a byte for each skill, a second for each, and then health, magicka and stamina. */
function skyrimValue(base: Form, key: ValueKey): number | undefined {
  const data = base.record?.signature === 'NPC_' ? fieldsOf(base)?.first('DNAM') : undefined;
  if (!data || data.remaining < 2 * (SKILLS.length + POOLS.length)) return undefined;
  const skill = SKILLS.findIndex((name) => name.toLowerCase() === key);
  if (skill >= 0) return data.skip(skill).u8();
  const pool = POOLS.indexOf(key);
  // The editor leaves a 0 where it has not worked the figure out.
  return (pool >= 0 && data.skip(2 * (SKILLS.length + pool)).u16()) || undefined;
}

function startingValue(owner: Form, key: ValueKey): number {
  const listed = listedValue(owner, key) ?? listedValue(baseOf(owner), key) ?? skyrimValue(baseOf(owner), key);
  const value = owner.world.forms.objects.get(key) as Form | undefined;
  const usual = owner.is('Actor') ? STARTING_VALUES.get(key) : undefined;
  return listed ?? usual ?? (value && fieldsOf(value)?.at('NAM0', 0)?.f32()) ?? 0;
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
  return key === 'inventoryweight' ? carriedWeight(owner) : maximumValue(owner, key) + actorValue(owner, key).damage;
}

/** Adds to one component of a value. An actor whose health runs out dies by the hand of `cause`. */
export function adjustValue(owner: Form, key: ValueKey, part: keyof ActorValue, by: number, cause?: Form | null): void {
  const value = actorValue(owner, key);
  const isHealth = key === HEALTH && owner.is('Actor');
  if (isHealth && part === 'damage' && by < 0 && hasFlag(baseOf(owner), 'invulnerable')) return;
  value[part] = Math.fround(value[part] + by);
  value.damage = Math.min(value.damage, 0);
  if (isHealth) healthChanged(owner, cause ?? null);
}
