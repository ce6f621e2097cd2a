import type { Form } from '../objects';
import { baseOf, levelOf } from './actors';
import { fieldsOf } from './support';

const LIST_FLAGS = { allLowerLevels: 0x1, useAll: 0x4 };
const DEEPEST_NESTING = 16;
/** Bounds the work for lists that name one another. */
const MOST_ENTRIES = 1000;

/** What a plugin's leveled list gives at the player's level, with counts. Any other form gives itself. */
export function resolveLeveled(form: Form, count: number): [Form, number][] {
  const resolved: [Form, number][] = [];
  let budget = MOST_ENTRIES;
  const visit = (next: Form, number: number, depth: number): void => {
    if (!/^LVL[IN]$/.test(next.record?.signature ?? '')) resolved.push([next, number]);
    else if (depth < DEEPEST_NESTING && budget-- > 0)
      for (const entry of chosenEntries(next)) visit(entry.form, number * entry.count, depth + 1);
  };
  visit(form, count, 0);
  return resolved;
}

function chosenEntries(list: Form): { form: Form; count: number }[] {
  const { forms, random, player } = list.world;
  const fields = fieldsOf(list);
  if (!fields || random.below(100) < (fields.first('LVLD')?.u8() ?? 0)) return [];
  const flags = fields.first('LVLF')?.u8() ?? 0;
  const entries = fields.all('LVLO').flatMap((entry) => {
    const level = entry.u16();
    const form = forms.find(fields.context.formOf(entry.skip(2).u32()));
    return form ? { level, form, count: entry.remaining >= 2 ? entry.u16() : 1 } : [];
  });
  if (flags & LIST_FLAGS.useAll) return entries;
  const reached = entries.filter(({ level }) => level <= levelOf(baseOf(player)));
  const lowest = flags & LIST_FLAGS.allLowerLevels ? 0 : Math.max(...reached.map(({ level }) => level));
  const candidates = reached.filter(({ level }) => level >= lowest);
  return candidates.splice(random.below(candidates.length), 1);
}
