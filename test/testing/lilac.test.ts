import { expect, test } from 'vitest';
import { script } from '../support/mod-files';
import { resultsOf } from '../support/papyrus-tests';

/** Our own stand-in, with the variables that Sedge reads a Lilac suite's verdicts from. */
const LILAC = `Scriptname Lilac extends Quest
String[] Property failedActuals Auto
String[] Property failedExpecteds Auto
Bool[] Property failedConditions Auto
Int[] Property failedMatchers Auto
Int[] Property failedExpectNumbers Auto
String current_test_case
Int testsRun
Int testsFailed
Event OnInit()
  If IsRunning()
    RegisterForSingleUpdate(1.0)
  EndIf
EndEvent
Event OnUpdate()
  RunTests()
EndEvent
Function RunTests()
  failedActuals = new String[4]
  failedExpecteds = new String[4]
  failedConditions = new Bool[4]
  failedMatchers = new Int[4]
  failedExpectNumbers = new Int[4]
  TestSuites()
  Stop()
EndFunction
Function TestSuites()
EndFunction
Function Case(String name, Int actual, Int expected)
  current_test_case = name
  If actual != expected
    failedActuals[testsFailed] = actual
    failedExpecteds[testsFailed] = expected
    failedConditions[testsFailed] = True
    failedExpectNumbers[testsFailed] = 1
    testsFailed += 1
  EndIf
  testsRun += 1
  Debug.Trace("done")
EndFunction
`;

const suite = (name, ...lines) => script(`${name} extends Lilac`, 'Function TestSuites()', ...lines, 'EndFunction');

test('each case of a suite is a result, and a helper that never starts has none', async () => {
  const results = await resultsOf({
    'Lilac.psc': LILAC,
    'Sums.psc': suite('Sums', 'Case("adds", 2, 2)', 'Case("carries", 9, 10)', 'Utility.GetCurrentMemory()'),
    'Mock.psc': `${suite('Mock', 'Case("never", 1, 2)')}Event OnInit()\nEndEvent\n`,
  });
  expect(
    results.map(({ script, name, failures }) => [script, name, ...failures.map(({ message }) => message)]),
  ).toEqual([
    ['Sums', 'adds'],
    ['Sums', 'carries', 'expect 1: expected 9 to equal 10'],
    ['Sums', 'the rest of the suite', 'Utility.GetCurrentMemory is not simulated'],
  ]);
});

test('a case that never ends is reported with its own stack', async () => {
  const stuck = suite('Stuck', 'Case("first", 1, 1)', 'While True', 'Utility.Wait(60.0)', 'EndWhile');
  const results = await resultsOf({ 'Lilac.psc': LILAC, 'Stuck.psc': stuck });
  expect(results.map(({ failures }) => failures)).toMatchObject([
    [],
    [{ message: 'a case had not ended after 3600 seconds', line: 5 }],
  ]);
});

test('a set-up script prepares the game of its own suite alone', async () => {
  const check = 'Case("has no extender", SKSE.GetVersion(), 0)';
  const results = await resultsOf({
    'Lilac.psc': LILAC,
    'Bare.psc': suite('Bare', check),
    'BareSetUp.psc': script(
      'BareSetUp extends SedgeTest',
      'Function BeforeGame()',
      'StubInt("SKSE.GetVersion", 0)',
      'EndFunction',
    ),
    'Usual.psc': suite('Usual', check),
  });
  expect(results.map(({ script, status }) => `${script} ${status}`)).toEqual(['Bare passed', 'Usual failed']);
});

test('a runtime error is shown with a case that fails, and fails none itself', async () => {
  const lines = ['Actor nobody', 'Case("passes", nobody.GetLevel(), 0)', 'Case("fails", nobody.GetLevel(), 1)'];
  const results = await resultsOf({ 'Lilac.psc': LILAC, 'Levels.psc': suite('Levels', ...lines) });
  expect(results.map(({ failures }) => failures.map(({ message }) => message))).toEqual([
    [],
    ['expect 1: expected 0 to equal 1', 'Cannot call GetLevel() on a None object, aborting function call'],
  ]);
});
