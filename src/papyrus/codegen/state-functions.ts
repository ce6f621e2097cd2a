import { identifier, type PexFunction, type PexInstruction, type PexSlot } from '../../pex/model';
import { Op } from '../../pex/opcodes';
import type { CheckedScript } from '../semantics/checked';
import { STATE_EVENTS } from '../semantics/states';

function generated(
  name: string,
  returnType: string,
  parameters: PexSlot[],
  locals: PexSlot[],
  code: PexInstruction[],
): PexFunction {
  return { name, returnType, doc: '', userFlags: 0, isGlobal: false, isNative: false, parameters, locals, code };
}

function instruction(op: Op, ...names: string[]): PexInstruction {
  return { op, operands: names.map(identifier) };
}

const GET_STATE = generated('GetState', 'String', [], [], [instruction(Op.Return, '::State')]);
const GOTO_STATE = generated(
  'GotoState',
  'None',
  [{ name: 'newState', type: 'String' }],
  [{ name: '::NoneVar', type: 'None' }],
  [
    instruction(Op.CallMethod, 'OnEndState', 'self', '::NoneVar'),
    instruction(Op.Assign, '::State', 'newState'),
    instruction(Op.CallMethod, 'OnBeginState', 'self', '::NoneVar'),
  ],
);

/** With no root script to inherit them from, each script gets its own functions for changing state. */
export function stateFunctions({ node, parent }: CheckedScript): PexFunction[] {
  const functions = [GET_STATE, GOTO_STATE];
  if (parent !== undefined) return functions;
  const undeclared = STATE_EVENTS.filter((event) => !node.functions.some((fn) => fn.name.key === event.toLowerCase()));
  return [...functions, ...undeclared.map((event) => generated(event, 'None', [], [], []))];
}
