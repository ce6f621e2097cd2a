export type ValueType = 'bool' | 'int' | 'float' | 'string';
export type Value = boolean | number | string;

/** A value that knows whether its number is an Int or a Float. */
export interface TypedValue {
  readonly type: ValueType;
  readonly value: Value;
}

export const TYPE_NAMES: Readonly<Record<ValueType, string>> = {
  bool: 'Bool',
  int: 'Int',
  float: 'Float',
  string: 'String',
};

export function typed(type: ValueType, value: Value): TypedValue {
  return { type, value: converted(value, type) };
}

export function converted(value: Value, type: ValueType): Value {
  if (type === 'string') return String(value);
  const number = Number(value) || 0;
  return type === 'bool' ? number !== 0 : type === 'int' ? number | 0 : Math.fround(number);
}

/** The whole number that a text starts with, as C++ reads it. */
export function leadingInteger(text: string): number | undefined {
  const digits = /^\s*[+-]?\d+/.exec(text)?.[0];
  return digits === undefined ? undefined : Number(digits);
}

export function leadingFloat(text: string): number | undefined {
  const digits = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i.exec(text)?.[0];
  return digits === undefined ? undefined : Number(digits);
}

/** `R,G,B` as 0xRRGGBB. */
export function packedColor(text: string): number {
  const [red = 0, green = 0, blue = 0] = text.split(',', 3).map((part) => (leadingInteger(part) ?? 0) & 0xff);
  return (red << 16) | (green << 8) | blue;
}

/** The value of a text such as `{i}5`, or undefined if it starts with none of the `prefixes`. */
export function prefixedValue(text: string, prefixes: string): TypedValue | undefined {
  const prefix = /^\{(\w)\}/.exec(text)?.[1];
  if (prefix === undefined || !prefixes.includes(prefix)) return undefined;
  const rest = text.slice(3);
  if (prefix === 's') return typed('string', rest);
  if (prefix === 'f') return typed('float', leadingFloat(rest) ?? 0);
  if (prefix === 'r') return typed('int', packedColor(rest));
  return typed(prefix === 'b' ? 'bool' : 'int', leadingInteger(rest) ?? 0);
}

/** A 32-bit float without the digits that widening it adds: 0.1, not 0.10000000149. */
export function tidy(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(7));
}
