import type { Emission } from '../../games/profile';
import type { CodeWriter, Operand, WrittenCode } from '../../pex/code-writer';
import { LARGEST_COUNT } from '../../pex/layout';
import { NONE_VALUE, type PexFunction, type PexSlot } from '../../pex/model';
import { Op } from '../../pex/opcodes';
import type { Reporter } from '../../text/reporter';
import type {
  Arm,
  CheckedFunction,
  Choice,
  Declare,
  Local,
  Lock,
  Loop,
  Reference,
  Return,
  Step,
  Store,
  Value,
} from '../semantics/checked';
import { coerce } from '../semantics/conversions';
import { NONE, type Type } from '../semantics/types';
import { someValue } from '../semantics/walk';
import type { FunctionNode } from '../syntax/tree';
import { hasModifier, type LiteralValue, Modifier } from '../syntax/tree';
import type { Jump } from './code-buffer';
import { CodeBuffer, NO_PLACE } from './code-buffer';
import type { Folder } from './fold';
import { Temporaries } from './temporaries';
import { ValueEmitter } from './values';

/** What the functions of one script share. */
export interface EmitSettings {
  readonly emission: Emission;
  readonly reporter: Reporter;
  /** Present under `-optimize`. */
  readonly folder: Folder | undefined;
  /** Calls with these modifiers are left out. */
  readonly stripped: Modifier;
}

const ZERO_VALUES: Readonly<Partial<Record<Type['kind'], LiteralValue>>> = {
  int: 0,
  float: 0,
  bool: false,
  string: '',
};

function slotOf(local: Local): PexSlot {
  return { name: local.slot, type: local.type.name };
}

/** Emits the functions of one script, a statement at a time. */
export class FunctionEmitter {
  private readonly out: CodeBuffer;
  private readonly temporaries = new Temporaries();
  private readonly settings: EmitSettings;
  private readonly values: ValueEmitter;
  private readonly skipsCopies: boolean;
  /** The guards of each enclosing lock, outermost first. */
  private readonly locks: (readonly Value[])[] = [];

  constructor(writer: CodeWriter, settings: EmitSettings) {
    this.out = new CodeBuffer(writer, settings.reporter.source);
    this.settings = settings;
    this.values = new ValueEmitter(this.out, this.temporaries, settings.emission, settings.stripped, settings.reporter);
    this.skipsCopies = settings.folder !== undefined && settings.emission.optimizesCopies;
  }

  /** The source line of each instruction of the latest function. */
  get lines(): number[] {
    return this.out.lines;
  }

  function(checked: CheckedFunction): PexFunction<WrittenCode> {
    const { out, temporaries } = this;
    const { node } = checked;
    out.beginFunction();
    temporaries.beginFunction();
    this.block(checked.body);
    const code = out.writer.finish();
    this.checkLimits(node, code.length);
    const locals = temporaries.slots;
    for (let index = 0; index < checked.locals.length; index++) locals.push(slotOf(checked.locals[index] as Local));
    return {
      name: checked.name,
      returnType: checked.returnType.name,
      doc: node.doc,
      userFlags: checked.userFlags,
      isGlobal: hasModifier(node, Modifier.Global),
      isNative: hasModifier(node, Modifier.Native),
      parameters: checked.parameters.map(slotOf),
      locals,
      code,
    };
  }

  private checkLimits(node: FunctionNode, count: number): void {
    const { reporter } = this.settings;
    if (count > LARGEST_COUNT) {
      const message = `${node.name.text} needs ${count} instructions, and a .pex allows a function ${LARGEST_COUNT}; split it up`;
      reporter.error('format-limit', node, message);
    } else if (count > 0 && (this.out.lines[count - 1] as number) > LARGEST_COUNT) {
      reporter.error(
        'format-limit',
        node,
        `a .pex cannot record code beyond line ${LARGEST_COUNT}; split the script up`,
      );
    }
  }

  private block(steps: readonly Step[]): void {
    for (let index = 0; index < steps.length; index++) {
      this.step(steps[index] as Step);
      this.temporaries.busy = 0;
    }
  }

