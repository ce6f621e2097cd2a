import { expect, test } from 'vitest';
import { Mod } from '../support/mod';
import { broken, script } from '../support/mod-files';

const WARNED = script('Warned', 'Function F()', '  Int spare = 1', 'EndFunction');

test('--json gives errors and warnings in one shape, and nothing is written', () => {
  const mod = new Mod({ 'Bad.psc': broken('Bad'), 'Warned.psc': WARNED });
  const before = mod.contents();
  const { status, out, errors } = mod.sedge('check', '--json');
  const message = expect.stringMatching(/\w/);
  expect(JSON.parse(out).filter(({ file, severity }) => severity === 'error' || file.includes('Warned'))).toEqual([
    {
      file: expect.stringMatching(/Bad\.psc$/),
      line: 3,
      column: 14,
      severity: 'error',
      code: 'type-mismatch',
      hint: 'add "as Int" to convert it',
      fix: { title: 'Add "as Int"', isSafe: false, edits: expect.any(Array) },
      message,
    },
    {
      file: expect.stringMatching(/Warned\.psc$/),
      line: 3,
      column: 6,
      severity: 'warning',
      code: 'unused-local',
      message,
    },
  ]);
  expect([status, errors]).toEqual([1, '']);
  expect(mod.contents()).toEqual(before);
});

test('warnings alone exit 0', () => {
  const { status, out, errors } = new Mod({ 'Warned.psc': WARNED }).sedge('check');
  expect(status).toBe(0);
  expect(errors).toMatch(/^<mod>\/Warned\.psc\(3,6\): warning: .+ \[unused-local\]\n$/);
  expect(out).toContain('Checked 1 script: 0 errors, 1 warning\n');
});

test('one script is checked alone, and a clean one gives an empty array', () => {
  const mod = new Mod({ 'Bad.psc': broken('Bad'), 'Good.psc': script('Good') });
  expect(mod.sedge('check', 'Good.psc', '--json')).toEqual({ status: 0, out: '[]\n', errors: '' });
});

test.each([
  ['absent', 'no-input'],
  ['Broken.ppj', 'bad-project'],
])('--json stays JSON when %s cannot be read', (path, code) => {
  const { status, out } = new Mod({ 'Broken.ppj': '<PapyrusProject>' }).sedge('check', path, '--json');
  expect(JSON.parse(out)).toMatchObject([{ severity: 'error', code }]);
  expect(status).toBe(1);
});

test('--fix applies the safe fixes, round by round, in the encoding of the file', () => {
  const script = (keyword, length, value) =>
    Buffer.from(
      `Scriptname Case ; caf\xe9\r\nFloat a = ${value}\r\nInt ${keyword} F(Int[] b)\r\nReturn b.${length} + Cuont\r\nEndFunction\r\nInt count\r\n`,
      'latin1',
    );
  const mod = new Mod({ 'Case.psc': script('Fuction', 'Length()', '1') });
  const { status, out, errors } = mod.sedge('check', '--fix');
  expect(mod.bytes('Case.psc')).toEqual(script('Function', 'Length', '1.0'));
  expect(out).toContain('Fixed Case.psc, line 3: Change to Function\n');
  expect([status, errors.match(/\[.*\]/g)]).toEqual([1, ['[unknown-name]']]);
});

test('repeats are counted and not listed, and a mod can silence a code', () => {
  const locals = Array.from({ length: 40 }, (_, index) => `Int spare${index}\n`).join('');
  const mod = new Mod({ 'Case.psc': `Scriptname Case\nInt Function F()\n${locals}EndFunction\n` });
  const { out, errors } = mod.sedge('check');
  expect(errors.match(/unused-local/g)).toHaveLength(11);
  expect(errors).toContain('Case.psc(13,0): warning: 30 more like this');
  expect(out).toContain('41 warnings');
  mod.write({ 'sedge.json': '{ "ignore": ["unused-local"] }' });
  expect(mod.sedge('check').errors.match(/\[.*\]/g)).toEqual(['[missing-return]']);
  mod.write({ 'sedge.json': '{ "ignroe": [] }' });
  expect(mod.sedge('check').errors).toContain('sedge.json(1,2): there is no setting ignroe; did you mean ignore?');
});

test("a script's syntax error is not reported again by its users, and GitHub gets it on its line", () => {
  const mod = new Mod({
    'a,b/Lib.psc': 'Scriptname Lib\n;/ 50%\nFunction F() Global\nEndFunction\n',
    'a,b/User.psc': 'Scriptname User\nFunction G()\nLib.F()\nEndFunction\n',
  });
  const { errors } = mod.run(['check', 'a,b'], { env: { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: mod.root } });
  expect(errors.trimEnd().split('\n').slice(1)).toEqual([
    '::error file=a%2Cb/Lib.psc,line=2,col=1,endColumn=2,title=syntax::this comment is never closed with /;',
  ]);
});
