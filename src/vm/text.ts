import { Instance } from './instance';
import type { ValueType } from './types';
import { PapyrusArray, Struct, typeInVar, unboxed, type Value } from './values';

/** The game cuts the text of an array short at about this length. */
const LONGEST_LIST = 1024;
const DEEPEST_LIST = 4;
const SMALLEST_INT = -0x80000000;
const LARGEST_INT = 0x7fffffff;

/** Six decimals, as C's `%f` gives them. */
export function floatToText(value: number): string {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value < 0 ? '-inf' : 'inf';
  return Math.abs(value) < 1e21 ? value.toFixed(6) : `${BigInt(value)}.000000`;
}

/** What is out of range becomes the smallest Int, as the processor has it. */
export function floatToInt(value: number): number {
  return value >= SMALLEST_INT && value <= LARGEST_INT ? value | 0 : SMALLEST_INT;
}

export function textToInt(text: string): number {
  return Math.max(SMALLEST_INT, Math.min(LARGEST_INT, Number.parseInt(text, 10))) | 0;
}

export function textToFloat(text: string): number {
  return /^\s*[-+]?\.?\d/.test(text) ? Math.fround(Number.parseFloat(text)) : 0;
}

/** What a cast to String gives. */
export function textOf(value: Value, type: ValueType, depth = 0): string {
  if (type.kind === 'var' || type.kind === 'none') {
    return value === null ? 'None' : textOf(unboxed(value), typeInVar(value), depth);
  }
  if (typeof value === 'string') return depth > 0 ? `"${value}"` : value;
  if (typeof value === 'number') return type.kind === 'float' ? floatToText(value) : String(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value instanceof Instance) return `[${value.script.name} <${value.handle.describe()}>]`;
  if (value instanceof PapyrusArray) {
    return listText(value.items, depth, (item) => textOf(item, value.element, depth + 1));
  }
  if (value instanceof Struct) {
    const { layout, fields } = value;
    return listText(layout.members, depth, (member, at) => {
      return `${member.name} = ${textOf(fields[at] as Value, member.type, depth + 1)}`;
    });
  }
  return type.kind === 'array' ? '[]' : 'None';
}

function listText<Item>(items: readonly Item[], depth: number, show: (item: Item, index: number) => string): string {
  if (depth >= DEEPEST_LIST) return '[...]';
  let text = '';
  for (const [index, item] of items.entries()) {
    if (text.length > LONGEST_LIST) return `[${text}, ...]`;
    text += (index > 0 ? ', ' : '') + show(item, index);
  }
  return `[${text}]`;
}
