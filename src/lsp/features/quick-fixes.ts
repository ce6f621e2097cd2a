import type { CodeAction, CodeActionParams, Diagnostic as Marker, Range, TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { CodeActionKind, DiagnosticSeverity } from 'vscode-languageserver-types';
import { fixOf } from '../findings-board';
import type { OpenDocument } from '../workspace/documents';

export const ACTION_KINDS: CodeActionKind[] = [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll];

function touches(a: Range, b: Range): boolean {
  return a.start.line <= b.end.line && b.start.line <= a.end.line;
}

/** The fixes for the findings on the lines of a range, in a file of any kind; or, if asked for, all the safe ones at once. */
export function codeActions(
  { text, isScript }: OpenDocument,
  markers: readonly Marker[],
  { range, context }: CodeActionParams,
): CodeAction[] {
  const action = (
    title: string,
    kind: CodeActionKind,
    diagnostics: Marker[],
    edits: readonly TextEdit[],
  ): CodeAction => ({
    title,
    kind,
    diagnostics,
    edit: { changes: { [text.uri]: [...edits] } },
  });
  if (context.only?.some((kind) => kind.startsWith(CodeActionKind.Source))) {
    const safe = markers.filter((marker) => fixOf(marker)?.isSafe);
    const edits = safe.flatMap((marker) => fixOf(marker)?.edits ?? []);
    return safe.length > 0 ? [action('Apply every safe fix', CodeActionKind.SourceFixAll, safe, edits)] : [];
  }
  const near = markers.filter((marker) => touches(marker.range, range));
  const fixes = near.flatMap((marker) => {
    const fix = fixOf(marker);
    return fix ? { ...action(fix.title, CodeActionKind.QuickFix, [marker], fix.edits), isPreferred: true } : [];
  });
  const silencers = near.flatMap((marker) => {
    const edit = isScript ? silencing(text, marker) : undefined;
    return edit ? action(`Ignore ${marker.code} on this line`, CodeActionKind.QuickFix, [marker], [edit]) : [];
  });
  return [...fixes, ...silencers];
}

function silencing(text: TextDocument, { severity, code, range }: Marker): TextEdit | undefined {
  if (severity !== DiagnosticSeverity.Warning) return undefined;
  const { line } = range.start;
  const start = { line, character: 0 };
  const lineAbove = text.getText({ start: { line: Math.max(0, line - 1), character: 0 }, end: start });
  // Nothing can come between a line and its continuation.
  if (/\\\s*$/.test(lineAbove)) return undefined;
  const [indent] = /^[ \t]*/.exec(text.getText({ start, end: range.start })) as RegExpExecArray;
  return {
    range: { start, end: start },
    newText: `${indent}; sedge-ignore ${code}${lineAbove.endsWith('\r\n') ? '\r\n' : '\n'}`,
  };
}
