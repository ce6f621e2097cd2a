import type { Name } from '../../text/names';
import type { TokenStream } from './token-stream';
import { Token } from './tokens';
import { type Argument, type Expression, LARGEST_INT, type Literal, type LiteralType, type LiteralValue } from './tree';

const ALL_BITS = 0xffffffff;

/** How tightly each binary operator binds. Any other token has 0. */
const PRECEDENCES = new Uint8Array(Token.Guard + 1)
  .fill(1, Token.Or, Token.And)
  .fill(2, Token.And, Token.Equal)
  .fill(3, Token.Equal, Token.Plus)
  .fill(4, Token.Plus, Token.Times)
  .fill(5, Token.Times, Token.Assign);

// Most expressions are one name or one literal, so each rule looks at the next token before it calls another.

export function parseExpression(tokens: TokenStream): Expression {
  tokens.enter();
  const first = parseOperand(tokens);
  const expression = PRECEDENCES[tokens.token] === 0 ? first : parseOperators(tokens, first, 1);
  tokens.leave();
  return expression;
}

/** The operators after `first` that bind at least as tightly as `lowest`, with their operands. */
function parseOperators(tokens: TokenStream, first: Expression, lowest: number): Expression {
  let left = first;
  for (;;) {
    const { token: operator, start: at } = tokens;
    const precedence = PRECEDENCES[operator] as number;
    if (precedence < lowest || tokens.lineFailed) return left;
    tokens.countOperation();
    tokens.next();
    if (operator === Token.Plus && tokens.token === operator && tokens.start === at + 1) {
      tokens.fail('Papyrus has no ++ operator; write += 1');
    }
    const right = parseOperators(tokens, parseOperand(tokens), precedence + 1);
    left = { kind: 'binary', start: left.start, end: right.end, at, operator, left, right };
  }
}

/** One prefix and one cast at most: `!!a` and `a as Int as String` need brackets. */
function parseOperand(tokens: TokenStream, hasPrefix = false): Expression {
  const { token } = tokens;
  let operand: Expression;
  if (token === Token.Identifier) operand = parseChain(tokens, parseName(tokens));
  else if ((token === Token.Minus || token === Token.Not) && !hasPrefix) return parsePrefix(tokens, token);
  else operand = parseLiteral(tokens) ?? parseChain(tokens, parsePrimary(tokens));
  const following = tokens.token;
  return following === Token.As || following === Token.Is ? parseCast(tokens, operand) : operand;
}

function parsePrefix(tokens: TokenStream, operator: Token.Minus | Token.Not): Expression {
  const { start } = tokens;
  tokens.next();
  if (tokens.is(Token.Minus) || tokens.is(Token.Not)) tokens.fail('a second ! or - needs brackets, as in !(!x)');
  const operand = parseOperand(tokens, true);
  return { kind: 'unary', start, end: operand.end, at: start, operator, operand };
}

function parseCast(tokens: TokenStream, operand: Expression): Expression {
  const { token, start: at } = tokens;
  tokens.next();
  const type = tokens.type();
  if (tokens.is(Token.As) || tokens.is(Token.Is) || tokens.is(Token.Dot)) {
    tokens.fail('a cast needs brackets around it before anything more is done with it');
  }
  return { kind: token === Token.As ? 'as' : 'is', start: operand.start, end: tokens.previousEnd, at, operand, type };
}

/** The members and calls that follow a value. Each, like the value itself, can have one index. */
function parseChain(tokens: TokenStream, first: Expression): Expression {
  for (let target = first; ; target = parseMember(tokens, target)) {
    if (tokens.token === Token.OpenBracket) target = parseIndex(tokens, target);
    if (tokens.token !== Token.Dot || tokens.lineFailed) return target;
  }
}

function parseMember(tokens: TokenStream, target: Expression): Expression {
  tokens.countOperation();
  tokens.next();
  const { token, name, start: at } = tokens;
  if (token === Token.Identifier || token === Token.Length) tokens.next();
  else tokens.expectedName('the name of a function or property');
  if (tokens.token === Token.OpenParen) return parseCall(tokens, target, name, at);
  return { kind: 'member', start: target.start, end: tokens.previousEnd, at, target, name };
}

function parseIndex(tokens: TokenStream, target: Expression): Expression {
  const at = tokens.start;
  tokens.next();
  const index = parseExpression(tokens);
  tokens.expect(Token.CloseBracket, "']'");
  return { kind: 'index', start: target.start, end: tokens.previousEnd, at, target, index };
}

