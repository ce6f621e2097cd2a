import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalEncoding } from '../../src/text/decode';
import { holds } from '../support/property';
import { codesOf, compileCase, inFunction, pexOf } from '../support/scripts';

const BYTES_1252 = { '€': '\x80', '’': '\x92' };
const ENCODERS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text) =>
    Buffer.from(
      text.replace(/[€’]/g, (character) => BYTES_1252[character]),
      'latin1',
    ),
];

test('every encoding and mix of line ends gives the same .pex', () => {
  // A lone é keeps the Windows-1252 bytes from being valid UTF-8 by chance.
  const word = fc.string({ unit: fc.constantFrom(...'aZ éß€’') }).map((text) => `${text}é`);
  const lineEnds = fc.array(fc.constantFrom('\n', '\r\n', '\r', '\r\r\n'), { minLength: 1 });
  holds(
    fc.property(word, lineEnds, fc.constantFrom(...ENCODERS), (text, ends, encode) => {
      const source = inFunction(`{${text}.\n.}\n; ${text}\ns = \\\n"${text}"`, 'String s');
      let count = 0;
      const mixed = source.replaceAll('\n', () => ends[count++ % ends.length]);
      expect(pexOf(encode(mixed), 'skyrim')).toEqual(pexOf(source, 'skyrim'));
    }),
    100,
  );
});

test('a guessed code page is reported only if a string depends on it', () => {
  const codes = (body, options) =>
    codesOf(compileCase(Buffer.from(inFunction(body, 'String s'), 'latin1'), 'skyrim', options));
  expect(codes('s = "é"', {})).toEqual(['guessed-encoding']);
  expect(codes('; é', {})).toEqual([]);
  expect(codes('s = "é"', { encoding: '1252' })).toEqual([]);
});

test('a named code page is applied', () => {
  const bytes = Buffer.from(inFunction('s = "\xc4\xe0"', 'String s'), 'latin1');
  expect(pexOf(bytes, 'skyrim', { encoding: 'cp1251' }).strings).toContain('Да');
  expect(() => canonicalEncoding('cp9')).toThrow('cp9 is not a known encoding');
});

test('damaged UTF-16 is an error on its line', () => {
  const bytes = Buffer.from('Scriptname Case\n; \ud800\n', 'utf16le');
  expect(compileCase(bytes, 'skyrim').diagnostics).toMatchObject([{ code: 'bad-encoding', line: 2 }]);
});
