import { type Feature, globals, methods } from '../../feature';
import type { Form } from '../../objects';
import { gameForm } from '../../stand-ins';
import type { World } from '../../world';
import { VALUE_IDS } from '../actor-value-names';
import {
  actorValue,
  adjustValue,
  currentValue,
  keyOfForm,
  keyOfName,
  maximumValue,
  type ValueKey,
} from '../actor-values';
import { required } from '../support';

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
  GetValuePercentage: onValue((owner, key) => {
    const maximum = maximumValue(owner, key);
    return maximum === 0 ? 1 : currentValue(owner, key) / maximum;
  }),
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
  natives: [
    ...methods<Form>('ObjectReference', VALUE_NATIVES),
    ...methods<Form>('Actor', { ...spelt('ActorValue'), ...spelt('AV') }),
    ...globals(
      'Game',
      Object.fromEntries(
        [...VALUE_IDS]
          .filter(([name]) => !UNNAMED.includes(name))
          .map(([name, id]) => [`Get${name}AV`, (world: World) => gameForm(world, id, 'ActorValue')]),
      ),
      'immediate',
    ),
  ],
};
