import { toValue } from '../../vm/marshal';
import type { PapyrusArray } from '../../vm/values';
import type { WorldNative } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import { formsIn } from '../../world/forms/form-lists';
import { checkArraySize } from '../../world/scripting/arrays';
import { compareItems, type Item, indexWithin, itemAt, keyItem, NONE, typeNumber, type ValueType } from './containers';
import type { Heap } from './heap';
import { type Functions, forEachType, fromItem, type Given, natives, toItem } from './natives';

/** What some functions call each type. */
const LONG_NAMES = { Int: 'Integer', Flt: 'Float', Str: 'String', Obj: 'Object', Form: 'Form' } as const;

function itemsOf(heap: Heap, id: number): readonly Item[] {
  return heap.itemsOf(heap.find(id, 'JArray'));
}

function newArray(heap: Heap, items: readonly Item[]): number {
  return heap.idOf(heap.create('JArray', items));
}

/** An index of -1 is after the last item. */
function insert(heap: Heap, id: number, index: number, added: readonly Item[]): void {
  const array = heap.find(id, 'JArray');
  const at = array && indexWithin(array.items.length + 1, index);
  if (array && at !== undefined) heap.splice(array, at, 0, added);
}

/** Replaces all the items, and returns the array. */
function rewrite(heap: Heap, id: number, change: (items: readonly Item[]) => readonly Item[]): number {
  const array = heap.find(id, 'JArray');
  if (array) heap.splice(array, 0, array.items.length, change(array.items));
  return heap.idOf(array);
}

function eraseRange(heap: Heap, id: number, first: number, last: number): void {
  const array = heap.find(id, 'JArray');
  const [start, end] = [first, last].map((index) => indexWithin(array?.items.length ?? 0, index));
  if (array && start !== undefined && end !== undefined && start <= end) heap.erase(array, start, end - start + 1);
}

function find(items: readonly Item[], sought: Item, from: number): number {
  const start = indexWithin(items.length, from);
  if (start === undefined) return -1;
  if (from >= 0) return items.findIndex((item, at) => at >= start && compareItems(item, sought) === 0);
  // Searching backwards, JContainers answers one more than the index.
  const found = items.findLastIndex((item, at) => at <= start && compareItems(item, sought) === 0);
  return found < 0 ? -1 : found + 1;
}

function itemFunctions(type: ValueType): Functions {
  const long = LONG_NAMES[type];
  return {
    [`get${type}`]: (heap, id: number, index: number, missing: Given) =>
      fromItem(heap, type, itemAt(heap.find(id, 'JArray'), index), missing),
    [`set${type}`](heap, id: number, index: number, value: Given) {
      const array = heap.find(id, 'JArray');
      if (array) heap.put(array, index, toItem(heap, type, value));
    },
    [`add${type}`]: (heap, id: number, value: Given, index: number) =>
      insert(heap, id, index, [toItem(heap, type, value)]),
    [`find${type}`]: (heap, id: number, value: Given, from: number) =>
      find(itemsOf(heap, id), toItem(heap, type, value), from),
    [`count${long}`](heap, id: number, value: Given) {
      const sought = toItem(heap, type, value);
      return itemsOf(heap, id).filter((item) => compareItems(item, sought) === 0).length;
    },
    [`erase${long}`](heap, id: number, value: Given) {
      const sought = toItem(heap, type, value);
      const before = heap.peek(id)?.items.length ?? 0;
      rewrite(heap, id, (items) => items.filter((item) => compareItems(item, sought) !== 0));
      return before - (heap.peek(id)?.items.length ?? 0);
    },
  };
}

/** To and from Papyrus's own arrays. */
function conversions(type: ValueType): Functions {
  if (type === 'Obj') return {};
  const name = type === 'Int' ? type : LONG_NAMES[type];
  return {
    [`objectWith${name}s`]: (heap, values: readonly Given[]) =>
      newArray(
        heap,
        values.map((value) => toItem(heap, type, value)),
      ),
    [`as${name}Array`]: (heap, id: number) => itemsOf(heap, id).map((item) => fromItem(heap, type, item)),
    [`writeTo${LONG_NAMES[type]}PArray`](
      heap,
      id: number,
      given: readonly Given[],
      first: number,
      last: number,
      from: number,
      filler: Given,
    ) {
      const items = itemsOf(heap, id);
      const [start, end] = [first, last].map((index) => indexWithin(given.length, index));
      const source = indexWithin(items.length, from);
      if (start === undefined || end === undefined || source === undefined) return false;
      if (start > end || source + end - start >= items.length) return false;
      const { call, program } = heap.world;
      const target = call.values[1] as PapyrusArray;
      for (const [at, item] of items.slice(source, source + end - start + 1).entries()) {
        // Here numbers do not convert.
        const value = item.type === type ? fromItem(heap, type, item) : filler;
        target.items[start + at] = toValue(program, value, target.element);
      }
      return true;
    },
  };
}

export const ARRAYS: readonly WorldNative[] = natives('JArray', forEachType(itemFunctions), forEachType(conversions), {
  object: (heap) => newArray(heap, []),
  objectWithSize(heap, size: number) {
    if (size < 0) return 0;
    checkArraySize(heap.world, size);
    return newArray(heap, Array(size).fill(NONE));
  },
  objectWithBooleans: (heap, values: readonly boolean[]) => newArray(heap, values.map(Number).map(keyItem)),
  subArray(heap, id: number, start: number, end: number) {
    const items = itemsOf(heap, id);
    return start >= 0 && start < end && end <= items.length ? newArray(heap, items.slice(start, end)) : 0;
  },
  addFromArray(heap, id: number, source: number, index: number) {
    if (id !== source) insert(heap, id, index, itemsOf(heap, source));
  },
  addFromFormList(heap, id: number, list: Form | null, index: number) {
    // JContainers inserts each form at the same place, which reverses them.
    if (list) insert(heap, id, index, formsIn(list).map(keyItem).reverse());
  },
  count: (heap, id: number) => heap.find(id, 'JArray')?.items.length,
  clear: (heap, id: number) => rewrite(heap, id, () => []),
  eraseIndex: (heap, id: number, index: number) => eraseRange(heap, id, index, index),
  eraseRange,
  valueType: (heap, id: number, index: number) => typeNumber(itemAt(heap.find(id, 'JArray'), index)),
  swapItems(heap, id: number, first: number, second: number) {
    const items = heap.find(id, 'JArray')?.items ?? [];
    const [a, b] = [first, second].map((index) => indexWithin(items.length, index));
    if (a !== undefined && b !== undefined) [items[a], items[b]] = [items[b] as Item, items[a] as Item];
  },
  sort: (heap, id: number) => rewrite(heap, id, (items) => items.toSorted(compareItems)),
  unique: (heap, id: number) =>
    rewrite(heap, id, (items) =>
      items.toSorted(compareItems).filter((item, at, all) => at === 0 || compareItems(item, all[at - 1] as Item) !== 0),
    ),
  reverse: (heap, id: number) => rewrite(heap, id, (items) => items.toReversed()),
});
