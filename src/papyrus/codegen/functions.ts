import type { Emission } from '../../games/profile';
import { LARGEST_COUNT } from '../../pex/layout';
import { identifier, NONE_VALUE, type PexFunction, type PexSlot, type PexValue } from '../../pex/model';
import { Op } from '../../pex/opcodes';
import type { Reporter } from '../../text/reporter';
import type {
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
import { hasModifier, type LiteralValue, Modifier } from '../syntax/tree';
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

export interface EmittedFunction {
  readonly fn: PexFunction;
  readonly lines: number[];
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

export function emitFunction(checked: CheckedFunction, settings: EmitSettings): EmittedFunction {
  const { node } = checked;
  const out = new CodeBuffer(settings.reporter.source);
  const temporaries = new Temporaries();
  if (checked.body.length > 0) new BodyEmitter(out, temporaries, settings).block(checked.body);

  const { code, lines } = out;
  if (code.length > LARGEST_COUNT) {
    const message = `${node.name.text} needs ${code.length} instructions, and a .pex allows a function ${LARGEST_COUNT}; split it up`;
    settings.reporter.error('format-limit', node, message);
  } else if ((lines.at(-1) ?? 0) > LARGEST_COUNT) {
    settings.reporter.error(
      'format-limit',
      node,
      `a .pex cannot record code beyond line ${LARGEST_COUNT}; split the script up`,
    );
  }
  const locals = temporaries.slots;
  for (const local of checked.locals) locals.push(slotOf(local));
  const fn = {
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
  return { fn, lines };
}

/** Emits the instructions of statements. */
class BodyEmitter {
  private readonly out: CodeBuffer;
  private readonly temporaries: Temporaries;
  private readonly settings: EmitSettings;
  private readonly values: ValueEmitter;
  private readonly skipsCopies: boolean;
  /** The guards of each enclosing lock, outermost first. */
  private readonly locks: (readonly Value[])[] = [];

  constructor(out: CodeBuffer, temporaries: Temporaries, settings: EmitSettings) {
    this.out = out;
    this.temporaries = temporaries;
    this.settings = settings;
    this.values = new ValueEmitter(out, temporaries, settings.emission, settings.stripped, settings.reporter);
    this.skipsCopies = settings.folder !== undefined && settings.emission.optimizesCopies;
  }

  block(steps: readonly Step[]): void {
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

  private emit(value: Value): PexValue {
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
    const variable = identifier(target.name);
    if (this.skipsCopies && this.values.isComputed(value) && !readsAfterWriting(value, target))
      this.values.emit(value, variable);
    else this.out.add(Op.Assign, [variable, this.values.emit(value)], at);
  }

  /** The value is worked out and copied first, and only then the place that it goes to. */
  private store({ target, value: unfolded, at }: Store): void {
    const value = this.fold(unfolded);
    const copy = this.temporaries.take(target.type);
    if (this.skipsCopies && this.values.isComputed(value)) this.values.emit(value, copy);
    else this.out.add(Op.Assign, [copy, this.values.emit(value)], at);
    const place = this.values.operands(target.operands.map((operand) => this.fold(operand)));
    place.push(copy);
    this.out.add(target.op, place, target.at);
  }

  private return({ value, source }: Return): void {
    const result = value ? this.emit(value) : NONE_VALUE;
    for (let depth = this.locks.length - 1; depth >= 0; depth--)
      this.unlock(this.locks[depth] as Value[], source.start);
    this.out.add(Op.Return, [result], source.start);
  }

  private choice({ arms, otherwise }: Choice): void {
    const { out } = this;
    const exits: number[] = [];
    for (const { condition, guards, body, source } of arms) {
      const skip = this.jumpUnless(condition, source.start);
      if (guards.length > 0) this.guarded(guards, body, NO_PLACE);
      else this.block(body);
      // The last arm jumps too, even if only to the next instruction.
      exits.push(out.jump(Op.Jump, undefined, NO_PLACE));
      out.land(skip);
    }
    this.block(otherwise);
    for (const exit of exits) out.land(exit);
  }

  private loop({ condition, body, source }: Loop): void {
    const top = this.out.code.length;
    const exit = this.jumpUnless(condition, source.start);
    this.block(body);
    this.out.jumpBack(top);
    this.out.land(exit);
  }

  private jumpUnless(condition: Value, at: number): number {
    const jump = this.out.jump(Op.JumpF, this.emit(condition), at);
    this.temporaries.busy = 0;
    return jump;
  }

  private lock({ guards, body, source, closeAt }: Lock): void {
    this.out.add(Op.LockGuards, this.values.operands(guards), source.start);
    this.guarded(guards, body, closeAt);
  }

  private guarded(guards: readonly Value[], body: readonly Step[], closeAt: number): void {
    this.locks.push(guards);
    this.block(body);
    this.locks.pop();
    this.unlock(guards, closeAt);
  }

  private unlock(guards: readonly Value[], at: number): void {
    this.out.add(Op.UnlockGuards, this.values.operands(guards), at);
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
