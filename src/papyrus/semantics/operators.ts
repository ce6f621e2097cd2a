import { Op } from '../../pex/opcodes';
import type { Span } from '../../text/reporter';
import { Token } from '../syntax/tokens';
import { invalidValue, operation, type Value } from './checked';
import type { Context } from './context';
import { coerce, convertsImplicitly, reportsMissingAncestor } from './conversions';
import { BOOL, FLOAT, INT, isNumeric, isReference, NONE, STRING, type Type, UNKNOWN, VAR, VOID } from './types';

interface Operator {
  readonly symbol: string;
  /** The instruction for Ints, and for comparisons. */
  readonly op: Op;
  readonly floatOp?: Op;
}

const OPERATORS: Readonly<Partial<Record<Token, Operator>>> = {
  [Token.Plus]: { symbol: '+', op: Op.IAdd, floatOp: Op.FAdd },
  [Token.Minus]: { symbol: '-', op: Op.ISubtract, floatOp: Op.FSubtract },
  [Token.Times]: { symbol: '*', op: Op.IMultiply, floatOp: Op.FMultiply },
  [Token.Divide]: { symbol: '/', op: Op.IDivide, floatOp: Op.FDivide },
  [Token.Modulo]: { symbol: '%', op: Op.IMod },
  [Token.Equal]: { symbol: '==', op: Op.CompareEq },
  [Token.NotEqual]: { symbol: '!=', op: Op.CompareEq },
  [Token.Less]: { symbol: '<', op: Op.CompareLt },
  [Token.LessOrEqual]: { symbol: '<=', op: Op.CompareLte },
  [Token.Greater]: { symbol: '>', op: Op.CompareGt },
  [Token.GreaterOrEqual]: { symbol: '>=', op: Op.CompareGte },
};

/** `castAt` is where the conversions of the operands are placed, if not at the operands themselves. */
export function checkBinary(
  context: Context,
  token: Token,
  left: Value,
  right: Value,
  at: number,
  castAt?: number,
): Value {
  if (token === Token.And || token === Token.Or)
    return { kind: token === Token.And ? 'and' : 'or', type: BOOL, at, left, right };
  if (left.type === UNKNOWN || right.type === UNKNOWN) return invalidValue(at);
  const operator = OPERATORS[token] as Operator;
  const isComparison = token < Token.Plus;
  const type = isComparison
    ? comparisonType(context, token >= Token.Less, left.type, right.type)
    : arithmeticType(context, token, left.type, right.type);
  if (!type) {
    reportOperands(context, { start: at, end: at + operator.symbol.length }, operator.symbol, left.type, right.type);
    return invalidValue(at);
  }
  const operands = [coerce(left, type, castAt), coerce(right, type, castAt)];
  if (isComparison) {
    return {
      kind: 'operation',
      type: BOOL,
      at,
      op: operator.op,
      operands,
      form: token === Token.NotEqual ? 'negated' : 'plain',
    };
  }
  if (token === Token.Plus && type === STRING) return operation(Op.StrCat, type, at, operands);
  return operation(type === INT ? operator.op : (operator.floatOp as Op), type, at, operands);
}

/**
 * The right operand is converted to the left's type if it can be, and only then is that type held to
 * `suitsOperator`. So the game's compiler takes `1 + True` and refuses `True + 1`.
 */
function commonType(context: Context, left: Type, right: Type, suitsOperator: boolean): Type | undefined {
  if (convertsImplicitly(context, right, left)) return suitsOperator ? left : undefined;
  return convertsImplicitly(context, left, right) ? right : undefined;
}

function arithmeticType(context: Context, token: Token, left: Type, right: Type): Type | undefined {
  if (token === Token.Modulo) return left === INT && right === INT ? INT : undefined;
  if (token === Token.Plus && (left === STRING || right === STRING))
    return left === VOID || right === VOID ? undefined : STRING;
  return commonType(context, left, right, isNumeric(left));
}

function comparisonType(context: Context, isOrdering: boolean, left: Type, right: Type): Type | undefined {
  if (left === VAR || right === VAR) return undefined;
  if (left !== NONE && right !== NONE) {
    return commonType(
      context,
      left,
      right,
      !isOrdering || isNumeric(left) || left === STRING || left.kind === 'struct',
    );
  }
  const other = left === NONE ? right : left;
  if (isOrdering || (other !== NONE && !isReference(other))) return undefined;
  return left === NONE && context.game.emission.convertsToNone ? NONE : other;
}

function reportOperands(context: Context, span: Span, symbol: string, left: Type, right: Type): void {
  if (reportsMissingAncestor(context, span, left, right)) return;
  let hint: string | undefined;
  if (left === VAR || right === VAR) hint = 'cast the Var first';
  else if (symbol === '%' && (left === FLOAT || right === FLOAT)) hint = 'it takes only Ints';
  context.error(
    'bad-operands',
    span,
    `${symbol} cannot be used on ${context.describe(left)} and ${context.describe(right)}`,
    { hint },
  );
}

export function checkUnary(context: Context, token: Token, operand: Value, at: number): Value {
  if (token === Token.Not) return operation(Op.Not, BOOL, at, [operand]);
  if (isNumeric(operand.type))
    return operation(operand.type === INT ? Op.INegate : Op.FNegate, operand.type, at, [operand]);
  if (operand.type !== UNKNOWN) {
    context.error('bad-operands', { start: at, end: at + 1 }, `- cannot be used on ${context.describe(operand.type)}`);
  }
  return invalidValue(at);
}
