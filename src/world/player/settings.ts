import type { GameId } from '../../games/profile';
import { GAME_SETTING } from '../../plugin/types/basics';
import { Halt } from '../../vm/natives';
import { folded } from '../../vm/values';
import type { Feature } from '../core/feature';
import { globals } from '../core/natives';
import { Part } from '../core/part';
import type { Session } from '../core/session';
import type { World } from '../core/world';

type Setting = number | boolean | string;
type Settings = Readonly<Record<string, Setting>>;

/** By name in lower case. The game forgets these when it quits, and no save holds them. */
const GAME_SETTINGS = new Part<Session, Map<string, Setting>>('game settings', () => new Map());
const INI_SETTINGS = new Part<Session, Map<string, Setting>>('INI settings', () => new Map());

const INI_DEFAULTS: Settings = { 'iDifficulty:Gameplay': 2, 'iSize W:Display': 1920, 'iSize H:Display': 1080 };

function byDifficulty(prefix: string, values: readonly number[]): Settings {
  return Object.fromEntries(['VE', 'E', 'N', 'H', 'VH', 'L'].map((level, at) => [prefix + level, values[at] ?? 1]));
}

const SKYRIM_DEFAULTS: Settings = {
  ...byDifficulty('fDiffMultHPByPC', [2, 1.5, 1, 0.75, 0.5, 0.25]),
  ...byDifficulty('fDiffMultHPToPC', [0.5, 0.75, 1, 1.5, 2, 3]),
  fJumpHeightMin: 76,
  fSkillUseCurve: 1.95,
  fXPLevelUpBase: 75,
  fXPLevelUpMult: 25,
  iHoursToRespawnCell: 240,
  iHoursToRespawnCellCleared: 720,
};

/** The game settings that are known without the game's master. */
const DEFAULTS: Readonly<Record<GameId, Settings>> = {
  skyrim: SKYRIM_DEFAULTS,
  fallout4: { iXPBase: 200, iXPBumpBase: 75 },
  starfield: {},
};
const TYPES = ['Int', 'Float', 'String', 'Bool'] as const;
type SettingType = (typeof TYPES)[number];

function defaultIn(defaults: Settings, name: string): Setting | undefined {
  return Object.entries(defaults).find(([known]) => folded(known) === folded(name))?.[1];
}

/** The first letter of a setting's name gives its type. */
function typeOf(name: string): SettingType {
  return ({ f: 'Float', i: 'Int', u: 'Int', b: 'Bool' } as const)[folded(name.charAt(0))] ?? 'String';
}

function unknownSetting(name: string, setter: string): never {
  throw new Halt(`the setting ${name} is not known; give it a value first with ${setter}${typeOf(name)}`);
}

function iniSetting({ session }: World, name: string): Setting {
  const value = INI_SETTINGS.peek(session)?.get(folded(name)) ?? defaultIn(INI_DEFAULTS, name);
  return value ?? unknownSetting(name, 'Utility.SetINI');
}

function gameSetting({ session, forms, game }: World, name: string): Setting {
  const value = GAME_SETTINGS.peek(session)?.get(folded(name)) ?? forms.findByEditorId(name)?.as(GAME_SETTING)?.value;
  return value ?? defaultIn(DEFAULTS[game.id], name) ?? unknownSetting(name, 'Game.SetGameSetting');
}

export const numberSetting = (world: World, name: string): number => Number(gameSetting(world, name));

/** The experience that it takes to reach a level from the first, after Skyrim. */
export function experienceForLevel(world: World, level: number): number {
  const gained = Math.max(0, level - 1);
  return gained * (numberSetting(world, 'iXPBase') + (numberSetting(world, 'iXPBumpBase') * (gained - 1)) / 2);
}

/** A getter for each type. A setting of another type reads as nothing. */
function gettersOf(prefix: string, types: readonly SettingType[], read: (world: World, name: string) => Setting) {
  const getter = (type: SettingType) => (world: World, name: string) =>
    typeOf(name) === type ? read(world, name) : null;
  return Object.fromEntries(types.map((type) => [prefix + type, getter(type)]));
}

/** A setter for each type. It leaves a setting of another type alone, but that the extenders' Float one also sets an Int. */
function settersOf(prefix: string, part: typeof GAME_SETTINGS) {
  const setter = (type: SettingType) => (world: World, name: string, value: Setting) => {
    const isWidened = part === GAME_SETTINGS && type === 'Float' && typeOf(name) === 'Int';
    if (isWidened || typeOf(name) === type)
      part.of(world.session).set(folded(name), isWidened ? Math.trunc(Number(value)) : value);
  };
  return Object.fromEntries(TYPES.map((type) => [prefix + type, setter(type)]));
}

/** Game settings and INI settings. */
export const SETTINGS: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...globals('Game', {
      ...gettersOf('GetGameSetting', TYPES.slice(0, -1), gameSetting),
      ...settersOf('SetGameSetting', GAME_SETTINGS),
      GetDifficulty: (world) => Number(iniSetting(world, 'iDifficulty:Gameplay')),
      GetExperienceForLevel: (world, level) =>
        numberSetting(world, 'fXPLevelUpBase') + level * numberSetting(world, 'fXPLevelUpMult'),
      GetXPForLevel: experienceForLevel,
    }),
    ...globals('Utility', { ...gettersOf('GetINI', TYPES, iniSetting), ...settersOf('SetINI', INI_SETTINGS) }),
  ],
};
