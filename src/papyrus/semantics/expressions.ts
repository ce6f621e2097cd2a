/**
 * Checks an expression and gives the value that code is generated from. This is the recursive heart of the checker:
 * names, operators and conversions are judged in their own files, which never come back here. An error is reported
 * once, where it is found, and the value is then of the unknown type, about which nothing more is said.
 */

import { Op } from '../../pex/opcodes';
import type { Advice } from '../../text/advice';
import { closestName } from '../../text/suggest';
import { Token } from '../syntax/tokens';
import {
  type CallExpression,
  type Expression,
  type FunctionNode,
  hasModifier,
  type IndexExpression,
  type Literal,
  type MemberExpression,
  Modifier,
  type NameExpression,
  type NewExpression,
  nameSpan,
  type ParameterNode,
  type TypeExpression,
} from '../syntax/tree';
import { checkAccess } from './access';
import { matchArguments } from './arguments';
import { arrayMethodsOf, findArrayMethod, isAvailable } from './array-methods';
import { type Call, invalidValue, operation, reference, type Value } from './checked';
import { checkNameArgument, writtenString } from './checked-names';
import type { Context } from './context';
import { convert, convertsExplicitly, reportsMissingAncestor } from './conversions';
import type { FunctionScope } from './function-scope';
import type { Lineage } from './lineage';
import { checkLiteral, literalValue } from './literals';
import { checkBinary, checkUnary } from './operators';
import { type Member, type Script, spellings } from './script';
import { resolveOwnType, resolveType } from './type-names';
import { BOOL, INT, LITERAL_TYPES, NONE, type Type, UNKNOWN } from './types';
import {
  checkMember,
  checkName,
  findStructMember,
  findVariable,
  isParent,
  isSelf,
  typeOfVariable,
  type Use,
  variablesInReach,
  whyOutOfReach,
} from './variables';

export function checkExpression(scope: FunctionScope, node: Expression): Value {
  switch (node.kind) {
    case 'name':
      return checkName(scope, node, 'read');
    case 'call':
      return checkCall(scope, node);
    case 'literal':
      return checkLiteral(scope.context, node);
    case 'binary': {
      const left = checkExpression(scope, node.left);
      return checkBinary(scope.context, node.operator, left, checkExpression(scope, node.right), node.at);
    }
    case 'parentheses':
      return checkExpression(scope, node.inner);
    case 'member':
      return checkMemberAccess(scope, node, 'read');
    case 'index':
      return checkIndex(scope, node, 'read');
    case 'unary':
      return checkUnary(scope.context, node.operator, checkExpression(scope, node.operand), node.at);
    case 'as':
    case 'is':
      return checkTypeOperator(scope, node);
    case 'new':
      return checkNew(scope, node);
    case 'missing':
      return invalidValue(node.at);
  }
}

export function checkMemberAccess(scope: FunctionScope, node: MemberExpression, use: Use): Value {
  const { target } = node;
  if (target.kind !== 'name') return checkMember(scope, node, checkExpression(scope, target), use);
  const object = findVariable(scope, target, 'read');
  if (object || scope.find(target.name.key) || !scope.context.hasScript(target.name.key)) {
    return checkMember(scope, node, object ?? checkName(scope, target, 'read'), use);
  }
  const { text } = target.name;
  scope.context.error(
    'needs-object',
    node,
    `${text} is a script; its properties can be used only through a variable that holds one`,
  );
  return invalidValue(node.at);
}

export function checkIndex(scope: FunctionScope, node: IndexExpression, use: Use): Value {
  const { context } = scope;
  const array = checkExpression(scope, node.target);
  const index = convert(context, checkExpression(scope, node.index), INT, node.index, 'an array index');
  const { element } = array.type;
  if (element)
    return operation(use === 'read' ? Op.ArrayGetElement : Op.ArraySetElement, element, node.at, [array, index]);
  if (array.type !== UNKNOWN) {
    context.error(
      'not-an-array',
      node.target,
      `only an array can be indexed, and this is ${context.describe(array.type)}`,
    );
  }
  return invalidValue(node.at);
}

