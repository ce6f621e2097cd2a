import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Span } from './reporter';

const DEEPEST_NESTING = 64;

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: 'this is not JSON; text needs straight double quotes, and true and false are in lower case',
  InvalidNumberFormat: 'this is not a number',
  PropertyNameExpected: 'a key in double quotes must come here',
  ValueExpected: 'a value must come here',
  ColonExpected: 'a colon is missing before this',
  CommaExpected: 'a comma or a closing bracket is missing before this',
  CloseBraceExpected: 'a } is missing',
  CloseBracketExpected: 'a ] is missing',
  EndOfFileExpected: 'there is more after the last closing bracket',
  InvalidCommentToken: 'comments are not allowed',
  UnexpectedEndOfComment: 'this comment never ends',
  UnexpectedEndOfString: 'this text has no closing quote on its line',
  UnexpectedEndOfNumber: 'this number is unfinished',
  InvalidUnicode: 'this text has a \\u without four hex digits',
  InvalidEscapeCharacter: 'this text has an unknown escape; write a backslash as \\\\',
  InvalidCharacter: 'this text has a tab or another control character; write a tab as \\t',
};

/** What a format allows beyond JSON. */
export interface JsonDialect {
  readonly comments: boolean;
  readonly trailingCommas: boolean;
  /** A backslash that starts no escape. */
  readonly looseEscapes: boolean;
}

export interface JsonFault extends Span {
  readonly cause: string;
}

/** The tree, or else the first syntax error; those after it would be noise. */
export function parseJsonTree(text: string, { comments, trailingCommas, looseEscapes }: JsonDialect): Node | JsonFault {
  const fault = (start: number, length: number, cause: string): JsonFault => ({ start, end: start + length, cause });
  const tooDeep = findTooDeep(text);
  if (tooDeep !== undefined) return fault(tooDeep, 1, `this is nested more than ${DEEPEST_NESTING} deep`);

  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { disallowComments: !comments, allowTrailingComma: trailingCommas });
  const first = errors.find(({ error }) => !looseEscapes || printParseErrorCode(error) !== 'InvalidEscapeCharacter');
  if (!first || !text.trim()) return root ?? fault(0, 0, 'this file is empty');
  const isAtCloser = !trailingCommas && /[\]}]/.test(text.charAt(first.offset));
  const comma = isAtCloser ? commaBefore(text, first.offset) : undefined;
  if (comma !== undefined) return fault(comma, 1, 'this comma has nothing after it');
  return fault(first.offset, first.length, CAUSES[printParseErrorCode(first.error)] ?? 'this is not JSON');
}

/** As much of a tree as a half-typed text gives. Undefined if it is empty or nested too deep. */
export function parseLooseJson(text: string): Node | undefined {
  return findTooDeep(text) === undefined ? parseTree(text, [], { allowTrailingComma: true }) : undefined;
}

/** Calls `visit` with the first character and the offset of each token but comments, until it returns true. */
function findToken(text: string, visit: (character: string, offset: number) => boolean): number | undefined {
  const scanner = createScanner(text, true);
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const offset = scanner.getTokenOffset();
    if (visit(text.charAt(offset), offset)) return offset;
  }
  return undefined;
}

/** The parser recurses, so the depth is bounded first. A bracket closes only its own kind, as in its recovery. */
function findTooDeep(text: string): number | undefined {
  const closers: string[] = [];
  return findToken(text, (character) => {
    if (character === '{' || character === '[') closers.push(character === '{' ? '}' : ']');
    else if (character === closers.at(-1)) closers.pop();
    return closers.length > DEEPEST_NESTING;
  });
}

function commaBefore(text: string, end: number): number | undefined {
  let comma: number | undefined;
  findToken(text, (character, offset) => {
    if (offset < end) comma = character === ',' ? offset : undefined;
    return offset >= end;
  });
  return comma;
}
