// UIExtensions' list, text entry and wheel. Nothing is drawn: opening a menu takes the answer that a test has queued, as a
// message box does. The real scripts hand their entries to Flash, so these natives replace their bodies too.

import { Halt, ScriptError } from '../../vm/natives';
import { folded } from '../../vm/values';
import type { Feature } from '../../world/core/feature';
import { globals, methods, recorded } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import type { WorldPart } from '../../world/core/part';
import { Part } from '../../world/core/part';
import type { World } from '../../world/core/world';
import { newScripted, requireClass } from '../../world/fixtures';
import { closeMenu, openMenu } from '../../world/ui/menus';
import { ANSWERS } from '../../world/ui/messages';

const LONGEST_LIST = 128;
const WHEEL_OPTIONS = 8;
const CANCELLED = -1;
/** What a wheel returns when it is cancelled; a guess, as that is decided in Flash. */
const NO_OPTION = 255;
const NOT_SIMULATED = /^ui(?:magic|stats|selection|cosmetic|dye)menu$/;

type Setting = number | boolean | string;

interface MenuState {
  /** By the lower-case name of a property, and then its index if it has one: `entryname 3`. */
  readonly settings: Map<string, Setting>;
  /** What the player chose, or typed. */
  result: { readonly id: number; readonly callback: number; readonly text: string };
}

/** What each kind of menu does when it is opened. It returns what `OpenMenu` does. */
type Opener = (world: World, state: MenuState) => number;

const NOTHING: MenuState['result'] = { id: CANCELLED, callback: CANCELLED, text: '' };
const STATE = new Part<Form, MenuState>('UIExtensions menu', () => ({ settings: new Map(), result: NOTHING }));
/** The one object of each kind of menu, by its script's name in lower case. */
const MENUS: WorldPart<Map<string, Form>> = new Part('UIExtensions menus', () => new Map());
const TYPED: WorldPart<string[]> = new Part('typed answers', () => []);

/** The index that the test chose, out of those that have a label; or CANCELLED. */
function takeChoice(world: World, menu: string, labels: readonly (string | undefined)[]): number {
  const answers = ANSWERS.peek(world) ?? [];
  const at = answers.findIndex(({ box }) => box === null);
  const choices = labels.flatMap((label, index) => (label === undefined ? [] : `${index} "${label}"`)).join(', ');
  world.machine.report('trace', `${menu} offers (${choices})`);
  const answer = at < 0 ? undefined : answers.splice(at, 1)[0]?.button;
  if (answer === undefined)
    throw new Halt(`${menu} waits for a choice (${choices}); call SedgePlayer.AnswerMessage first`);
  if (answer !== CANCELLED && labels[answer] === undefined) {
    throw new Halt(`${answer} is no answer to ${menu}, whose choices are: ${choices}`);
  }
  return answer;
}

function entryCount({ settings }: MenuState): number {
  return Math.min(Number(settings.get('totalentries') ?? 0), LONGEST_LIST);
}

const OPENERS: Readonly<Record<string, Opener>> = {
  uilistmenu(world, state) {
    const { settings } = state;
    // An entry with children only leads to them.
    const labels = Array.from({ length: entryCount(state) }, (_, at) =>
      settings.get(`haschildren ${at}`) ? undefined : String(settings.get(`entryname ${at}`) ?? ''),
    );
    const at = takeChoice(world, 'UIListMenu', labels);
    const number = (name: string): number => Number(settings.get(`${name} ${at}`) ?? CANCELLED);
    state.result = { id: number('entryid'), callback: number('entrycallback'), text: labels[at] ?? '' };
    // The script takes a callback of -1 for a cancel, though that is also the default.
    return state.result.callback === CANCELLED ? 0 : 1;
  },
  uitextentrymenu(world, state) {
    const text = TYPED.peek(world)?.shift();
    if (text === undefined) throw new Halt('UITextEntryMenu waits for text; call SedgePlayer.AnswerText first');
    state.result = { ...NOTHING, text: text || String(state.settings.get('text') ?? '') };
    return 1;
  },
  uiwheelmenu(world, { settings }) {
    const labels = Array.from({ length: WHEEL_OPTIONS }, (_, at) =>
      settings.get(`optionenabled ${at}`)
        ? String(settings.get(`optionlabeltext ${at}`) || (settings.get(`optiontext ${at}`) ?? ''))
        : undefined,
    );
    const at = takeChoice(world, 'UIWheelMenu', labels);
    return at === CANCELLED ? NO_OPTION : at;
  },
};

