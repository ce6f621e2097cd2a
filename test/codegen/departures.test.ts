import { expect, test } from 'vitest';
import { codesOf, compileCase, inFunction, pexOf } from '../support/scripts';
import { listing } from './listing';

const script = (body) => inFunction(body, 'Bool b, Bool c, Int i');
const optimized = (body) => listing(pexOf(script(body), 'starfield', { optimize: true }));

test('optimize does not overwrite a variable that the right side still reads', () => {
  expect(optimized('b = c && b')).toContain('CAST $bool c; JUMPF $bool L0; CAST $bool b');
});

test('optimize keeps the cast to Bool of what is left of a condition', () => {
  expect(optimized('b = True && i')).toMatch(/CAST (b|\$bool) i/);
});

test('a constant division by zero is an error only when it is worked out', () => {
  expect(codesOf(compileCase(script('i = 1 / 0'), 'skyrim'))).toEqual([]);
  expect(codesOf(compileCase(script('i = 1 / 0'), 'skyrim', { optimize: true }))).toEqual(['division-by-zero']);
});
