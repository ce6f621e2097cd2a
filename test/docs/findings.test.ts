import { expect, test } from 'vitest';
import { codesIn } from '../support/codes';
import { readText } from '../support/repository';

// A hyphenated string that is no code belongs in NOT_CODES of support/codes.ts.
test('docs/findings.md lists each code of the source once, and no other', () => {
  const listed = readText('docs/findings.md').match(/(?<=^\| `)[a-z\d-]+(?=` +\|)/gm);
  expect(listed.sort()).toEqual([...codesIn('src')]);
});
