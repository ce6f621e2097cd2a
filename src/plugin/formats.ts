import type { GameId } from '../games/profile';
import { GROUP_ORDERS } from './group-order';
import { SCRIPT_CLASSES } from './script-classes';
import { ConditionFunctions } from './types/condition-functions';

/** A field, and an offset into it. */
export type Place = readonly [field: string, offset: number];

/** Where the games' plugins differ. */
export interface PluginFormat {
  readonly game: GameId;
  /** The header flag of a plugin that takes no full slot in the load order. */
  readonly lightFlag: number;
  /** The engine script of each kind of record. A kind that is not here is a plain Form. */
  readonly classes: Readonly<Record<string, string>>;
  /** Where each kind of item has its value and its weight. */
  readonly items: Readonly<Record<string, readonly [value: Place, weight: Place]>>;
  /** In an actor's ACBS field. */
  readonly levelOffset: number;
  readonly actorValuesAreForms: boolean;
  /** Of the kinds of record whose details are read; undefined for all that Sedge knows. */
  readonly detailedRecords: readonly string[] | undefined;
  /** Kinds of record whose forms can be of a more special class than the one in `classes`. */
  readonly variedRecords: readonly string[];
  /** A quest's flags take 32 bits instead of 16. */
  readonly hasWideQuestFlags: boolean;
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

function valueThenWeight(field: string, offset: number): readonly [Place, Place] {
  return [
    [field, offset],
    [field, offset + 4],
  ];
}

const PLAIN_ITEM = valueThenWeight('DATA', 0);
const COMMON_ITEMS = {
  ALCH: [
    ['ENIT', 0],
    ['DATA', 0],
  ],
  ARMO: PLAIN_ITEM,
  INGR: PLAIN_ITEM,
  KEYM: PLAIN_ITEM,
  MISC: PLAIN_ITEM,
} as const;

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
    items: {
      ...COMMON_ITEMS,
      AMMO: valueThenWeight('DATA', 12),
      APPA: PLAIN_ITEM,
      BOOK: valueThenWeight('DATA', 8),
      LIGH: valueThenWeight('DATA', 40),
      SCRL: PLAIN_ITEM,
      SLGM: PLAIN_ITEM,
      WEAP: PLAIN_ITEM,
    },
    levelOffset: 8,
    actorValuesAreForms: false,
    detailedRecords: undefined,
    variedRecords: [],
    hasWideQuestFlags: false,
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
    items: {
      ...COMMON_ITEMS,
      AMMO: PLAIN_ITEM,
      BOOK: PLAIN_ITEM,
      NOTE: PLAIN_ITEM,
      WEAP: [
        ['DNAM', 63],
        ['DNAM', 59],
      ],
    },
    levelOffset: 6,
    actorValuesAreForms: true,
    detailedRecords: undefined,
    variedRecords: [],
    hasWideQuestFlags: false,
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
    items: {},
    levelOffset: 6,
    actorValuesAreForms: true,
    detailedRecords: ['QUST', 'GLOB', 'FLST', 'GMST', 'REFR', 'ACHR'],
    variedRecords: ['REFR', 'ACHR'],
    hasWideQuestFlags: true,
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
