import { counted } from '../../text/diagnostic';
import { Instance } from '../../vm/instance';
import { toValue } from '../../vm/marshal';
import { Halt, type HostValue, ScriptError } from '../../vm/natives';
import { textOf } from '../../vm/text';
import type { ValueType } from '../../vm/types';
import type { Value } from '../../vm/values';
import type { Feature } from '../../world/core/feature';
import { methods } from '../../world/core/natives';
import { GameObject } from '../../world/core/objects';
import type { RecordedCall } from '../../world/core/spy';
import { CALLS_KEPT } from '../../world/core/spy';
import type { World } from '../../world/core/world';
import { requireEngineFunction } from '../../world/fixtures';

function stub(world: World, _self: GameObject, name: string, result?: HostValue): void {
  const code = requireEngineFunction(world, name);
  const { session } = world;
  try {
    toValue(world.program, result, code.returnType);
  } catch (error) {
    throw error instanceof ScriptError ? new Halt(`${code.fullName} returns ${code.returnType.name}`) : error;
  }
  const run = (): HostValue => (result instanceof GameObject ? session.world.counterpart(result) : result);
  session.spy.stubs.set(code, { timing: 'immediate', run });
}

function recordedCall(world: World, name: string, index: number): RecordedCall {
  const code = requireEngineFunction(world, name);
  const { spy } = world.session;
  const call = spy.call(code, index);
  if (call) return call;
  const kept = spy.count(code) > CALLS_KEPT ? `, of which the last ${CALLS_KEPT} are kept` : '';
  throw new Halt(`there is no call ${index} of ${code.fullName}: it had ${counted(spy.count(code), 'call')}${kept}`);
}

function argument(world: World, name: string, at: number, index: number): [Value, ValueType] {
  const { parameters, fullName } = requireEngineFunction(world, name);
  const parameter = parameters[at];
  if (!parameter)
    throw new Halt(`there is no argument ${at}: ${fullName} has ${counted(parameters.length, 'parameter')}`);
  return [recordedCall(world, name, index).values[at] as Value, parameter.type];
}

function objectNow(world: World, value: Value): GameObject | undefined {
  return value instanceof Instance ? world.counterpart(value.handle as GameObject) : undefined;
}

export const STUBS: Feature = {
  natives: methods(
    'SedgeTest',
    {
      StubNative: stub,
      StubInt: stub,
      StubFloat: stub,
      StubBool: stub,
      StubString: stub,
      StubForm: stub,
      CallCount: (world, _, name: string) => world.session.spy.count(requireEngineFunction(world, name)),
      CallArgument: (world, _, name: string, at: number, index: number) => textOf(...argument(world, name, at, index)),
      CallFormArgument: (world, _, name: string, at: number, index: number) =>
        objectNow(world, argument(world, name, at, index)[0]),
      CallTarget: (world, _, name: string, index: number) => objectNow(world, recordedCall(world, name, index).self),
      ForgetCalls: (world) => world.session.spy.forgetCalls(),
    },
    'stopped',
  ),
};
