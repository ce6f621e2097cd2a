import { ScriptError } from '../../vm/natives';
import type { WorldNative } from '../../world/core/natives';
import { compareItems } from './containers';
import { type Functions, forEachType, fromItem, type Given, natives, toItem } from './natives';
import { findSlot } from './paths';

type Operation = (held: number, given: number) => number;

function divisor(value: number): number {
  if (value === 0) throw new ScriptError('JAtomic cannot divide an Int by zero, which crashes the game');
  return value;
}

const OPERATIONS: Readonly<Record<'Int' | 'Flt', Readonly<Record<string, Operation>>>> = {
  Int: {
    Add: (a, b) => (a + b) | 0,
    Mult: Math.imul,
    Div: (a, b) => (a / divisor(b)) | 0,
    Mod: (a, b) => (a % divisor(b)) | 0,
    And: (a, b) => a & b,
    Or: (a, b) => a | b,
    Xor: (a, b) => a ^ b,
  },
  Flt: { Add: (a, b) => Math.fround(a + b), Mult: (a, b) => Math.fround(a * b), Div: (a, b) => Math.fround(a / b) },
};

/** Each returns what was there. In place of None it works on `initial`, and yet returns 0. */
function arithmetic(type: 'Int' | 'Flt'): Functions {
  const fetching =
    (operate: Operation): Functions[string] =>
    (heap, id: number, path: string, value: number, initial: number, creates: boolean, onError: number) => {
      const slot = findSlot(heap, heap.find(id), path, creates);
      if (!slot || (slot.item.type !== type && slot.item.type !== 'None')) return onError;
      const held = slot.item.value as number | null;
      heap.put(slot.container, slot.key, { type, value: operate(held ?? initial, value) });
      return held;
    };
  return Object.fromEntries(
    Object.entries(OPERATIONS[type]).map(([name, operate]) => [`fetch${name}${type}`, fetching(operate)]),
  );
}

const EXCHANGES = forEachType((type) => ({
  [`exchange${type}`](heap, id: number, path: string, value: Given, creates: boolean, onError: Given) {
    const slot = findSlot(heap, heap.find(id), path, creates);
    if (!slot || (slot.item.type !== type && slot.item.type !== 'None')) return onError;
    const held = fromItem(heap, type, slot.item);
    heap.put(slot.container, slot.key, toItem(heap, type, value));
    return held;
  },
  [`compareExchange${type}`](
    heap,
    id: number,
    path: string,
    desired: Given,
    expected: Given,
    creates: boolean,
    onError: Given,
  ) {
    const slot = findSlot(heap, heap.find(id), path, creates);
    if (!slot) return onError;
    if (slot.item.type !== type) return null;
    const held = fromItem(heap, type, slot.item);
    if (compareItems(slot.item, toItem(heap, type, expected)) === 0) {
      heap.put(slot.container, slot.key, toItem(heap, type, desired));
    }
    return held;
  },
}));

export const ATOMICS: readonly WorldNative[] = natives('JAtomic', arithmetic('Int'), arithmetic('Flt'), EXCHANGES);
