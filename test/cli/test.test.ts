import { symlinkSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { expect, test, vi } from 'vitest';
import { Mod } from '../support/mod';
import { script } from '../support/mod-files';

const SIGN = script(
  'Sign',
  'Int Function Of(Int n) Global',
  '  If n < 0',
  '    Return -1',
  '  EndIf',
  '  Return 1',
  'EndFunction',
);
const TESTS = script(
  'SignTest extends SedgeTest',
  'Function TestPositive()',
  '  AssertEqualInt(Sign.Of(5), 1)',
  'EndFunction',
  'Function TestZero()',
  '  AssertEqualInt(Sign.Of(0), 0, "<zero> & \\"more\\"")',
  'EndFunction',
);
const FILES = { 'Source/Scripts/Sign.psc': SIGN, 'Tests/SignTest.psc': TESTS };

test('a failure is shown with its place, exits 1, and is in the JUnit and coverage reports', () => {
  const mod = new Mod({ ...FILES, 'Source/Scripts/Unused.psc': SIGN.replace('Sign', 'Unused') });
  const { status, out } = mod.sedge('test', '--junit', 'out/junit.xml', '--coverage');
  expect(out).toContain('FAIL SignTest.TestZero\n  Tests/SignTest.psc(6): <zero> & "more": expected 0, but got 1\n');
  expect(out).toMatch(/Line coverage: 33\.3% \(2 of 6\); see coverage\/index\.html\n1 passed, 1 failed\n$/);
  expect(status).toBe(1);

  const tags = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) =>
    tags.push([name, attributes.message ?? attributes.name ?? attributes.failures]),
  );
  parser.write(mod.text('out/junit.xml')).close();
  expect(tags).toEqual([
    ['testsuites', '1'],
    ['testsuite', 'SignTest'],
    ['testcase', 'TestPositive'],
    ['testcase', 'TestZero'],
    ['failure', '<zero> & "more": expected 0, but got 1'],
  ]);
  expect(mod.text('coverage/lcov.info')).toMatch(/SF:Source.Scripts.Sign\.psc.*?DA:3,2\s+DA:4,0\s+DA:6,2\s/s);
  expect(mod.text('coverage/Sign.psc.html')).toContain('If n &lt; 0');
});

test('filters, listing and JSON; a plain run writes nothing', () => {
  const mod = new Mod(FILES);
  const before = mod.contents();
  expect(mod.sedge('test', '-t', 'POSIT')).toMatchObject({
    status: 0,
    out: expect.stringMatching(/1 passed, 0 failed\n$/),
  });
  expect(mod.sedge('test', '-t', '=SignTest.TestPos')).toMatchObject({
    status: 1,
    errors: expect.stringContaining('[no-tests]'),
  });
  expect(JSON.parse(mod.sedge('test', 'Tests/SignTest.psc', '--list', '--json').out)).toMatchObject([
    { script: 'SignTest', name: 'TestPositive', line: 2 },
    { script: 'SignTest', name: 'TestZero', line: 5 },
  ]);
  const lines = mod.sedge('test', 'Tests', '--json').out.trimEnd().split('\n');
  expect(lines.map((line) => JSON.parse(line).status)).toEqual(['passed', 'failed']);
  expect(mod.contents()).toEqual(before);
});

test('--watch runs again after an edit', async () => {
  const mod = new Mod(FILES);
  const { printed } = mod.start('test', '--watch');
  await vi.waitFor(() => expect(printed()).toContain('1 passed, 1 failed\nWatching'), 30_000);
  mod.write({ 'Source/Scripts/Sign.psc': SIGN.replace('Return 1', 'Return (n > 0) as Int') });
  await vi.waitFor(() => expect(printed()).toContain('2 passed, 0 failed'), 30_000);
});

test('check covers the tests, and build leaves them out', () => {
  const mod = new Mod({ ...FILES, 'Tests/Helper.psc': script('Helper', 'Int count = "many"') });
  expect(mod.sedge('check')).toMatchObject({ status: 1, out: expect.stringContaining('Checked 3 scripts: 1 error') });
  expect(mod.sedge('build').status).toBe(0);
  expect(mod.compiled()).toEqual(['Scripts/Sign.pex']);
});

