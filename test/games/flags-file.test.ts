import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFlagsFile } from '../../src/games/flags-file';
import { InputError } from '../../src/index';
import { SourceFile } from '../../src/text/source-file';
import { holds } from '../support/property';

const parse = (text) => parseFlagsFile(new SourceFile('Test.flg', text));

test('flags can name groups and struct members, and stand for others', () => {
  const flags = parse('// a\nFlag Shut 3 { Group StructVar }\nflag Any /* b */ 4\nFlag Both Shut & Any');
  expect(flags.get('shut')).toMatchObject({ bit: 3, targets: ['group', 'structvar'] });
  expect(flags.get('both')).toMatchObject({ bit: undefined, mask: 24, targets: ['structvar', 'group'] });
});

test.each([
  ['Flag A 32', 'from 0 to 31'],
  ['Flag A 1 Flag B 1', 'already the number of A'],
  ['Flag A 1 Flag a 2', 'defined twice'],
  ['Flag A 1 { Script', 'the end of the file'],
  ['Flag A B', 'a flag defined above'],
  ['/* open', 'never closed'],
])('%s is refused', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test('any run of words gives a flag for each Flag, or an InputError', () => {
  const word = fc.constantFrom('Flag A', 'Flag B 1', 'Flag C 2', 'B', '0', '99', '{', '}', '&', 'Script', '\n', 'é');
  holds(
    fc.property(fc.array(word), (words) => {
      try {
        return parse(words.join(' ')).size === words.filter((text) => text.startsWith('Flag')).length;
      } catch (error) {
        return error instanceof InputError && error.diagnostic.code === 'bad-flags-file';
      }
    }),
    1000,
  );
});
