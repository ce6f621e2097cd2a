import type { Emission } from '../../games/profile';
import { LARGEST_COUNT } from '../../pex/layout';
import { identifier, NONE_VALUE, type PexValue } from '../../pex/model';
import { Op, opcodeOf } from '../../pex/opcodes';
import type { Reporter } from '../../text/reporter';
import type { Call, Constant, Logical, Operation, Value } from '../semantics/checked';
import { BOOL, INT } from '../semantics/types';
import type { Modifier } from '../syntax/tree';
import type { CodeBuffer } from './code-buffer';
import type { Temporaries } from './temporaries';

/** No string this short can pass the format's limit in UTF-8. */
const SURELY_SHORT = LARGEST_COUNT / 3;

export function constantOperand({ type, value, at, length }: Constant, reporter: Reporter): PexValue {
  switch (typeof value) {
    case 'number':
      return { kind: type === INT ? 'int' : 'float', value };
    case 'boolean':
      return { kind: 'bool', value };
    case 'string':
      if (value.length > SURELY_SHORT && new TextEncoder().encode(value).length > LARGEST_COUNT) {
        reporter.error(
          'format-limit',
          { start: at, end: at + length },
          `a .pex cannot hold a string of more than ${LARGEST_COUNT} bytes`,
        );
      }
      return { kind: 'string', value };
    default:
      return NONE_VALUE;
  }
}

/** Emits the instructions of expressions. */
export class ValueEmitter {
  private readonly out: CodeBuffer;
  private readonly temporaries: Temporaries;
  private readonly emission: Emission;
  /** Calls with these modifiers are left out. */
  private readonly stripped: Modifier;
  private readonly reporter: Reporter;

  constructor(out: CodeBuffer, temporaries: Temporaries, emission: Emission, stripped: Modifier, reporter: Reporter) {
    this.out = out;
    this.temporaries = temporaries;
    this.emission = emission;
    this.stripped = stripped;
    this.reporter = reporter;
  }

  /** Whether an instruction of the value's own produces it, so that it can be written anywhere. */
  isComputed(value: Value): boolean {
    if (value.kind === 'call') return !(value.strippable & this.stripped);
    return value.kind !== 'constant' && value.kind !== 'reference';
  }

  /** Returns the operand that holds the value. Pass `into` only for one that `isComputed`. */
  emit(value: Value, into?: PexValue): PexValue {
    switch (value.kind) {
      case 'reference':
        return identifier(value.name);
      case 'constant':
        return constantOperand(value, this.reporter);
      case 'call':
        return value.strippable & this.stripped ? this.strippedCall(value) : this.instruction(value, into);
      case 'operation':
        return this.instruction(value, into);
      default:
        return this.logical(value, into);
    }
  }

  operands(values: readonly Value[]): PexValue[] {
    const operands: PexValue[] = [];
    let hasDeferredCasts = false;
    for (const value of values) {
      const isDeferred = this.defersCast(value);
      hasDeferredCasts ||= isDeferred;
      operands.push(this.emit(isDeferred ? (value.operands[0] as Value) : value));
    }
    for (let index = 0; hasDeferredCasts && index < values.length; index++) {
      const value = values[index] as Value;
      if (!this.defersCast(value)) continue;
      const result = this.temporaries.take(value.type);
      this.out.add(Op.Cast, [result, operands[index] as PexValue], value.at);
      operands[index] = result;
    }
    return operands;
  }

  private defersCast(value: Value): value is Operation {
    return value.kind === 'operation' && value.form === 'implicit' && this.emission.convertsOperandsLast;
  }

  /** As from the game's compiler: the object is still evaluated, and the result is a temporary that nothing wrote. */
  private strippedCall({ op, operands, type }: Call): PexValue {
    if (op === Op.CallMethod) this.emit(operands[1] as Value);
    return this.temporaries.take(type);
  }

  private instruction(value: Operation | Call, into: PexValue | undefined): PexValue {
    const { op, at } = value;
    const { mark } = this.temporaries;
    const operands = this.operands(value.operands);
    if (op === Op.Is) {
      const { type } = value.operands[1] as Value;
      if (type.element) operands[1] = { kind: 'arrayType', value: type.name };
    }
    if (this.emission.reusesTemporariesEagerly) this.temporaries.releaseSince(mark);
    const result = into ?? this.temporaries.take(value.type);
    const position = opcodeOf(op).result;
    if (position >= 0) operands.splice(position, 0, result);
    this.out.add(op, operands, at);
    if (value.kind === 'operation' && value.form === 'negated') this.out.add(Op.Not, [result, result], at);
    return result;
  }

  private logical({ kind, left, right, at }: Logical, into: PexValue | undefined): PexValue {
    const { out, temporaries } = this;
    const { mark } = temporaries;
    const first = this.emit(left);
    if (this.emission.reusesTemporariesEagerly) temporaries.releaseSince(mark);
    const result = into ?? temporaries.take(BOOL);
    out.add(Op.Cast, [result, first], at);
    const shortCut = out.jump(kind === 'and' ? Op.JumpF : Op.JumpT, result, at);
    const afterResult = temporaries.mark;
    out.add(Op.Cast, [result, this.emit(right)], at);
    if (this.emission.reusesTemporariesEagerly) temporaries.releaseSince(afterResult);
    out.land(shortCut);
    return result;
  }
}
