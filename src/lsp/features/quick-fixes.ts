import type { CodeAction, Diagnostic as Marker, Range, TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { CodeActionKind, DiagnosticSeverity } from 'vscode-languageserver-types';
import { suggestionIn } from '../../text/suggest';
import type { OpenDocument } from '../workspace/documents';

interface Fix {
  readonly title: string;
  readonly edit: TextEdit;
  readonly isPreferred?: boolean;
}

function touches(a: Range, b: Range): boolean {
  return a.start.line <= b.end.line && b.start.line <= a.end.line;
}

/** The fixes for the findings on the lines of a range, in a file of any kind. */
export function quickFixes({ text, isScript }: OpenDocument, markers: readonly Marker[], range: Range): CodeAction[] {
  const near = markers.filter((marker) => touches(marker.range, range));
  const actions = (find: (text: TextDocument, marker: Marker) => Fix | undefined): CodeAction[] =>
    near.flatMap((marker) => {
      const fix = find(text, marker);
      if (!fix) return [];
      const { title, edit, isPreferred } = fix;
      return {
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [marker],
        isPreferred,
        edit: { changes: { [text.uri]: [edit] } },
      };
    });
  return (isScript ? [respelling, missingBrackets, silencing] : [respelling]).flatMap(actions);
}

function messageOf({ message }: Marker): string {
  return typeof message === 'string' ? message : '';
}

/** The ways in which a name can be set off: a string or an element's text, a file or a key, a word, an entity. */
const PARTS = [/[^"<>|]+/g, /[\w:.$-]+/g, /\w+/g, /&\w+;?/g];

/** A finding may cover more than the name, such as a whole tag. The name is the part that its message has and that is most alike. */
function respelling(text: TextDocument, marker: Marker): Fix | undefined {
  const message = messageOf(marker);
  const name = suggestionIn(message);
  // Such a name is in another script, and the finding only marks what led to it.
  if (!name || /, which \S+ needs/.test(message)) return undefined;
  const complaint = message.slice(0, message.indexOf('; did you mean'));
  const parts = PARTS.flatMap((pattern) => [...text.getText(marker.range).matchAll(pattern)]);
  const named = parts.filter(([part]) => part !== name && part === part.trim() && complaint.includes(part));
  const [match] = named.sort(([a], [b]) => likeness(b, name) - likeness(a, name));
  if (!match) return undefined;
  const start = text.offsetAt(marker.range.start) + match.index;
  const range = { start: text.positionAt(start), end: text.positionAt(start + match[0].length) };
  return { title: `Change to ${name}`, edit: { range, newText: name }, isPreferred: true };
}

/** The share of letters that two names have in common, in whatever order. */
function likeness(first: string, second: string): number {
  const left = [...second.toLowerCase()];
  const shared = [...first.toLowerCase()].filter(
    (letter) => left.includes(letter) && left.splice(left.indexOf(letter), 1),
  );
  return shared.length / Math.max(first.length, second.length);
}

function missingBrackets(_: TextDocument, marker: Marker): Fix | undefined {
  if (!messageOf(marker).endsWith('add () to call it')) return undefined;
  const { end } = marker.range;
  return { title: 'Add ()', edit: { range: { start: end, end }, newText: '()' }, isPreferred: true };
}

function silencing(text: TextDocument, { severity, code, range }: Marker): Fix | undefined {
  if (severity !== DiagnosticSeverity.Warning) return undefined;
  const { line } = range.start;
  const start = { line, character: 0 };
  const lineAbove = text.getText({ start: { line: Math.max(0, line - 1), character: 0 }, end: start });
  // Nothing can come between a line and its continuation.
  if (/\\\s*$/.test(lineAbove)) return undefined;
  const [indent] = /^[ \t]*/.exec(text.getText({ start, end: range.start })) as RegExpExecArray;
  const newText = `${indent}; sedge-ignore ${code}${lineAbove.endsWith('\r\n') ? '\r\n' : '\n'}`;
  return { title: `Ignore ${code} on this line`, edit: { range: { start, end: start }, newText } };
}
