import type { Form } from './objects';

/** The value under a key, which is made and put there if there is none. */
export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

/** A saved Set or Map of forms, less the null that stands for those whose plugin is gone. */
export function surviving<Forms extends Set<Form> | Map<Form, unknown>>(forms: Forms): Forms {
  (forms as Set<unknown>).delete(null);
  return forms;
}

export function include<Item>(set: Set<Item>, item: Item, isIncluded: boolean): void {
  if (isIncluded) set.add(item);
  else set.delete(item);
}
