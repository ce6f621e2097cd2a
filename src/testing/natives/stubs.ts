// Stubs, and the record of calls. They treat the engine's functions and those written in Papyrus alike.

import { PLUGIN_FORMATS } from '../../plugin/formats';
import { counted } from '../../text/diagnostic';
import { didYouMean } from '../../text/suggest';
import type { Callable } from '../../vm/callable';
import { Instance } from '../../vm/instance';
import { toValue } from '../../vm/marshal';
import { Halt, type HostValue, ScriptError } from '../../vm/natives';
import { textOf } from '../../vm/text';
import type { ValueType } from '../../vm/types';
import type { Value } from '../../vm/values';
import { CONDITION_STUBS } from '../../world/core/condition-functions';
import type { Feature } from '../../world/core/feature';
import { methods } from '../../world/core/natives';
import { GameObject } from '../../world/core/objects';
import { type RecordedCall, Rerun, type Versions } from '../../world/core/spy';
import type { World } from '../../world/core/world';
import { requireClass, requireNamedFunction } from '../../world/fixtures';

/** Skyrim's compiler writes these into every script. */
const STATE_FUNCTION = /^(?:GotoState|GetState)$/i;

/** `fullName` is `Script.Function`. Its calls are recorded from now on. */
export function watchedFunction(world: World, fullName: string): Versions {
  const { script, code } = requireNamedFunction(world, fullName);
  const versions: Versions = [code, ...script.versionsOf(code.name.toLowerCase()).slice(1)];
  world.session.spy.watch(versions);
  return versions;
}

/** As `watchedFunction`, for a question about the calls that have been made. */
function recordedFunction(world: World, fullName: string): Versions {
  const versions = watchedFunction(world, fullName);
  const { spy } = world.session;
  if (spy.hasAllCalls(versions)) return versions;
  if (spy.mayRerun && !world.call.stack.apart) throw new Rerun();
  throw new Halt(`the calls of ${versions[0].fullName} are recorded only from now on`);
}

/** A condition function has no script in its name. */
function stubCondition({ game, session }: World, name: string, result: HostValue): void {
  const { conditionFunctions } = PLUGIN_FORMATS[game.id];
  const known = conditionFunctions.find(name)?.name ?? /^function (\d+)$/i.exec(name)?.[1];
  const choice = 'must name a condition function, or a script and a function as in Debug.Notification';
  if (!known) throw new Halt(`"${name}" ${choice}${didYouMean(name, conditionFunctions.names)}`);
  if (typeof result === 'string' || typeof result === 'object') throw new Halt(`${known} gives a number`);
  CONDITION_STUBS.of(session).set(known, Number(result ?? 0));
}

function stub(world: World, _self: GameObject, name: string, result?: HostValue): void {
  if (!name.includes('.')) {
    stubCondition(world, name, result);
    return;
  }
  const versions = watchedFunction(world, name);
  const [{ returnType, fullName }] = versions;
  const { session } = world;
  try {
    toValue(world.program, result, returnType);
  } catch (error) {
    throw error instanceof ScriptError ? new Halt(`${fullName} returns ${returnType.name}`) : error;
  }
  const run = (): HostValue => (result instanceof GameObject ? session.world.counterpart(result) : result);
  session.spy.stub(versions, { timing: 'immediate', run });
}

/** A function that has a stub already keeps it. Properties keep working, but for those that are only declared. */
function stubScript(world: World, _self: GameObject, name: string): void {
  const { spy } = world.session;
  for (const code of requireClass(world, name).ownFunctions()) {
    const isLeft = code.kind === 'function' ? STATE_FUNCTION.test(code.name) : !code.isEngine;
    if (isLeft || spy.stubs.has(code)) continue;
    spy.stub([code], { timing: 'immediate', run: () => undefined });
  }
}

/** The line that lets a test go on without an engine function. */
export function stubAdvice({ fullName, kind, owner, returnType }: Callable, isEngineClass: boolean): string {
  const literals: Partial<Record<ValueType['kind'], [string, string]>> = {
    int: ['Int', '0'],
    float: ['Float', '0.0'],
    bool: ['Bool', 'False'],
    string: ['String', '""'],
    object: ['Form', 'None'],
  };
  const literal = literals[returnType.kind];
  const one = literal ? `Stub${literal[0]}("${fullName}", ${literal[1]})` : `StubNative("${fullName}")`;
  const whole = `StubScript("${owner.name}")`;
  return kind !== 'function' ? whole : isEngineClass ? one : `${one}, or ${whole} for the whole script`;
}

/** From 0, or from -1 for the latest. */
function recordedCall(world: World, versions: Versions, index: number): RecordedCall {
  const { spy } = world.session;
  const [count, recorded] = [spy.count(versions), spy.recorded(versions)];
  const call = recorded[index < 0 ? recorded.length + index : index - count + recorded.length];
  if (call) return call;
  const kept = recorded.length < count ? `, of which the last ${recorded.length} are kept` : '';
  throw new Halt(`there is no call ${index} of ${versions[0].fullName}: it had ${counted(count, 'call')}${kept}`);
}

function argument(world: World, name: string, at: number, index: number): [Value, ValueType] {
  const versions = recordedFunction(world, name);
  const [{ parameters, fullName }] = versions;
  const parameter = parameters[at];
  if (!parameter)
    throw new Halt(`there is no argument ${at}: ${fullName} has ${counted(parameters.length, 'parameter')}`);
  return [recordedCall(world, versions, index).values[at] as Value, parameter.type];
}

function objectNow(world: World, value: Value): GameObject | undefined {
  return value instanceof Instance ? world.counterpart(value.handle as GameObject) : undefined;
}

export const STUBS: Feature = {
  natives: methods(
    'SedgeTest',
    {
      StubScript: stubScript,
      StubNative: stub,
      StubInt: stub,
      StubFloat: stub,
      StubBool: stub,
      StubString: stub,
      StubForm: stub,
      CallCount: (world, _, name: string) => world.session.spy.count(recordedFunction(world, name)),
      CallArgument: (world, _, name: string, at: number, index: number) => textOf(...argument(world, name, at, index)),
      CallFormArgument: (world, _, name: string, at: number, index: number) =>
        objectNow(world, argument(world, name, at, index)[0]),
      CallTarget: (world, _, name: string, index: number) =>
        objectNow(world, recordedCall(world, recordedFunction(world, name), index).self),
      ForgetCalls: (world) => world.session.spy.forgetCalls(),
    },
    'stopped',
  ),
};
