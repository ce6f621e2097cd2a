import { chanceNoneOf, type LeveledEntry, leveledEntries } from '../leveled-lists';
import type { Form } from '../objects';
import { fieldsOf } from '../record-fields';
import { baseOf, levelOf } from './actors';

const LIST_FLAGS = { allLowerLevels: 0x1, useAll: 0x4 };
const DEEPEST_NESTING = 16;
/** Bounds the work for lists that name one another. */
const MOST_LISTS = 1000;

/** What a leveled list gives at the player's level, with counts. Any other form gives itself, as does a stand-in. */
export function resolveLeveled(form: Form, count: number): [Form, number][] {
  const resolved: [Form, number][] = [];
  let budget = MOST_LISTS;
  const visit = (next: Form, number: number, depth: number): void => {
    if (next.isStandIn || !(next.is('LeveledItem') || next.is('LeveledActor'))) resolved.push([next, number]);
    else if (depth < DEEPEST_NESTING && budget-- > 0)
      for (const entry of chosenEntries(next)) visit(entry.form, number * entry.count, depth + 1);
  };
  visit(form, count, 0);
  return resolved;
}

function chosenEntries(list: Form): LeveledEntry[] {
  const { random, player } = list.world;
  if (random.below(100) < chanceNoneOf(list)) return [];
  const flags = fieldsOf(list)?.first('LVLF')?.u8() ?? 0;
  const entries = leveledEntries(list);
  if (flags & LIST_FLAGS.useAll) return entries;
  const reached = entries.filter(({ level }) => level <= levelOf(baseOf(player)));
  const candidates = reached.filter(
    ({ level }) => flags & LIST_FLAGS.allLowerLevels || level === reached.at(-1)?.level,
  );
  return candidates.splice(random.below(candidates.length), 1);
}
