import { Op } from '../../pex/opcodes';
import type { Advice } from '../../text/advice';
import type { Span } from '../../text/reporter';
import {
  hasModifier,
  type MemberExpression,
  Modifier,
  type NameExpression,
  nameSpan,
  type PropertyNode,
} from '../syntax/tree';
import { checkAccess } from './access';
import { invalidValue, operation, reference, type Value } from './checked';
import type { Context } from './context';
import type { FunctionScope } from './function-scope';
import type { Lineage } from './lineage';
import { type Member, spellings } from './script';
import { resolveOwnType, resolveType } from './type-names';
import type { Type } from './types';
import { INT, keywordType, NONE, STRING, UNKNOWN } from './types';

/** Whether a name is being read or assigned to. An assigned place is a reference, or an operation that lacks its value. */
export type Use = 'read' | 'write';

/** Those that pass for a variable when they are misspelt. */
const LONE_KEYWORDS = ['True', 'False', 'None', 'Self', 'Else', 'Return'];

export function isSelf(value: Value): boolean {
  return value.kind === 'reference' && value.name === 'self';
}

export function isParent(value: Value): boolean {
  return value.kind === 'reference' && value.name === 'parent' && !value.local;
}

/** The variable, property or special name that a bare name stands for, if it stands for any. */
export function findVariable(scope: FunctionScope, node: NameExpression, use: Use): Value | undefined {
  const { context } = scope;
  const { key } = node.name;
  const local = scope.find(key);
  if (local?.hiddenBy === 'script' && use === 'read') return undefined;
  if (local && local.hiddenBy !== 'property') {
    context.observer?.noteLocal(node, local, scope.node, use);
    if (use === 'read') local.isRead = true;
    else if (local.isConst) reportReadOnly(scope, node, 'it is Const');
    return reference(local.slot, local.type, node.at, local);
  }
  if (scope.isGlobal) return undefined;

  const special = findSpecialName(scope, node, use);
  if (special) return special;
  const property = context.lineage.findProperty(key);
  if (property) return useProperty(scope, property, undefined, node, use);
  const variable = context.self.variables.get(key);
  if (!variable) return undefined;
  context.observer?.note(node, { kind: 'variable', node: variable, owner: context.self }, use);
  if (use === 'write' && hasModifier(variable, Modifier.Const)) reportReadOnly(scope, node, 'it is Const');
  scope.guards?.require(variable, node);
  return reference(variable.name.text, resolveOwnType(context, variable.type), node.at);
}

function findSpecialName(scope: FunctionScope, node: NameExpression, use: Use): Value | undefined {
  const { context } = scope;
  const { key } = node.name;
  if (key === '__state' && context.game.rules.rootScript) return reference('::State', STRING, node.at);
  if (key !== 'self' && key !== 'parent') return undefined;
  const scriptKey = key === 'self' ? context.self.key : context.parentOf(context.self)?.key;
  if (scriptKey === undefined) return undefined;
  if (use === 'write') reportReadOnly(scope, node, 'the language provides it');
  return reference(key, context.objectType(scriptKey), node.at);
}

export function checkName(scope: FunctionScope, node: NameExpression, use: Use): Value {
  const value = findVariable(scope, node, use);
  if (value) return value;
  const { context } = scope;
  const added = scope.isGlobal ? undefined : findExtenderProperty(context, context.lineage, node);
  if (added) return useProperty(scope, added, undefined, node, use);
  reportUnknownName(scope, node);
  return invalidValue(node.at);
}

function findExtenderProperty(
  context: Context,
  { scripts }: Lineage,
  node: NameExpression | MemberExpression,
): Member<PropertyNode> | undefined {
  return context.fromExtender(
    scripts,
    (script) => script.findProperty(node.name.key),
    nameSpan(node),
    'unknown-member',
  );
}

