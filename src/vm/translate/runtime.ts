import { cast, castObject, hasType } from '../casts';
import * as collections from '../collections';
import { lockGuards, tryGuards, unlockGuards } from '../guards';
import { intercepted } from '../native-calls';
import { Halt } from '../natives';
import { type Outcome, STOPPED, type Stack } from '../stack';
import { floatToInt, floatToText } from '../text';
import type { ValueType } from '../types';
import {
  defaultOf,
  floatsEqual,
  folded,
  isTruthy,
  objectsEqual,
  stringsEqual,
  type Value,
  valuesEqual,
} from '../values';

/** No mod needs a longer string, and a loop that doubles one would otherwise take the process down. */
export const LONGEST_STRING: number = 1 << 24;

/** Comparing two of these costs too little to count. */
const SHORT_STRING = 64;

/** All that translated code can call. */
export const RUNTIME: Readonly<Record<string, unknown>> = {
  ...collections,
  STOPPED,
  castObject,
  floatToInt,
  floatToText,
  floatsEqual,
  folded,
  hasType,
  intercepted,
  isTruthy,
  lockGuards,
  objectsEqual,
  tryGuards,
  unlockGuards,
  valuesEqual,
  fround: Math.fround,
  imul: Math.imul,
  /** For a conversion that the compiler left unspoken. */
  coerce: (stack: Stack, value: Value, from: ValueType, to: ValueType): Value =>
    cast(stack.machine.program, value, from, to) ?? defaultOf(to),
  castOrFail: (stack: Stack, value: Value, from: ValueType, to: ValueType): Outcome => {
    const result = cast(stack.machine.program, value, from, to);
    return result === undefined ? stack.fail(`Cannot cast from ${from.name} to ${to.name}`, defaultOf(to)) : result;
  },
  sameText: (stack: Stack, a: string, b: string): boolean => {
    if (a.length > SHORT_STRING) stack.charge(a.length * 2);
    return stringsEqual(a, b);
  },
  divisionByZero: (stack: Stack): Outcome => stack.fail('Cannot divide by zero'),
  stringTooLong: (stack: Stack): Outcome =>
    stack.halt(new Halt(`a string has grown past ${LONGEST_STRING} characters`)),
};
