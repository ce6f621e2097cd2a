import { sameName } from '../../text/caseless';
import { didYouMean } from '../../text/suggest';
import { ScriptError } from '../../vm/natives';
import { folded } from '../../vm/values';
import { publish } from '../core/events';
import type { Feature } from '../core/feature';
import { globals, methods } from '../core/natives';
import type { WorldPart } from '../core/part';
import { Part } from '../core/part';
import type { Session } from '../core/session';
import { caller, EXTENDER, REGISTRANTS, registrations, subscribe } from '../core/subscriptions';
import type { World } from '../core/world';
import { menuNames, UNPAUSED } from './menu-names';

const SKSE_TOPIC = `${EXTENDER}menu:`;
const ENGINE_TOPIC = 'menu:';
const HUD = /^hud ?menu$/;

/** In lower case. */
const OPEN: WorldPart<Set<string>> = new Part('open menus', () => new Set());

/** The menus that scripts have added, in lower case. */
const CUSTOM_MENUS = new Part<Session, Set<string>>('custom menus', () => new Set());

function isRegistered({ session, game }: World, name: string): boolean {
  return CUSTOM_MENUS.of(session).has(folded(name)) || menuNames(game.id).some((known) => sameName(known, name));
}

function register(world: World, name: string): boolean {
  return !isRegistered(world, name) && Boolean(CUSTOM_MENUS.of(world.session).add(folded(name)));
}

export function isMenuOpen(world: World, name: string): boolean {
  return HUD.test(folded(name)) || (OPEN.peek(world)?.has(folded(name)) ?? false);
}

function switchMenu(world: World, name: string, isOpening: boolean): boolean {
  const key = folded(name);
  const open = OPEN.of(world);
  if (open.has(key) === isOpening) return false;
  if (isOpening) open.add(key);
  else open.delete(key);
  const unpaused = UNPAUSED[world.game.id];
  if (!unpaused.test(key)) world.machine.clock.isPaused = [...open].some((menu) => !unpaused.test(menu));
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

/** F4SE says only whether there is such a menu. */
function ifRegistered(act: (world: World, name: string) => boolean) {
  return (world: World, name: string): boolean => {
    if (isRegistered(world, name)) act(world, name);
    return isRegistered(world, name);
  };
}

const hint = ({ game }: World, name: string): string => didYouMean(name, menuNames(game.id));

export const MENUS: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods(REGISTRANTS, {
      ...registrations('Menu', SKSE_TOPIC, 'Menus'),
      ...registrations('MenuOpenCloseEvent', ENGINE_TOPIC, 'MenuOpenCloseEvents'),
      // SKSE takes any name, since its plugins can add menus.
      RegisterForMenu(world, self, name: string) {
        if (!isRegistered(world, name)) {
          world.note(
            'guessed',
            self,
            `listens for "${name}", which is not one of the game's menus${hint(world, name)}`,
          );
        }
        subscribe(caller(world), SKSE_TOPIC + name);
      },
      RegisterForMenuOpenCloseEvent(world, _, name: string) {
        if (!isRegistered(world, name)) throw new ScriptError(`${name} is not a valid menu name${hint(world, name)}`);
        subscribe(caller(world), ENGINE_TOPIC + name);
      },
    }),
    ...globals('UI', {
      IsMenuOpen: isMenuOpen,
      OpenMenu: ifRegistered(openMenu),
      CloseMenu: ifRegistered(closeMenu),
      OpenCustomMenu: (world) => openMenu(world, 'CustomMenu'),
      CloseCustomMenu: (world) => closeMenu(world, 'CustomMenu'),
      IsMenuRegistered: isRegistered,
      RegisterBasicCustomMenu: register,
      RegisterCustomMenu: (world, name, _path, _root, data) => data !== null && register(world, name),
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
