// JDB is the one map that every mod shares. JFormDB keeps a JFormMap in it for each storage, with an entry for each form.

import type { WorldNative } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import { type Container, containerIn, itemAt, type Key, type Kind, objectItem, usableKey } from './containers';
import type { Heap } from './heap';
import { listed, setIn } from './maps';
import { forEachType, fromItem, type Given, natives, toItem } from './natives';
import { assign, findSlot, solve } from './paths';

/** Replaces whatever else is under the key. */
function ensure(heap: Heap, map: Container, key: Key, kind: Kind): Container {
  const child = containerIn(itemAt(map, key), kind) ?? heap.create(kind);
  heap.put(map, key, objectItem(child));
  return child;
}

function findStorage(heap: Heap, name: string): Container | undefined {
  return containerIn(itemAt(heap.root, usableKey(name)), 'JFormMap');
}

function findEntry(heap: Heap, storage: string, form: Form | null, kind?: Kind): Container | undefined {
  return containerIn(itemAt(findStorage(heap, storage), usableKey(form)), kind);
}

function makeEntry(heap: Heap, storage: string, form: Form | null): Container | undefined {
  return form && storage ? ensure(heap, ensure(heap, heap.root, storage, 'JFormMap'), form, 'JMap') : undefined;
}

/** `.storage.a.b` has the path `.a.b` within an entry, or else the single key `a.b`. With nothing after it, no storage. */
function split(whole: string): { readonly storage: string; readonly path: string; readonly key: string } {
  const [, storage = '', path = ''] = /^\.([^.[]+)([.[].+)$/s.exec(whole) ?? [];
  return { storage, path, key: path.slice(1) };
}

const JDB = natives(
  'JDB',
  forEachType((type) => ({
    [`solve${type}`]: (heap, path: string, missing: Given) =>
      fromItem(heap, type, solve(heap, objectItem(heap.root), path), missing),
    [`solve${type}Setter`]: (heap, path: string, value: Given, creates: boolean) =>
      assign(heap, heap.root, path, toItem(heap, type, value), creates),
  })),
  {
    setObj(heap, key: string, id: number) {
      const container = heap.find(id);
      if (container) setIn(heap, heap.root, key, objectItem(container));
      else heap.remove(heap.root, key);
    },
    hasPath: (heap, path: string) => findSlot(heap, heap.root, path) !== undefined,
    allKeys: (heap) => listed(heap, heap.root, 'keys'),
    allValues: (heap) => listed(heap, heap.root, 'values'),
    root: (heap) => heap.idOf(heap.root),
  },
);

const JFORM_DB = natives(
  'JFormDB',
  forEachType((type) => ({
    [`solve${type}`](heap, form: Form | null, whole: string, missing: Given) {
      const { storage, path } = split(whole);
      return fromItem(heap, type, solve(heap, objectItem(findEntry(heap, storage, form)), path || '.'), missing);
    },
    [`solve${type}Setter`](heap, form: Form | null, whole: string, value: Given, creates: boolean) {
      const { storage, path } = split(whole);
      return assign(heap, makeEntry(heap, storage, form), path, toItem(heap, type, value), creates);
    },
    [`get${type}`](heap, form: Form | null, whole: string) {
      const { storage, key } = split(whole);
      return fromItem(heap, type, itemAt(findEntry(heap, storage, form, 'JMap'), key));
    },
    [`set${type}`](heap, form: Form | null, whole: string, value: Given) {
      const { storage, key } = split(whole);
      setIn(heap, makeEntry(heap, storage, form), key, toItem(heap, type, value));
    },
  })),
  {
    setEntry(heap, storage: string, form: Form | null, id: number) {
      const entry = heap.find(id);
      if (!form || storage === '') return;
      if (entry) heap.put(ensure(heap, heap.root, storage, 'JFormMap'), form, objectItem(entry));
      else heap.remove(findStorage(heap, storage), form);
    },
    makeEntry: (heap, storage: string, form: Form | null) => heap.idOf(makeEntry(heap, storage, form)),
    findEntry: (heap, storage: string, form: Form | null) => heap.idOf(findEntry(heap, storage, form)),
    hasPath(heap, form: Form | null, whole: string) {
      const { storage, path, key } = split(whole);
      const entry = findEntry(heap, storage, form, 'JMap');
      if (findSlot(heap, entry, key)) return true;
      if (findSlot(heap, entry, path)) {
        heap.report(
          'warning',
          `JContainers drops the dot after the storage's name, and so does not find "${whole}"; use JValue.hasPath on JFormDB.findEntry`,
        );
      }
      return false;
    },
    allKeys: (heap, form: Form | null, whole: string) =>
      listed(heap, findEntry(heap, split(whole).storage, form, 'JMap'), 'keys'),
    allValues: (heap, form: Form | null, whole: string) =>
      listed(heap, findEntry(heap, split(whole).storage, form, 'JMap'), 'values'),
  },
);

export const DATABASES: readonly WorldNative[] = [...JDB, ...JFORM_DB];
