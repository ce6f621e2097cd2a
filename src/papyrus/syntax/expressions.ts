import type { TokenStream } from './token-stream';
import { Token } from './tokens';
import {
  type Argument,
  type Expression,
  LARGEST_INT,
  type Literal,
  type LiteralType,
  type LiteralValue,
  type Word,
} from './tree';

const ALL_BITS = 0xffffffff;

function precedenceOf(token: Token): number {
  if (token < Token.Or || token > Token.Modulo) return 0;
  if (token >= Token.Times) return 5;
  if (token >= Token.Plus) return 4;
  if (token >= Token.Equal) return 3;
  return token === Token.And ? 2 : 1;
}

export function parseExpression(tokens: TokenStream): Expression {
  tokens.enter();
  const expression = parseBinary(tokens, 1);
  tokens.leave();
  return expression;
}

function parseBinary(tokens: TokenStream, lowest: number): Expression {
  let left = parseUnary(tokens);
  while (precedenceOf(tokens.token) >= lowest && !tokens.lineFailed) {
    const { token: operator, start: at } = tokens;
    tokens.countOperation();
    tokens.next();
    if (tokens.token === operator && tokens.start === at + 1 && operator === Token.Plus) {
      tokens.fail('Papyrus has no ++ operator; write += 1');
    }
    const right = parseBinary(tokens, precedenceOf(operator) + 1);
    left = { kind: 'binary', start: left.start, end: right.end, at, operator, left, right };
  }
  return left;
}

/** One prefix and one cast at most: `!!a` and `a as Int as String` need brackets. */
function parseUnary(tokens: TokenStream): Expression {
  const { token: operator, start } = tokens;
  if (operator !== Token.Minus && operator !== Token.Not) return parseCast(tokens);
  tokens.next();
  if (tokens.is(Token.Minus) || tokens.is(Token.Not)) tokens.fail('a second ! or - needs brackets, as in !(!x)');
  const operand = parseCast(tokens);
  return { kind: 'unary', start, end: operand.end, at: start, operator, operand };
}

function parseCast(tokens: TokenStream): Expression {
  const operand = parseLiteral(tokens) ?? parsePostfix(tokens);
  const { token, start: at } = tokens;
  if (token !== Token.As && token !== Token.Is) return operand;
  tokens.next();
  const type = tokens.type();
  if (tokens.is(Token.As) || tokens.is(Token.Is) || tokens.is(Token.Dot)) {
    tokens.fail('a cast needs brackets around it before anything more is done with it');
  }
  return { kind: token === Token.As ? 'as' : 'is', start: operand.start, end: tokens.previousEnd, at, operand, type };
}

function parsePostfix(tokens: TokenStream): Expression {
  let target = parseIndex(tokens, parsePrimary(tokens));
  while (tokens.is(Token.Dot) && !tokens.lineFailed) {
    tokens.countOperation();
    tokens.next();
    const { name, start: at } = tokens;
    if (!tokens.skip(Token.Length)) tokens.identifier('the name of a function or property');
    const member: Expression = tokens.is(Token.OpenParen)
      ? parseCall(tokens, target, { name, start: at, end: at })
      : { kind: 'member', start: target.start, end: tokens.previousEnd, at, target, name };
    target = parseIndex(tokens, member);
  }
  return target;
}

function parseIndex(tokens: TokenStream, target: Expression): Expression {
  const at = tokens.start;
  if (!tokens.skip(Token.OpenBracket)) return target;
  const index = parseExpression(tokens);
  tokens.expect(Token.CloseBracket, "']'");
  return { kind: 'index', start: target.start, end: tokens.previousEnd, at, target, index };
}

function parsePrimary(tokens: TokenStream): Expression {
  const { start } = tokens;
  if (tokens.is(Token.Identifier)) {
    const word = tokens.qualifiedName('a name');
    if (tokens.is(Token.OpenParen)) return parseCall(tokens, undefined, word);
    return { kind: 'name', start, end: word.end, at: start, name: word.name };
  }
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

function parseCall(tokens: TokenStream, target: Expression | undefined, word: Word): Expression {
  tokens.next();
  const args = tokens.is(Token.CloseParen) ? [] : [parseArgument(tokens)];
  while (tokens.skip(Token.Comma) && !tokens.lineFailed) args.push(parseArgument(tokens));
  tokens.expect(Token.CloseParen, "',' or ')'");
  const start = target ? target.start : word.start;
  return { kind: 'call', start, end: tokens.previousEnd, at: word.start, target, name: word.name, args };
}

function parseArgument(tokens: TokenStream): Argument {
  const value = parseExpression(tokens);
  if (value.kind === 'name' && tokens.skip(Token.Assign)) return { label: value, value: parseExpression(tokens) };
  return { label: undefined, value };
}

/** The literal that a declaration gives as a default or an initial value. */
export function parseConstant(tokens: TokenStream): Literal | undefined {
  const { start } = tokens;
  const isNegated = !tokens.syntax.signedLiterals && tokens.skip(Token.Minus);
  const literal = parseLiteral(tokens);
  if (literal && precedenceOf(tokens.token) === 0) {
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
