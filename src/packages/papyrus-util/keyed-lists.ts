import { toValue } from '../../vm/marshal';
import { folded, type PapyrusArray } from '../../vm/values';
import type { WorldNative } from '../../world/core/natives';
import { globals } from '../../world/core/natives';
import type { World } from '../../world/core/world';
import { identityOf, type Store, type Stored, type StoredType, shelfName, sum } from './keyed-values';

/** PapyrusUtil resizes a list to no more than this. */
const LONGEST_RESIZE = 500;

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
    this.world.machine.overhead += this.length * 8;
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

  keep(isKept: (index: number) => boolean): void {
    this.change((cells) => cells.filter((_, index) => isKept(index)));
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

type ListFunction<Owner> = (world: World, list: KeyedList<Owner>, ...given: never[]) => unknown;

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
  const refused = (given: Stored): Stored => (store.hidesBadIndexes ? given : null);
  const adjust: ListFunction<Owner> = (_, list, index: number, amount: number) =>
    list.has(index) && list.splice(index, 1, sum(type, list.at(index), amount)) ? list.at(index) : refused(amount);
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
      list.accepts(index) && list.splice(index, 1, value) ? value : refused(value),
    [store.insert]: (_, list, index: number, value: Stored) => list.accepts(index) && list.splice(index, 0, value),
    RemoveAt: (_, list, index: number) => list.has(index) && list.splice(index, 1),
    Remove(_, list, value: Stored, removesAll: boolean) {
      const doomed = new Set(list.indexesOf(value).slice(0, removesAll ? undefined : 1));
      if (doomed.size > 0) list.keep((index) => !doomed.has(index));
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
      const before = list.length;
      list.keep((index) => index < length);
      for (let index = before; index < length; index++) list.splice(index, 0, filler);
      return list.length - before;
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
