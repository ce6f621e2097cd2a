import { Op } from '../../pex/opcodes';
import { closestName } from '../../text/suggest';
import { Token } from '../syntax/tokens';
import {
  type CallExpression,
  type FunctionNode,
  hasModifier,
  type Literal,
  Modifier,
  type NameExpression,
  nameSpan,
  type ParameterNode,
} from '../syntax/tree';
import { checkAccess } from './access';
import { checkUnmatchedArguments, matchArguments } from './arguments';
import { checkArrayCall } from './array-methods';
import { type Call, invalidValue, reference, type Value } from './checked';
import { checkNameArgument } from './checked-names';
import type { Context } from './context';
import { convert } from './conversions';
import { checkExpression } from './expressions';
import type { FunctionScope } from './function-scope';
import type { Lineage } from './lineage';
import { literalValue } from './literals';
import { type Member, type Script, spellings } from './script';
import { resolveType } from './type-names';
import { LITERAL_TYPES, NONE, type Type, UNKNOWN } from './types';
import { checkName, findVariable, isParent, isSelf, variablesInReach, whyOutOfReach } from './variables';

type Callee = Member<FunctionNode>;

export function checkCall(scope: FunctionScope, call: CallExpression): Value {
  const { target } = call;
  if (!target) return checkBareCall(scope, call);
  const object = target.kind === 'name' ? findVariable(scope, target, 'read') : checkExpression(scope, target);
  if (!object) return checkCallOnScript(scope, call, target as NameExpression);
  return object.type.kind === 'array' ? checkArrayCall(scope, call, object) : checkCallOnObject(scope, call, object);
}

/** The function that a call on a script of this lineage runs in the empty state. */
function findMethod(context: Context, lineage: Lineage, key: string): Callee | undefined {
  const found = lineage === context.lineage ? lineage.findFunction(key) : lineage.findSharedFunction(key);
  if (found) return found;
  const owner = context.library.stateFunctions;
  const node = owner?.findFunction(key);
  return owner && node && { node, owner };
}

function fail(scope: FunctionScope, call: CallExpression, code?: string, message = ''): Value {
  if (code) scope.context.error(code, nameSpan(call), message);
  checkUnmatchedArguments(scope, call);
  return invalidValue(call.at);
}

function failUnknown(
  scope: FunctionScope,
  call: CallExpression,
  lineage: Lineage,
  others: readonly Script[] = [],
): Value {
  const { context } = scope;
  const { key, text } = call.name;
  if (context.reporter.full || context.explainsAbsence(lineage, nameSpan(call))) return fail(scope, call);
  const known = [...lineage.scripts, ...others].flatMap((script) => [...spellings(script.whole.functions.values())]);
  const hint = lineage.findProperty(key)
    ? `; ${text} is a property, so leave out the brackets`
    : context.reporter.didYouMean(text, known);
  return fail(scope, call, 'unknown-function', `${lineage.scripts[0]?.name} has no function ${text}${hint}`);
}

/** `Name()`: a function of this script or an ancestor, or else a global of an imported script. */
function checkBareCall(scope: FunctionScope, call: CallExpression): Value {
  const { context } = scope;
  const { key, text } = call.name;
  const callee = findMethod(context, context.lineage, key);
  if (callee && hasModifier(callee.node, Modifier.Global)) return checkGlobalCall(scope, call, callee, context.self);
  if (callee && scope.isGlobal) {
    return fail(scope, call, 'needs-object', `${text} needs an object to run on, and a Global function has none`);
  }
  if (callee) return finishCall(scope, call, callee, Op.CallMethod, reference('self', context.selfType, call.at));

  const imported = context.importedScripts();
  const holders = imported.filter((script) => script.findFunction(key));
  const globalHolders = holders.filter((script) =>
    hasModifier(script.findFunction(key) as FunctionNode, Modifier.Global),
  );
  const [owner = holders[0], rival] = globalHolders;
  if (owner && rival) {
    return fail(
      scope,
      call,
      'ambiguous-name',
      `both ${owner.name} and ${rival.name} have ${text}; write ${owner.name}.${text}, for example`,
    );
  }
  if (
    owner &&
    !context.game.rules.strictDeclarations &&
    !context.self.node.imports.some(({ name, start }) => name.key === owner.key && start < call.at)
  ) {
    return fail(
      scope,
      call,
      'unknown-function',
      `in this game Import ${owner.name} must come before the first use of ${text}`,
    );
  }
  if (owner) return checkGlobalCall(scope, call, { node: owner.findFunction(key) as FunctionNode, owner }, owner);
  // It may belong to an import that is missing, which has been reported.
  const lacksImport = context.self.node.imports.some(
    ({ name }) => !context.hasScript(name.key) && !context.hasNamespace(name.key),
  );
  return lacksImport ? fail(scope, call) : failUnknown(scope, call, context.lineage, imported);
}

