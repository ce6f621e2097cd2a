import type { GameId } from '../games/profile';
import { FIRST_GAMEPAD_CODE, skyrimControlOf } from '../mcm/keys';
import { folded } from '../vm/values';
import { Part } from './part';
import type { Session } from './session';
import type { World } from './world';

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
