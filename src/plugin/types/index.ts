// Every kind of record that has named fields. Any other kind is `raw` but for its editor id, name and scripts.

import type { GameId } from '../../games/profile';
import { RecordType } from '../schema/record-type';
import type { FragmentKind } from '../script-data';
import * as actors from './actors';
import * as basics from './basics';
import * as dialogue from './dialogue';
import * as items from './items';
import * as magic from './magic';
import * as navigation from './navigation';
import * as objects from './objects';
import * as packages from './packages';
import * as perks from './perks';
import * as places from './places';
import * as quests from './quests';
import * as scenes from './scenes';
import { scripts } from './scripts';
import { EVERY_GAME, KEYWORDS, NAME } from './shared';
import * as starfield from './starfield';
import * as visuals from './visuals';

const FILES = [
  basics,
  quests,
  dialogue,
  scenes,
  magic,
  perks,
  items,
  objects,
  actors,
  packages,
  places,
  navigation,
  visuals,
  starfield,
];

export const RECORD_TYPES: readonly RecordType[] = FILES.flatMap((file) => Object.values<unknown>(file)).filter(
  (one): one is RecordType => one instanceof RecordType,
);

function unknownType(fragments?: FragmentKind): RecordType {
  return new RecordType('', 'other', { games: EVERY_GAME, name: 'other' }, [scripts(fragments), NAME, KEYWORDS]);
}

export const OTHER_RECORD: RecordType = unknownType();
const [BY_MOMENTS, BY_NUMBERS] = [unknownType('moments'), unknownType('numbers')];
/** For the games in which these have no named fields. */
const WITH_FRAGMENTS: Readonly<Record<string, RecordType | undefined>> = {
  INFO: BY_MOMENTS,
  PACK: BY_MOMENTS,
  SCEN: unknownType('phases'),
  PERK: BY_NUMBERS,
  TERM: BY_NUMBERS,
  TMLM: BY_NUMBERS,
};

const BY_GAME_AND_SIGNATURE: ReadonlyMap<string, RecordType> = new Map(
  RECORD_TYPES.flatMap((type) => type.games.map((game) => [game + type.signature, type])),
);

export function rawTypeOf(signature: string): RecordType {
  return WITH_FRAGMENTS[signature] ?? OTHER_RECORD;
}

export function recordTypeOf(signature: string, game: GameId): RecordType {
  return BY_GAME_AND_SIGNATURE.get(game + signature) ?? rawTypeOf(signature);
}
