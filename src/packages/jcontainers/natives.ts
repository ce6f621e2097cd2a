// How JContainers' natives meet Papyrus, in which a container is an Int and each function comes in five types.

import { floatToInt } from '../../vm/text';
import type { WorldNative } from '../../world/core/natives';
import { globals } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import type { World } from '../../world/core/world';
import { type Item, objectItem, VALUE_TYPES, type ValueType } from './containers';
import { Heap } from './heap';

/** A value of any of the five types, as a script gives or gets it. */
export type Given = number | string | Form | null;

export type Functions = Readonly<Record<string, (heap: Heap, ...given: never[]) => unknown>>;

/** None of them waits a frame. They run with the stack at hand, to tell where a container was made or misused. */
export function natives(script: string, ...tables: readonly Functions[]): WorldNative[] {
  const bound = tables
    .flatMap((table) => Object.entries(table))
    .map(([name, run]) => [name, (world: World, ...given: never[]) => run(new Heap(world), ...given)]);
  return globals(script, Object.fromEntries(bound), 'stopped');
}

export function forEachType(functions: (type: ValueType) => Functions): Functions {
  return Object.assign({}, ...VALUE_TYPES.map(functions));
}

export function toItem(heap: Heap, type: ValueType, value: Given): Item {
  return type === 'Obj' ? objectItem(heap.find(value as number)) : ({ type, value } as Item);
}

/** `missing` is only for no item at all: one of another type gives 0, empty text or None. Numbers convert. */
export function fromItem(heap: Heap, type: ValueType, item: Item | undefined, missing: Given = null): Given {
  if (!item) return missing;
  if (item.type === 'Obj') return type === 'Obj' ? heap.idOf(item.value) : null;
  if (item.type === 'Flt' && type === 'Int') return floatToInt(item.value);
  return item.type === type || (item.type === 'Int' && type === 'Flt') ? item.value : null;
}
