import { adaptedView, anyView, cast, castObject } from './casts';
import { Handle, Instance } from './instance';
import { type HostValue, ScriptError } from './natives';
import type { Program } from './program';
import { floatToInt } from './text';
import { isPrimitive, VAR, type ValueType } from './types';
import { defaultOf, PapyrusArray, Struct, typeInVar, type Value, VarFloat } from './values';

/**
 * A value as natives take it: objects are handles, and None as an array is an empty list.
 * An array of primitives is the script's own, so that it can be changed in place.
 */
export function toHost(value: Value, type: ValueType): HostValue {
  if (typeof value !== 'object') return value;
  if (value === null) return type.kind === 'array' ? [] : null;
  if (value instanceof Instance) return value.handle;
  if (value instanceof VarFloat) return value.value;
  if (value instanceof Struct) {
    return Object.fromEntries(
      value.layout.members.map((member, at) => [member.name, shallow(value.fields[at] as Value)]),
    );
  }
  if (isPrimitive(value.element)) return value.items;
  return value.items.map((item) => (item instanceof Struct ? toHost(item, value.element) : shallow(item)));
}

/** An array in a Var can hold itself, so nothing below the second level is converted. */
function shallow(value: Value): HostValue {
  return value instanceof Instance ? value.handle : value instanceof VarFloat ? value.value : value;
}

/** Throws a ScriptError if the value cannot have the type. An object of another class becomes None. */
export function toValue(program: Program, given: HostValue, type: ValueType): Value {
  if (given === undefined || given === null || type.kind === 'none') return defaultOf(type);
  const value = convert(program, given, type);
  if (value !== undefined) return value;
  throw new ScriptError(`Mismatched types: a value of type ${nameOfType(given)} cannot be passed as ${type.name}`);
}

function convert(program: Program, given: NonNullable<HostValue>, type: ValueType): Value | undefined {
  const bare = given instanceof VarFloat ? given.value : given;
  switch (type.kind) {
    case 'int':
      // Form ids and masks come as unsigned numbers.
      return typeof bare !== 'number' ? undefined : Number.isInteger(bare) ? bare | 0 : floatToInt(bare);
    case 'float':
      return typeof bare === 'number' ? Math.fround(bare) : undefined;
    case 'bool':
      return typeof bare === 'boolean' ? bare : undefined;
    case 'string':
      return typeof bare === 'string' ? bare : undefined;
    case 'object':
      if (given instanceof Handle) return adaptedView(program, given, type);
      return given instanceof Instance ? castObject(program, given, type) : undefined;
    case 'array':
      if (given instanceof PapyrusArray) return cast(program, given, given.type, type);
      if (!Array.isArray(given)) return undefined;
      return new PapyrusArray(
        type,
        Array.from(given, (item) => toValue(program, item, type.element as ValueType)),
      );
    case 'struct':
      return structOf(program, given, type);
    default:
      return varOf(program, given);
  }
}

function structOf(program: Program, given: NonNullable<HostValue>, type: ValueType): Value | undefined {
  if (given instanceof Struct) return given.layout.type === type ? given : undefined;
  const layout = program.findLayout(type);
  if (!layout || Object.getPrototypeOf(given) !== Object.prototype) return undefined;
  const struct = new Struct(layout);
  for (const [name, field] of Object.entries(given)) {
    const index = layout.indexes.get(name.toLowerCase()) ?? -1;
    const member = layout.members[index];
    if (member) struct.fields[index] = toValue(program, field as HostValue, member.type);
  }
  return struct;
}

function varOf(program: Program, given: NonNullable<HostValue>): Value | undefined {
  if (typeof given === 'number') return Number.isInteger(given) ? given | 0 : new VarFloat(Math.fround(given));
  if (given instanceof Handle) return anyView(program, given);
  if (Array.isArray(given)) return convert(program, given, program.types.named(`${VAR.name}[]`));
  return Object.getPrototypeOf(given) === Object.prototype ? undefined : (given as Value);
}

function nameOfType(given: NonNullable<HostValue>): string {
  if (given instanceof Handle) return given.className;
  if (Array.isArray(given)) return 'array';
  if (typeof given === 'number' && !Number.isInteger(given)) return 'Float';
  return Object.getPrototypeOf(given) === Object.prototype ? 'struct' : typeInVar(given as Value).name;
}
