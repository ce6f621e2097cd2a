import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Reporter, Span } from '../../text/reporter';

const DEEPEST_NESTING = 64;

/** A value in a JSON file, with its place. Asking for what it does not have gives undefined or nothing. */
export class Json implements Span {
  readonly type: Node['type'];
  readonly start: number;
  readonly end: number;
  /** Of a string, a number or a boolean. */
  readonly value: unknown;
  /** Of a number: whether it is written with neither a point nor an exponent. */
  readonly isWhole: boolean;
  readonly items: readonly Json[];
  /** In the order written, repeats included. */
  readonly members: readonly (readonly [key: Json, value: Json])[];

  constructor(node: Node, text: string) {
    const child = (inner: Node | undefined): Json => new Json(inner as Node, text);
    const children = node.children ?? [];
    this.type = node.type;
    this.start = node.offset;
    this.end = node.offset + node.length;
    this.value = node.type === 'string' ? unquoted(text.slice(this.start, this.end)) : node.value;
    this.isWhole = node.type === 'number' && /^-?\d+$/.test(text.slice(this.start, this.end));
    this.items = node.type === 'array' ? children.map(child) : [];
    this.members =
      node.type === 'object' ? children.map((pair) => [child(pair.children?.[0]), child(pair.children?.[1])]) : [];
  }

  get(key: string): Json | undefined {
    return this.members.findLast(([name]) => name.value === key)?.[1];
  }

  text(key: string): string | undefined {
    const value = this.get(key)?.value;
    return typeof value === 'string' ? value : undefined;
  }

  number(key: string): number | undefined {
    const value = this.get(key)?.value;
    return typeof value === 'number' ? value : undefined;
  }

  list(key: string): readonly Json[] {
    return this.get(key)?.items ?? [];
  }

  texts(key: string): string[] {
    return this.list(key).map(({ value }) => String(value ?? ''));
  }

  /** Where to point at a member: its value, or this object if it is absent. */
  at(key: string): Json {
    return this.get(key) ?? this;
  }
}

/** A backslash that starts no escape stands for itself. */
function unquoted(quoted: string): string {
  return JSON.parse(quoted.replace(/\\(["\\/bfnrtu])?/g, (whole, known) => (known ? whole : '\\\\')));
}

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

/**
 * Undefined after a syntax error, which is reported with its `consequence`; those after the first would be noise.
 * Unless `isStrict`, comments pass, and so does a backslash that starts no escape, as in ActionScript's parser.
 */
export function readJson(reporter: Reporter, isStrict: boolean, consequence: string): Json | undefined {
  const { text } = reporter.source;
  const fail = (start: number, length: number, cause: string): undefined => {
    reporter.error('mcm-json', { start, end: start + length }, `${cause}, so ${consequence}`);
  };
  const tooDeep = findTooDeep(text);
  if (tooDeep !== undefined) return fail(tooDeep, 1, `this is nested more than ${DEEPEST_NESTING} deep`);

  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { disallowComments: isStrict });
  const first = errors.find(({ error }) => isStrict || printParseErrorCode(error) !== 'InvalidEscapeCharacter');
  if (!first) return root && new Json(root, text);
  if (!text.trim()) return fail(0, 0, 'this file is empty');
  const comma = /[\]}]/.test(text.charAt(first.offset)) ? commaBefore(text, first.offset) : undefined;
  if (comma !== undefined) return fail(comma, 1, 'this comma has nothing after it');
  return fail(first.offset, first.length, CAUSES[printParseErrorCode(first.error)] ?? 'this is not JSON');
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
