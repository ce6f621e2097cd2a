import type { GameId } from '../games/profile';
import { GROUP_ORDERS } from './group-order';
import { SCRIPT_CLASSES } from './script-classes';
import { ConditionFunctions } from './types/condition-functions';

/** Where the games' plugins differ. */
export interface PluginFormat {
  readonly game: GameId;
  /** The header flag of a plugin that takes no full slot in the load order. */
  readonly lightFlag: number;
  /** The engine script of each kind of record. A kind that is not here is a plain Form. */
  readonly classes: Readonly<Record<string, string>>;
  /** Kinds of record whose forms can be of a more special class than the one in `classes`. */
  readonly variedRecords: readonly string[];
  readonly conditionFunctions: ConditionFunctions;
  /** The kinds of record that stand under their quest. */
  readonly questHolds: readonly string[];
  /** The order of the groups in the game's own plugins. */
  readonly groupOrder: readonly string[];
  /** The dialogue of a quest that starts with the game works only if a SEQ file lists the quest. */
  readonly needsSeqFile: boolean;
  readonly written: WrittenFormat;
}

/** What the game's Creation Kit writes, where a reader need not care. */
export interface WrittenFormat {
  /** Of a new mod's plugin. */
  readonly extension: string;
  readonly headerVersion: number;
  readonly recordVersion: number;
  readonly scriptDataVersion: number;
  /** How many kinds of file a model's list of what it uses counts. */
  readonly modelCounts: number;
}

const UNDER_QUESTS = ['DIAL', 'DLBR', 'SCEN'];

const FALLOUT4_WRITTEN: WrittenFormat = {
  extension: '.esp',
  headerVersion: 1,
  recordVersion: 131,
  scriptDataVersion: 6,
  modelCounts: 4,
};

export const PLUGIN_FORMATS: Readonly<Record<GameId, PluginFormat>> = {
  skyrim: {
    game: 'skyrim',
    lightFlag: 0x200,
    classes: SCRIPT_CLASSES.skyrim,
    conditionFunctions: new ConditionFunctions('skyrim'),
    questHolds: [],
    groupOrder: GROUP_ORDERS.skyrim,
    needsSeqFile: true,
    variedRecords: [],
    written: {
      ...FALLOUT4_WRITTEN,
      headerVersion: 1.7,
      recordVersion: 44,
      scriptDataVersion: 5,
      modelCounts: 2,
    },
  },
  fallout4: {
    game: 'fallout4',
    lightFlag: 0x200,
    classes: SCRIPT_CLASSES.fallout4,
    conditionFunctions: new ConditionFunctions('fallout4'),
    questHolds: UNDER_QUESTS,
    groupOrder: GROUP_ORDERS.fallout4,
    needsSeqFile: false,
    variedRecords: [],
    written: FALLOUT4_WRITTEN,
  },
  starfield: {
    game: 'starfield',
    lightFlag: 0x100,
    classes: SCRIPT_CLASSES.starfield,
    conditionFunctions: new ConditionFunctions('starfield'),
    questHolds: UNDER_QUESTS,
    groupOrder: GROUP_ORDERS.starfield,
    needsSeqFile: false,
    variedRecords: ['REFR', 'ACHR'],
    written: {
      ...FALLOUT4_WRITTEN,
      extension: '.esm',
      headerVersion: 0.96,
      recordVersion: 582,
    },
  },
};

/** Fallout 3 and New Vegas, which have no Papyrus, stop here. */
const LAST_EARLIER_VERSION = 15;
/** For tools that leave the version of a record at zero: the games' header versions, in hundredths. */
const GAMES_BY_HEADER: Readonly<Record<number, GameId>> = {
  170: 'skyrim',
  171: 'skyrim',
  95: 'fallout4',
  100: 'fallout4',
  96: 'starfield',
};

/** From the version of a plugin's header record, or else the one in its HEDR field. Undefined for an earlier game. */
export function formatOfVersions(recordVersion: number, headerVersion: number): PluginFormat | undefined {
  const { skyrim, fallout4, starfield } = PLUGIN_FORMATS;
  if (recordVersion > LAST_EARLIER_VERSION) {
    return [skyrim, fallout4].find(({ written }) => recordVersion <= written.recordVersion) ?? starfield;
  }
  const game = GAMES_BY_HEADER[Math.round(headerVersion * 100)];
  return game && PLUGIN_FORMATS[game];
}

/** The engine script that a kind of record has in a game, such as ActorBase for NPC_. */
export function scriptClassOf(signature: string, game: GameId): string {
  return PLUGIN_FORMATS[game].classes[signature] ?? 'Form';
}
