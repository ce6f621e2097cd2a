import { FIRST_GAMEPAD_CODE, FIRST_MOUSE_CODE } from '../../mcm/keys';
import { VarFloat } from '../../vm/values';
import { publish } from '../events';
import { type Feature, globals, methods } from '../feature';
import { controlsByKey, keyOfControl } from '../key-map';
import { Part, type WorldPart } from '../part';
import { registrations } from '../registrations';
import { EXTENDER } from '../subscriptions';
import type { World } from '../world';
import { REGISTRANTS } from './updates';

const KEY_TOPIC = `${EXTENDER}key:`;
const CONTROL_TOPIC = `${EXTENDER}control:`;
const GAMEPAD_TOPIC = `${EXTENDER}gamepad:`;
const DEVICES = { keyboard: 0, mouse: 1, gamepad: 2 };

/** `held` has the real time at which each key went down. */
const KEYS: WorldPart<{ readonly held: Map<number, number>; usesGamepad: boolean }> = new Part('keys', () => ({
  held: new Map(),
  usesGamepad: false,
}));

function announceKey(world: World, code: number, way: 'Down' | 'Up', ...heldFor: VarFloat[]): void {
  const control = controlsByKey(world)[code];
  publish(world, KEY_TOPIC + code, `OnKey${way}`, code, ...heldFor);
  publish(world, GAMEPAD_TOPIC + code, `OnGamepadButton${way}`, code, ...heldFor);
  if (control) publish(world, CONTROL_TOPIC + control, `OnControl${way}`, control, ...heldFor);
}

export function holdKey(world: World, code: number): void {
  const keys = KEYS.of(world);
  if (keys.held.has(code)) return;
  keys.held.set(code, world.machine.clock.seconds('real'));
  keys.usesGamepad = code >= FIRST_GAMEPAD_CODE;
  announceKey(world, code, 'Down');
}

export function releaseKey(world: World, code: number): void {
  const { held } = KEYS.of(world);
  const since = held.get(code);
  held.delete(code);
  if (since !== undefined) announceKey(world, code, 'Up', new VarFloat(world.machine.clock.seconds('real') - since));
}

function mappedKey(world: World, control: string, device: number): number {
  const code = keyOfControl(world, control);
  const own = code < FIRST_MOUSE_CODE ? DEVICES.keyboard : DEVICES.mouse;
  return device === own || device > DEVICES.gamepad ? code : -1;
}

/** The extenders' keys and controls. */
export const INPUT: Feature = {
  natives: [
    ...methods(REGISTRANTS, {
      ...registrations('Key', KEY_TOPIC, 'Keys'),
      ...registrations('Control', CONTROL_TOPIC, 'Controls'),
      ...registrations('GamepadButton', GAMEPAD_TOPIC),
    }),
    ...globals('Input', {
      IsKeyPressed: (world, code: number) => KEYS.of(world).held.has(code),
      GetNumKeysPressed: (world) => KEYS.of(world).held.size,
      GetNthKeyPressed: (world, index: number) => [...KEYS.of(world).held.keys()].sort((a, b) => a - b)[index] ?? -1,
      HoldKey: holdKey,
      ReleaseKey: releaseKey,
      TapKey(world, code: number) {
        holdKey(world, code);
        releaseKey(world, code);
      },
      GetMappedKey: mappedKey,
      GetMappedControl: (world, code: number) => controlsByKey(world)[code],
    }),
    ...globals('Game', { UsingGamepad: (world) => KEYS.of(world).usesGamepad }),
  ],
};
