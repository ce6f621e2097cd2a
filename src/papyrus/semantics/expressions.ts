import { Op } from '../../pex/opcodes';
import type { Expression, IndexExpression, MemberExpression, NewExpression, TypeExpression } from '../syntax/tree';
import { checkCall } from './calls';
import { invalidValue, operation, reference, type Value } from './checked';
import { convert, convertsExplicitly, reportsMissingAncestor } from './conversions';
import type { FunctionScope } from './function-scope';
import { checkLiteral } from './literals';
import { checkBinary, checkUnary } from './operators';
import { resolveOwnType } from './type-names';
import { BOOL, INT, UNKNOWN } from './types';
import { checkMember, checkName, findVariable, type Use } from './variables';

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
