import type { Op } from '../../pex/opcodes';
import type { Span } from '../../text/reporter';
import type {
  Declaration,
  FunctionNode,
  LiteralValue,
  Modifier,
  PropertyNode,
  ScriptNode,
  StructNode,
  VariableNode,
  Word,
} from '../syntax/tree';
import type { Member } from './script';
import { type Type, UNKNOWN } from './types';

// A script after checking: every name is resolved, every conversion and default argument is spelled out.

/** A parameter or a local variable. */
export interface Local {
  readonly word: Word;
  /** Its name in the `.pex`, which differs when another block of the function has a local of the same name. */
  readonly slot: string;
  readonly type: Type;
  readonly isConst: boolean;
  /** The game's compiler looks for a script, then a property, before it looks for a local. */
  readonly hiddenBy: 'script' | 'property' | undefined;
  isRead: boolean;
}

interface ValueBase {
  readonly type: Type;
  /** The offset whose line its instruction carries. */
  readonly at: number;
}

export interface Constant extends ValueBase {
  readonly kind: 'constant';
  readonly value: LiteralValue;
  /** How many characters at `at` spell it; 0 if it is not written there. */
  readonly length: number;
}

/** A variable, or any other operand that is a bare name: a function, a property, a type. */
export interface Reference extends ValueBase {
  readonly kind: 'reference';
  readonly name: string;
  readonly local: Local | undefined;
}

/** One instruction. Its operands are in the instruction's order, less the result. */
export interface Operation extends ValueBase {
  readonly kind: 'operation';
  readonly op: Op;
  readonly operands: readonly Value[];
  /** `implicit` is a cast that was not written; `negated` is followed by a Not, for `!=`. */
  readonly form: 'plain' | 'implicit' | 'negated';
}

export interface Call extends ValueBase {
  readonly kind: 'call';
  readonly op: Op.CallMethod | Op.CallParent | Op.CallStatic;
  readonly operands: readonly Value[];
  readonly callee: Member<FunctionNode>;
  /** DebugOnly or BetaOnly, if a release build may leave the call out. */
  readonly strippable: Modifier;
}

export interface Logical extends ValueBase {
  readonly kind: 'and' | 'or';
  readonly left: Value;
  readonly right: Value;
}

export type Value = Constant | Reference | Operation | Call | Logical;

/** Stands for an expression that has an error. */
export function invalidValue(at: number): Value {
  return { kind: 'constant', type: UNKNOWN, at, value: null, length: 0 };
}

export function reference(name: string, type: Type, at: number, local?: Local): Reference {
  return { kind: 'reference', type, at, name, local };
}

export function operation(op: Op, type: Type, at: number, operands: readonly Value[]): Operation {
  return { kind: 'operation', type, at, op, operands, form: 'plain' };
}

interface StepBase {
  readonly source: Span;
}

export interface Declare extends StepBase {
  readonly kind: 'declare';
  readonly target: Reference;
  readonly value: Value | undefined;
}

export interface Assign extends StepBase {
  readonly kind: 'assign';
  readonly at: number;
  readonly target: Reference;
  readonly value: Value;
}

/** An assignment to a property, an element or a struct member. The target lacks its last operand, the value. */
export interface Store extends StepBase {
  readonly kind: 'store';
  readonly at: number;
  readonly target: Operation;
  readonly value: Value;
}

export interface Evaluate extends StepBase {
  readonly kind: 'evaluate';
  readonly value: Value;
}

export interface Return extends StepBase {
  readonly kind: 'return';
  readonly value: Value | undefined;
}

export interface Arm extends StepBase {
  readonly condition: Value;
  /** What TryLockGuard took on the way in, to be released on the way out. */
  readonly guards: readonly Value[];
  readonly body: readonly Step[];
}

/** If, and TryLockGuard. */
export interface Choice extends StepBase {
  readonly kind: 'choice';
  readonly arms: readonly Arm[];
  readonly otherwise: readonly Step[];
}

export interface Loop extends StepBase {
  readonly kind: 'loop';
  readonly condition: Value;
  readonly body: readonly Step[];
}

export interface Lock extends StepBase {
  readonly kind: 'lock';
  readonly guards: readonly Value[];
  readonly body: readonly Step[];
  readonly closeAt: number;
}

export type Step = Declare | Assign | Store | Evaluate | Return | Choice | Loop | Lock;

export interface CheckedFunction {
  readonly node: FunctionNode;
  /** Its name in the `.pex`. */
  readonly name: string;
  readonly returnType: Type;
  readonly userFlags: number;
  readonly parameters: readonly Local[];
  readonly locals: readonly Local[];
  readonly body: readonly Step[];
  readonly hasErrors: boolean;
}

export interface CheckedVariable {
  readonly node: VariableNode;
  readonly name: string;
  readonly type: Type;
  readonly userFlags: number;
  readonly initial: Constant | undefined;
}

export interface CheckedProperty {
  readonly node: PropertyNode;
  readonly type: Type;
  readonly userFlags: number;
  readonly variable: CheckedVariable | undefined;
  readonly getter: CheckedFunction | undefined;
  readonly setter: CheckedFunction | undefined;
}

export interface CheckedState {
  readonly name: string;
  readonly functions: CheckedFunction[];
}

export interface CheckedScript {
  readonly node: ScriptNode;
  readonly parent: string | undefined;
  readonly userFlags: number;
  readonly structs: readonly { readonly node: StructNode; readonly members: readonly CheckedVariable[] }[];
  readonly variables: readonly CheckedVariable[];
  readonly groups: readonly { readonly node: Declaration; readonly userFlags: number }[];
  readonly properties: readonly CheckedProperty[];
  readonly autoState: string;
  /** The empty state is first. */
  readonly states: readonly CheckedState[];
}
