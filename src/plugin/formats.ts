import type { GameId } from '../games/profile';
import { SCRIPT_CLASSES } from './script-classes';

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
  readonly written: WrittenFormat;
}

/** What the game's Creation Kit writes, where a reader need not care. */
export interface WrittenFormat {
  /** Of a new mod's plugin. */
  readonly extension: string;
  readonly headerVersion: number;
  readonly recordVersion: number;
  readonly scriptDataVersion: number;
  readonly hasMasterSizes: boolean;
  readonly headerEnd: readonly [field: string, value: number];
  /** The types of global that get a field to say so. */
  readonly globalTypes: readonly string[];
  readonly questTypes: Readonly<Record<string, number>>;
  /** Fields that are always there, and zero unless the author changes them. */
  readonly keywordZeros: readonly string[];
  readonly aliasZeros: readonly string[];
  /** Of a faction that sells nothing. */
  readonly vendorValues: readonly number[];
  /** Settings of the text format whose layout in this game is not known well enough to write. */
  readonly unsupported: readonly string[];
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

const FALLOUT4_WRITTEN: WrittenFormat = {
  extension: '.esp',
  headerVersion: 1,
  recordVersion: 131,
  scriptDataVersion: 6,
  hasMasterSizes: true,
  headerEnd: ['INTV', 1],
  globalTypes: ['short', 'long'],
  questTypes: { main: 1, miscellaneous: 6, side: 7 },
  keywordZeros: ['TNAM'],
  aliasZeros: [],
  vendorValues: [0, 0, 24, 0, 0, 0, 0, 0, 1, 0, 1, 0],
  unsupported: [],
};

export const PLUGIN_FORMATS: Readonly<Record<GameId, PluginFormat>> = {
  skyrim: {
    game: 'skyrim',
    lightFlag: 0x200,
    classes: SCRIPT_CLASSES.skyrim,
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
      globalTypes: ['short', 'long', 'float'],
      questTypes: { main: 1, miscellaneous: 6, side: 8 },
      keywordZeros: [],
      vendorValues: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
    },
  },
  fallout4: {
    game: 'fallout4',
    lightFlag: 0x200,
    classes: SCRIPT_CLASSES.fallout4,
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
      hasMasterSizes: false,
      headerEnd: ['INCC', 0],
      globalTypes: [],
      keywordZeros: ['TNAM', 'FNAM'],
      aliasZeros: ['ALFG'],
      unsupported: ['factions', 'messages', 'stages', 'type'],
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
