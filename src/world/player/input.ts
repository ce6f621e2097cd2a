import type { GameId } from '../../games/profile';
import { FIRST_GAMEPAD_CODE, FIRST_MOUSE_CODE, skyrimControlOf } from '../../mcm/keys';
import { folded, VarFloat } from '../../vm/values';
import { publish } from '../core/events';
import type { Feature } from '../core/feature';
import { globals, methods } from '../core/natives';
import type { WorldPart } from '../core/part';
import { Part } from '../core/part';
import type { Session } from '../core/session';
import { EXTENDER, REGISTRANTS, registrations } from '../core/subscriptions';
import type { World } from '../core/world';

/** By Windows' virtual key codes. */
const FALLOUT4_CONTROLS: Readonly<Record<number, string>> = {
  9: 'Pipboy',
  20: 'ToggleAlwaysRun',
  27: 'Pause',
  32: 'Jump',
  65: 'StrafeLeft',
  68: 'StrafeRight',
  69: 'Activate',
  73: 'QuickInventory',
  77: 'QuickMap',
  81: 'VATS',
  82: 'ReadyWeapon',
  83: 'Back',
  86: 'TogglePOV',
  87: 'Forward',
  88: 'AutoMove',
  116: 'Quicksave',
  120: 'Quickload',
  160: 'Sprint',
  162: 'Sneak',
  164: 'Melee',
  192: 'Console',
  256: 'PrimaryAttack',
  257: 'SecondaryAttack',
};

const CONTROLS: Readonly<Record<GameId, (code: number) => string | undefined>> = {
  skyrim: skyrimControlOf,
  fallout4: (code) => FALLOUT4_CONTROLS[code],
  starfield: () => undefined,
};

const KEY_MAP = new Part<Session, readonly string[]>('key map', ({ installed }) =>
  Array.from({ length: FIRST_GAMEPAD_CODE }, (_, code) => CONTROLS[installed.game.id](code) ?? ''),
);

/** What each key and mouse button does until the player remaps it, by its code. */
export function controlsByKey({ session }: World): readonly string[] {
  return KEY_MAP.of(session);
}

/** -1 if no key has the control. */
export function keyOfControl(world: World, control: string): number {
  return control === '' ? -1 : controlsByKey(world).findIndex((name) => folded(name) === folded(control));
}

const KEY_TOPIC = `${EXTENDER}key:`;
const CONTROL_TOPIC = `${EXTENDER}control:`;
const GAMEPAD_TOPIC = `${EXTENDER}gamepad:`;
const DEVICES = { keyboard: 0, mouse: 1, any: 0xff };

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
  return device === own || device === DEVICES.any ? code : -1;
}

/** The extenders' keys and controls. */
export const INPUT: Feature = {
  games: ['skyrim', 'fallout4'],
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
