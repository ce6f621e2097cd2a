import type { GameId, GameProfile } from '../../games/profile';
import type { World } from './world';

/** Where the games' worlds differ. */
interface WorldRules {
  /** The release of the game that the simulation calls itself. */
  readonly version: string;
  /** The editor ids of the races that a test's actors have. */
  readonly adultRace: string;
  readonly childRace: string;
  /** A master that is not at hand cannot say which races these are. The first is `childRace`. */
  readonly childRaceIds: readonly number[];
  /** The number by which scripts name the armor slot that the Creation Kit calls 30. */
  readonly firstSlot: number;
  /** If not, there is one weapon in hand, at index 0, and no shield. */
  readonly hasLeftHand: boolean;
  /** Hits, magic effects and item events reach only the scripts that have registered or set a filter. */
  readonly eventsNeedAsking: boolean;
  /** None for an item, and -1 for a count, mean all. */
  readonly hasItemWildcards: boolean;
  /** The editor ids of the game's armor say what each piece is. */
  readonly namesArmorByKind: boolean;
  /** The extender gives None in place of an array with no elements. */
  readonly emptyArraysAreNone: boolean;
  /** `Game.GetForm` finds no id from 0x80000000 up, and so no form of a light plugin. */
  readonly getFormIsSigned: boolean;
  /** It has each of Fallout 4's natives that it declares in the same way. */
  readonly inheritsFallout4: boolean;
  /** The events of effects, items and distances have more arguments than in Fallout 4. */
  readonly hasLongerEvents: boolean;
}

const FALLOUT4: WorldRules = {
  version: '1.10.163.0',
  adultRace: 'HumanRace',
  childRace: 'HumanChildRace',
  childRaceIds: [0x11d83f],
  firstSlot: 0,
  hasLeftHand: false,
  eventsNeedAsking: true,
  hasItemWildcards: true,
  namesArmorByKind: false,
  emptyArraysAreNone: false,
  getFormIsSigned: false,
  inheritsFallout4: false,
  hasLongerEvents: false,
};

const RULES: Readonly<Record<GameId, WorldRules>> = {
  skyrim: {
    version: '1.6.1170.0',
    adultRace: 'NordRace',
    childRace: 'NordRaceChild',
    childRaceIds: [0x2c65b, 0x2c658, 0x2c659, 0x2c65c, 0x108272],
    firstSlot: 30,
    hasLeftHand: true,
    eventsNeedAsking: false,
    hasItemWildcards: false,
    namesArmorByKind: true,
    emptyArraysAreNone: true,
    getFormIsSigned: true,
    inheritsFallout4: false,
    hasLongerEvents: false,
  },
  fallout4: FALLOUT4,
  starfield: { ...FALLOUT4, version: '1.14.70.0', childRaceIds: [], inheritsFallout4: true, hasLongerEvents: true },
};

export function rulesOfGame({ id }: GameProfile): WorldRules {
  return RULES[id];
}

export function rulesOf({ game }: World): WorldRules {
  return RULES[game.id];
}
