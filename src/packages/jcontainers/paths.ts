// A path leads from a container to an item within it: `.key` enters a JMap, `[3]` a JArray or JIntMap, and
// `[__formData|...]` a JFormMap. A path that is only read may end in an operator, such as `@maxNum.value.weight`.

import { folded } from '../../vm/values';
import type { World } from '../../world/core/world';
import {
  type Container,
  containerIn,
  type Item,
  itemAt,
  type Key,
  keyItem,
  kindFor,
  NONE,
  objectItem,
} from './containers';
import { FORM_PREFIX, idToText, leadingInteger, textToForm } from './form-text';
import type { Heap } from './heap';

/** JContainers reads no more of a path than this. */
const LONGEST_PATH = 1024;
const OPERATOR = /^@(max|min)(num|int|flt)(?=\.|$)/i;

/** The place of an item. */
export interface Slot {
  readonly container: Container;
  readonly key: Key;
  readonly item: Item;
}

export function intKey(text: string): number | undefined {
  const value = leadingInteger(text);
  return value !== undefined && value === (value | 0) ? value : undefined;
}

function firstStep(world: World, path: string): { readonly key: Key; readonly rest: string } | undefined {
  const [step = '', name, index = ''] = /^\.([^.[]+)|^\[([^\]]+)\]/.exec(path) ?? [];
  const key = name ?? (index.startsWith(FORM_PREFIX) ? textToForm(world, index) : intKey(index));
  return key === undefined ? undefined : { key, rest: path.slice(step.length) };
}

export function stepText(world: World, key: Key): string {
  return typeof key === 'string' ? `.${key}` : `[${typeof key === 'number' ? key : idToText(world, key.id)}]`;
}

/** With `creates`, missing keys are added to maps: each holds the kind of map that the next step needs, and the last None. */
export function findSlot(heap: Heap, start: Container | undefined, path: string, creates = false): Slot | undefined {
  let container = start;
  let step = firstStep(heap.world, path.slice(0, LONGEST_PATH));
  while (container && step) {
    const { key, rest } = step;
    const next = firstStep(heap.world, rest);
    if (creates && container.kind === kindFor(key) && !itemAt(container, key)) {
      heap.put(container, key, objectItem(next && heap.create(kindFor(next.key))));
    }
    const item = itemAt(container, key);
    if (rest === '') return item && { container, key, item };
    [container, step] = [containerIn(item), next];
  }
  return undefined;
}

export function assign(heap: Heap, start: Container | undefined, path: string, item: Item, creates: boolean): boolean {
  const slot = findSlot(heap, start, path, creates);
  return slot !== undefined && heap.put(slot.container, slot.key, item);
}

/** Unlike `findSlot`, it takes operators, and an empty path for the item itself. */
export function solve(heap: Heap, start: Item | undefined, path: string): Item | undefined {
  let [item, rest] = [start, path.slice(0, LONGEST_PATH)];
  while (rest !== '') {
    const container = containerIn(item);
    if (container && OPERATOR.test(rest)) return operate(heap, container, rest);
    const step = firstStep(heap.world, rest);
    if (!container || !step) return undefined;
    [item, rest] = [itemAt(container, step.key), step.rest];
  }
  return item;
}

/** The least or greatest of the numbers that the rest of the path reaches from each item; None if there is none. */
function operate(heap: Heap, container: Container, path: string): Item {
  const [operator = '', extreme = '', type = ''] = OPERATOR.exec(folded(path)) ?? [];
  const isArray = container.kind === 'JArray';
  const [part = ''] = isArray ? [] : (/^\.(?:key|value)/.exec(folded(path.slice(operator.length))) ?? []);
  if (!isArray && part === '') return NONE;
  const starts = part === '.key' ? container.keys.map(keyItem) : container.items;
  heap.world.machine.overhead += starts.length * path.length;
  // Operators can nest, and containers can hold themselves.
  if (heap.world.machine.isOverworked) return NONE;
  let best: number | undefined;
  for (const start of starts) {
    const item = solve(heap, start, path.slice(operator.length + part.length));
    if ((item?.type !== 'Int' && item?.type !== 'Flt') || (type !== 'num' && type !== folded(item.type))) continue;
    best = best === undefined ? item.value : Math[extreme as 'max' | 'min'](best, item.value);
  }
  if (best === undefined) return NONE;
  return type === 'int' ? { type: 'Int', value: best } : { type: 'Flt', value: Math.fround(best) };
}
