import { Op } from '../../pex/opcodes';
import {
  type AssignStatement,
  type Block,
  type Branch,
  type Expression,
  type GuardedBlock,
  hasModifier,
  type LocalStatement,
  Modifier,
  type ReturnStatement,
  type Statement,
} from '../syntax/tree';
import { type Arm, operation, reference, type Step, type Value } from './checked';
import { convert } from './conversions';
import { checkExpression, checkIndex, checkMemberAccess } from './expressions';
import type { FunctionScope } from './function-scope';
import { HeldGuards, reportUnneededGuards } from './guards';
import { checkBinary } from './operators';
import { resolveOwnType } from './type-names';
import { BOOL, isNothing, NONE, UNKNOWN, VOID } from './types';
import { checkName } from './variables';

const NO_GUARDS: readonly Value[] = [];

/** Checks statements in the scope as it is: a function's own share it with the parameters. */
export function checkStatements(scope: FunctionScope, block: Block): Step[] {
  for (let index = 0; scope.context.game.rules.hoistsLocals && index < block.length; index++) {
    const statement = block[index] as Statement;
    if (statement.kind === 'local') scope.hoist(statement.word, resolveOwnType(scope.context, statement.type));
  }
  const steps = new Array<Step>(block.length);
  for (let index = 0; index < block.length; index++) {
    if (scope.context.reporter.full) return steps.slice(0, index);
    steps[index] = checkStatement(scope, block[index] as Statement);
  }
  return steps;
}

function checkBlock(scope: FunctionScope, block: Block): Step[] {
  scope.enterBlock();
  const steps = checkStatements(scope, block);
  scope.leaveBlock();
  return steps;
}

function checkStatement(scope: FunctionScope, source: Statement): Step {
  switch (source.kind) {
    case 'evaluate':
      return { kind: 'evaluate', source, value: checkExpression(scope, source.value) };
    case 'assign':
      return checkAssignment(scope, source);
    case 'local':
      return checkLocal(scope, source);
    case 'return':
      return { kind: 'return', source, value: checkReturnValue(scope, source) };
    case 'if': {
      const arms = source.branches.map((branch) => checkBranch(scope, branch));
      return { kind: 'choice', source, arms, otherwise: checkBlock(scope, source.otherwise) };
    }
    case 'while': {
      const { condition, body } = checkBranch(scope, source);
      return { kind: 'loop', source, condition, body };
    }
    case 'lock': {
      const { guards, body } = checkGuardedBlock(scope, source);
      return { kind: 'lock', source, guards, body, closeAt: source.closeAt };
    }
    case 'tryLock': {
      const arms = source.branches.map((branch) => checkGuardedBlock(scope, branch));
      return { kind: 'choice', source, arms, otherwise: checkBlock(scope, source.otherwise) };
    }
  }
}

function checkBranch(scope: FunctionScope, source: Branch): Arm {
  const condition = checkExpression(scope, source.condition);
  if (condition.type === VOID)
    scope.context.error('type-mismatch', source.condition, 'this call returns nothing, so it cannot be a condition');
  return { source, condition, guards: NO_GUARDS, body: checkBlock(scope, source.body) };
}

function checkGuardedBlock(scope: FunctionScope, source: GuardedBlock): Arm {
  const { context } = scope;
  if (scope.isGlobal)
    context.error('needs-object', source, 'a Global function runs on no object, so it has no guards to lock');
  const held = scope.guards ?? new HeldGuards(context);
  const taken = held.take(source.guards);
  const faultsBefore = context.faults;
  const body = checkBlock(scope, source.body);
  const unneeded = held.release(taken);
  // A statement with an error may be the one that needed the guard.
  if (context.faults === faultsBefore && !context.hasSyntaxErrors) reportUnneededGuards(context, unneeded);
  const guards = source.guards.map(({ name, start }) => reference(name.text, NONE, start));
  return { source, condition: operation(Op.TryLockGuards, BOOL, source.start, guards), guards, body };
}

