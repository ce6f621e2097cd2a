// JContainers' data: four kinds of container, and the items in them. It is all plain data, and its shape is part of the
// save format. Only `Heap` changes what a container holds, since it counts the holders of each.

import { folded } from '../../vm/values';
import type { Form } from '../../world/core/objects';

export type Item =
  | { readonly type: 'None'; readonly value: null }
  | { readonly type: 'Int' | 'Flt'; readonly value: number }
  | { readonly type: 'Form'; readonly value: Form | null }
  | { readonly type: 'Obj'; readonly value: Container }
  | { readonly type: 'Str'; readonly value: string };

/** The word for a type in the names of functions, such as `getFlt`. */
export type ValueType = Exclude<Item['type'], 'None'>;
export const VALUE_TYPES: readonly ValueType[] = ['Int', 'Flt', 'Form', 'Obj', 'Str'];
export const NONE: Item = { type: 'None', value: null };

export type MapKind = 'JMap' | 'JIntMap' | 'JFormMap';
export type Kind = 'JArray' | MapKind;
export type Key = string | number | Form;
type Rank = string | number;

export interface Container {
  readonly id: number;
  readonly kind: Kind;
  readonly items: Item[];
  /** Of a map, the key of each item as first written, in the order of `ranks`. An array has none. */
  readonly keys: Key[];
  readonly ranks: Rank[];
  /** Whether a script has been given its id. */
  isPublic: boolean;
  /** How many items of containers are this one. */
  holders: number;
  retains: number;
  tag: string;
  /** The call that made it, for the message about a use after it was freed. */
  readonly origin: string;
}

/** What `valueType` gives: 0 for no item, and then the types in the order in which they sort. */
export function typeNumber(item: Item | undefined): number {
  return item ? VALUE_TYPES.indexOf(item.type as ValueType) + 2 : 0;
}

export function objectItem(container: Container | undefined): Item {
  return container ? { type: 'Obj', value: container } : NONE;
}

export function containerIn(item: Item | undefined, kind?: Kind): Container | undefined {
  return item?.type === 'Obj' && (!kind || item.value.kind === kind) ? item.value : undefined;
}

export function keyItem(key: Key): Item {
  if (typeof key === 'object') return { type: 'Form', value: key };
  return typeof key === 'string' ? { type: 'Str', value: key } : { type: 'Int', value: key };
}

export function kindFor(key: Key): MapKind {
  return typeof key === 'string' ? 'JMap' : typeof key === 'number' ? 'JIntMap' : 'JFormMap';
}

/** Text is compared without regard to case, and forms and containers by their ids. */
export function rankOf(value: Item['value']): Rank {
  if (typeof value === 'object') return value?.id ?? 0;
  return typeof value === 'string' ? folded(value) : value;
}

export function compareItems(a: Item, b: Item): number {
  if (a.type !== b.type) return typeNumber(a) - typeNumber(b);
  const [left, right] = [rankOf(a.value), rankOf(b.value)];
  return left === right ? 0 : left < right ? -1 : 1;
}

/** A negative index counts from the end. Undefined if it is out of range. */
export function indexWithin(length: number, index: number): number | undefined {
  const at = index < 0 ? length + index : index;
  return at >= 0 && at < length ? at : undefined;
}

/** Where a map has a key, or would have it. */
export function placeFor({ ranks }: Container, rank: Rank): number {
  let [low, high] = [0, ranks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ranks[middle] as Rank) < rank) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of an item in `items`. Undefined if there is none, or the key is not of the container's kind. */
export function indexOf(container: Container, key: Key): number | undefined {
  if (container.kind === 'JArray')
    return typeof key === 'number' ? indexWithin(container.items.length, key) : undefined;
  if (container.kind !== kindFor(key)) return undefined;
  const rank = rankOf(key);
  const at = placeFor(container, rank);
  return container.ranks[at] === rank ? at : undefined;
}

export function itemAt(container: Container | undefined, key: Key | undefined): Item | undefined {
  const at = container && key !== undefined ? indexOf(container, key) : undefined;
  return at === undefined ? undefined : container?.items[at];
}

/** Empty text and None are no keys. */
export function usableKey(key: Key | null): Key | undefined {
  return key === '' || key === null ? undefined : key;
}