test('a test cannot start from a save outside its mod', () => {
  const from = (name, path) =>
    script(
      `${name} extends SedgeTest`,
      'Function BeforeGame()',
      `StartFromSave("${path}")`,
      'EndFunction',
      'Function TestIt()',
      'EndFunction',
    );
  const mod = new Mod({
    'outside/game.sedgesave': 'secret',
    'mod/Dots.psc': from('Dots', '..\\\\outside/game.sedgesave'),
    'mod/Link.psc': from('Link', 'link/game.sedgesave'),
  });
  symlinkSync(mod.path('outside'), mod.path('mod/link'), 'junction');
  const { out } = mod.sedge('test', 'mod');
  expect(out.match(/leads outside the mod's folder/g)).toHaveLength(2);
  expect(out).toContain('0 passed, 2 failed');
});

test("run prints the log in the game's format, goes on after an error, and gives the result", () => {
  const text = script(
    'Sum',
    'Int Function Of(Int a, Float b = 0.5) Global',
    '  Utility.Wait(3661.0)',
    '  Debug.Trace(a / (a - 4) + b)',
    '  Return a',
    'EndFunction',
  );
  const mod = new Mod({ 'Sum.psc': text });
  expect(mod.sedge('run', 'Sum.Of', '--arg', '4')).toEqual({
    status: 0,
    errors: '',
    out: [
      '[11/11/2011 - 01:01:01PM] error: Cannot divide by zero',
      'stack:',
      '\t<unknown self>.Sum.Of() - "Sum.psc" Line 4',
      '[11/11/2011 - 01:01:01PM] 0.500000',
      'Sum.Of returned 4\n',
    ].join('\n'),
  });
  expect(mod.sedge('run', 'Sum.Of', '--arg', 'four')).toMatchObject({
    status: 1,
    errors: expect.stringContaining('a is of type Int'),
  });
  expect(mod.sedge('run', 'Sum.Of', '--load', 'Sum.psc')).toMatchObject({
    status: 1,
    errors: expect.stringContaining('[bad-save]'),
  });
});

test('a folder of compiled scripts alone can be run, and tells its game', () => {
  const mod = new Mod({ 'source/Sign.psc': SIGN });
  mod.sedge('build', 'source', '--game', 'fallout4', '-o', 'compiled');
  expect(mod.sedge('run', 'Sign.Of', 'compiled', '--arg', '-2').out).toBe('Sign.Of returned -1\n');
});

test('a truncated .pex is refused with its cause', () => {
  const mod = new Mod(FILES);
  mod.sedge('build');
  mod.write({ 'Scripts/Sign.pex': mod.bytes('Scripts/Sign.pex').subarray(0, 90) });
  expect(mod.sedge('run', 'Sign.Of', '--arg', '1', '--pex')).toMatchObject({
    status: 1,
    errors: expect.stringMatching(/Sign\.pex.*\[bad-pex\]\n$/),
  });
});

test('--watch follows a change of branch, and never passes on the old text', async () => {
  const answer = (value) => ({
    'Source/Scripts/Lib.psc': `Scriptname Lib\nInt Function Get() Global\nReturn ${value}\nEndFunction\n`,
  });
  const suite = 'Scriptname T extends SedgeTest\nFunction TestIt()\nAssertEqualInt(1, Lib.Get())\nEndFunction\n';
  const mod = new Mod({ ...answer(1), 'Tests/T.psc': suite });
  const { printed } = mod.start('test', '--watch', '--game', 'skyrim');
  const lastRound = (text) => vi.waitFor(() => expect(printed().split('Watching').at(-2)).toContain(text), 30_000);
  await lastRound('1 passed');
  mod.remove('Source');
  await lastRound('cannot find the script');
  mod.write(answer(1));
  await lastRound('1 passed');
  mod.write(answer(2));
  await lastRound('0 passed, 1 failed');
});
