import { expect, test } from 'vitest';
import { readText, textsUnder } from '../support/repository';

/** Every hyphenated string in the source is a code, but for these. */
const NOT_CODES = /^(utf-.*|windows-\d+|euc-kr|run-events)$/;

function codesIn(folder) {
  const strings = textsUnder(folder, '.ts').flatMap(
    ({ text }) => text.match(/(?<=')([a-z]+(-[a-z\d]+)+|syntax|unsupported)(?=')/g) ?? [],
  );
  return [...new Set(strings)].filter((text) => !NOT_CODES.test(text)).sort();
}

test('docs/diagnostics.md lists the codes of the source', () => {
  const documented = readText('docs/diagnostics.md').match(/(?<=^\| `)[a-z-]+(?=` +\|)/gm);
  expect([...new Set(documented)].sort()).toEqual(codesIn('src'));
});

test('every code of the compiler is expected by a test', () => {
  const tests = [...textsUnder('test/language/cases', '.psc'), ...textsUnder('test', '.test.ts')];
  const isExpected = (code) => tests.some(({ text }) => text.includes(`: ${code}`) || text.includes(`'${code}'`));
  expect(codesIn('src/papyrus').filter((code) => !isExpected(code))).toEqual([]);
});
