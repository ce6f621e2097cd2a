import type { GameId } from '../../games/profile';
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

export const SKYRIM_DEFAULTS: Settings = {
  ...byDifficulty('fDiffMultHPByPC', [2, 1.5, 1, 0.75, 0.5, 0.25]),
  ...byDifficulty('fDiffMultHPToPC', [0.5, 0.75, 1, 1.5, 2, 3]),
  fJumpHeightMin: 76,
  fXPLevelUpBase: 75,
  fXPLevelUpMult: 25,
  iHoursToRespawnCell: 240,
  iHoursToRespawnCellCleared: 720,
};
export const FALLOUT4_DEFAULTS: Settings = { iXPBase: 200, iXPBumpBase: 75 };

function defaultIn(defaults: Settings, name: string): Setting | undefined {
  return Object.entries(defaults).find(([known]) => folded(known) === folded(name))?.[1];
}

function unknownSetting(name: string, setter: string): never {
  const type = { f: 'Float', i: 'Int', u: 'Int', b: 'Bool' }[folded(name.charAt(0))] ?? 'String';
  throw new Halt(`the setting ${name} is not known; give it a value first with ${setter}${type}`);
}

function iniSetting({ session }: World, name: string): Setting {
  const value = INI_SETTINGS.peek(session)?.get(folded(name)) ?? defaultIn(INI_DEFAULTS, name);
  return value ?? unknownSetting(name, 'Utility.SetINI');
}

function forTypes<Run>(prefix: string, types: readonly string[], run: Run): Record<string, Run> {
  return Object.fromEntries(types.map((type) => [prefix + type, run]));
}

/** Game settings and INI settings. `defaults` are those of the game's settings that are known without its master. */
function settings(game: GameId, defaults: Settings): Feature {
  const types = ['Int', 'Float', 'String', 'Bool'];
  const gameSetting = ({ session, forms }: World, name: string): Setting =>
    GAME_SETTINGS.peek(session)?.get(folded(name)) ??
    forms.findByEditorId(name)?.details('setting')?.value ??
    defaultIn(defaults, name) ??
    unknownSetting(name, 'Game.SetGameSetting');
  const setter = (part: typeof GAME_SETTINGS) => (world: World, name: string, value: Setting) =>
    part.of(world.session).set(folded(name), value);
  const number = (world: World, name: string): number => Number(gameSetting(world, name));
  return {
    games: [game],
    natives: [
      ...globals('Game', {
        ...forTypes('GetGameSetting', types.slice(0, -1), gameSetting),
        ...forTypes('SetGameSetting', types, setter(GAME_SETTINGS)),
        GetDifficulty: (world) => Number(iniSetting(world, 'iDifficulty:Gameplay')),
        GetExperienceForLevel: (world, level: number) =>
          number(world, 'fXPLevelUpBase') + level * number(world, 'fXPLevelUpMult'),
        GetXPForLevel(world, level: number) {
          const gained = Math.max(0, level - 1);
          return gained * number(world, 'iXPBase') + (number(world, 'iXPBumpBase') * gained * (gained - 1)) / 2;
        },
      }),
      ...globals('Utility', {
        ...forTypes('GetINI', types, iniSetting),
        ...forTypes('SetINI', types, setter(INI_SETTINGS)),
      }),
    ],
  };
}

export const SETTING_NATIVES: readonly Feature[] = [
  settings('skyrim', SKYRIM_DEFAULTS),
  settings('fallout4', FALLOUT4_DEFAULTS),
];
