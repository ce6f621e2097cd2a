import { expect, test } from 'vitest';
import { codesOf, compileCase } from '../support/scripts';

test.each(['DebugOnly', 'BetaOnly'])("a state's function is %s only if the one that it replaces is", (flag) => {
  const codes = (own: string, theirs: string) => {
    const source = `Scriptname Case\nFunction F() ${theirs}\nEndFunction\nState S\nFunction F() ${own}\nEndFunction\nEndState\n`;
    return codesOf(compileCase(source, 'starfield'));
  };
  expect([codes(flag, flag), codes(flag, ''), codes('', flag)]).toEqual([[], ['bad-override'], ['bad-override']]);
});
