import { type Handle, Instance } from './instance';
import type { Program } from './program';
import { floatToInt, textOf, textToFloat, textToInt } from './text';
import { isSameShape, type ValueType } from './types';
import { defaultOf, isTruthy, PapyrusArray, Struct, typeInVar, unboxed, type Value, VarFloat } from './values';

/** The script on an object that has the type, or else the object as its engine class, if that has it. */
function viewAs(program: Program, handle: Handle, type: ValueType): Instance | null {
  for (const instance of handle.instances) if (instance.script.is(type.key)) return instance;
  const plain = plainView(program, handle);
  return plain?.script.is(type.key) ? plain : null;
}

/** The object as a script sees it where no type is asked for. */
export function anyView(program: Program, handle: Handle): Instance | null {
  return handle.instances[0] ?? plainView(program, handle) ?? null;
}

function plainView(program: Program, handle: Handle): Instance | undefined {
  const script = program.findClass(handle.className);
  if (script && handle.plain?.script !== script) handle.plain = new Instance(script, handle);
  return handle.plain;
}

/** As `viewAs`, and an object of unknown class becomes what is asked for. */
export function adaptedView(program: Program, handle: Handle, type: ValueType): Instance | null {
  const view = viewAs(program, handle, type);
  if (view) return view;
  const script = program.findClass(type.key);
  if (!script) return null;
  handle.adapt(script);
  return viewAs(program, handle, type);
}

export function castObject(program: Program, value: Instance | null, type: ValueType): Instance | null {
  return value === null || value.script.is(type.key) ? value : adaptedView(program, value.handle, type);
}

/** Any cast. Undefined if there is none between the two types. */
export function cast(program: Program, value: Value, from: ValueType, to: ValueType): Value | undefined {
  if (from.kind === 'var' || from.kind === 'none') {
    if (to.kind === 'var' || to.kind === 'none') return value;
    if (value === null) return to.kind === 'string' ? 'None' : defaultOf(to);
    // A cast of a Var is a question about its content, and no error.
    return cast(program, unboxed(value), typeInVar(value), to) ?? defaultOf(to);
  }
  switch (to.kind) {
    case 'none':
    case 'var':
      return from.kind === 'float' ? new VarFloat(value as number) : value;
    case 'bool':
      return isTruthy(value);
    case 'string':
      return textOf(value, from);
    case 'int':
      if (typeof value === 'object') return undefined;
      return typeof value === 'string' ? textToInt(value) : floatToInt(Number(value));
    case 'float':
      if (typeof value === 'object') return undefined;
      return typeof value === 'string' ? textToFloat(value) : Math.fround(Number(value));
    case 'object':
      return from.kind === 'object' ? castObject(program, value as Instance | null, to) : undefined;
    case 'struct':
      return from === to ? value : undefined;
    case 'array':
      return from.kind === 'array' ? castArray(program, value as PapyrusArray | null, to) : undefined;
  }
}

function castArray(program: Program, array: PapyrusArray | null, to: ValueType): Value | undefined {
  if (array === null || array.type === to) return array;
  if (!program.game.syntax.dynamicArrays) return isSameShape(array.type, to) ? array : undefined;
  const element = to.element as ValueType;
  const items = array.items.map((item) => cast(program, item, array.element, element) ?? defaultOf(element));
  return new PapyrusArray(to, items);
}

/** The `is` operator: exact for primitives, by inheritance for objects. None is nothing. */
export function hasType(program: Program, value: Value, from: ValueType, type: ValueType): boolean {
  if (value === null) return false;
  if (type.kind === 'var') return true;
  if (value instanceof Instance) {
    return type.kind === 'object' && (value.script.is(type.key) || viewAs(program, value.handle, type) !== null);
  }
  return (from.kind === 'var' || value instanceof Struct ? typeInVar(value) : from) === type;
}
