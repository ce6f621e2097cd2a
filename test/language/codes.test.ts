import { expect, test } from 'vitest';
import { readText, textsUnder } from '../support/repository';

/** Every hyphenated string in the compiler is a code, but for these. */
const NOT_CODES = /^(utf-.*|windows-\d+|euc-kr|run-events)$/;

function codesIn(folder) {
  const strings = textsUnder(folder, '.ts').flatMap(
    ({ text }) => text.match(/(?<=')([a-z]+(-[a-z\d]+)+|syntax|unsupported)(?=')/g) ?? [],
  );
  return [...new Set(strings)].filter((text) => !NOT_CODES.test(text)).sort();
}

/** Elsewhere hyphens are common, so a code is known by the call that it is passed to. */
function reportedCodes() {
  const reporting =
    /(?:Error|[dD]iagnostic|error|warn\w*|report\w*|fail\w*)\(\s*(?:'(?:error|warning|info)',\s*)?'([a-z]+(?:-[a-z\d]+)+)',/g;
  return textsUnder('src', '.ts').flatMap(({ text }) => Array.from(text.matchAll(reporting), (match) => match[1]));
}

const tabulated = (text) => text.match(/(?<=^\| `)[a-z\d-]+(?=` +\|)/gm) ?? [];

test('the docs list every code of the source', () => {
  const documented = textsUnder('docs', '.md').flatMap(({ text }) => tabulated(text));
  const codes = new Set([...codesIn('src/papyrus'), ...reportedCodes()]);
  expect([...codes].filter((code) => !documented.includes(code))).toEqual([]);
});

test('docs/diagnostics.md lists no code that the source lacks', () => {
  const codes = codesIn('src');
  expect(tabulated(readText('docs/diagnostics.md')).filter((code) => !codes.includes(code))).toEqual([]);
});

test('every code of the compiler is expected by a test', () => {
  const tests = [...textsUnder('test/language/cases', '.psc'), ...textsUnder('test', '.test.ts')];
  const isExpected = (code) => tests.some(({ text }) => text.includes(`: ${code}`) || text.includes(`'${code}'`));
  expect(codesIn('src/papyrus').filter((code) => !isExpected(code))).toEqual([]);
});
