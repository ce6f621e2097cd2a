/**
 * Expressions, as text that is built from the leaves up, so that no depth of nesting needs a stack. The one thing left
 * open is a cast: only what uses it can tell whether its author wrote it, or the compiler put it in.
 */
import type { PexValue } from '../../pex/model';
import type { ScriptSet } from './script-set';

export enum Precedence {
  Or,
  And,
  Comparison,
  Sum,
  Product,
  Unary,
  Cast,
  Literal,
  Postfix,
}

export interface Expression {
  readonly text: string;
  readonly precedence: Precedence;
  /** In lower case; empty if it cannot be told. */
  readonly type: string;
  /** Of the instruction that gives the value, or -1 for a name or a literal. */
  readonly index: number;
  readonly literal: PexValue | undefined;
  /** What a cast converts. */
  readonly uncast: Expression | undefined;
  /** For arithmetic, which may turn out to be `left += right`. */
  readonly parts: readonly [left: string, operator: string, right: string] | undefined;
}

export function expression(text: string, precedence: Precedence, type: string, index: number): Expression {
  return { text, precedence, type, index, literal: undefined, uncast: undefined, parts: undefined };
}

/** A cast beside an operator gets brackets that it does not need, as people write it. */
export function operandText({ text, precedence }: Expression, lowest: Precedence): string {
  return precedence < lowest || precedence === Precedence.Cast ? `(${text})` : text;
}

export function binary(
  left: Expression,
  operator: string,
  right: Expression,
  precedence: Precedence,
  type: string,
  index: number,
): Expression {
  // Comparisons in a row, and && inside ||, are legal without brackets but hard to read.
  const bound = precedence === Precedence.Comparison ? Precedence.Sum : precedence;
  const clear = (side: Expression, lowest: Precedence): string =>
    operandText(side, precedence === Precedence.Or && side.precedence === Precedence.And ? Precedence.Sum : lowest);
  const text = `${clear(left, bound)} ${operator} ${clear(right, precedence + 1)}`;
  const isArithmetic = precedence === Precedence.Sum || precedence === Precedence.Product;
  const parts = isArithmetic ? ([left.text, operator, right.text] as const) : undefined;
  return { text, precedence, type, index, literal: undefined, uncast: undefined, parts };
}

/** Leaves out the casts that the compiler would put back. */
export class CastRemover {
  private readonly set: ScriptSet;
  private readonly convertsLast: boolean;

  constructor(set: ScriptSet) {
    this.set = set;
    this.convertsLast = set.game.emission.convertsOperandsLast;
  }

  /** For a value that is assigned or returned. */
  ofValue(value: Expression): Expression {
    return value.uncast && this.isImplicit(value) ? value.uncast : value;
  }

  /** For the operands of the instruction at `index`, which are changed in place. Those before `first` convert to nothing. */
  ofArguments(operands: Expression[], first: number, index: number): void {
    let next = index;
    for (let position = operands.length - 1; position >= first; position--) {
      const operand = operands[position] as Expression;
      if (!operand.uncast) continue;
      // Where the compiler converts last, its own casts are the run just before the instruction.
      if (this.convertsLast && operand.index !== next - 1) continue;
      if (!this.isImplicit(operand) && !this.isLate(operands, position)) continue;
      operands[position] = operand.uncast;
      next--;
    }
  }

  /** The right side is converted to the left's type if it can be, and else the left to the right's. */
  ofOperator(left: Expression, right: Expression, isJoin: boolean, index: number): [Expression, Expression] {
    const canBe = (side: Expression): boolean => !this.convertsLast || side.index === index - 1;
    if (right.uncast && canBe(right) && this.isImplicit(right)) return [left, right.uncast];
    if (!left.uncast || !canBe(left)) return [left, right];
    const from = left.uncast.type;
    const converts = isJoin || !this.set.convertsImplicitly(left.type, from);
    return (this.isImplicit(left) && converts) || this.isLate([left, right], 0) ? [left.uncast, right] : [left, right];
  }

  private isImplicit({ uncast, type }: Expression): boolean {
    // No source can name None as a type.
    return type === 'none' || this.set.convertsImplicitly((uncast as Expression).type, type);
  }

  /** A cast that is done after a later operand was worked out cannot have been written. */
  private isLate(operands: readonly Expression[], position: number): boolean {
    const { index } = operands[position] as Expression;
    const isEarlier = (other: Expression | undefined): boolean =>
      other !== undefined && other.index >= 0 && other.index < index;
    return (
      this.convertsLast && operands.some((other, at) => at > position && (isEarlier(other) || isEarlier(other.uncast)))
    );
  }
}
