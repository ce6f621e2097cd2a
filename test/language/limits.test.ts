import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index';
import { lint } from '../support/lint';
import { codesOf, compileCase, inFunction } from '../support/scripts';

const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('');
const withBody = (body) =>
  `${inFunction(body, 'Int i, Bool b, String s')}Case Function Me(Case other = None)\nEndFunction\n`;

describe.each(['skyrim', 'starfield'])('in %s', (game) => {
  test.each([
    ['brackets', 198, (n) => `i = ${'('.repeat(n)}i${')'.repeat(n)}`],
    ['calls', 199, (n) => `${'Me('.repeat(n)}${')'.repeat(n)}`],
    ['blocks', 199, (n) => `${'If b\n'.repeat(n)}${'EndIf\n'.repeat(n)}`],
    ['additions', 1000, (n) => `s = s${' + i'.repeat(n)}`],
    ['conditions', 1000, (n) => `b = b${' && i'.repeat(n)}`],
    ['members', 1000, (n) => `Self${'.Me()'.repeat(n)}`],
  ])('%s go up to %i', (_, most, body) => {
    for (const optimize of [false, true])
      expect(codesOf(compileCase(withBody(body(most)), game, { optimize }))).toEqual([]);
    expect(lint({ 'Case.psc': withBody(body(most)) }, game)).toEqual([]);
    for (const count of [most + 1, 20_000])
      expect(codesOf(compileCase(withBody(body(count)), game))).toEqual(['too-complex']);
  });
});

test.each([
  ['bytes in a string', 65_535, (n) => withBody(`s = "é${'a'.repeat(n - 2)}"`)],
  ['instructions in a function', 65_535, (n) => withBody('i = 1\n'.repeat(n - 2_000) + `b = !b\n`.repeat(1_000))],
  ['lines', 65_535, (n) => inFunction(`${'\n'.repeat(n - 3)}Return`)],
])('a .pex holds only so many %s', (_, most, script) => {
  expect(codesOf(compileCase(script(most), 'skyrim'))).toEqual([]);
  expect(codesOf(compileCase(script(most + 1), 'skyrim'))).toEqual(['format-limit']);
});

test('a .pex holds only so many names', () => {
  const script = `Scriptname Case\n${repeated(65_536, (index) => `Int v${index}\n`)}`;
  expect(codesOf(compileCase(script, 'skyrim'))).toEqual(['format-limit']);
});

test('a script has at most 200 ancestors', () => {
  const chain = Array.from({ length: 202 }, (_, n) => [
    `S${n}.psc`,
    `Scriptname S${n}${n ? ` extends S${n - 1}` : ''}`,
  ]);
  expect(compile(Object.fromEntries(chain), { game: 'skyrim' }).diagnostics).toMatchObject([
    { file: 'S201.psc', code: 'too-complex' },
  ]);
});

test('errors stop at 200', () => {
  const codes = codesOf(compileCase(withBody('i = 1.5\n'.repeat(500)), 'skyrim'));
  expect(codes).toEqual([...Array(200).fill('type-mismatch'), 'too-many-errors']);
});
