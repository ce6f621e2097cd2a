import type { Form } from './objects';

/** A saved Set or Map of forms, less the null that stands for those whose plugin is gone. */
export function surviving<Forms extends Set<Form> | Map<Form, unknown>>(forms: Forms): Forms {
  (forms as Set<unknown>).delete(null);
  return forms;
}

export function include<Item>(set: Set<Item>, item: Item, isIncluded: boolean): void {
  if (isIncluded) set.add(item);
  else set.delete(item);
}