function checkTypeOperator(scope: FunctionScope, node: TypeExpression): Value {
  const { context } = scope;
  const operand = checkExpression(scope, node.operand);
  const type = resolveOwnType(context, node.type);
  if (!convertsExplicitly(context, operand.type, type) && !reportsMissingAncestor(context, node, operand.type, type)) {
    const areScripts = operand.type.kind === 'object' && type.kind === 'object';
    const reason = areScripts ? ': neither extends the other' : '';
    context.error(
      'bad-cast',
      node,
      `${context.describe(operand.type)} cannot be cast to ${context.describe(type)}${reason}`,
    );
  }
  if (node.kind === 'as') return operation(Op.Cast, type, node.at, [operand]);
  return operation(Op.Is, BOOL, node.at, [operand, reference(type.name, type, node.at)]);
}

function checkNew(scope: FunctionScope, node: NewExpression): Value {
  const { context } = scope;
  const type = resolveOwnType(context, node.type);
  if (!node.size) {
    if (type.kind === 'struct') return operation(Op.StructCreate, type, node.at, []);
    if (type !== UNKNOWN)
      context.error('bad-new', node, `new makes only arrays and structs, and ${context.describe(type)} is a script`);
    return invalidValue(node.at);
  }
  const size = convert(context, checkExpression(scope, node.size), INT, node.size, 'the size of an array');
  const { largestArray, syntax } = context.game;
  const smallest = syntax.dynamicArrays ? 0 : 1;
  if (
    size.kind === 'constant' &&
    typeof size.value === 'number' &&
    (size.value < smallest || size.value > largestArray)
  ) {
    context.error('bad-new', node.size, `a new array must have from ${smallest} to ${largestArray} elements`);
  }
  return operation(Op.ArrayCreate, type.array, node.at, [size]);
}

type Callee = Member<FunctionNode>;

function checkCall(scope: FunctionScope, call: CallExpression): Value {
  const { target } = call;
  if (!target) return checkBareCall(scope, call);
  const object = target.kind === 'name' ? findVariable(scope, target, 'read') : checkExpression(scope, target);
  if (!object) return checkCallOnScript(scope, call, target as NameExpression);
  return object.type.kind === 'array' ? checkArrayCall(scope, call, object) : checkCallOnObject(scope, call, object);
}

/** The function that a call on a script of this lineage runs in the empty state. */
function findMethod(context: Context, lineage: Lineage, key: string): Callee | undefined {
  const found = lineage.findCallee(key);
  if (found) return found;
  const owner = context.library.stateFunctions;
  const node = owner?.findFunction(key);
  return owner && node && { node, owner };
}

function findInExtender(
  { context }: FunctionScope,
  scripts: readonly Script[],
  call: CallExpression,
): Callee | undefined {
  return context.fromExtender(
    scripts,
    (script) => script.findFunction(call.name.key),
    nameSpan(call),
    'unknown-function',
  );
}

function fail(scope: FunctionScope, call: CallExpression, code?: string, message = '', advice?: Advice): Value {
  if (code) scope.context.error(code, nameSpan(call), message, advice);
  checkUnmatchedArguments(scope, call);
  return invalidValue(call.at);
}

/** The arguments of a call that has failed may have errors of their own. */
function checkUnmatchedArguments(scope: FunctionScope, call: CallExpression): void {
  for (const { value } of call.args) checkExpression(scope, value);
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
  const advice = lineage.findProperty(key)
    ? withoutBrackets(call, `${text} is a property, so leave out the brackets`)
    : context.reporter.suggest(text, known);
  return fail(scope, call, 'unknown-function', `${lineage.scripts[0]?.name} has no function ${text}`, advice);
}

function withoutBrackets(call: CallExpression, hint: string): Advice {
  const replacements = [{ start: nameSpan(call).end, end: call.end, text: '' }];
  return { hint, fix: call.args.length === 0 ? { title: 'Remove ()', isSafe: true, replacements } : undefined };
}

/** `Name()`: a function of this script or an ancestor, or else a global of an imported script. */
function checkBareCall(scope: FunctionScope, call: CallExpression): Value {
  const { context } = scope;
  const { key, text } = call.name;
  const callee = findMethod(context, context.lineage, key);
  if (callee) return checkOwnCall(scope, call, callee);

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
  const inherited = findInExtender(scope, context.lineage.scripts, call);
  if (inherited) return checkOwnCall(scope, call, inherited);
  const added = findInExtender(scope, imported, call);
  if (added) return checkGlobalCall(scope, call, added, added.owner);
  // It may belong to an import that is missing, which has been reported.
  const lacksImport = context.self.node.imports.some(
    ({ name }) => !context.hasScript(name.key) && !context.hasNamespace(name.key),
  );
  return lacksImport ? fail(scope, call) : failUnknown(scope, call, context.lineage, imported);
}

