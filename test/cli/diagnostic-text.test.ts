import { expect, test } from 'vitest';
import { richDiagnostic } from '../../src/cli/diagnostic-text';
import { compile } from '../../src/index';

const source = 'Scriptname Camp\nFunction F()\n\tInt wood = logs\nEndFunction\n';
const [diagnostic] = compile({ 'Camp.psc': source }, { game: 'skyrim' }).diagnostics;

test('a terminal shows the source line, with the fault underlined past a tab', () => {
  expect(richDiagnostic(diagnostic, false).split('\n')).toEqual([
    'Camp.psc(3,12): error: there is no variable or property logs [unknown-name]',
    '    3 |     Int wood = logs',
    '      |                ^^^^',
    '',
  ]);
});

test('with colour, the underline of an error is red', () => {
  expect(richDiagnostic(diagnostic, true)).toContain('\x1b[31m^^^^\x1b[39m');
});
