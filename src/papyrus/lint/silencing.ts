import type { Reporter } from '../../text/reporter';

const DIRECTIVE = /;[ \t]*sedge-ignore(-file)?\b[ \t]*:?((?:[ \t,]*[a-z]+(?:-[a-z]+)+)*)/gi;
/** Line comments, and the things in which a semicolon starts none: strings, doc comments and block comments. */
const COMMENT_OR_STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\{[^}]*|;\/[\s\S]*?(?:\/;|$)|(;[^\n]*)/g;
const WHOLE_FILE = 0;

/**
 * Drops the warnings that comments silence: `; sedge-ignore` at the end of a line or alone on the line
 * before, and `; sedge-ignore-file` anywhere. Either can name codes. Errors cannot be silenced.
 */
export function removeSilenced({ source, diagnostics }: Reporter): void {
  if (diagnostics.length === 0) return;
  const silenced = new Set<string>();
  for (const { isWholeFile, codes, index } of directivesIn(source.text)) {
    let before = index - 1;
    while (source.text[before] === ' ' || source.text[before] === '\t') before--;
    const isAlone = before < 0 || source.text[before] === '\n';
    const line = isWholeFile ? WHOLE_FILE : source.lineAt(index) + (isAlone ? 1 : 0);
    for (const code of codes.toLowerCase().match(/[a-z-]+/g) ?? ['*']) silenced.add(`${line} ${code}`);
  }
  if (silenced.size === 0) return;
  for (const diagnostic of diagnostics.splice(0)) {
    const { severity, line, code } = diagnostic;
    const isSilenced = [line, WHOLE_FILE].some(
      (place) => silenced.has(`${place} ${code}`) || silenced.has(`${place} *`),
    );
    if (severity === 'error' || !isSilenced) diagnostics.push(diagnostic);
  }
}

function* directivesIn(text: string): Iterable<{ isWholeFile: boolean; codes: string; index: number }> {
  if (text.search(DIRECTIVE) < 0) return;
  for (const { 1: comment = '', index: start } of text.matchAll(COMMENT_OR_STRING)) {
    for (const { 1: file, 2: codes = '', index } of comment.matchAll(DIRECTIVE))
      yield { isWholeFile: file !== undefined, codes, index: start + index };
  }
}
