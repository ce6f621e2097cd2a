import { toValue } from '../../vm/marshal';
import { folded, type PapyrusArray } from '../../vm/values';
import { globals, type WorldNative } from '../feature';
import type { Form } from '../objects';
import type { World } from '../world';

export const STORED_TYPES = ['Int', 'Float', 'String', 'Form'] as const;
export type StoredType = (typeof STORED_TYPES)[number];
export type Stored = number | string | Form | null;
/** Values or lists of one type, by lower-case key. */
export type Shelf = Map<string, unknown>;

/** PapyrusUtil resizes a list to no more than this. */
const LONGEST_RESIZE = 500;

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
}

export function shelfName(type: StoredType, isList: boolean): string {
  return type.toLowerCase() + (isList ? 'List' : '');
}

export function keysWithPrefix(shelf: Shelf | undefined, prefix: string): string[] {
  const start = folded(prefix);
  return start === '' ? [] : [...(shelf?.keys() ?? [])].filter((key) => key.startsWith(start));
}

/** Equal values have the same one. The game pools its strings without regard to case. */
export function identityOf(value: unknown): unknown {
  return typeof value === 'string' ? folded(value) : value;
}

function sum(type: StoredType, a: Stored | undefined, b: number): number {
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
  const adjust = (world: World, owner: Owner, key: string, amount: number): Stored =>
    set(world, owner, key, sum(type, get(world, owner, key), amount));
  const functions = {
    [`Has${type}Value`]: has,
    [`Get${type}Value`]: get,
    [`Set${type}Value`]: set,
    [`Unset${type}Value`]: unset,
    ...((type === 'Int' || type === 'Float') && { [`Adjust${type}Value`]: adjust }),
  };
  return globals(script, functions as never, 'immediate');
}

/** The list under one key. An empty one is no list at all. */
export class KeyedList<Owner> {
  private readonly world: World;
  private readonly store: Store<Owner>;
  private readonly type: StoredType;
  private readonly owner: Owner;
  private readonly key: string;

  constructor(world: World, store: Store<Owner>, type: StoredType, owner: Owner, key: string) {
    this.world = world;
    this.store = store;
    this.type = type;
    this.owner = owner;
    this.key = folded(key);
  }

  get length(): number {
    return this.cells().length;
  }

  has(index: number): boolean {
    return index >= 0 && index < this.length;
  }

  /** Whether a value can be set or inserted there. */
  accepts(index: number): boolean {
    return this.has(index) || (index === 0 && this.store.startsListsAtZero);
  }

  at(index: number): Stored | undefined {
    return this.has(index) ? this.store.decode(this.world, this.type, this.cells()[index]) : undefined;
  }

  values(): (Stored | undefined)[] {
    this.world.machine.overhead += this.length;
    return this.cells().map((cell) => this.store.decode(this.world, this.type, cell));
  }

  indexesOf(value: Stored): number[] {
    const sought = identityOf(value);
    return this.values().flatMap((other, index) => (identityOf(other) === sought ? [index] : []));
  }

  /** False if the key is empty. */
  splice(start: number, count: number, value?: Stored): boolean {
    return this.change((cells) => {
      if (value === undefined) cells.splice(start, count);
      else cells.splice(start, count, this.store.encode(this.type, value));
      return cells;
    });
  }

  replace(values: readonly (Stored | undefined)[]): boolean {
    return this.change(() => values.map((value) => this.store.encode(this.type, value ?? null)));
  }

  private cells(): unknown[] {
    const cells = this.store.read(this.world, this.owner, shelfName(this.type, true))?.get(this.key);
    return Array.isArray(cells) ? cells : [];
  }

  private change(edit: (cells: unknown[]) => unknown[]): boolean {
    if (this.key === '') return false;
    const cells = edit(this.cells());
    const shelf = this.store.write(this.world, this.owner, shelfName(this.type, true));
    if (cells.length > 0) shelf.set(this.key, cells);
    else shelf.delete(this.key);
    return true;
  }
}

export type ListFunction<Owner> = (world: World, list: KeyedList<Owner>, ...given: never[]) => unknown;

/** Makes natives named `<type>List<name>`, whose first two arguments are the list's owner and key. */
export function onLists<Owner>(
  script: string,
  store: Store<Owner>,
  type: StoredType,
  functions: Readonly<Record<string, ListFunction<Owner>>>,
): WorldNative[] {
  const bound = Object.entries(functions).map(([name, run]) => [
    `${type}List${name}`,
    (world: World, owner: Owner, key: string, ...given: never[]) =>
      run(world, new KeyedList(world, store, type, owner, key), ...given),
  ]);
  return globals(script, Object.fromEntries(bound), 'immediate');
}

/** `IntListAdd` and its like. */
export function listFunctions<Owner>(script: string, store: Store<Owner>, type: StoredType): WorldNative[] {
  const adjust: ListFunction<Owner> = (_, list, index: number, amount: number) =>
    list.has(index) && list.splice(index, 1, sum(type, list.at(index), amount)) ? list.at(index) : 0;
  return onLists(script, store, type, {
    Count: (_, list) => list.length,
    Get: (_, list, index: number) => list.at(index),
    Random: ({ random }, list) => list.at(random.below(list.length)),
    ToArray: (_, list) => list.values(),
    Find: (_, list, value: Stored) => list.indexesOf(value)[0] ?? -1,
    Has: (_, list, value: Stored) => list.indexesOf(value).length > 0,
    CountValue: (_, list, value: Stored, countsOthers: boolean) =>
      countsOthers ? list.length - list.indexesOf(value).length : list.indexesOf(value).length,
    Add(_, list, value: Stored, allowsRepeats = true) {
      if (!allowsRepeats && list.indexesOf(value).length > 0) return -1;
      return list.splice(list.length, 0, value) ? list.length - 1 : -1;
    },
    Set: (_, list, index: number, value: Stored) =>
      list.accepts(index) && list.splice(index, 1, value) ? value : null,
    [store.insert]: (_, list, index: number, value: Stored) => list.accepts(index) && list.splice(index, 0, value),
    RemoveAt: (_, list, index: number) => list.has(index) && list.splice(index, 1),
    Remove(_, list, value: Stored, removesAll: boolean) {
      const doomed = new Set(list.indexesOf(value).slice(0, removesAll ? undefined : 1));
      if (doomed.size > 0) list.replace(list.values().filter((_value, index) => !doomed.has(index)));
      return doomed.size;
    },
    Clear(_, list) {
      const { length } = list;
      if (length > 0) list.replace([]);
      return length;
    },
    Copy: (_, list, values: readonly Stored[]) => values.length > 0 && list.replace(values),
    Resize(_, list, length: number, filler: Stored) {
      if (length < 0 || length > LONGEST_RESIZE) return 0;
      const values = list.values();
      list.replace(Array.from({ length }, (_value, index) => (index < values.length ? values[index] : filler)));
      return list.length - values.length;
    },
    Slice({ call, program }, list, _target: unknown, start: number) {
      const target = call.values[2] as PapyrusArray | null;
      for (let index = 0; target && start >= 0 && index < target.items.length && list.has(start + index); index++) {
        target.items[index] = toValue(program, list.at(start + index), target.element);
      }
    },
    ...((type === 'Int' || type === 'Float') && { Adjust: adjust }),
  });
}