/** `Script.Name()`. */
function checkCallOnScript(scope: FunctionScope, call: CallExpression, target: NameExpression): Value {
  const { context } = scope;
  const { key, text } = target.name;
  const script = context.script(key);
  if (script) {
    context.observer?.noteType(target, context.objectType(key));
    const node = script.findFunction(call.name.key);
    const callee = node ? { node, owner: script } : findMethod(context, context.lineageOf(key), call.name.key);
    return callee ? checkGlobalCall(scope, call, callee, script) : failUnknown(scope, call, context.lineageOf(key));
  }
  if (context.reporter.full) return invalidValue(call.at);
  const isLikelyVariable =
    !context.hasScript(key) && (whyOutOfReach(scope, target) ?? closestName(text, variablesInReach(scope)));
  if (isLikelyVariable) checkName(scope, target, 'read');
  else if (!context.explainsAbsence(context.lineage, target))
    context.missingScript(target, text, '', [], 'script or variable');
  return fail(scope, call);
}

function checkGlobalCall(scope: FunctionScope, call: CallExpression, callee: Callee, named: Script): Value {
  const { text } = call.name;
  if (!hasModifier(callee.node, Modifier.Global) && !callee.node.broken) {
    return fail(
      scope,
      call,
      'needs-object',
      `${text} is not Global, so it must be called on a variable that holds a ${named.name}`,
    );
  }
  if (callee.owner !== named) {
    return fail(
      scope,
      call,
      'global-on-object',
      `Global functions are not inherited; write ${callee.owner.name}.${text}`,
    );
  }
  return finishCall(scope, call, callee, Op.CallStatic, undefined);
}

/** `object.Name()`. */
function checkCallOnObject(scope: FunctionScope, call: CallExpression, object: Value): Value {
  const { context } = scope;
  const { key, text } = call.name;
  if (object.type === UNKNOWN) return fail(scope, call);
  if (object.type.kind !== 'object') {
    return fail(scope, call, 'unknown-function', `${context.describe(object.type)} has no function ${text}`);
  }
  const lineage = context.lineageOf(object.type.name);
  const callee = findMethod(context, lineage, key);
  if (!callee) return failUnknown(scope, call, lineage);
  if (hasModifier(callee.node, Modifier.Global)) {
    return fail(
      scope,
      call,
      'global-on-object',
      `${text} is Global, so it runs on no object; write ${callee.owner.name}.${text}`,
    );
  }
  return finishCall(scope, call, callee, isParent(object) ? Op.CallParent : Op.CallMethod, object);
}

function finishCall(
  scope: FunctionScope,
  call: CallExpression,
  callee: Callee,
  op: Call['op'],
  object: Value | undefined,
): Value {
  const { context } = scope;
  const { node, owner } = callee;
  const span = nameSpan(call);
  context.observer?.noteCall(call, callee);
  if (node.broken) {
    context.brokenImport(span, owner);
    return fail(scope, call);
  }
  if (checkAccess(context, callee, !object || isSelf(object) || isParent(object), span))
    scope.guards?.require(node, span);
  const type = node.returnType ? resolveType(context, node.returnType, owner, span) : context.voidType;

  const name = reference(call.name.text, NONE, call.at);
  // Made at its full length, since an array that grows takes room for sixteen more.
  const operands = new Array<Value>((op === Op.CallParent ? 1 : 2) + node.parameters.length);
  operands[0] = object ? name : reference(owner.key, NONE, call.at);
  if (op !== Op.CallParent) operands[1] = object ?? name;
  if (node.parameters.length + call.args.length > 0)
    addArguments(scope, call, callee, object?.type ?? UNKNOWN, operands);

  // Code that is itself for debugging keeps its debugging calls.
  const strippable = strippableFlags(node, owner) & ~strippableFlags(scope.node, context.self);
  return { kind: 'call', type, at: call.at, op, operands, callee, strippable };
}

function strippableFlags(fn: FunctionNode, script: Script): Modifier {
  return (fn.flags.modifiers | script.header.flags.modifiers) & (Modifier.DebugOnly | Modifier.BetaOnly);
}

/** Fills the last operands with the arguments in the order of the parameters, which is also the order in which they are evaluated. */
function addArguments(
  scope: FunctionScope,
  call: CallExpression,
  { node, owner }: Callee,
  objectType: Type,
  operands: Value[],
): void {
  const { context } = scope;
  const args = matchArguments(scope, call, node.parameters);
  const first = operands.length - node.parameters.length;
  let subject = objectType;
  if (!args) operands.length = first;
  for (let index = 0; args && index < node.parameters.length; index++) {
    const parameter = node.parameters[index] as ParameterNode;
    const argument = args[index];
    if (!argument) {
      const literal = parameter.initial as Literal;
      operands[first + index] = {
        kind: 'constant',
        type: LITERAL_TYPES[literal.type],
        at: call.at,
        value: literalValue(literal),
        length: 0,
      };
      continue;
    }
    const value = checkExpression(scope, argument);
    const { keyword } = parameter.type.name;
    operands[first + index] =
      keyword >= Token.CustomEventName
        ? checkNameArgument(scope, keyword, value, argument, subject)
        : convert(context, value, resolveType(context, parameter.type, owner, argument), argument, parameter.name.text);
    subject = value.type;
  }
}
