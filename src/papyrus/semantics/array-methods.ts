import type { GameProfile } from '../../games/profile';
import { Op } from '../../pex/opcodes';
import type { ParameterShape } from './arguments';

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

export function isAvailable({ op }: ArrayMethod, game: GameProfile): boolean {
  if (op === Op.ArrayGetAllMatchingStructs) return game.rules.matchingStructs;
  return op <= Op.ArrayRFindElement || game.syntax.dynamicArrays;
}

export function arrayMethodsOf(game: GameProfile): ArrayMethod[] {
  return [...METHODS.values()].filter((method) => isAvailable(method, game));
}

/** Whether or not the game has it. */
export function findArrayMethod(key: string): ArrayMethod | undefined {
  return METHODS.get(key);
}
