import { floatText } from '../../pex/literal-text';
import { Op } from '../../pex/opcodes';
import type { Reporter } from '../../text/reporter';
import type { Constant, Logical, Operation, Value } from '../semantics/checked';
import { coerce } from '../semantics/conversions';
import { BOOL, FLOAT, INT, isReference, NONE, STRING, type Type } from '../semantics/types';
import { LARGEST_INT, type LiteralValue } from '../syntax/tree';

/** The game's compiler keeps a folded Float as text with this many digits, and so loses the rest. */
const FOLDED_FLOAT_DIGITS = 7;

function constant(type: Type, value: LiteralValue, at: number): Constant {
  return { kind: 'constant', type, at, value, length: 0 };
}

function foldedFloat(value: number, at: number): Constant | undefined {
  const rounded = Math.fround(Number(Math.fround(value).toPrecision(FOLDED_FLOAT_DIGITS)));
  return Number.isFinite(rounded) ? constant(FLOAT, rounded + 0, at) : undefined;
}

/** What `-optimize` does to expressions: works out those whose operands are constants. */
export class Folder {
  private readonly reporter: Reporter;
  private readonly isThorough: boolean;

  /** `isThorough` is for the later compilers, which also drop casts that do nothing. */
  constructor(reporter: Reporter, isThorough: boolean) {
    this.reporter = reporter;
    this.isThorough = isThorough;
  }

  fold(value: Value): Value {
    switch (value.kind) {
      case 'call':
        return { ...value, operands: value.operands.map((operand) => this.fold(operand)) };
      case 'operation': {
        const folded = { ...value, operands: value.operands.map((operand) => this.fold(operand)) };
        return this.evaluate(folded) ?? folded;
      }
      case 'and':
      case 'or':
        return this.logical(value, this.fold(value.left), this.fold(value.right));
      default:
        return value;
    }
  }

  private logical(value: Logical, left: Value, right: Value): Value {
    if (left.kind === 'constant') {
      if (Boolean(left.value) === (value.kind === 'or')) return constant(BOOL, value.kind === 'or', value.at);
      if (right.kind === 'constant') return constant(BOOL, Boolean(right.value), value.at);
      // The game's compiler leaves out this cast, and then assigns a value of the wrong type.
      if (this.isThorough) return coerce(right, BOOL);
    }
    return { ...value, left, right };
  }

  private evaluate({ op, type, at, operands }: Operation): Value | undefined {
    const [first, second] = operands;
    if (first?.kind !== 'constant') return undefined;
    if (op === Op.Is) return constant(BOOL, first.type === second?.type, at);
    if (op === Op.Cast) return this.cast(first, type, at);
    if (op === Op.Not) return first.type === BOOL || !this.isThorough ? constant(BOOL, !first.value, at) : undefined;
    if (op === Op.INegate) return constant(INT, -(first.value as number) | 0, at);
    if (op === Op.FNegate) return foldedFloat(-(first.value as number), at);
    if (second?.kind !== 'constant') return undefined;
    if (op === Op.StrCat) return constant(STRING, `${first.value}${second.value}`, at);
    return type === INT || type === FLOAT
      ? this.arithmetic(op, first.value as number, second.value as number, at)
      : undefined;
  }

  private arithmetic(op: Op, left: number, right: number, at: number): Constant | undefined {
    if (right === 0 && (op === Op.IDivide || op === Op.FDivide || op === Op.IMod)) {
      this.reporter.error('division-by-zero', { start: at, end: at + 1 }, 'this divides by zero');
      return undefined;
    }
    switch (op) {
      case Op.IAdd:
        return constant(INT, (left + right) | 0, at);
      case Op.ISubtract:
        return constant(INT, (left - right) | 0, at);
      case Op.IMultiply:
        return constant(INT, Math.imul(left, right), at);
      case Op.IDivide:
        return constant(INT, (left / right) | 0, at);
      case Op.IMod:
        return constant(INT, (left % right) | 0, at);
      case Op.FAdd:
        return foldedFloat(left + right, at);
      case Op.FSubtract:
        return foldedFloat(left - right, at);
      case Op.FMultiply:
        return foldedFloat(left * right, at);
      case Op.FDivide:
        return foldedFloat(left / right, at);
      default:
        return undefined;
    }
  }

  private cast(from: Constant, to: Type, at: number): Constant | undefined {
    if (from.type === to || (from.type === NONE && isReference(to))) return this.isThorough ? from : undefined;
    if (to === BOOL) return constant(BOOL, Boolean(from.value), at);
    if (to === STRING) return constant(STRING, this.spelling(from), at);
    if (to !== INT && to !== FLOAT) return undefined;
    const number = typeof from.value === 'string' ? this.numberIn(from.value) : Number(from.value);
    if (number === undefined) return undefined;
    if (to === FLOAT) return from.type === INT ? constant(FLOAT, Math.fround(number), at) : foldedFloat(number, at);
    return Math.abs(number) <= LARGEST_INT ? constant(INT, number | 0, at) : undefined;
  }

  private numberIn(text: string): number | undefined {
    if (/^-?\d+(\.\d+)?$/.test(text)) return Number(text);
    return this.isThorough && !/\d/.test(text) ? 0 : undefined;
  }

  /** A constant becomes a string as it was written: 1.50 gives "1.50", where the running game gives "1.500000". */
  private spelling({ type, value, at, length }: Constant): string {
    const written = this.reporter.source.text.slice(at, at + length);
    if (written && !/^0x/i.test(written)) return written;
    return type === FLOAT ? floatText(value as number) : String(value);
  }
}
