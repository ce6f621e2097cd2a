import { type Diagnostic, type Edit, type Fix, type RelatedPlace, withHint } from './diagnostic';
import type { Span } from './reporter';
import type { SourceFile } from './source-file';

export interface Replacement extends Span {
  readonly text: string;
}

/** Puts one name for another, wherever in the finding's span it is written. */
export interface Respelling {
  readonly written: string;
  readonly meant: string;
  readonly isSafe?: boolean;
}

export interface Rewrite {
  readonly title: string;
  readonly replacements: readonly Replacement[];
  readonly isSafe?: boolean;
}

export interface Note {
  readonly message: string;
  readonly span: Span;
  /** The finding's own file, if left out. */
  readonly source?: SourceFile;
}

/** What a check knows beyond the fault itself. It speaks in offsets, which become the lines and columns of a `Diagnostic`. */
export interface Advice {
  /** It follows the message after a semicolon, so it starts in lower case. */
  readonly hint?: string;
  readonly fix?: Respelling | Rewrite;
  /** Another finding will do as one. */
  readonly related?: readonly (Note | RelatedPlace)[];
}

export function respelling(written: string, meant: string | undefined, isSafe = false): Advice | undefined {
  return meant === undefined ? undefined : { hint: `did you mean ${meant}?`, fix: { written, meant, isSafe } };
}

/** For a format in which letter case counts. */
export function recasing(written: string, meant: string): Advice {
  return { hint: `did you mean ${meant}? Letter case counts`, fix: { written, meant, isSafe: true } };
}

export function firstDeclaredAt(span: Span): Advice {
  return { related: [{ message: 'first declared here', span }] };
}

export function advised(diagnostic: Diagnostic, source: SourceFile, span: Span, advice: Advice): Diagnostic {
  const rewrite = advice.fix && ('meant' in advice.fix ? rewriteOf(advice.fix, source, span) : advice.fix);
  const related = advice.related?.map((note) => placeOf(note, source));
  return {
    ...withHint(diagnostic, advice.hint),
    ...(rewrite && { fix: fixOf(rewrite, source) }),
    ...(related?.length ? { related } : undefined),
  };
}

/** Undefined if the name is not in the span as a whole word, as when the finding only marks what led to it. */
function rewriteOf({ written, meant, isSafe }: Respelling, source: SourceFile, span: Span): Rewrite | undefined {
  const text = source.text.slice(span.start, span.end);
  const escaped = written.replace(/\W/g, '\\$&');
  const word = `${/^\w/.test(written) ? '\\b' : ''}${escaped}${/\w$/.test(written) ? '\\b' : ''}`;
  const at = text.search(new RegExp(word, text.includes(written) ? '' : 'i'));
  if (at < 0 || !written) return undefined;
  const start = span.start + at;
  return { title: `Change to ${meant}`, isSafe, replacements: [{ start, end: start + written.length, text: meant }] };
}

function fixOf({ title, isSafe = false, replacements }: Rewrite, source: SourceFile): Fix {
  const edits = replacements.map(({ start, end, text }): Edit => {
    const [line, endLine] = [source.lineAt(start), source.lineAt(end)];
    return {
      line,
      column: start - source.startOfLine(line),
      endLine,
      endColumn: end - source.startOfLine(endLine),
      text,
    };
  });
  return { title, isSafe, edits };
}

function placeOf(note: Note | RelatedPlace, own: SourceFile): RelatedPlace {
  const { file, line, column, length, message } =
    'span' in note ? (note.source ?? own).diagnostic('info', '', note.message, note.span.start, note.span.end) : note;
  return { file, line, column, length, message };
}
