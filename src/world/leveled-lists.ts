import type { Form } from './objects';
import { Part } from './part';
import { fieldsOf } from './record-fields';

export interface LeveledEntry<Listed = Form> {
  readonly form: Listed;
  readonly level: number;
  readonly count: number;
}

/** What scripts have added, which `Revert` takes away again. */
export const ADDED_ENTRIES: Part<Form, LeveledEntry<Form | null>[]> = new Part('added entries', () => []);
export const CHANCE_NONE: Part<Form, number> = new Part('chance none', () => 0);

/** In percent. */
export function chanceNoneOf(list: Form): number {
  return CHANCE_NONE.peek(list) ?? fieldsOf(list)?.first('LVLD')?.u8() ?? 0;
}

/** The plugin's entries and those that scripts added, from the lowest level. */
export function leveledEntries(list: Form): LeveledEntry[] {
  const fields = fieldsOf(list);
  const listed = (fields?.all('LVLO') ?? []).map((entry) => ({
    level: entry.u16(),
    form: list.world.forms.find(fields?.context.formOf(entry.skip(2).u32())),
    count: entry.remaining >= 2 ? entry.u16() : 1,
  }));
  return [...listed, ...(ADDED_ENTRIES.peek(list) ?? [])]
    .filter((entry): entry is LeveledEntry => Boolean(entry.form))
    .sort((a, b) => a.level - b.level);
}
