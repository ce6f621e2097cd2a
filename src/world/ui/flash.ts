import type { HostValue } from '../../vm/natives';
import type { Value } from '../../vm/values';
import { folded } from '../../vm/values';
import type { Feature } from '../core/feature';
import { asRecorded, globals, recorded, silent } from '../core/natives';
import { Part } from '../core/part';
import type { Session } from '../core/session';
import type { World } from '../core/world';
import { isMenuOpen } from './menus';

/** What scripts have set in menus, by menu and path. */
const VARIABLES = new Part<Session, Map<string, Value>>('menu variables', () => new Map());

function set(world: World, menu: string, path: string, value: HostValue): boolean {
  const isOpen = isMenuOpen(world, menu);
  // An object would outlive its world here.
  const kept = typeof value === 'object' ? null : (world.call.values[2] ?? null);
  if (isOpen) VARIABLES.of(world.session).set(folded(`${menu} ${path}`), kept);
  return isOpen;
}

function get(world: World, menu: string, path: string): HostValue {
  const value = isMenuOpen(world, menu) ? VARIABLES.of(world.session).get(folded(`${menu} ${path}`)) : undefined;
  const { kind } = world.call.code.returnType;
  // A variable of another type reads as nothing.
  const expected = { int: 'number', float: 'number', bool: 'boolean', string: 'string' }[kind as string];
  return expected === undefined || typeof value === expected ? value : undefined;
}

/** Calls into the game's Flash menus. None runs here, so a menu's variable is only what a script last set it to. */
export const FLASH: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...asRecorded([
      ...['', 'Bool', 'Int', 'Float', 'Number', 'String'].flatMap((type) =>
        globals('UI', { [`Set${type}`]: set, [`Get${type}`]: get }),
      ),
      ...globals('UI', { Load: isMenuOpen }),
    ]),
    ...recorded('UI', {
      ...silent(`Invoke InvokeBool InvokeInt InvokeFloat InvokeNumber InvokeString InvokeForm
        InvokeBoolA InvokeIntA InvokeFloatA InvokeNumberA InvokeStringA`),
      IsTextInputEnabled: false,
    }),
    ...recorded('UICallback', {
      Create: 1,
      Send: true,
      ...silent('Release PushBool PushInt PushFloat PushString PushBoolA PushIntA PushFloatA PushStringA'),
    }),
  ],
};
