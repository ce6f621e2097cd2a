import { folded } from '../../vm/values';
import type { WorldNative } from '../../world/core/natives';
import { recorded } from '../../world/core/natives';
import { type Container, containerIn, itemAt, type Kind, objectItem, typeNumber } from './containers';
import type { Heap } from './heap';
import { type Functions, forEachType, fromItem, type Given, natives, toItem } from './natives';
import { assign, findSlot, solve } from './paths';

/** The key of JDB under which pools are kept. */
const POOLS = '__tempPools';

function retain(heap: Heap, id: number, tag: string): number {
  const container = heap.find(id);
  if (container) heap.retain(container, tag);
  return heap.idOf(container);
}

/** Releasing what has been freed does no harm. */
function release(heap: Heap, id: number): number {
  const container = heap.peek(id);
  if (container) heap.release(container);
  return 0;
}

const LIFETIME: Functions = {
  retain,
  release,
  releaseAndRetain(heap, previous: number, next: number, tag: string) {
    if (previous === next) return heap.idOf(heap.find(next));
    release(heap, previous);
    return retain(heap, next, tag);
  },
  releaseObjectsWithTag(heap, tag: string) {
    const tagged = tag === '' ? [] : heap.all().filter((one) => folded(one.tag) === folded(tag));
    for (const container of tagged) heap.release(container, container.retains);
  },
  zeroLifetime(heap, id: number) {
    const container = heap.peek(id);
    if (container) heap.hurry(container);
    return heap.idOf(container);
  },
  addToPool(heap, id: number, name: string) {
    const container = heap.find(id);
    const slot = findSlot(heap, heap.root, `.${POOLS}.${name}`, true);
    if (slot) {
      const pool = containerIn(slot.item, 'JArray') ?? heap.create('JArray');
      heap.put(slot.container, slot.key, objectItem(pool));
      heap.splice(pool, pool.items.length, 0, [objectItem(container)]);
    }
    return heap.idOf(container);
  },
  cleanPool: (heap, name: string) => heap.remove(containerIn(itemAt(heap.root, POOLS), 'JMap'), name),
};

function shallowCopy(heap: Heap, { kind, items, keys }: Container): Container {
  return heap.create(kind, items, keys);
}

/** What the original shares, or holds in a cycle, the copy does too. */
function deepCopy(heap: Heap, root: Container): Container | undefined {
  const copies = new Map([[root, shallowCopy(heap, root)]]);
  for (const copy of copies.values()) {
    const items = copy.items.map((item) => {
      if (item.type !== 'Obj') return item;
      if (!copies.has(item.value)) copies.set(item.value, shallowCopy(heap, item.value));
      return objectItem(copies.get(item.value));
    });
    heap.splice(copy, 0, items.length, items);
  }
  return copies.get(root);
}

function copying(copy: (heap: Heap, original: Container) => Container | undefined): Functions[string] {
  return (heap, id: number) => {
    const original = heap.find(id);
    return heap.idOf(original && copy(heap, original));
  };
}

function isKind(kind: Kind): Functions[string] {
  return (heap, id: number) => heap.peek(id)?.kind === kind;
}

const SOLVING = forEachType((type) => ({
  [`solve${type}`](heap, id: number, path: string, missing: Given) {
    const start = heap.find(id);
    return fromItem(heap, type, start && solve(heap, objectItem(start), path), missing);
  },
  [`solve${type}Setter`]: (heap, id: number, path: string, value: Given, creates: boolean) =>
    assign(heap, heap.find(id), path, toItem(heap, type, value), creates),
}));

/** JValue's functions for any kind of container. Those for files are in files.ts. */
export const VALUES: readonly WorldNative[] = [
  ...recorded('JValue', { enableAPILog: null }, 'immediate'),
  ...natives('JValue', LIFETIME, SOLVING, {
    shallowCopy: copying(shallowCopy),
    deepCopy: copying(deepCopy),
    isExists: (heap, id: number) => heap.peek(id) !== undefined,
    isArray: isKind('JArray'),
    isMap: isKind('JMap'),
    isFormMap: isKind('JFormMap'),
    isIntegerMap: isKind('JIntMap'),
    empty: (heap, id: number) => !heap.find(id)?.items.length,
    count: (heap, id: number) => heap.find(id)?.items.length,
    clear(heap, id: number) {
      const container = heap.find(id);
      if (container) heap.erase(container);
    },
    solvedValueType: (heap, id: number, path: string) => typeNumber(findSlot(heap, heap.find(id), path)?.item),
    hasPath: (heap, id: number, path: string) => findSlot(heap, heap.find(id), path) !== undefined,
  }),
];
