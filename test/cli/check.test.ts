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