function checkOwnCall(scope: FunctionScope, call: CallExpression, callee: Callee): Value {
  const { self, selfType } = scope.context;
  if (hasModifier(callee.node, Modifier.Global)) return checkGlobalCall(scope, call, callee, self);
  if (!scope.isGlobal) return finishCall(scope, call, callee, Op.CallMethod, reference('self', selfType, call.at));
  return fail(
    scope,
    call,
    'needs-object',
    `${call.name.text} needs an object to run on, and a Global function has none`,
  );
}

/** `Script.Name()`. */
function checkCallOnScript(scope: FunctionScope, call: CallExpression, target: NameExpression): Value {
  const { context } = scope;
  const { key, text } = target.name;
  const script = context.script(key);
  if (script) {
    context.observer?.noteType(target, context.objectType(key));
    const node = script.findFunction(call.name.key);
    const callee = node
      ? { node, owner: script }
      : (findMethod(context, context.lineageOf(key), call.name.key) ?? findInExtender(scope, [script], call));
    return callee ? checkGlobalCall(scope, call, callee, script) : failUnknown(scope, call, context.lineageOf(key));
  }
  if (context.reporter.full) return invalidValue(call.at);
  if (!context.hasScript(key) && whyOutOfReach(scope, target)) checkName(scope, target, 'read');
  else if (!context.explainsAbsence(context.lineage, target)) {
    const meant = context.hasScript(key) ? undefined : closestName(text, variablesInReach(scope));
    if (meant && couldCall(scope, meant, call)) checkName(scope, target, 'read');
    else context.missingScript(target, text, '', [], 'script or variable');
  }
  return fail(scope, call);
}

/** Whether the call would make sense on a variable, whose name it may then have misspelt. */
function couldCall(scope: FunctionScope, variable: string, { name: { key } }: CallExpression): boolean {
  const type = typeOfVariable(scope, variable.toLowerCase());
  if (type?.kind === 'array') return findArrayMethod(key) !== undefined;
  return type?.kind === 'object' && findMethod(scope.context, scope.context.lineageOf(type.name), key) !== undefined;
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
  if (callee.owner.key !== named.key) {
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
  const callee = findMethod(context, lineage, key) ?? findInExtender(scope, lineage.scripts, call);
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
  context.noteCall(callee);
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
  const flagged = strippableFlags(node, owner);
  const strippable = flagged && flagged & ~strippableFlags(scope.node, context.self);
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
  const args = matchArguments(scope, call, node.parameters, owner);
  const first = operands.length - node.parameters.length;
  let subject = objectType;
  if (!args) {
    operands.length = first;
    checkUnmatchedArguments(scope, call);
  }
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

function checkArrayCall(scope: FunctionScope, call: CallExpression, array: Value): Value {
  const { context } = scope;
  const found = findArrayMethod(call.name.key);
  if (!found || !isAvailable(found, context.game)) {
    const known = arrayMethodsOf(context.game).map(({ name }) => name);
    const fault = `an array has no function ${call.name.text}`;
    if (found) return fail(scope, call, 'unknown-function', `${fault} in ${context.game.title}`);
    const advice =
      call.name.key === 'length'
        ? withoutBrackets(call, 'write Length without brackets')
        : context.reporter.suggest(call.name.text, known);
    return fail(scope, call, 'unknown-function', fault, advice);
  }
  const args = matchArguments(scope, call, found.parameters);
  if (!args) return fail(scope, call);

  let element = array.type.element as Type;
  const operands = found.parameters.map(({ name, takes, initial }, index): Value => {
    const node = args[index];
    if (!node) return { kind: 'constant', type: INT, at: call.at, value: initial as number, length: 0 };
    const value = checkExpression(scope, node);
    if (takes !== 'memberName') return convert(context, value, takes === 'int' ? INT : element, node, name.text);
    const member = writtenString(scope, value, node);
    element = (member !== undefined && findStructMember(scope, array, member, node)?.type) || UNKNOWN;
    return value;
  });
  const type = { index: INT, array: array.type, nothing: context.voidType }[found.returns];
  return operation(found.op, type, call.at, [array, ...operands]);
}
