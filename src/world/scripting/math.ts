import { ScriptError } from '../../vm/natives';
import { floatToInt } from '../../vm/text';
import type { Feature } from '../core/feature';
import { globals } from '../core/natives';

const RADIANS_PER_DEGREE = Math.PI / 180;

export const MATH: Feature = {
  natives: globals('Math', {
    abs: (_, value: number) => Math.abs(value),
    sqrt: (_, value: number) => Math.sqrt(value),
    pow: (_, base: number, exponent: number) => base ** exponent,
    Log: (_, value: number) => Math.log(value),
    Exp: (_, value: number) => Math.exp(value),
    Floor: (_, value: number) => floatToInt(Math.floor(value)),
    Ceiling: (_, value: number) => floatToInt(Math.ceil(value)),
    Min: (_, a: number, b: number) => Math.min(a, b),
    Max: (_, a, b) => Math.max(a, b),
    Clamp: (_, value, lowest, highest) => Math.max(Math.min(value, highest), lowest),
    Normalize(_, value, lowest, highest) {
      if (lowest === highest) throw new ScriptError('Cannot divide by zero');
      return (value - lowest) / (highest - lowest);
    },
    Round: (_, value) => floatToInt(Math.sign(value) * Math.round(Math.abs(value))),
    sin: (_, degrees: number) => Math.sin(degrees * RADIANS_PER_DEGREE),
    cos: (_, degrees: number) => Math.cos(degrees * RADIANS_PER_DEGREE),
    tan: (_, degrees: number) => Math.tan(degrees * RADIANS_PER_DEGREE),
    asin: (_, value: number) => Math.asin(value) / RADIANS_PER_DEGREE,
    acos: (_, value: number) => Math.acos(value) / RADIANS_PER_DEGREE,
    atan: (_, value: number) => Math.atan(value) / RADIANS_PER_DEGREE,
    DegreesToRadians: (_, degrees: number) => degrees * RADIANS_PER_DEGREE,
    RadiansToDegrees: (_, radians: number) => radians / RADIANS_PER_DEGREE,
    // The extenders take both as unsigned, and a shift by 32 or more leaves nothing.
    LeftShift: (_, value, places) => (places >>> 0 < 32 ? value << places : 0),
    RightShift: (_, value, places) => (places >>> 0 < 32 ? value >>> places : 0),
    LogicalAnd: (_, a: number, b: number) => a & b,
    LogicalOr: (_, a: number, b: number) => a | b,
    LogicalXor: (_, a: number, b: number) => a ^ b,
    LogicalNot: (_, value: number) => ~value,
  }),
};

export const RANDOM: Feature = {
  natives: globals('Utility', {
    RandomInt({ random }, lowest: number, highest: number) {
      if (lowest > highest) throw new ScriptError(`RandomInt: the minimum ${lowest} is above the maximum ${highest}`);
      return lowest + random.below(highest - lowest + 1);
    },
    RandomFloat: ({ random }, lowest: number, highest: number) => lowest + random.next() * (highest - lowest),
  }),
};
