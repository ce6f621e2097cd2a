import { Op } from '../../pex/opcodes';
import type {
  Assign,
  CheckedFunction,
  CheckedScript,
  Choice,
  Declare,
  Loop,
  Reference,
  Step,
  Value,
} from '../semantics/checked';
import type { Context } from '../semantics/context';
import { isReference, NONE } from '../semantics/types';
import { forEachStep, functionsOf } from '../semantics/walk';

/** The variables that are surely None, by slot; undefined at a point that cannot be reached. */
type Facts = ReadonlySet<string> | undefined;

/** Bounds the cost of copying the facts at every branch. Forgetting one loses a warning, and never adds one. */
const MOST_FACTS = 64;

/** Which operand an instruction cannot do without. */
const OBJECT_OPERAND: Readonly<Partial<Record<Op, number>>> = {
  [Op.CallMethod]: 1,
  [Op.PropGet]: 1,
  [Op.PropSet]: 1,
  [Op.StructGet]: 0,
  [Op.StructSet]: 0,
  [Op.ArrayGetElement]: 0,
  [Op.ArraySetElement]: 0,
  [Op.ArrayAddElements]: 0,
  [Op.ArrayInsertElement]: 0,
};

/** `none-use`: a call, a property, a member or an element of a variable that is surely None. */
export function lintNoneUses(context: Context, script: CheckedScript, functions: readonly CheckedFunction[]): void {
  // A script's variables are private, so one that it never assigns to is None for good.
  const candidates = context.reporter.errorCount > 0 ? [] : script.variables.filter(({ type }) => isReference(type));
  const neverSet = new Set(candidates.map(({ name }) => name));
  for (const { body } of neverSet.size > 0 ? functionsOf(script) : [])
    for (const name of assignedIn(body)) neverSet.delete(name);
  const initial = new Set([...neverSet].slice(0, MOST_FACTS / 2));
  for (const { body } of functions) new NoneTracker(context, neverSet).block(body, initial);
}

function isNone(value: Value): boolean {
  if (value.kind === 'operation' && value.op === Op.Cast) return isNone(value.operands[0] as Value);
  return value.kind === 'constant' && value.type === NONE;
}

function assignedIn(steps: readonly Step[]): Set<string> {
  const names = new Set<string>();
  forEachStep(steps, (step) => {
    if ((step.kind === 'assign' || step.kind === 'declare') && step.value && !isNone(step.value))
      names.add(step.target.name);
  });
  return names;
}

function keeping(facts: Facts, keeps: (name: string) => boolean): Facts {
  return facts && new Set([...facts].filter(keeps));
}

function adding(facts: Facts, name: string): Facts {
  return facts && facts.size < MOST_FACTS ? new Set([...facts, name]) : facts;
}

/** What holds whichever way was taken. */
function either(first: Facts, second: Facts): Facts {
  return first && second && first !== second ? keeping(first, (name) => second.has(name)) : (first ?? second);
}

class NoneTracker {
  private readonly context: Context;
  private readonly neverSet: ReadonlySet<string>;
  private readonly reported = new Set<string>();
  private loopDepth = 0;

  constructor(context: Context, neverSet: ReadonlySet<string>) {
    this.context = context;
    this.neverSet = neverSet;
  }

  block(steps: readonly Step[], before: Facts): Facts {
    return steps.reduce((facts, step) => facts && this.step(step, facts), before);
  }

  private step(step: Step, facts: Facts): Facts {
    switch (step.kind) {
      case 'choice':
        return this.choice(step, facts);
      case 'loop':
        return this.loop(step, facts);
      case 'lock':
        return this.block(step.body, facts);
      case 'declare':
      case 'assign':
        return this.assignment(step, facts);
      default:
        if (step.value) this.inspect(step.value, facts);
        if (step.kind === 'store') this.inspect(step.target, facts);
        return step.kind === 'return' ? undefined : facts;
    }
  }

