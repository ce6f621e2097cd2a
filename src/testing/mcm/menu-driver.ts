import type { Key } from '../../mcm/keys';
import { withoutMarkup } from '../../mcm/markup';
import { canBeUsed } from '../../mcm/panels/model';
import { type Move, Player, PlayerError } from '../../mcm/player';
import { menusOf } from '../../packages/mcm/mcm-feature';
import type { WorldMenus } from '../../packages/mcm/world-menus';
import { FRAMES_PER_SECOND } from '../../vm/clock';
import { Halt, Pause } from '../../vm/natives';
import type { Stack } from '../../vm/stack';
import type { Feature } from '../../world/core/feature';
import { globals } from '../../world/core/natives';
import type { World } from '../../world/core/world';
import { LONGEST_SETTLING } from '../../world/core/world';

/** How long a player would wait for a script that has locked the menu, in virtual seconds. */
const PATIENCE = 10;

type Moves = Readonly<Record<string, (player: Player, ...given: never[]) => Move<unknown>>>;
type Looks = Readonly<Record<string, (player: Player, ...given: never[]) => unknown>>;

const MOVES: Moves = {
  OpenPage: (player, page: string) => player.openPage(page),
  Close: (player) => player.close(),
  Click: (player, control: string) => player.click(control),
  SetToggle: (player, control: string, isOn: boolean) => player.setToggle(control, isOn),
  SetSlider: (player, control: string, value: number) => player.setNumber(control, 'slider', value),
  SetColor: (player, control: string, value: number) => player.setNumber(control, 'color', value),
  Choose: (player, control: string, option: string) => player.choose(control, option),
  ChooseIndex: (player, control: string, index: number) => player.choose(control, index),
  SetText: (player, control: string, text: string) => player.setText(control, text),
  SetKey: (player, control: string, code: number, modifiers: number) => player.setKey(control, [code, modifiers]),
  Reset: (player, control: string) => player.reset(control),
  Answer: (player, accepts: boolean) => player.answer(accepts),
  PressKey: (player, code: number, modifiers: number, seconds: number) => player.press([code, modifiers], seconds),
  GetHelp: (player, control: string) => player.help(control),
  GetDialogStart: (player, control: string) => player.dialogValue(control, 'start'),
  GetDialogDefault: (player, control: string) => player.dialogValue(control, 'fallback'),
};

const LOOKS: Looks = {
  SetLanguage: (player, language: string) => player.setLanguage(language),
  IsShown: (player, control: string) => player.has(control),
  IsEnabled: (player, control: string) => canBeUsed(player.row(control)),
  IsOn: (player, control: string) => Boolean(player.rowOfKind(control, 'toggle').value),
  GetValue(player, control: string) {
    const { kind, value } = player.rowOfKind(control, 'slider', 'color', 'keymap', 'number');
    return kind === 'keymap' ? (value as Key)[0] : value;
  },
  GetText: (player, control: string) => withoutMarkup(player.row(control).text),
  GetTitle: (player) => withoutMarkup(player.seen().title),
  GetPages: (player) => player.seen().pages,
  GetMessage: (player) => player.seen().message?.text ?? '',
};

function failingTheTest<Result>(world: World, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw error instanceof PlayerError ? new Halt(`SedgeMenu.${world.call.code.name}: ${error.message}`) : error;
  }
}

/** Makes a native of a move: it runs again in each frame, and goes on whenever the scripts have answered. */
function latent(
  begin: (menus: WorldMenus, ...given: never[]) => Move<unknown>,
): (world: World, ...given: never[]) => unknown {
  const underWay = new WeakMap<Stack, { readonly move: Move<unknown>; readonly since: number }>();
  return (world, ...given) => {
    const menus = menusOf(world);
    const { stack } = world.call;
    const now = world.machine.clock.now.real;
    const known = underWay.get(stack);
    const waited = (now - (known?.since ?? now)) / FRAMES_PER_SECOND;
    const { current } = menus.mcm;
    const isLocked = current?.isBusy && !current.view().message;
    if (known && ((menus.isBusy(stack) && waited < LONGEST_SETTLING) || (isLocked && waited < PATIENCE)))
      return new Pause('retry');
    const move = known?.move ?? begin(menus, ...given);
    underWay.delete(stack);
    const step = failingTheTest(world, () => move.next());
    if (step.done) return step.value;
    underWay.set(stack, { move, since: now });
    return new Pause('retry');
  };
}

function* opening(menus: WorldMenus, name: string): Move {
  menus.giveScriptsQuests();
  yield;
  menus.listConfigsWithoutScripts();
  yield* new Player(menus.mcm).open(name);
}

/** The natives of SedgeMenu. */
export const MENU_DRIVER: Feature = {
  natives: globals(
    'SedgeMenu',
    Object.fromEntries([
      ['Open', latent(opening)],
      ...Object.entries(MOVES).map(([name, move]) => [
        name,
        latent(({ mcm }, ...given) => move(new Player(mcm), ...given)),
      ]),
      ...Object.entries(LOOKS).map(([name, look]) => [
        name,
        (world: World, ...given: never[]) =>
          failingTheTest(world, () => look(new Player(menusOf(world).mcm), ...given)),
      ]),
    ]),
    'stopped',
  ),
};
