import type { WorldNative } from '../../world/core/natives';
import {
  type Container,
  type Item,
  indexOf,
  indexWithin,
  itemAt,
  type Key,
  keyItem,
  type MapKind,
  typeNumber,
  usableKey,
} from './containers';
import type { Heap } from './heap';
import { forEachType, fromItem, type Given, natives, toItem } from './natives';

/** The id of a new array of a map's keys or values; 0 if there is no map. */
export function listed(heap: Heap, map: Container | undefined, part: 'keys' | 'values'): number {
  return heap.idOf(map && heap.create('JArray', part === 'keys' ? map.keys.map(keyItem) : map.items));
}

export function setIn(heap: Heap, map: Container | undefined, given: Key | null, item: Item): void {
  const key = usableKey(given);
  if (map && key !== undefined) heap.put(map, key, item);
}

/** A JMap starts at empty text. The others start at the end key, and pass over it if they hold it. */
function nextKey(map: Container | undefined, previous: Key | null, end: Key | null): Key | null {
  if (!map) return end;
  const isText = map.kind === 'JMap';
  const at = previous === (isText ? '' : end) ? -1 : previous === null ? undefined : indexOf(map, previous);
  if (at === undefined) return end;
  return map.keys[!isText && map.keys[at + 1] === end ? at + 2 : at + 1] ?? end;
}

function mapNatives(kind: MapKind): WorldNative[] {
  const lookUp = (heap: Heap, id: number, key: Key | null): Item | undefined =>
    itemAt(heap.find(id, kind), usableKey(key));
  const typed = forEachType((type) => ({
    [`get${type}`]: (heap, id: number, key: Key | null, missing: Given) =>
      fromItem(heap, type, lookUp(heap, id, key), missing),
    [`set${type}`]: (heap, id: number, key: Key | null, value: Given) =>
      setIn(heap, heap.find(id, kind), key, toItem(heap, type, value)),
    [`insert${type}`](heap, id: number, key: Key | null, value: Given) {
      const map = heap.find(id, kind);
      if (!itemAt(map, usableKey(key))) setIn(heap, map, key, toItem(heap, type, value));
      return fromItem(heap, type, itemAt(map, usableKey(key)));
    },
  }));
  return natives(kind, typed, {
    object: (heap) => heap.idOf(heap.create(kind)),
    hasKey: (heap, id: number, key: Key | null) => lookUp(heap, id, key) !== undefined,
    valueType: (heap, id: number, key: Key | null) => typeNumber(lookUp(heap, id, key)),
    allKeys: (heap, id: number) => listed(heap, heap.find(id, kind), 'keys'),
    allValues: (heap, id: number) => listed(heap, heap.find(id, kind), 'values'),
    allKeysPArray(heap, id: number) {
      const map = heap.find(id, kind);
      return heap.itemsOf(map).map((_, at) => map?.keys[at]);
    },
    removeKey: (heap, id: number, key: Key | null) => heap.remove(heap.find(id, kind), key ?? undefined),
    count: (heap, id: number) => heap.find(id, kind)?.items.length,
    clear(heap, id: number) {
      const map = heap.find(id, kind);
      if (map) heap.erase(map);
    },
    addPairs(heap, id: number, sourceId: number, overrides: boolean) {
      const [map, source] = [heap.find(id, kind), heap.find(sourceId, kind)];
      if (!map || !source) return;
      for (const [at, item] of heap.itemsOf(source).entries()) {
        const key = source.keys[at] as Key;
        if (overrides || !itemAt(map, key)) heap.put(map, key, item);
      }
    },
    nextKey: (heap, id: number, previous: Key | null, end: Key | null) => nextKey(heap.find(id, kind), previous, end),
    getNthKey(heap, id: number, index: number) {
      const keys = heap.find(id, kind)?.keys ?? [];
      return keys[indexWithin(keys.length, index) ?? -1];
    },
  });
}

/** JLua's functions that only fill a map with the arguments for some Lua. */
const LUA_ARGUMENTS = natives(
  'JLua',
  forEachType((type) => ({
    [`set${type}`](heap, key: string, value: Given, id: number) {
      const map = heap.find(id, 'JMap') ?? heap.create('JMap');
      setIn(heap, map, key, toItem(heap, type, value));
      return heap.idOf(map);
    },
  })),
);

export const MAPS: readonly WorldNative[] = [
  ...(['JMap', 'JIntMap', 'JFormMap'] as const).flatMap(mapNatives),
  ...LUA_ARGUMENTS,
];
