import type { Span } from '../../text/reporter';
import { Token } from '../syntax/tokens';
import { forEachLine, isWord, type Lexeme } from './lexemes';
import type { ScriptView } from './script-view';

/**
 * What is written before the cursor on its line. The parser drops a line that is half typed, so this is
 * read from the tokens alone.
 */
export interface Cursor {
  readonly offset: number;
  readonly place: 'code' | 'string';
  /** The part of a word, or of a string, that is typed so far; it may be empty. */
  readonly typed: Span;
  /** The tokens of the line before that. */
  readonly before: readonly Lexeme[];
}

/** A call whose closing bracket is not before the cursor. */
export interface OpenCall {
  /** The index of the function's name in the line. */
  readonly nameIndex: number;
  /** The tokens of each argument so far; the cursor is in the last. */
  readonly args: readonly (readonly Lexeme[])[];
}

/** Undefined in a comment. */
export function cursorAt({ source, context, extents }: ScriptView, offset: number): Cursor | undefined {
  // The start of a block is a place that is known to be outside any comment.
  const from = extents.reduce(
    (nearest, { start }) => (start < offset && start > nearest && source.text[start - 1] === '\n' ? start : nearest),
    0,
  );
  let line: Lexeme[] = [];
  const keep = (next: Lexeme[]): void => {
    line = next;
  };
  // A letter at the cursor joins whatever is there, so the last token tells what that is.
  forEachLine(`${source.text.slice(0, offset)}x`, context.library.lexicon, keep, from);
  const last = line.pop();
  if (!last || last.end <= offset) return undefined;
  if (isWord(last)) return { offset, place: 'code', typed: { start: last.start, end: offset }, before: line };
  if (source.text[last.start] !== '"') return undefined;
  return { offset, place: 'string', typed: { start: last.start + 1, end: offset }, before: line };
}

function isOpener(token: Token | undefined): boolean {
  return token === Token.OpenParen || token === Token.OpenBracket;
}

function isCloser(token: Token | undefined): boolean {
  return token === Token.CloseParen || token === Token.CloseBracket;
}

/** The index of the last bracket before `end` that is not closed before it, or -1. */
function openerBefore(line: readonly Lexeme[], end: number): number {
  for (let index = end - 1, depth = 0; index >= 0; index--) {
    const token = line[index]?.token;
    if (isCloser(token)) depth++;
    else if (isOpener(token) && depth-- === 0) return index;
  }
  return -1;
}

/** The index at which a chain such as `A:B.f(x)[1].c` starts, given that of its last token. */
export function chainStart(line: readonly Lexeme[], last: number): number {
  for (let index = last; ; ) {
    const token = line[index]?.token;
    if (isCloser(token)) {
      const opener = openerBefore(line, index);
      const previous = line[opener - 1]?.token;
      const continues = previous === Token.Identifier || (token === Token.CloseBracket && isCloser(previous));
      if (!continues) return Math.max(0, opener);
      index = opener - 1;
    } else {
      const previous = line[index - 1]?.token;
      if (index < 2 || (previous !== Token.Dot && previous !== Token.Colon)) return Math.max(0, index);
      index -= 2;
    }
  }
}

export function openCall(line: readonly Lexeme[]): OpenCall | undefined {
  const openers: number[] = [];
  line.forEach(({ token }, index) => {
    if (isOpener(token)) openers.push(index);
    else if (isCloser(token)) openers.pop();
  });
  const opener =
    openers.findLast((at) => line[at]?.token === Token.OpenParen && line[at - 1]?.token === Token.Identifier) ?? -1;
  if (opener < 0) return undefined;
  const args: Lexeme[][] = [[]];
  let depth = 0;
  for (const lexeme of line.slice(opener + 1)) {
    depth += Number(isOpener(lexeme.token)) - Number(isCloser(lexeme.token));
    if (lexeme.token === Token.Comma && depth === 0) args.push([]);
    else args.at(-1)?.push(lexeme);
  }
  return { nameIndex: opener - 1, args };
}

/** The lower-case name in `name = value`. */
export function labelOf([first, second]: readonly Lexeme[]): string | undefined {
  return first?.token === Token.Identifier && second?.token === Token.Assign ? first.name.key : undefined;
}
