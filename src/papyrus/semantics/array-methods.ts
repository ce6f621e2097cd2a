import type { GameProfile } from '../../games/profile';
import { Op } from '../../pex/opcodes';
import { type CallExpression, nameSpan } from '../syntax/tree';
import { checkUnmatchedArguments, matchArguments, type ParameterShape } from './arguments';
import { invalidValue, operation, type Value } from './checked';
import { writtenString } from './checked-names';
import { convert } from './conversions';
import { checkExpression } from './expressions';
import type { FunctionScope } from './function-scope';
import { INT, type Type, UNKNOWN } from './types';
import { findStructMember } from './variables';

interface ArrayParameter extends ParameterShape {
  /** `element` is of the array's element type, or of the struct member that was just named. */
  readonly takes: 'int' | 'element' | 'memberName';
  readonly initial: number | undefined;
}

export interface ArrayMethod {
  readonly name: string;
  readonly op: Op;
  readonly returns: 'index' | 'array' | 'nothing';
  readonly parameters: readonly ArrayParameter[];
}

function parameter(text: string, takes: ArrayParameter['takes'], initial?: number): ArrayParameter {
  return { name: { text, key: text.toLowerCase() }, takes, initial };
}

function method(
  name: string,
  op: Op,
  returns: ArrayMethod['returns'],
  ...parameters: ArrayParameter[]
): [string, ArrayMethod] {
  return [name.toLowerCase(), { name, op, returns, parameters }];
}

const ELEMENT = parameter('akElement', 'element');
const MEMBER = parameter('asVarName', 'memberName');
const LOCATION = parameter('aiLocation', 'int');
const COUNT = parameter('aiCount', 'int', 1);
const FROM_FIRST = parameter('aiStartIndex', 'int', 0);
const FROM_LAST = parameter('aiStartIndex', 'int', -1);
const TO_LAST = parameter('aiEndIndex', 'int', -1);

/** Arrays have no script: each of their functions is an instruction. */
const METHODS: ReadonlyMap<string, ArrayMethod> = new Map([
  method('Find', Op.ArrayFindElement, 'index', ELEMENT, FROM_FIRST),
  method('RFind', Op.ArrayRFindElement, 'index', ELEMENT, FROM_LAST),
  method('FindStruct', Op.ArrayFindStruct, 'index', MEMBER, ELEMENT, FROM_FIRST),
  method('RFindStruct', Op.ArrayRFindStruct, 'index', MEMBER, ELEMENT, FROM_LAST),
  method('Add', Op.ArrayAddElements, 'nothing', ELEMENT, COUNT),
  method('Insert', Op.ArrayInsertElement, 'nothing', ELEMENT, LOCATION),
  method('Remove', Op.ArrayRemoveElements, 'nothing', LOCATION, COUNT),
  method('RemoveLast', Op.ArrayRemoveLastElement, 'nothing'),
  method('Clear', Op.ArrayClearElements, 'nothing'),
  method('GetAllMatchingStructs', Op.ArrayGetAllMatchingStructs, 'array', MEMBER, ELEMENT, FROM_FIRST, TO_LAST),
]);

function isAvailable({ op }: ArrayMethod, game: GameProfile): boolean {
  if (op === Op.ArrayGetAllMatchingStructs) return game.rules.matchingStructs;
  return op <= Op.ArrayRFindElement || game.syntax.dynamicArrays;
}

export function arrayMethodsOf(game: GameProfile): ArrayMethod[] {
  return [...METHODS.values()].filter((method) => isAvailable(method, game));
}

export function checkArrayCall(scope: FunctionScope, call: CallExpression, array: Value): Value {
  const { context } = scope;
  const found = METHODS.get(call.name.key);
  if (!found || !isAvailable(found, context.game)) {
    const known = arrayMethodsOf(context.game).map(({ name }) => name);
    let hint = found ? ` in ${context.game.title}` : context.reporter.didYouMean(call.name.text, known);
    if (call.name.key === 'length') hint = '; write Length without brackets';
    context.error('unknown-function', nameSpan(call), `an array has no function ${call.name.text}${hint}`);
    checkUnmatchedArguments(scope, call);
    return invalidValue(call.at);
  }
  const args = matchArguments(scope, call, found.parameters);
  if (!args) return invalidValue(call.at);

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