/** A name by itself, or a call with no object. */
function parseName(tokens: TokenStream): Expression {
  const { start, name: first } = tokens;
  tokens.next();
  const name = tokens.token === Token.Colon ? tokens.restOfName(first, 'a name') : first;
  if (tokens.token === Token.OpenParen) return parseCall(tokens, undefined, name, start);
  return { kind: 'name', start, end: tokens.previousEnd, at: start, name };
}

function parsePrimary(tokens: TokenStream): Expression {
  const { start } = tokens;
  if (tokens.skip(Token.OpenParen)) {
    const inner = parseExpression(tokens);
    tokens.expect(Token.CloseParen, "')'");
    return { kind: 'parentheses', start, end: tokens.previousEnd, at: inner.at, inner };
  }
  if (tokens.skip(Token.New)) return parseNew(tokens, start);
  if (tokens.is(Token.Dot)) tokens.fail('a number needs a digit before its point, and a member needs an object');
  tokens.expected('a value');
  return { kind: 'missing', start, end: start, at: start };
}

function parseNew(tokens: TokenStream, start: number): Expression {
  const isPrimitive = tokens.atPrimitiveType();
  const word = tokens.typeName();
  const type = { name: word.name, start: word.start, end: word.end, isArray: false };
  let size: Expression | undefined;
  if (tokens.skip(Token.OpenBracket)) {
    size = parseExpression(tokens);
    if (!tokens.syntax.dynamicArrays && !(size.kind === 'literal' && size.type === 'int')) {
      tokens.fail('in this game the size of a new array must be a whole number, written out', size);
    }
    tokens.expect(Token.CloseBracket, "']'");
  } else if (isPrimitive || !tokens.syntax.extended) {
    tokens.expected("'[' and the size of the array");
  }
  return { kind: 'new', start, end: tokens.previousEnd, at: start, type, size };
}

function parseCall(tokens: TokenStream, target: Expression | undefined, name: Name, at: number): Expression {
  tokens.next();
  const args = tokens.token === Token.CloseParen ? [] : [parseArgument(tokens)];
  while (tokens.skip(Token.Comma) && !tokens.lineFailed) args.push(parseArgument(tokens));
  tokens.expect(Token.CloseParen, "',' or ')'");
  return { kind: 'call', start: target ? target.start : at, end: tokens.previousEnd, at, target, name, args };
}

function parseArgument(tokens: TokenStream): Argument {
  const value = parseExpression(tokens);
  if (tokens.token !== Token.Assign || value.kind !== 'name') return { label: undefined, value };
  tokens.next();
  return { label: value, value: parseExpression(tokens) };
}

/** The literal that a declaration gives as a default or an initial value. */
export function parseConstant(tokens: TokenStream): Literal | undefined {
  const { start } = tokens;
  const isNegated = !tokens.syntax.signedLiterals && tokens.skip(Token.Minus);
  const literal = parseLiteral(tokens);
  if (literal && PRECEDENCES[tokens.token] === 0) {
    if (!isNegated) return literal;
    if (typeof literal.value === 'number')
      return { kind: 'literal', start, end: literal.end, at: start, type: literal.type, value: -literal.value };
  }
  tokens.fail('a declaration can only be given a plain value here, such as 1, 2.5, "text", True or None');
  return undefined;
}

function parseLiteral(tokens: TokenStream): Literal | undefined {
  switch (tokens.token) {
    case Token.IntLiteral:
      return takeLiteral(tokens, 'int', integerValue(tokens));
    case Token.FloatLiteral:
      return takeLiteral(tokens, 'float', Number(tokens.text.slice(tokens.start, tokens.end)));
    case Token.StringLiteral:
      if (!tokens.isAscii && !tokens.firstForeignString && /[^\0-\x7f]/.test(tokens.string)) {
        tokens.firstForeignString = { start: tokens.start, end: tokens.end };
      }
      return takeLiteral(tokens, 'string', tokens.string);
    case Token.True:
    case Token.False:
      return takeLiteral(tokens, 'bool', tokens.token === Token.True);
    case Token.None:
      return takeLiteral(tokens, 'none', null);
    default:
      return undefined;
  }
}

function takeLiteral(tokens: TokenStream, type: LiteralType, value: LiteralValue): Literal {
  const { start, end } = tokens;
  tokens.next();
  return { kind: 'literal', start, end, at: start, type, value };
}

function integerValue(tokens: TokenStream): number {
  const text = tokens.text.slice(tokens.start, tokens.end);
  const value = Number(text);
  if (value <= LARGEST_INT) return value;
  // Hexadecimal gives the 32 bits as they are; a decimal of this size is the type checker's to judge.
  if (!/x/i.test(text)) return value;
  if (value > ALL_BITS) tokens.fail(`${tokens.describeToken()} has more than 32 bits`, tokens, 'literal-out-of-range');
  return value | 0;
}
