import type { Form } from './objects';
import type { Part } from './part';
import type { World } from './world';

type Accessor = (world: World, self: Form, value: never) => unknown;

/** Natives that return a field of a part, by the natives' names. */
export function getters<State>(part: Part<Form, State>, fields: Record<string, keyof State>): Record<string, Accessor> {
  return tabulate(fields, (field) => (_, self) => part.of(self)[field]);
}

/** Natives that put their first argument in a field of a part. */
export function setters<State>(part: Part<Form, State>, fields: Record<string, keyof State>): Record<string, Accessor> {
  return tabulate(fields, (field) => (_, self, value) => {
    part.of(self)[field] = value;
  });
}

export function tabulate<Key>(keys: Record<string, Key>, accessor: (key: Key) => Accessor): Record<string, Accessor> {
  return Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, accessor(key)]));
}

/** For a `recorded` table: functions that return nothing. */
export function silent(names: string): Record<string, null> {
  return Object.fromEntries(names.match(/\w+/g)?.map((name) => [name, null]) ?? []);
}
