import type { PexFunction } from '../pex/model';
import type { Instance } from './instance';
import type { Native } from './natives';
import type { ScriptClass } from './script-class';
import type { Outcome, Stack } from './stack';
import type { ValueType } from './types';
import type { Value } from './values';

/** A negative depth resumes `stack.resumed` instead of starting a call. */
export type Run = (stack: Stack, depth: number, self: Instance | null, ...values: Value[]) => Outcome;

export interface Slot {
  readonly name: string;
  readonly type: ValueType;
}

/** What an instruction can write: a parameter or local, a variable of the script, or its state. */
export interface Place extends Slot {
  readonly home: 'frame' | 'instance' | 'state';
  readonly index: number;
}

export interface FunctionIdentity {
  readonly state: string;
  /** For an accessor, the name of its property. */
  readonly name: string;
  readonly kind: 'function' | 'getter' | 'setter';
}

/** A function of a script, an accessor, or a function of the engine. */
export class Callable implements FunctionIdentity {
  readonly owner: ScriptClass;
  readonly state: string;
  readonly name: string;
  readonly kind: FunctionIdentity['kind'];
  readonly body: PexFunction;
  /** The source line of each instruction; empty without debug information. */
  readonly lines: readonly number[];
  /** The parameters, then the locals. */
  readonly slots: readonly Slot[];
  readonly parameterCount: number;
  readonly returnType: ValueType;
  /** Whether the host runs it, or should. */
  isEngine = false;
  native: Native | undefined = undefined;
  /** Where each instruction puts its result. Filled in with `run`. */
  destinations: readonly (Place | undefined)[] = [];
  /** The instructions at which it can stop. Filled in with `run`. */
  resumePoints: ReadonlySet<number> | undefined = undefined;
  /** How often each instruction that starts a line has run, if the program measures coverage. */
  hits: Float64Array | undefined = undefined;
  /** Whether a function in Papyrus lets the host see each call, and answer it, as an engine function does. */
  isIntercepted = false;
  /** Replaces itself on first use with the translated code. */
  run: Run;
  isPrepared = false;

  constructor(owner: ScriptClass, identity: FunctionIdentity, body: PexFunction, lines: readonly number[]) {
    const { program } = owner;
    this.owner = owner;
    this.state = identity.state;
    this.name = identity.name;
    this.kind = identity.kind;
    this.body = body;
    this.lines = lines;
    this.slots = [...body.parameters, ...body.locals].map(({ name, type }) => ({
      name,
      type: program.types.named(type),
    }));
    this.parameterCount = body.parameters.length;
    this.returnType = program.types.named(body.returnType);
    this.run = (...given) => this.prepared().run(...given);
  }

  prepared(): this {
    if (!this.isPrepared) this.run = this.owner.program.runOf(this);
    this.isPrepared = true;
    return this;
  }

  intercept(): void {
    if (this.isEngine || this.isIntercepted) return;
    this.isIntercepted = true;
    if (this.isPrepared) this.run = this.owner.program.runOf(this);
  }

  /** `Script.Function`, or `Script.Property.Get` for an accessor. */
  get fullName(): string {
    const accessor = this.kind === 'function' ? '' : this.kind === 'getter' ? '.Get' : '.Set';
    return `${this.owner.name}.${this.name}${accessor}`;
  }

  get parameters(): readonly Slot[] {
    return this.slots.slice(0, this.parameterCount);
  }
}