/** The type of one of the variables in reach, found without counting as a use of it. */
export function typeOfVariable(scope: FunctionScope, key: string): Type | undefined {
  const { context } = scope;
  const local = scope.find(key);
  const own = context.self.variables.get(key);
  const member = context.lineage.findProperty(key) ?? (own && { node: own, owner: context.self });
  if (local || !member) return local?.type;
  const { name, isArray } = member.node.type;
  const type = name.keyword ? keywordType(name.keyword) : context.scriptType(name.key);
  return isArray ? type?.array : type;
}

/** The names that a misspelt variable may have meant. */
export function* variablesInReach(scope: FunctionScope): Iterable<string> {
  yield* scope.visibleNames();
  if (scope.isGlobal) return;
  yield* spellings(scope.context.self.variables.values());
  for (const script of scope.context.lineage.scripts) yield* spellings(script.whole.properties.values());
}

/** Why a name that the script does declare is out of reach here, or undefined if it declares none. */
export function whyOutOfReach(scope: FunctionScope, { name: { key, text } }: NameExpression): string | undefined {
  const { self, lineage } = scope.context;
  if (scope.hasEnded(key)) return `${text} was declared in a block that has ended`;
  if (scope.isGlobal && (key === 'self' || key === 'parent' || self.variables.has(key) || lineage.findProperty(key))) {
    return `${text} cannot be used in a Global function, which runs on no object`;
  }
  if (key === 'parent') return `${self.name} extends no script, so it has no Parent`;
  const ancestor = lineage.scripts.find((script) => script.whole.variables.has(key));
  return ancestor && `${text} is a variable of ${ancestor.name}, and variables are private; make it a property`;
}

function reportUnknownName(scope: FunctionScope, node: NameExpression): void {
  const { context } = scope;
  const { key, text } = node.name;
  if (context.reporter.full) return;
  let message = whyOutOfReach(scope, node);
  if (!message && scope.find(key)) message = `${text} is the name of a script, which hides the parameter; rename it`;
  if (!message && context.hasScript(key)) message = `${text} is a script, not a variable`;
  if (message) context.error('unknown-name', node, message);
  else if (context.lineage.findFunction(key))
    context.error(
      'unknown-name',
      node,
      `${text} is a function`,
      withBrackets(context.lineage, node, 'add () to call it'),
    );
  else if (!context.explainsAbsence(context.lineage, node)) {
    const advice =
      context.reporter.suggest(text, variablesInReach(scope)) ?? context.reporter.suggest(text, LONE_KEYWORDS);
    context.error('unknown-name', node, `there is no variable or property ${text}`, advice);
  }
}

/** The fix is sure only for a function that needs no argument. */
function withBrackets(lineage: Lineage, { name, end }: NameExpression | MemberExpression, hint: string): Advice {
  const isSafe = lineage.findFunction(name.key)?.node.parameters.length === 0;
  return { hint, fix: { title: 'Add ()', isSafe, replacements: [{ start: end, end, text: '()' }] } };
}

function reportReadOnly(scope: FunctionScope, node: NameExpression | MemberExpression, reason: string): void {
  scope.context.error('read-only', nameSpan(node), `${node.name.text} cannot be assigned to: ${reason}`);
}

/** `object` is undefined for a property of this script that is named by itself. */
function useProperty(
  scope: FunctionScope,
  property: Member<PropertyNode>,
  object: Value | undefined,
  node: NameExpression | MemberExpression,
  use: Use,
): Value {
  const { context } = scope;
  const { node: declaration, owner } = property;
  const span: Span = object ? nameSpan(node) : node;
  context.observer?.note(span, { kind: 'property', ...property }, use);
  const type = resolveType(context, declaration.type, owner, span);
  const isAuto = hasModifier(declaration, Modifier.Auto);
  if (declaration.broken) {
    context.brokenImport(span, owner);
  } else if (use === 'write' && (isAuto ? hasModifier(declaration, Modifier.Const) : !declaration.setter)) {
    reportReadOnly(scope, node, isAuto ? 'it is Const' : 'it is a read-only property');
  } else if (
    use === 'read' &&
    !declaration.getter &&
    !hasModifier(declaration, Modifier.Auto | Modifier.AutoReadOnly)
  ) {
    context.error('write-only', span, `${declaration.name.text} cannot be read: it has no Get function`);
  }
  // Only the variable is under the guard, so even Self.Property is out of bounds.
  const onSelf = !object || (isSelf(object) && !hasModifier(declaration, Modifier.RequiresGuard));
  if (checkAccess(context, property, onSelf, span)) scope.guards?.require(declaration, span);

  // The game's compiler goes straight to the variable, even an ancestor's.
  if (!object && isAuto) return reference(declaration.variableName, type, node.at);
  const operands = [
    reference(declaration.name.text, NONE, node.at),
    object ?? reference('self', context.selfType, node.at),
  ];
  return operation(use === 'read' ? Op.PropGet : Op.PropSet, type, node.at, operands);
}

