import { RACE as RACE_RECORD } from '../../plugin/types/actors';
import { sameName } from '../../text/caseless';
import type { Feature } from '../core/feature';
import { globals, methods, tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { rulesOf } from '../core/rules';
import { gameForm } from '../core/stand-ins';
import type { World } from '../core/world';
import { keywordsOf } from '../forms/keywords';

/** As SKSE's functions take them, and as `RACE` holds them. */
export const RACE_FLAGS = { playable: 0x1, child: 0x4, swims: 0x40, flies: 0x80, walks: 0x100 } as const;

const ADULT_RACE = 0x13746;
const NPC_KEYWORD = 0x13794;

export const RACE: Part<Form, { flags: number }> = new Part('race', (race) => {
  const isChild = rulesOf(race.world).childRaceIds.includes(race.id);
  const guessed = RACE_FLAGS.walks | RACE_FLAGS.swims | (isChild ? RACE_FLAGS.child : RACE_FLAGS.playable);
  return { flags: race.as(RACE_RECORD)?.flags ?? guessed };
});

export function usualRace(world: World, isChild: boolean): Form {
  const id = isChild ? rulesOf(world).childRaceIds[0] : ADULT_RACE;
  const race = id === undefined ? world.forms.create('Race') : gameForm(world, id, 'Race');
  if (!race.record) keywordsOf(race).add(gameForm(world, NPC_KEYWORD, 'Keyword'));
  if (race.isStandIn) race.editorId = rulesOf(world)[isChild ? 'childRace' : 'adultRace'];
  if (isChild) RACE.of(race).flags |= RACE_FLAGS.child;
  return race;
}

/** Of an absent master's races, only the two that a test's actors have are known by name. */
function findRace(world: World, editorId: string): Form | undefined {
  const { adultRace, childRace } = rulesOf(world);
  const isChild = sameName(editorId, childRace);
  const found = world.forms.findByEditorId(editorId);
  return found ?? (isChild || sameName(editorId, adultRace) ? usualRace(world, isChild) : undefined);
}

const hasRaceFlag = (race: Form, flag: number): boolean => (RACE.of(race).flags & flag) === flag;

function setRaceFlag(race: Form, flag: number, isSet: boolean): void {
  const state = RACE.of(race);
  state.flags = isSet ? state.flags | flag : state.flags & ~flag;
}

const { playable, child, swims, flies, walks } = RACE_FLAGS;

export const RACES: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [RACE],
  natives: [
    ...methods('Race', {
      IsRaceFlagSet: (_, race, flag) => hasRaceFlag(race, flag),
      SetRaceFlag: (_, race, flag) => setRaceFlag(race, flag, true),
      ClearRaceFlag: (_, race, flag) => setRaceFlag(race, flag, false),
      ...tabulate(
        { IsPlayable: playable, IsChildRace: child, CanSwim: swims, CanFly: flies, CanWalk: walks },
        (flag) => (_, race) => hasRaceFlag(race, flag),
      ),
      ...tabulate({ MakePlayable: playable, MakeChildRace: child }, (flag) => (_, race) => {
        setRaceFlag(race, flag, true);
      }),
      ...tabulate({ MakeUnplayable: playable, MakeNonChildRace: child }, (flag) => (_, race) => {
        setRaceFlag(race, flag, false);
      }),
    }),
    ...globals('Race', { GetRace: findRace }),
  ],
};
