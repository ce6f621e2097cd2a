import type { Feature } from '../core/feature';
import { ARRAYS } from './arrays';
import { COLORS } from './colors';
import { SCRIPT_CONDITIONS } from './conditions';
import { DEBUG } from './debug';
import { F4SE, MOD_EVENTS, SKSE } from './extenders';
import { MATH, RANDOM } from './math';
import { SCRIPT_OBJECT } from './script-object';
import { STRING_UTIL } from './string-util';

export const FEATURES: readonly Feature[] = [
  ARRAYS,
  COLORS,
  DEBUG,
  SKSE,
  F4SE,
  MOD_EVENTS,
  MATH,
  RANDOM,
  SCRIPT_OBJECT,
  STRING_UTIL,
  SCRIPT_CONDITIONS,
];
