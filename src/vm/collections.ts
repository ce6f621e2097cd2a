import { cast } from './casts';
import type { Outcome, Stack } from './stack';
import { isSameShape, type ValueType } from './types';
import { defaultOf, type Member, PapyrusArray, Struct, type Value, valuesEqual } from './values';

type MaybeArray = PapyrusArray | null;

const NONE_ARRAY = 'Cannot access an element of a None array';

export function createArray(stack: Stack, type: ValueType, size: number): Outcome {
  const { largestArray, syntax } = stack.machine.program.game;
  if (size < (syntax.dynamicArrays ? 0 : 1)) return stack.fail(`Array size of ${size} must be greater then 0`);
  if (size > largestArray) return tooLarge(stack, size);
  stack.machine.overhead += size;
  return new PapyrusArray(type, new Array<Value>(size).fill(defaultOf(type.element as ValueType)));
}

function tooLarge(stack: Stack, size: number): Outcome {
  return stack.fail(
    `Array size of ${size} is too large, must be ${stack.machine.program.game.largestArray} or smaller`,
  );
}

/** `result` is for a read. */
export function badIndex(stack: Stack, array: MaybeArray, index: number, result?: Value): Outcome {
  return stack.fail(array ? `Array index ${index} is out of range (0-${array.items.length - 1})` : NONE_ARRAY, result);
}

function search(
  stack: Stack,
  array: MaybeArray,
  start: number,
  step: 1 | -1,
  matches: (item: Value) => boolean,
): Outcome {
  if (!array || array.items.length === 0) return -1;
  const { items } = array;
  const first = step < 0 && start === -1 ? items.length - 1 : start;
  if (first < 0 || first >= items.length) {
    return stack.fail(`Array start index ${start} is out of range (0-${items.length - 1})`, -1);
  }
  let at = first;
  while (at >= 0 && at < items.length && !matches(items[at] as Value)) at += step;
  stack.machine.overhead += Math.abs(at - first);
  return at < items.length ? at : -1;
}

export function findElement(stack: Stack, array: MaybeArray, value: Value, start: number, step: 1 | -1): Outcome {
  return search(stack, array, start, step, (item) => valuesEqual(item, value, (array as PapyrusArray).element));
}

/** None equals only None. */
export function sameElements(stack: Stack, a: MaybeArray, b: MaybeArray): boolean {
  if (a === b || !a || !b || a.items.length !== b.items.length) return a === b;
  stack.charge(a.items.length);
  return a.items.every((item, index) => valuesEqual(item, b.items[index] as Value, a.element));
}

function hasField(stack: Stack, name: string, value: Value, type: ValueType): (item: Value) => boolean {
  const key = name.toLowerCase();
  return (item) => {
    const index = item instanceof Struct ? item.layout.indexes.get(key) : undefined;
    if (index === undefined) return false;
    const { layout, fields } = item as Struct;
    const member = (layout.members[index] as Member).type;
    const wanted = isSameShape(type, member) ? value : cast(stack.machine.program, value, type, member);
    return wanted !== undefined && valuesEqual(fields[index] as Value, wanted, member);
  };
}

export function findStruct(
  stack: Stack,
  array: MaybeArray,
  member: string,
  value: Value,
  type: ValueType,
  start: number,
  step: 1 | -1,
): Outcome {
  return search(stack, array, start, step, hasField(stack, member, value, type));
}

export function matchingStructs(
  stack: Stack,
  array: MaybeArray,
  member: string,
  value: Value,
  type: ValueType,
  first: number,
  last: number,
): Outcome {
  if (!array) return null;
  stack.machine.overhead += array.items.length;
  const range = array.items.slice(Math.max(0, first), last < 0 ? undefined : last + 1);
  return new PapyrusArray(array.type, range.filter(hasField(stack, member, value, type)));
}

export function addElements(stack: Stack, array: MaybeArray, value: Value, count: number): Outcome {
  if (!array) return stack.fail('Cannot add elements to a None array');
  if (array.items.length + count > stack.machine.program.game.largestArray) {
    return tooLarge(stack, array.items.length + count);
  }
  for (let added = 0; added < count; added++) array.items.push(value);
  return null;
}

export function insertElement(stack: Stack, array: MaybeArray, value: Value, index: number): Outcome {
  if (!array || index < 0 || index > array.items.length) return badIndex(stack, array, index);
  if (array.items.length >= stack.machine.program.game.largestArray) return tooLarge(stack, array.items.length + 1);
  array.items.splice(index, 0, value);
  return null;
}

export function removeElements(stack: Stack, array: MaybeArray, index: number, count: number): Outcome {
  if (!array || index < 0 || index >= array.items.length) return badIndex(stack, array, index);
  array.items.splice(index, Math.max(0, count));
  return null;
}

export function removeLastElement(stack: Stack, array: MaybeArray): Outcome {
  return removeElements(stack, array, (array?.items.length ?? 0) - 1, 1);
}

export function clearElements(stack: Stack, array: MaybeArray): Outcome {
  if (!array) return stack.fail('Cannot clear a None array');
  array.items.length = 0;
  return null;
}

export function createStruct(stack: Stack, type: ValueType): Outcome {
  const layout = stack.machine.program.findLayout(type);
  return layout ? new Struct(layout) : stack.fail(`Cannot create the unknown struct ${type.name}`, null);
}

/** One use of a struct's member in the code. `type` is that of the variable that it is read into or written from. */
export class MemberSite {
  private readonly name: string;
  private readonly key: string;
  private readonly type: ValueType;

  constructor(name: string, type: ValueType) {
    this.name = name;
    this.key = name.toLowerCase();
    this.type = type;
  }

  get(stack: Stack, struct: Struct | null): Outcome {
    const index = struct?.layout.indexes.get(this.key);
    if (!struct || index === undefined) return this.missing(stack, struct, defaultOf(this.type));
    return converted(stack, struct.fields[index] as Value, (struct.layout.members[index] as Member).type, this.type);
  }

  set(stack: Stack, struct: Struct | null, value: Value): Outcome {
    const index = struct?.layout.indexes.get(this.key);
    if (!struct || index === undefined) return this.missing(stack, struct);
    struct.fields[index] = converted(stack, value, this.type, (struct.layout.members[index] as Member).type);
    return null;
  }

  private missing(stack: Stack, struct: Struct | null, result?: Value): Outcome {
    const whose = struct ? `struct ${struct.layout.type.name}, which has none` : 'None struct';
    return stack.fail(`Cannot access the variable "${this.name}" of a ${whose}`, result);
  }
}

function converted(stack: Stack, value: Value, from: ValueType, to: ValueType): Value {
  return isSameShape(from, to) ? value : (cast(stack.machine.program, value, from, to) ?? defaultOf(to));
}