/** `object.Name`: a property, a struct's member, or an array's length. */
export function checkMember(scope: FunctionScope, node: MemberExpression, object: Value, use: Use): Value {
  const { context } = scope;
  const { key, text } = node.name;
  const { type } = object;
  if (type === UNKNOWN) return invalidValue(node.at);
  if (type.kind === 'array' && key === 'length') {
    if (use === 'write') reportReadOnly(scope, node, 'it is read-only');
    return operation(Op.ArrayLength, INT, node.at, [object]);
  }
  if (type.kind === 'struct') return checkStructMember(scope, node, object, use);

  const span = nameSpan(node);
  if (isParent(object)) {
    context.error('unknown-member', span, `Parent is only for calling functions; write ${text} by itself`);
  } else if (type.kind !== 'object') {
    context.error('unknown-member', span, `${context.describe(type)} has no property ${text}`);
  } else {
    const lineage = context.lineageOf(type.name);
    const property = lineage.findProperty(key) ?? findExtenderProperty(context, lineage, node);
    if (property) return useProperty(scope, property, object, node, use);
    if (context.explainsAbsence(lineage, span)) return invalidValue(node.at);
    let advice = context.reporter.suggest(
      text,
      lineage.scripts.flatMap((script) => [...spellings(script.whole.properties.values())]),
    );
    if (lineage.findFunction(key)) advice = withBrackets(lineage, node, `${text} is a function, so add () to call it`);
    else if (lineage.scripts.some((script) => script.whole.variables.has(key)))
      advice = { hint: 'that is a variable, and variables are private' };
    context.error('unknown-member', span, `${context.describe(type)} has no property ${text}`, advice);
  }
  return invalidValue(node.at);
}

function checkStructMember(scope: FunctionScope, node: MemberExpression, object: Value, use: Use): Value {
  const span = nameSpan(node);
  const member = findStructMember(scope, object, node.name.text, span, use);
  if (!member) return invalidValue(node.at);
  const operands = [object, reference(member.name, NONE, node.at)];
  return operation(use === 'read' ? Op.StructGet : Op.StructSet, member.type, node.at, operands);
}

/** A member of a struct, or of the structs in an array. Reports one that does not exist. */
export function findStructMember(
  { context }: FunctionScope,
  holder: Pick<Value, 'type'>,
  name: string,
  span: Span,
  use?: Use,
): (Pick<Value, 'type'> & { readonly name: string }) | undefined {
  const type = holder.type.element ?? holder.type;
  const struct = type.kind === 'struct' ? context.struct(type) : undefined;
  const key = name.toLowerCase();
  const member = struct?.node.members.find((candidate) => candidate.name.key === key);
  if (struct && member) {
    context.observer?.note(span, { kind: 'member', node: member, owner: struct.owner, struct: struct.node }, use);
    return { name: member.name.text, type: resolveType(context, member.type, struct.owner, span) };
  }
  const advice = context.reporter.suggest(name, spellings(struct?.node.members ?? []));
  if (struct?.owner.whole.fault) context.brokenImport(span, struct.owner);
  else context.error('unknown-member', span, `${context.describe(type)} has no member ${name}`, advice);
  return undefined;
}
