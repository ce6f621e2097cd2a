// Tables of natives. A native takes the world, then the object that it is called on, and then its arguments as `toHost`
// gives them. It runs in place of the script's own body, so a mod behaves the same with or without the game's sources.
// The type checker holds each table to the declarations of its script, but for names that are computed.

import type { Callable } from '../../vm/callable';
import { anyView } from '../../vm/casts';
import type { Instance } from '../../vm/instance';
import { toHost, toValue } from '../../vm/marshal';
import { invoke } from '../../vm/native-calls';
import type { HostValue, Native, NativeCall, Timing } from '../../vm/natives';
import { Pause, ScriptError } from '../../vm/natives';
import type { Value } from '../../vm/values';
import { PapyrusArray } from '../../vm/values';
import type { Form, GameObject } from './objects';
import type { Part } from './part';
import { rulesOf } from './rules';
import type { Signatures } from './signatures';
import type { World } from './world';

export interface WorldNative extends Native {
  /** `Script.Function`, or `Script.Property.Get`. */
  readonly name: string;
  /** A `recorded` function only presents something, and changes nothing but the record of calls. */
  readonly support: 'simulated' | 'recorded';
  /** It has no code, and gives one answer whatever it is asked. */
  readonly isFixed?: boolean;
}

/**
 * A function takes its arguments as `toHost` gives them, annotated with those types, and returns a HostValue or a
 * Pause. What it returns is ignored if the script's declaration has no result.
 */
type Functions<Leading extends unknown[]> = Readonly<Record<string, (...given: [...Leading, ...never[]]) => unknown>>;

/** A script in signatures.ts: the kind of object that has it, and the types of its functions. */
export interface Declaration<Self, Declared> {
  readonly self: Self;
  readonly functions: Declared;
}

type SelfOf<Script> = Script extends keyof Signatures ? Signatures[Script]['self'] : GameObject;

/** Nothing stands for the type's default, and the VM's own objects and arrays pass as they are. */
type Result<Type> =
  | (Type extends (infer Item)[]
      ? readonly Result<Item>[] | PapyrusArray
      : Type extends GameObject
        ? Type | Instance
        : Type)
  | Pause
  | null
  | undefined;

type Implementations<Declared, Leading extends unknown[]> = {
  readonly [Name in keyof Declared]?: Declared[Name] extends (...given: infer Given) => infer Type
    ? (...given: [...Leading, ...Given]) => unknown extends Type ? unknown : Result<Type>
    : never;
};

/** What a table for one script, or for each of several, must be. */
type Table<Script, Leading extends unknown[]> = Functions<Leading> &
  ((
    Script extends keyof Signatures
      ? (table: Implementations<Signatures[Script]['functions'], Leading>) => void
      : never
  ) extends (table: infer All) => void
    ? All
    : never);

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

function returned(call: NativeCall, result: unknown): unknown {
  if (typeof result !== 'object') return result;
  const items = result instanceof PapyrusArray ? result.items : result;
  return Array.isArray(items) && items.length === 0 && rulesOf(worldOf(call)).emptyArraysAreNone ? null : result;
}

/** The script on which the present native was called. */
export function selfOf({ call }: World): Instance {
  return call.self as Instance;
}

/**
 * The functions that are called on an object. A latent one must not be `immediate`. In a table of the engine, only
 * `stopped` counts: timing.ts decides the rest. Naming a kind of object, as in `methods<Form>`, forgoes the check.
 */
export function methods<Script extends string | GameObject>(
  scripts:
    | (Script & string)
    | readonly (Script & string)[]
    | NoInfer<Script extends GameObject ? string | readonly string[] : never>,
  functions: NoInfer<Table<Script, [World, Script extends GameObject ? Script : SelfOf<Script>]>>,
  timing: Timing = 'frame',
): WorldNative[] {
  const bound = mapped(
    functions as Functions<[World, never]>,
    (run) => (call: NativeCall) => returned(call, run(worldOf(call), call.self?.handle as never, ...hostValues(call))),
  );
  return table(scripts, bound, timing, 'simulated');
}

export function globals<Script extends string>(
  script: Script,
  functions: NoInfer<Table<Script, [World]>>,
  timing: Timing = 'frame',
): WorldNative[] {
  const bound = mapped(
    functions as Functions<[World]>,
    (run) => (call: NativeCall) => returned(call, run(worldOf(call), ...hostValues(call))),
  );
  return table(script, bound, timing, 'simulated');
}

/** Functions that only present something, each with what it returns. */
export function recorded(
  scripts: string | readonly string[],
  results: Readonly<Record<string, null | boolean | number | string>>,
  timing: Timing = 'frame',
): WorldNative[] {
  const functions = mapped(results, (result) => () => result);
  return table(scripts, functions, timing, 'recorded').map((native) => ({ ...native, isFixed: true }));
}

/** For functions that only present something, but keep a little to answer with. */
export function asRecorded(natives: readonly WorldNative[]): WorldNative[] {
  return natives.map((native) => ({ ...native, support: 'recorded' }));
}

type Accessor = (world: World, self: Form, value: never) => unknown;

/** Natives that return a field of a part, by the natives' names. */
export function getters<State, const Fields extends Record<string, keyof State>>(
  part: Part<Form, State>,
  fields: Fields,
): { [Name in keyof Fields]: (world: World, self: Form) => State[Fields[Name]] } {
  return tabulate(fields, (field) => (_, self) => part.of(self)[field]) as never;
}

/** Natives that put their first argument in a field of a part. */
export function setters<State, const Fields extends Record<string, keyof State>>(
  part: Part<Form, State>,
  fields: Fields,
): { [Name in keyof Fields]: (world: World, self: Form, value: State[Fields[Name]]) => undefined } {
  return tabulate(fields, (field) => (_, self, value) => {
    part.of(self)[field] = value;
  }) as never;
}

export function tabulate<Key>(keys: Record<string, Key>, accessor: (key: Key) => Accessor): Record<string, Accessor> {
  return mapped(keys, accessor);
}

/** For a `recorded` table: functions that return nothing. */
export function silent(names: string): Record<string, null> {
  return Object.fromEntries(names.match(/\w+/g)?.map((name) => [name, null]) ?? []);
}

/** An argument that the game refuses to take as None. `what` is its kind, such as `faction`. */
export function required<Thing extends GameObject>(world: World, thing: Thing | null, what: string): Thing {
  if (!thing) throw new ScriptError(`Cannot call ${world.call.code.name}() with a None ${what}`);
  return thing;
}

/** Logs a runtime error of the present call, which goes on. */
export function complain({ machine, call }: World, message: string): void {
  machine.report('error', message, [call.stack]);
}

/**
 * Calls another function of the engine, for a native that the game writes in Papyrus. As there, stubs and counts see the
 * call, and an error in it is logged and gives nothing. Arguments that are left out are zero, not their declared default.
 */
export function callOn(object: GameObject, name: string, ...given: readonly HostValue[]): HostValue {
  const { program, call } = object.world;
  const code = program.findClass(object.className)?.findFunction(name.toLowerCase()) as Callable;
  const values = code.parameters.map(({ type }, index) => toValue(program, given[index], type));
  try {
    const result = invoke({ stack: call.stack, code, self: anyView(program, object) as Instance, values });
    return result instanceof Pause ? result.result : result;
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    complain(object.world, error.message);
    return undefined;
  }
}
