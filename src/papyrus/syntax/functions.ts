import { parseConstant } from './expressions';
import { parseFlags } from './flags';
import { StatementParser } from './statements';
import type { TokenStream } from './token-stream';
import { Token } from './tokens';
import { type Block, type FunctionNode, Modifier, type ParameterNode, type TypeNode, type Word } from './tree';

/** How much of a script to parse. A script that is only imported needs no more than its signatures. */
export type Depth = 'signatures' | 'bodies';

const NO_BODY: Block = [];
const NO_PARAMETERS: readonly ParameterNode[] = [];

/** The doc comment on the line after a declaration, if there is one. */
export function parseDoc(tokens: TokenStream): string {
  if (!tokens.is(Token.DocComment)) return '';
  const doc = tokens.text.slice(tokens.start + 1, tokens.end - 1);
  tokens.next();
  tokens.endLine();
  return doc.trim().replaceAll('\r', '');
}

/** From the word Function or Event to the end of the body. */
export function parseFunction(tokens: TokenStream, returnType: TypeNode | undefined, depth: Depth): FunctionNode {
  const { token: opener, start: openedAt } = tokens;
  const isEvent = opener === Token.Event;
  if (isEvent && returnType) tokens.fail('an event cannot return a value', returnType);
  tokens.next();
  let word = tokens.qualifiedName(isEvent ? 'the name of an event' : 'the name of a function');
  let sender: Word | undefined;
  if (isEvent && tokens.is(Token.Dot)) {
    if (!tokens.syntax.extended) tokens.fail('only Fallout 4 and Starfield have remote events');
    tokens.next();
    sender = word;
    word = tokens.identifier('the name of an event');
  } else if (word.name.key.includes(':')) {
    tokens.fail("a function's name cannot have a namespace", word);
  }
  const parameters = parseParameters(tokens);
  let flags = parseFlags(tokens, isEvent ? 'an event' : 'a function');
  if (tokens.lineFailed && restOfLineSaysNative(tokens))
    flags = { ...flags, modifiers: flags.modifiers | Modifier.Native };

  // A signature can be parsed from its first line alone.
  const hasBody = !(flags.modifiers & Modifier.Native) && !(depth === 'signatures' && tokens.is(Token.EndOfFile));
  const skipsBody = hasBody && depth === 'signatures';
  const { quiet } = tokens;
  if (skipsBody && tokens.atLineEnd()) tokens.quiet = true;
  const broken = !tokens.endLine();
  const doc = parseDoc(tokens);
  let body = NO_BODY;
  if (skipsBody) {
    tokens.quiet = true;
    tokens.skipBody();
    tokens.quiet = quiet;
    tokens.lineFailed = false;
  } else if (hasBody) {
    const { excusedClosers } = tokens;
    body = new StatementParser(tokens).body();
    tokens.excusedClosers = excusedClosers;
  }
  if (hasBody) closeFunction(tokens, opener, openedAt);
  const { name, start, end } = word;
  return { name, start, end, flags, doc, broken, isEvent, sender, returnType, parameters, body };
}

/** Taking a native for a function with a body would swallow the declarations after it. */
function restOfLineSaysNative(tokens: TokenStream): boolean {
  while (!tokens.atLineEnd() && !tokens.is(Token.Native)) tokens.next();
  return tokens.is(Token.Native);
}

function closeFunction(tokens: TokenStream, opener: Token, openedAt: number): void {
  const closer = opener === Token.Event ? Token.EndEvent : Token.EndFunction;
  if (!tokens.is(closer)) tokens.unclosed(opener, openedAt, closer);
  if (tokens.skip(Token.EndFunction) || tokens.skip(Token.EndEvent)) tokens.endLine();
}

function parseParameters(tokens: TokenStream): readonly ParameterNode[] {
  tokens.expect(Token.OpenParen, "'('");
  if (tokens.lineFailed || tokens.skip(Token.CloseParen)) return NO_PARAMETERS;
  const parameters: ParameterNode[] = [];
  do parameters.push(parseParameter(tokens));
  while (tokens.skip(Token.Comma) && !tokens.lineFailed);
  tokens.expect(Token.CloseParen, "',' or ')'");
  return parameters;
}

function parseParameter(tokens: TokenStream): ParameterNode {
  // These are strings that the compiler checks, and exist only as plain parameters.
  const isCheckedName = tokens.token >= Token.CustomEventName && tokens.token <= Token.StructVarName;
  const type = isCheckedName
    ? { name: tokens.name, start: tokens.start, end: tokens.end, isArray: false }
    : tokens.type();
  if (isCheckedName) tokens.next();
  const { name, start, end } = tokens.identifier('the name of a parameter');
  const initial = !isCheckedName && tokens.skip(Token.Assign) ? parseConstant(tokens) : undefined;
  return { name, start, end, type, initial, initialText: initial ? tokens.text.slice(initial.start, initial.end) : '' };
}
