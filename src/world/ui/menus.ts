import { folded } from '../../vm/values';
import { publish } from '../core/events';
import type { Feature } from '../core/feature';
import { globals, methods } from '../core/natives';
import type { WorldPart } from '../core/part';
import { Part } from '../core/part';
import { EXTENDER, REGISTRANTS, registrations } from '../core/subscriptions';
import type { World } from '../core/world';

const SKSE_TOPIC = `${EXTENDER}menu:`;
const ENGINE_TOPIC = 'menu:';
const HUD = /^hud ?menu$/;
/** The menus under which the game goes on. The list is a guess from play. */
const UNPAUSED = /^(hud|cursor|fader|dialogue|crafting|workshop|scope|vats|looks|button ?bar|loot) ?menu$/;

/** In lower case. */
const OPEN: WorldPart<Set<string>> = new Part('open menus', () => new Set());

export function isMenuOpen(world: World, name: string): boolean {
  return HUD.test(folded(name)) || (OPEN.peek(world)?.has(folded(name)) ?? false);
}

function switchMenu(world: World, name: string, isOpening: boolean): boolean {
  const key = folded(name);
  const open = OPEN.of(world);
  if (open.has(key) === isOpening) return false;
  if (isOpening) open.add(key);
  else open.delete(key);
  if (!UNPAUSED.test(key)) world.machine.clock.isPaused = [...open].some((menu) => !UNPAUSED.test(menu));
  publish(world, SKSE_TOPIC + name, isOpening ? 'OnMenuOpen' : 'OnMenuClose', name);
  publish(world, ENGINE_TOPIC + name, 'OnMenuOpenCloseEvent', name, isOpening);
  return true;
}

/** Tells the scripts that registered for the menu, and pauses play if it does. False if it was open already. */
export function openMenu(world: World, name: string): boolean {
  return switchMenu(world, name, true);
}

export function closeMenu(world: World, name: string): boolean {
  return switchMenu(world, name, false);
}

export const MENUS: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods(REGISTRANTS, {
      ...registrations('Menu', SKSE_TOPIC, 'Menus'),
      ...registrations('MenuOpenCloseEvent', ENGINE_TOPIC, 'MenuOpenCloseEvents'),
    }),
    ...globals('UI', { IsMenuOpen: isMenuOpen }, 'immediate'),
    ...globals('UI', {
      OpenMenu: openMenu,
      CloseMenu: closeMenu,
      OpenCustomMenu: (world) => openMenu(world, 'CustomMenu'),
      CloseCustomMenu: (world) => closeMenu(world, 'CustomMenu'),
    }),
  ],
};

const IS_ON: WorldPart<boolean> = new Part('radio is on', () => false);
const FREQUENCY: WorldPart<number> = new Part('radio frequency', () => 0);

/** The Pip-Boy's radio. */
export const RADIO: Feature = {
  games: ['fallout4'],
  natives: globals('Game', {
    TurnPlayerRadioOn: (world, isOn: boolean) => IS_ON.set(world, isOn),
    IsPlayerRadioOn: (world) => IS_ON.of(world),
    SetPlayerRadioFrequency: (world, frequency: number) => FREQUENCY.set(world, frequency),
    GetPlayerRadioFrequency: (world) => FREQUENCY.of(world),
    IsPlayerListening: (world, frequency: number) => IS_ON.of(world) && FREQUENCY.of(world) === frequency,
  }),
};
