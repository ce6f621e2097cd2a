import { ScriptError } from '../../vm/natives';
import { type Feature, methods } from '../feature';
import { ADDED_ENTRIES, CHANCE_NONE, chanceNoneOf, leveledEntries } from '../leveled-lists';
import type { Form } from '../objects';
import type { World } from '../world';

/** The games count a list's entries in one byte. */
const MOST_ENTRIES = 255;

function add(_world: World, list: Form, form: Form | null, level: number, count = 1): void {
  if (!form) throw new ScriptError('Cannot add a None form to a leveled list');
  if (leveledEntries(list).length >= MOST_ENTRIES) {
    throw new ScriptError(`A leveled list cannot have more than ${MOST_ENTRIES} entries`);
  }
  ADDED_ENTRIES.of(list).push({ form, level, count });
}

export const LEVELED_LISTS: Feature = {
  natives: [
    ...methods<Form>(['LeveledItem', 'LeveledActor', 'LeveledSpell'], {
      AddForm: add,
      Revert: (_, list) => ADDED_ENTRIES.clear(list),
      GetNumForms: (_, list) => leveledEntries(list).length,
      GetNthForm: (_, list, index: number) => leveledEntries(list)[index]?.form,
      GetNthLevel: (_, list, index: number) => leveledEntries(list)[index]?.level,
    }),
    ...methods<Form>(['LeveledItem', 'LeveledActor'], {
      GetNthCount: (_, list, index: number) => leveledEntries(list)[index]?.count,
    }),
    ...methods<Form>(['LeveledItem', 'LeveledSpell'], {
      GetChanceNone: (_, list) => chanceNoneOf(list),
      SetChanceNone: (_, list, percent: number) => CHANCE_NONE.set(list, percent & 0xff),
    }),
  ],
};