  private assignment({ target, value }: Assign | Declare, facts: Facts): Facts {
    if (value) this.inspect(value, facts);
    if (!target.local || !isReference(target.type)) return facts;
    // Where declaring does not reset a local, it keeps its value from the last time round a loop.
    if (!value && !this.context.game.emission.resetsLocals && this.loopDepth > 0) return facts;
    if (!value || isNone(value)) return adding(facts, target.name);
    return facts?.has(target.name) ? keeping(facts, (name) => name !== target.name) : facts;
  }

  private choice({ arms, otherwise }: Choice, before: Facts): Facts {
    let after: Facts;
    let facts = before;
    for (const { condition, body } of arms) {
      const [ifTrue, ifFalse] = this.test(condition, facts);
      after = either(after, this.block(body, ifTrue));
      facts = ifFalse;
    }
    return either(after, this.block(otherwise, facts));
  }

  private loop({ condition, body }: Loop, before: Facts): Facts {
    const assigned = assignedIn(body);
    const [ifTrue, ifFalse] = this.test(
      condition,
      keeping(before, (name) => !assigned.has(name)),
    );
    this.loopDepth++;
    this.block(body, ifTrue);
    this.loopDepth--;
    return ifFalse;
  }

  /** Inspects a condition, and returns the facts if it is true and if it is false. */
  private test(value: Value, facts: Facts): [Facts, Facts] {
    if (value.kind === 'and' || value.kind === 'or') {
      const [leftTrue, leftFalse] = this.test(value.left, facts);
      const [rightTrue, rightFalse] = this.test(value.right, value.kind === 'and' ? leftTrue : leftFalse);
      return value.kind === 'and'
        ? [rightTrue, either(leftFalse, rightFalse)]
        : [either(leftTrue, rightTrue), rightFalse];
    }
    if (value.kind === 'reference' && isReference(value.type)) {
      // Another thread can set a script's variable, so only a local is known to stay None. An empty array is false too.
      const isTracked = value.local && !value.type.element;
      return [facts?.has(value.name) ? undefined : facts, isTracked ? adding(facts, value.name) : facts];
    }
    const tested = value.kind === 'operation' ? testedOperand(value.op, value.operands) : undefined;
    if (!tested || value.kind !== 'operation') {
      this.inspect(value, facts);
      return [facts, facts];
    }
    const [ifTrue, ifFalse] = this.test(tested, facts);
    // A failed cast says nothing of its operand.
    if (value.op === Op.Cast || value.op === Op.Is) return [ifTrue, facts];
    return value.form === 'negated' ? [ifTrue, ifFalse] : [ifFalse, ifTrue];
  }

  private inspect(value: Value, facts: Facts): void {
    if (value.kind === 'and' || value.kind === 'or') this.test(value, facts);
    if (value.kind !== 'operation' && value.kind !== 'call') return;
    const object = value.operands[OBJECT_OPERAND[value.op] ?? -1];
    if (object?.kind === 'reference' && facts?.has(object.name)) this.report(object);
    for (const operand of value.operands) this.inspect(operand, facts);
  }

  private report({ name, local, at }: Reference): void {
    if (this.reported.has(name)) return;
    this.reported.add(name);
    const shown = local?.word.name.text ?? name;
    const reason = this.neverSet.has(name) ? ': nothing in the script sets it, and it is not a property' : ' here';
    this.context.reporter.warning(
      'none-use',
      { start: at, end: at + shown.length },
      `${shown} is always None${reason}`,
    );
  }
}

/** The operand whose being None decides `!x`, `x == None`, `x as T` or `x is T`. */
function testedOperand(op: Op, [first, second]: readonly Value[]): Value | undefined {
  if (op === Op.Not || op === Op.Cast || op === Op.Is) return first;
  if (op !== Op.CompareEq || !first || !second) return undefined;
  return isNone(second) ? first : isNone(first) ? second : undefined;
}
