import { Instance } from './instance';
import { BOOL, FLOAT, INT, NONE, STRING, type ValueType } from './types';

/** A value does not know whether it is an Int or a Float: the variable that holds it does. */
export type Value = null | boolean | number | string | Instance | PapyrusArray | Struct | VarFloat;

export class PapyrusArray {
  readonly type: ValueType;
  readonly items: Value[];

  constructor(type: ValueType, items: Value[]) {
    this.type = type;
    this.items = items;
  }

  get element(): ValueType {
    return this.type.element as ValueType;
  }
}

export interface Member {
  readonly name: string;
  readonly type: ValueType;
  readonly initial: Value;
}

export interface StructLayout {
  readonly type: ValueType;
  readonly members: readonly Member[];
  /** By lower-case name. */
  readonly indexes: ReadonlyMap<string, number>;
}

export class Struct {
  readonly layout: StructLayout;
  readonly fields: Value[];

  constructor(layout: StructLayout) {
    this.layout = layout;
    this.fields = layout.members.map(({ initial }) => initial);
  }
}

/** A Float in a Var, where a bare number is an Int. */
export class VarFloat {
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

export function defaultOf({ kind }: ValueType): Value {
  if (kind === 'int' || kind === 'float') return 0;
  if (kind === 'bool') return false;
  return kind === 'string' ? '' : null;
}

/** The type of a Var's content. */
export function typeInVar(value: Value): ValueType {
  if (value === null) return NONE;
  if (typeof value === 'number') return INT;
  if (typeof value === 'boolean') return BOOL;
  if (typeof value === 'string') return STRING;
  if (value instanceof VarFloat) return FLOAT;
  if (value instanceof Instance) return value.script.type;
  return value instanceof Struct ? value.layout.type : value.type;
}

export function unboxed(value: Value): Value {
  return value instanceof VarFloat ? value.value : value;
}

/** The game compares Floats with a tolerance. Its size is a guess: the spacing of Floats at 1. */
const FLOAT_TOLERANCE: number = 2 ** -23;

export function floatsEqual(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) < FLOAT_TOLERANCE;
}

/** Folds ASCII letters only, which is a guess for the rest. */
export function folded(text: string): string {
  const lower = text.toLowerCase();
  return /^[\0-\x7f]*$/.test(text) ? lower : text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function stringsEqual(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  // Asking `a === b` first is slower: for a string that was just joined it leaves the compiled code.
  for (let index = 0; index < a.length; index++) {
    const left = a.charCodeAt(index);
    const right = b.charCodeAt(index);
    if (left !== right && ((left ^ right) !== 0x20 || ((left | 0x20) - 0x61) >>> 0 > 25)) return false;
  }
  return true;
}

/** Two scripts on one form are the same object. */
export function objectsEqual(a: Instance | null, b: Instance | null): boolean {
  return a === b || (a !== null && b !== null && a.handle === b.handle);
}

/** For two values of the given type. An array or a struct is equal only to itself here. */
export function valuesEqual(a: Value, b: Value, type: ValueType): boolean {
  if (type.kind === 'float') return floatsEqual(a as number, b as number);
  if (a === b) return true;
  if (typeof a === 'string') return typeof b === 'string' && stringsEqual(a, b);
  if (a instanceof VarFloat) return b instanceof VarFloat && floatsEqual(a.value, b.value);
  return a instanceof Instance && b instanceof Instance && a.handle === b.handle;
}

export function isTruthy(value: Value): boolean {
  if (typeof value === 'number') return !floatsEqual(value, 0);
  if (value instanceof VarFloat) return !floatsEqual(value.value, 0);
  return value instanceof PapyrusArray ? value.items.length > 0 : Boolean(value);
}
