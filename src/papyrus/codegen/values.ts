import type { Emission } from '../../games/profile';
import type { Operand } from '../../pex/code-writer';
import { LARGEST_COUNT } from '../../pex/layout';
import { NONE_VALUE, type PexValue } from '../../pex/model';
import type { Opcode } from '../../pex/opcodes';
import { OPCODES, Op } from '../../pex/opcodes';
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
  emit(value: Value, into?: string): Operand {
    switch (value.kind) {
      case 'reference':
        return value.name;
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

  /** Works out the values and pushes their operands. `resultAt` is where among them to leave room for a result. */
  push(values: readonly Value[], resultAt = -1): void {
    const { out } = this;
    const { operands, height: from } = out;
    const { length } = values;
    let firstDeferred = length;
    for (let index = 0; ; index++) {
      if (index === resultAt) operands[out.height++] = '';
      if (index === length) break;
      const value = values[index] as Value;
      let operand: Operand;
      if (value.kind === 'reference') operand = value.name;
      else if (value.kind === 'operation' && value.form === 'implicit' && this.emission.convertsOperandsLast) {
        if (index < firstDeferred) firstDeferred = index;
        operand = this.emit(value.operands[0] as Value);
      } else operand = this.emit(value);
      operands[out.height++] = operand;
    }
    for (let index = firstDeferred; index < length; index++) {
      const value = values[index] as Value;
      if (value.kind !== 'operation' || value.form !== 'implicit') continue;
      const position = from + (resultAt < 0 || index < resultAt ? index : index + 1);
      const result = this.temporaries.take(value.type);
      out.addPair(Op.Cast, result, operands[position] as Operand, value.at);
      operands[position] = result;
    }
  }

  /** As from the game's compiler: the object is still evaluated, and the result is a temporary that nothing wrote. */
  private strippedCall({ op, operands, type }: Call): string {
    if (op === Op.CallMethod) this.emit(operands[1] as Value);
    return this.temporaries.take(type);
  }

  private instruction(value: Operation | Call, into: string | undefined): string {
    const { out, temporaries } = this;
    const { op, at } = value;
    const { busy } = temporaries;
    const from = out.height;
    const position = (OPCODES[op] as Opcode).result;
    this.push(value.operands, position);
    if (op === Op.Is) {
      const { type } = value.operands[1] as Value;
      if (type.element) out.operands[from + 2] = { kind: 'arrayType', value: type.name };
    }
    if (this.emission.reusesTemporariesEagerly) temporaries.busy = busy;
    const result = into ?? temporaries.take(value.type);
    if (position >= 0) out.operands[from + position] = result;
    out.add(op, from, at);
    if (value.kind === 'operation' && value.form === 'negated') out.addPair(Op.Not, result, result, at);
    return result;
  }

  private logical({ kind, left, right, at }: Logical, into: string | undefined): string {
    const { out, temporaries } = this;
    const { busy } = temporaries;
    const first = this.emit(left);
    if (this.emission.reusesTemporariesEagerly) temporaries.busy = busy;
    const result = into ?? temporaries.take(BOOL);
    out.addPair(Op.Cast, result, first, at);
    const shortCut = out.jump(kind === 'and' ? Op.JumpF : Op.JumpT, result, at);
    const afterResult = temporaries.busy;
    out.addPair(Op.Cast, result, this.emit(right), at);
    if (this.emission.reusesTemporariesEagerly) temporaries.busy = afterResult;
    out.land(shortCut);
    return result;
  }
}
