import { expect, test } from 'vitest';
import { noticedIn } from '../../../scripts/natives-census';
import { openForTesting } from '../../../src/testing/open';
import { Mod } from '../../support/mod';
import { ISOLATED } from '../../support/suites';

const PROBE = `Scriptname Probe extends SedgeTest
Function TestOneResultOfTwo()
  Math.Floor(1.5)
  AssertEqualFloat(Math.Sqrt(4), 2)
  AssertEqualInt(CallCount("Math.Floor"), 1)
EndFunction
Function TestALoopThatNeedsItsNative()
  While Math.Abs(-1) == 0
  EndWhile
EndFunction
Function TestWrong()
  AssertEqualFloat(Math.Pow(2, 2), 5)
EndFunction
`;

test('the census counts a native only when a passing test depends on what it does', async () => {
  const mod = await openForTesting(new Mod({ 'Probe.psc': PROBE }).root, { ...ISOLATED, game: 'skyrim' });
  const { noticed, failing } = noticedIn(mod, [...mod.installed.natives.values()]);
  const math = [...mod.installed.natives].filter(([name, native]) => name.startsWith('math.') && noticed.has(native));
  expect(math.map(([name]) => name).sort()).toEqual(['math.abs', 'math.sqrt']);
  expect(failing).toEqual(['Probe.TestWrong']);
});