function open(world: World, menu: Form): number {
  const opener = menu.instances.map(({ script }) => OPENERS[script.type.key]).find(Boolean);
  if (!opener) throw new Halt(`${world.call.code.fullName} is simulated only for UIExtensions' own menus`);
  const result = opener(world, STATE.of(menu));
  openMenu(world, 'CustomMenu');
  closeMenu(world, 'CustomMenu');
  return result;
}

function reset(_world: World, menu: Form): void {
  STATE.clear(menu);
}

function set(_world: World, menu: Form, name: string, value: Setting): void {
  STATE.of(menu).settings.set(folded(name), value);
}

function setAt(world: World, menu: Form, name: string, index: number, value: Setting): void {
  set(world, menu, `${name} ${index}`, value);
}

function addEntry(
  world: World,
  menu: Form,
  name: string,
  _parent: number,
  callback: number,
  hasChildren: boolean,
): number {
  const index = entryCount(STATE.of(menu));
  if (index === LONGEST_LIST) throw new ScriptError(`A UIListMenu holds no more than ${LONGEST_LIST} entries`);
  const entry = { entryName: name, entryId: index, entryCallback: callback, hasChildren };
  for (const [property, value] of Object.entries(entry)) setAt(world, menu, property, index, value);
  set(world, menu, 'totalEntries', index + 1);
  return index;
}

const resultId = (_: World, menu: Form): number => STATE.of(menu).result.id;
const resultCallback = (_: World, menu: Form): number => STATE.of(menu).result.callback;
const resultText = (_: World, menu: Form): string => STATE.of(menu).result.text;
const getInt = (_: World, menu: Form, name: string): number =>
  folded(name) === 'currentindex' ? entryCount(STATE.of(menu)) : -1;

function findMenu(world: World, name: string): Form | undefined {
  const key = folded(name);
  if (NOT_SIMULATED.test(key)) throw new Halt(`UIExtensions' ${name} is not simulated`);
  if (!Object.hasOwn(OPENERS, key)) return undefined;
  const menu = MENUS.of(world).get(key) ?? (newScripted(world, requireClass(world, name)).handle as Form);
  MENUS.of(world).set(key, menu);
  return menu;
}

/** Makes the twin of a menu's function that takes the menu's name. */
function byName<Given extends unknown[], Result>(
  run: (world: World, menu: Form, ...given: Given) => Result,
): (world: World, name: string, ...given: Given) => Result {
  return (world, name, ...given) => {
    const menu = findMenu(world, name);
    if (!menu) throw new ScriptError(`UIExtensions has no menu "${name}"`);
    return run(world, menu, ...given);
  };
}

export const UI_EXTENSIONS: Feature = {
  natives: [
    ...globals('UIExtensions', {
      GetMenu(world, name: string, resets: boolean) {
        const menu = findMenu(world, name);
        if (menu && resets) reset(world, menu);
        return menu;
      },
      InitMenu: byName(reset),
      OpenMenu: byName(open),
      GetMenuResultInt: byName(resultId),
      GetMenuResultFloat: byName(resultCallback),
      GetMenuResultString: byName(resultText),
      GetMenuPropertyInt: byName(getInt),
      SetMenuPropertyInt: byName(set),
      SetMenuPropertyString: byName(set),
      SetMenuPropertyIndexInt: byName(setAt),
      SetMenuPropertyIndexBool: byName(setAt),
      SetMenuPropertyIndexString: byName(setAt),
    }),
    ...methods<Form>(
      'UIListMenu',
      {
        SetPropertyIndexInt: setAt,
        SetPropertyIndexBool: setAt,
        SetPropertyIndexString: setAt,
        AddEntryItem: addEntry,
        SetPropertyInt: set,
        GetPropertyInt: getInt,
        GetResultInt: resultId,
        GetResultFloat: resultCallback,
        GetResultString: resultText,
      },
      'immediate',
    ),
    ...methods<Form>('UITextEntryMenu', { SetPropertyString: set, GetResultString: resultText }, 'immediate'),
    ...methods<Form>('UIWheelMenu', { SetPropertyIndexBool: setAt, SetPropertyIndexString: setAt }, 'immediate'),
    ...methods<Form>(['UIListMenu', 'UITextEntryMenu', 'UIWheelMenu'], { OpenMenu: open, ResetMenu: reset }),
    // These only sort, colour or point.
    ...recorded('UIExtensions', { SetMenuPropertyBool: null }),
    ...recorded('UIListMenu', { SetPropertyBool: null }, 'immediate'),
    ...recorded('UIWheelMenu', { SetPropertyInt: null, SetPropertyIndexInt: null }, 'immediate'),
    ...globals('SedgePlayer', { AnswerText: (world, text: string) => TYPED.of(world).push(text) }, 'immediate'),
  ],
};
