import type { FlagTable } from '../../games/flags';
import { NO_FLAGS } from '../syntax/flags';
import { type FunctionNode, hasModifier, type Literal, Modifier, type PropertyNode } from '../syntax/tree';
import { checkAccessModifiers } from './access';
import type { CheckedFunction, CheckedProperty, CheckedVariable } from './checked';
import type { Context } from './context';
import { checkStorage, describeVariable } from './data';
import { checkNotScriptName } from './function-scope';
import { checkFunction } from './functions';
import { resolveOwnType } from './type-names';
import { isNothing, isReference, type Type, UNKNOWN } from './types';
import { checkUserFlags, variableFlagsOf } from './user-flags';

export function checkProperty(context: Context, flags: FlagTable, node: PropertyNode): CheckedProperty {
  const type = resolveOwnType(context, node.type);
  const isAuto = hasModifier(node, Modifier.Auto);
  const userFlags = checkUserFlags(context, flags, node, 'property', isAuto ? 'variable' : 'property');
  checkPropertyName(context, node);
  let variable: CheckedVariable | undefined;
  let getter = node.getter && checkAccessor(context, flags, node.getter, type);
  const setter = node.setter && checkAccessor(context, flags, node.setter, type);

  if (!node.broken) {
    checkAccessModifiers(context, node);
    if (isAuto) {
      checkStorage(context, node);
      variable = describeVariable(context, node, node.variableName, variableFlagsOf(flags, node));
    } else if (hasModifier(node, Modifier.Const | Modifier.RequiresGuard)) {
      context.error('bad-flag', node, 'only an Auto property can be Const or require a guard');
    } else if (hasModifier(node, Modifier.AutoReadOnly)) {
      getter = checkReadOnlyValue(context, flags, node, type);
    } else if (node.initial) {
      context.error('bad-property', node.initial, 'only an Auto or AutoReadOnly property can be given a value');
    }
  }
  return { node, type, userFlags, variable, getter, setter };
}

function checkPropertyName(context: Context, node: PropertyNode): void {
  const { key, text } = node.name;
  const inherited = context.lineage.findProperty(key, 1);
  if (inherited) context.error('duplicate-name', node, `${text} is already a property of ${inherited.owner.name}`);
  else if (key === 'self' || key === 'parent')
    context.error('duplicate-name', node, `${text} is already a name that the language provides`);
  else checkNotScriptName(context, node);
}

function checkAccessor(context: Context, flags: FlagTable, node: FunctionNode, type: Type): CheckedFunction {
  const fn = checkFunction(context, flags, node);
  const fits = (other: Type | undefined): boolean => other === type || other === UNKNOWN;
  const isGetter = node.name.key === 'get';
  const isSound = isGetter
    ? fn.parameters.length === 0 && fits(fn.returnType)
    : fn.parameters.length === 1 && fits(fn.parameters[0]?.type) && isNothing(fn.returnType);
  if (!isSound && !node.broken && type !== UNKNOWN) {
    const name = context.describe(type);
    context.error(
      'bad-property',
      node,
      `this must be written ${isGetter ? `${name} Function Get()` : `Function Set(${name} value)`}`,
    );
  }
  if (hasModifier(node, Modifier.Global | Modifier.Native) && !context.game.rules.strictDeclarations) {
    context.error('bad-flag', node, "a property's functions cannot be Global or Native");
  }
  return fn;
}

/** An AutoReadOnly property is a Get function that returns its value. */
function checkReadOnlyValue(
  context: Context,
  flags: FlagTable,
  node: PropertyNode,
  type: Type,
): CheckedFunction | undefined {
  if (!node.initial) {
    context.error('bad-property', node, `${node.name.text} is AutoReadOnly, so it needs a value`);
    return undefined;
  }
  if (isReference(type) && !context.game.syntax.extended) {
    context.error('bad-property', node, 'in this game only an Int, Float, Bool or String property can be AutoReadOnly');
    return undefined;
  }
  const value: Literal = node.initial;
  return checkFunction(context, flags, {
    name: node.name,
    start: node.start,
    end: node.end,
    flags: NO_FLAGS,
    doc: '',
    broken: false,
    isEvent: false,
    sender: undefined,
    returnType: node.type,
    parameters: [],
    body: [{ kind: 'return', start: value.start, end: value.end, value }],
  });
}
