import { expect, test } from 'vitest';
import { codesIn } from '../support/codes';
import { textsUnder } from '../support/repository';

test('every code of the compiler is expected by a test', () => {
  const tests = [...textsUnder('test/language/cases', '.psc'), ...textsUnder('test', '.test.ts')];
  const isExpected = (code) => tests.some(({ text }) => text.includes(`: ${code}`) || text.includes(`'${code}'`));
  expect([...codesIn('src/papyrus')].filter((code) => !isExpected(code))).toEqual([]);
});