function checkLocal(scope: FunctionScope, source: LocalStatement): Step {
  const { context } = scope;
  const { word, isConst } = source;
  const type = resolveOwnType(context, source.type);
  if (isConst && type.element) context.error('bad-flag', word, 'an array variable cannot be Const');
  const value =
    source.value && convert(context, checkExpression(scope, source.value), type, source.value, word.name.text);
  const local = scope.declareLocal(word, type, isConst);
  return { kind: 'declare', source, target: reference(local.slot, type, word.start, local), value };
}

function checkAssignment(scope: FunctionScope, source: AssignStatement): Step {
  const { context } = scope;
  const { target: node, operator, at } = source;
  const faultsBefore = context.faults;
  let target: Value;
  if (node.kind === 'name') target = checkName(scope, node, 'write');
  else target = node.kind === 'index' ? checkIndex(scope, node, 'write') : checkMemberAccess(scope, node, 'write');
  const isTargetSound = context.faults === faultsBefore && target.type !== UNKNOWN;
  if (isTargetSound && node.kind !== 'name') checkNotInsideConst(scope, node.target, target);

  let value = checkExpression(scope, source.value);
  if (!isTargetSound) return { kind: 'evaluate', source, value };
  if (operator !== undefined) {
    // `a.b += 1` is `a.b = a.b + 1`, to the point of evaluating `a` twice.
    const castAt = context.game.emission.convertsOperandsLast ? undefined : at;
    value = checkBinary(context, operator, checkExpression(scope, node), value, at, castAt);
  }
  value = convert(
    context,
    value,
    target.type,
    source.value,
    node.kind === 'index' ? 'an element of this array' : node.name.text,
  );
  if (target.kind === 'reference') return { kind: 'assign', source, at, target, value };
  return target.kind === 'operation'
    ? { kind: 'store', source, at, target, value }
    : { kind: 'evaluate', source, value };
}

function checkNotInsideConst(scope: FunctionScope, holder: Expression, target: Value): void {
  const { context } = scope;
  if (!context.game.rules.deepConst || target.kind !== 'operation' || target.op === Op.PropSet) return;
  let node = holder;
  while (node.kind === 'parentheses') node = node.inner;
  const [held] = target.operands;
  if ((node.kind !== 'name' && node.kind !== 'member') || !held) return;

  const { key, text } = node.name;
  const object = held.kind === 'operation' && held.op === Op.PropGet ? held.operands[1] : undefined;
  const lineage = object ? context.lineageOf(object.type.name) : context.lineage;
  const declaration = lineage.findProperty(key)?.node ?? (object ? undefined : context.self.variables.get(key));
  const local = held.kind === 'reference' ? held.local : undefined;
  if (local ? local.isConst : declaration && hasModifier(declaration, Modifier.Const)) {
    context.error('read-only', holder, `${text} is Const, so what it holds cannot be changed either`);
  }
}

function checkReturnValue(scope: FunctionScope, source: ReturnStatement): Value | undefined {
  const { context, returnType, node } = scope;
  const value = source.value && checkExpression(scope, source.value);
  if (returnType === UNKNOWN || node.broken) return value;
  if (!isNothing(returnType)) {
    if (value?.type === VOID && source.value) {
      context.error(
        'type-mismatch',
        source.value,
        `the result of ${node.name.text} must be ${context.describe(returnType)}, but this is ${context.describe(VOID)}`,
      );
      return value;
    }
    if (value && source.value)
      return convert(context, value, returnType, source.value, `the result of ${node.name.text}`);
    context.error('bad-return', source, `${node.name.text} must return ${context.describe(returnType)}`);
  } else if (value && value.type !== NONE && value.type !== UNKNOWN) {
    context.error('bad-return', source, `${node.name.text} has no return type, so it cannot return a value`);
  }
  return value;
}
