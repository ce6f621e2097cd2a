// How the parts of a `.pex` are written as Papyrus. A foreign file can hold any text, and none of it may become code.

import { floatText, quoted } from '../../pex/literal-text';
import type { PexValue } from '../../pex/model';
import { DEFAULT_STYLE } from '../format/style';

export const INDENT: string = DEFAULT_STYLE.indent;

const NAME = /^[a-z_]\w*$/i;
const TYPE = /^\w+(?:[:#]\w+)*(?:\[\])?$/;
const SMALLEST_INT = -0x80000000;

export const PRIMITIVES: ReadonlyMap<string, string> = new Map(
  ['Int', 'Float', 'Bool', 'String', 'Var', 'None'].map((name) => [name.toLowerCase(), name]),
);

export function nameText(name: string): string {
  return NAME.test(name) ? name : name.replace(/^::/, '').replace(/\W|^(?=\d)|^$/g, '_');
}

/** A script's or a type's name, with its namespaces. */
export function qualifiedText(name: string): string {
  return TYPE.test(name) ? name.replace('#', ':') : name.split(/[:#]/).map(nameText).join(':');
}

export function hexText(value: number): string {
  return `0x${(value >>> 0).toString(16).toUpperCase().padStart(8, '0')}`;
}

export function literalText(literal: PexValue): string {
  switch (literal.kind) {
    case 'string':
      return quoted(literal.value);
    case 'float':
      return floatText(literal.value);
    case 'int':
      // The later games cannot write it in decimal.
      return literal.value === SMALLEST_INT ? hexText(literal.value) : String(literal.value);
    case 'bool':
      return literal.value ? 'True' : 'False';
    default:
      return 'None';
  }
}

export function isNegative({ value }: PexValue): boolean {
  return typeof value === 'number' && (value < 0 || Object.is(value, -0));
}

export function docText(doc: string): string {
  return `{${doc
    .replaceAll('}', ')')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\t\n]/gu, '?')
    .trim()}}`;
}

/** One line, which cannot open a block comment. */
export function commentText(text: string): string {
  return `; ${text.replace(/\p{Cc}/gu, '?')}`.trimEnd();
}

export function zeroOf(type: string): PexValue {
  switch (type.toLowerCase()) {
    case 'int':
      return { kind: 'int', value: 0 };
    case 'float':
      return { kind: 'float', value: 0 };
    case 'bool':
      return { kind: 'bool', value: false };
    case 'string':
      return { kind: 'string', value: '' };
    default:
      return { kind: 'none', value: null };
  }
}
