import type { GameId } from '../games/profile';
import type { PluginSize } from './form-ids';

interface OfficialMaster {
  readonly name: string;
  /** Undefined where no source or published plugin shows it. */
  readonly size: PluginSize | undefined;
}

/** How a game numbers and orders its plugins. */
export interface LoadRules {
  /** The header flag of a medium plugin, or 0 if the game has none. */
  readonly mediumFlag: number;
  /** The header flag of a master that loads after every other plugin, or 0. */
  readonly blueprintFlag: number;
  /** A plugin counts its full, medium and light masters apart, as the running game does. */
  readonly numbersSizesApart: boolean;
  /** What the game loads first if it is installed, in order, whatever any list says. */
  readonly official: readonly OfficialMaster[];
  /** The file beside the game's program that lists the Creations to load next. */
  readonly creationList: string;
  /** How the names of the English string tables end. */
  readonly language: string;
}

function masters(size: PluginSize | undefined, ...stems: string[]): OfficialMaster[] {
  return stems.map((stem) => ({ name: `${stem}.esm`, size }));
}

export const LOAD_RULES: Readonly<Record<GameId, LoadRules>> = {
  skyrim: {
    mediumFlag: 0,
    blueprintFlag: 0,
    numbersSizesApart: false,
    official: masters('full', 'Skyrim', 'Update', 'Dawnguard', 'HearthFires', 'Dragonborn', 'SkyrimVR'),
    creationList: 'Skyrim.ccc',
    language: 'english',
  },
  fallout4: {
    mediumFlag: 0,
    blueprintFlag: 0,
    numbersSizesApart: false,
    official: [
      ...masters('full', 'Fallout4', 'Fallout4_VR', 'DLCRobot', 'DLCworkshop01', 'DLCCoast', 'DLCworkshop02'),
      ...masters('full', 'DLCworkshop03', 'DLCNukaWorld', 'DLCUltraHighResolution'),
    ],
    creationList: 'Fallout4.ccc',
    language: 'en',
  },
  starfield: {
    mediumFlag: 0x400,
    blueprintFlag: 0x800,
    numbersSizesApart: true,
    official: [
      ...masters('full', 'Starfield'),
      ...masters('light', 'Constellation', 'OldMars'),
      ...masters('full', 'ShatteredSpace'),
      ...masters('medium', 'SFBGS003'),
      ...masters('light', 'SFBGS004'),
      ...masters('medium', 'SFBGS006'),
      ...masters('light', 'SFBGS007', 'SFBGS008'),
      ...masters('full', 'SFBGS00D'),
      ...masters('light', 'SFBGS047'),
      ...masters(undefined, 'SFBGS050'),
    ],
    creationList: 'Starfield.ccc',
    language: 'en',
  },
};

/** The size of a plugin that is not at hand, if its name tells. */
export function sizeByName(name: string, game: GameId): PluginSize | undefined {
  const key = name.toLowerCase();
  if (key.endsWith('.esl')) return 'light';
  return LOAD_RULES[game].official.find((master) => master.name.toLowerCase() === key)?.size;
}
