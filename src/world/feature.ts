import type { Instance } from '../vm/instance';
import { toHost } from '../vm/marshal';
import type { HostValue, Native, NativeCall, Pause, Timing } from '../vm/natives';
import type { Value } from '../vm/values';
import type { GameObject } from './objects';
import type { TaskKind } from './tasks';
import type { World } from './world';

export interface WorldNative extends Native {
  /** `Script.Function`, or `Script.Property.Get`. */
  readonly name: string;
  /** A `recorded` function only presents something, and changes nothing but the record of calls. */
  readonly support: 'simulated' | 'recorded';
}

/** A piece of the simulated game. */
export interface Feature {
  /** One that the game's scripts do not declare is never bound. Of two with one name, the later wins. */
  readonly natives?: readonly WorldNative[];
  readonly tasks?: readonly TaskKind<never>[];
  /** Called at the start of a new game, and again after each load, for what the mod has gained since. */
  begin?(world: World, isLoad: boolean): void;
  /** Called just before the world is saved. */
  saving?(world: World): void;
}

/**
 * A function takes its arguments as `toHost` gives them, annotated with those types, and returns a HostValue or a
 * Pause. What it returns is ignored if the script's declaration has no result.
 */
type Functions<Leading extends unknown[]> = Readonly<Record<string, (...given: [...Leading, ...never[]]) => unknown>>;

function table(
  scripts: string | readonly string[],
  functions: Readonly<Record<string, (call: NativeCall) => unknown>>,
  timing: Timing,
  support: WorldNative['support'],
): WorldNative[] {
  return [scripts].flat().flatMap((script) =>
    Object.entries(functions).map(([name, run]) => ({
      name: `${script}.${name}`,
      timing,
      support,
      run: run as (call: NativeCall) => HostValue | Pause,
    })),
  );
}

function mapped<From, To>(record: Readonly<Record<string, From>>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value)]));
}

function hostValues({ code, values }: NativeCall): never[] {
  return code.parameters.map(({ type }, index) => toHost(values[index] as Value, type)) as never[];
}

function worldOf({ stack }: NativeCall): World {
  return stack.machine.host as World;
}

/** The script on which the present native was called. */
export function selfOf({ call }: World): Instance {
  return call.self as Instance;
}

/** The functions that are called on an object. A latent one must not be `immediate`. */
export function methods<Self extends GameObject>(
  scripts: string | readonly string[],
  functions: Functions<[World, Self]>,
  timing: Timing = 'frame',
): WorldNative[] {
  const bound = mapped(
    functions,
    (run) => (call: NativeCall) => run(worldOf(call), call.self?.handle as Self, ...hostValues(call)),
  );
  return table(scripts, bound, timing, 'simulated');
}

export function globals(script: string, functions: Functions<[World]>, timing: Timing = 'frame'): WorldNative[] {
  const bound = mapped(functions, (run) => (call: NativeCall) => run(worldOf(call), ...hostValues(call)));
  return table(script, bound, timing, 'simulated');
}

/** Functions that only present something, each with what it returns. */
export function recorded(
  scripts: string | readonly string[],
  results: Readonly<Record<string, null | boolean | number | string>>,
  timing: Timing = 'frame',
): WorldNative[] {
  return table(
    scripts,
    mapped(results, (result) => () => result),
    timing,
    'recorded',
  );
}
