import { expect, test } from 'vitest';
import { richDiagnostic } from '../../src/cli/diagnostic-text';
import { Reporter } from '../../src/text/reporter';
import { SourceFile } from '../../src/text/source-file';

const source = new SourceFile('a.json', '{\r\n  "types": "tpye", "x": 1\r\n}');

test('a suggestion ends the message, and its fix replaces only the misspelt word', () => {
  const reporter = new Reporter(source);
  reporter.error('c', { start: 5, end: 20 }, 'no such kind', reporter.suggest('tpye', ['text', 'type']));
  expect(reporter.diagnostics[0]).toMatchObject({
    message: 'no such kind; did you mean type?',
    hint: 'did you mean type?',
    fix: { isSafe: false, edits: [{ line: 2, column: 12, endLine: 2, endColumn: 16, text: 'type' }] },
  });
});

test('a name that is not written at the finding gets a hint and no fix', () => {
  const reporter = new Reporter(source);
  reporter.error('c', { start: 5, end: 12 }, 'no such kind', reporter.suggest('type', ['tyre']));
  expect(reporter.diagnostics[0].hint).toBe('did you mean tyre?');
  expect(reporter.diagnostics[0].fix).toBeUndefined();
});

test('a terminal shows the related places under the line', () => {
  const related = [{ message: 'first here', span: { start: 5, end: 12 } }];
  const finding = source.diagnostic('error', 'c', 'given twice', 22, 25, { related });
  expect(richDiagnostic(finding, false)).toContain('^^^\n      = a.json(2,2): first here\n');
});
