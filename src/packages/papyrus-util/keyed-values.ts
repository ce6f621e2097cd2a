import { folded } from '../../vm/values';
import type { WorldNative } from '../../world/core/natives';
import { globals } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import type { World } from '../../world/core/world';

export const STORED_TYPES = ['Int', 'Float', 'String', 'Form'] as const;
export type StoredType = (typeof STORED_TYPES)[number];
export type Stored = number | string | Form | null;
/** Values or lists of one type, by lower-case key. */
export type Shelf = Map<string, unknown>;

/** Where StorageUtil and JsonUtil differ. The `Owner` is their first argument: a form, or the name of a file. */
export interface Store<Owner> {
  /** `name` is as in a JSON file: `int`, `intList` and so on. Undefined if there is none yet. */
  read(world: World, owner: Owner, name: string): Shelf | undefined;
  write(world: World, owner: Owner, name: string): Shelf;
  encode(type: StoredType, value: Stored): unknown;
  /** Undefined if the cell holds something else. */
  decode(world: World, type: StoredType, cell: unknown): Stored | undefined;
  /** The name of the function that inserts into a list. */
  readonly insert: string;
  /** Setting or inserting at index 0 starts a list. */
  readonly startsListsAtZero: boolean;
  /** Setting or adjusting at an index that a list lacks returns what it was given, as if it had worked. */
  readonly hidesBadIndexes: boolean;
  /** Reading with an empty key gives 0, empty text or None, in place of the caller's default. */
  readonly dropsDefaultOfNoKey: boolean;
  /** Adjusting a Float that is already there cuts the sum to a whole number. */
  readonly truncatesSums: boolean;
}

export function shelfName(type: StoredType, isList: boolean): string {
  return type.toLowerCase() + (isList ? 'List' : '');
}

export const ALL_SHELVES: readonly string[] = STORED_TYPES.flatMap((type) => [
  shelfName(type, false),
  shelfName(type, true),
]);

export function keysWithPrefix(shelf: Shelf | undefined, prefix: string): string[] {
  const start = folded(prefix);
  return start === '' ? [] : [...(shelf?.keys() ?? [])].filter((key) => key.startsWith(start));
}

/** PapyrusUtil leaves a few of its functions to wait for the next frame. */
export function waitingAFrame(names: RegExp, natives: readonly WorldNative[]): WorldNative[] {
  return natives.map((native) => (names.test(native.name) ? { ...native, timing: 'frame' } : native));
}

/** Equal values have the same one. The game pools its strings without regard to case. */
export function identityOf(value: unknown): unknown {
  return typeof value === 'string' ? folded(value) : value;
}

export function sum(type: StoredType, a: Stored | undefined, b: number): number {
  const total = Number(a ?? 0) + b;
  return type === 'Int' ? total | 0 : Math.fround(total);
}

/** `GetIntValue` and its like. An empty key holds nothing. */
export function valueFunctions<Owner>(script: string, store: Store<Owner>, type: StoredType): WorldNative[] {
  const name = shelfName(type, false);
  const has = (world: World, owner: Owner, key: string): boolean =>
    store.read(world, owner, name)?.has(folded(key)) ?? false;
  const get = (world: World, owner: Owner, key: string, missing?: Stored): Stored | undefined =>
    has(world, owner, key) ? store.decode(world, type, store.read(world, owner, name)?.get(folded(key))) : missing;
  const set = (world: World, owner: Owner, key: string, value: Stored): Stored => {
    if (key === '') return null;
    store.write(world, owner, name).set(folded(key), store.encode(type, value));
    return value;
  };
  const unset = (world: World, owner: Owner, key: string): boolean =>
    has(world, owner, key) && store.write(world, owner, name).delete(folded(key));
  const adjust = (world: World, owner: Owner, key: string, amount: number): Stored => {
    if (!store.truncatesSums || !has(world, owner, key))
      return set(world, owner, key, sum(type, get(world, owner, key), amount));
    const held = Number(get(world, owner, key) ?? 0);
    return set(
      world,
      owner,
      key,
      Math.trunc(sum(type, Number.isInteger(amount) ? Math.trunc(held) : held, amount)) + 0,
    );
  };
  const functions = {
    [`Has${type}Value`]: has,
    [`Get${type}Value`]: (world: World, owner: Owner, key: string, missing: Stored) =>
      key === '' && store.dropsDefaultOfNoKey ? null : get(world, owner, key, missing),
    [`Set${type}Value`]: set,
    [`Unset${type}Value`]: unset,
    ...((type === 'Int' || type === 'Float') && { [`Adjust${type}Value`]: adjust }),
  };
  return globals(script, functions, 'immediate');
}