  private step(step: Step): void {
    switch (step.kind) {
      case 'evaluate':
        this.emit(step.value);
        break;
      case 'assign':
        this.assign(step.target, step.value, step.at);
        break;
      case 'declare':
        this.declare(step);
        break;
      case 'store':
        this.store(step);
        break;
      case 'return':
        this.return(step);
        break;
      case 'choice':
        this.choice(step);
        break;
      case 'loop':
        this.loop(step);
        break;
      case 'lock':
        this.lock(step);
    }
  }

  private fold(value: Value): Value {
    return this.settings.folder ? this.settings.folder.fold(value) : value;
  }

  private emit(value: Value): Operand {
    return this.values.emit(this.fold(value));
  }

  private declare({ target, value }: Declare): void {
    const { type, at } = target;
    if (value) this.assign(target, value, at);
    else if (this.settings.emission.resetsLocals) {
      const zero = ZERO_VALUES[type.kind] ?? null;
      this.assign(
        target,
        coerce({ kind: 'constant', type: zero === null ? NONE : type, at, value: zero, length: 0 }, type),
        at,
      );
    }
  }

  private assign(target: Reference, unfolded: Value, at: number): void {
    const value = this.fold(unfolded);
    const variable = target.name;
    if (this.skipsCopies && this.values.isComputed(value) && !readsAfterWriting(value, target))
      this.values.emit(value, variable);
    else this.out.addPair(Op.Assign, variable, this.values.emit(value), at);
  }

  /** The value is worked out and copied first, and only then the place that it goes to. */
  private store({ target, value: unfolded, at }: Store): void {
    const value = this.fold(unfolded);
    const copy = this.temporaries.take(target.type);
    if (this.skipsCopies && this.values.isComputed(value)) this.values.emit(value, copy);
    else this.out.addPair(Op.Assign, copy, this.values.emit(value), at);
    const from = this.out.height;
    this.values.push(this.settings.folder ? target.operands.map((operand) => this.fold(operand)) : target.operands);
    this.out.push(copy);
    this.out.add(target.op, from, target.at);
  }

  private return({ value, source }: Return): void {
    const result = value ? this.emit(value) : NONE_VALUE;
    for (let depth = this.locks.length - 1; depth >= 0; depth--)
      this.onGuards(Op.UnlockGuards, this.locks[depth] as Value[], source.start);
    this.out.addSingle(Op.Return, result, source.start);
  }

  private choice({ arms, otherwise }: Choice): void {
    const { out } = this;
    const exits: Jump[] = [];
    for (let index = 0; index < arms.length; index++) {
      const { condition, guards, body, source } = arms[index] as Arm;
      const skip = this.jumpUnless(condition, source.start);
      if (guards.length > 0) this.guarded(guards, body, NO_PLACE);
      else this.block(body);
      // The last arm jumps too, even if only to the next instruction.
      exits.push(out.jump(Op.Jump, undefined, NO_PLACE));
      out.land(skip);
    }
    this.block(otherwise);
    for (let index = 0; index < exits.length; index++) out.land(exits[index] as Jump);
  }

  private loop({ condition, body, source }: Loop): void {
    const top = this.out.writer.count;
    const exit = this.jumpUnless(condition, source.start);
    this.block(body);
    this.out.jumpBack(top);
    this.out.land(exit);
  }

  private jumpUnless(condition: Value, at: number): Jump {
    const jump = this.out.jump(Op.JumpF, this.emit(condition), at);
    this.temporaries.busy = 0;
    return jump;
  }

  private lock({ guards, body, source, closeAt }: Lock): void {
    this.onGuards(Op.LockGuards, guards, source.start);
    this.guarded(guards, body, closeAt);
  }

  private guarded(guards: readonly Value[], body: readonly Step[], closeAt: number): void {
    this.locks.push(guards);
    this.block(body);
    this.locks.pop();
    this.onGuards(Op.UnlockGuards, guards, closeAt);
  }

  private onGuards(op: Op, guards: readonly Value[], at: number): void {
    const from = this.out.height;
    this.values.push(guards);
    this.out.add(op, from, at);
  }
}

/**
 * `b = c && b` writes its result before it reads the right side. The game's optimiser writes straight
 * into `b` regardless, and so gets the wrong answer; that is not copied.
 */
function readsAfterWriting(value: Value, target: Reference): boolean {
  if (value.kind !== 'and' && value.kind !== 'or') return false;
  return someValue(
    value.right,
    (part) => part.kind === 'reference' && part.type === target.type && part.name === target.name,
  );
}
