// The functions that a condition can call. Each subject's Feature has a table of them. Most are `like` a native: they
// run that native's own code, or its stub, so a script and a condition can never get different answers.

import { entryOf } from '../../text/maps';
import type { Callable } from '../../vm/callable';
import { anyView } from '../../vm/casts';
import { toValue } from '../../vm/marshal';
import { type HostValue, ScriptError } from '../../vm/natives';
import { Stack } from '../../vm/stack';
import type { ConditionContext } from './conditions';
import type { InstalledGame } from './installed-game';
import type { WorldNative } from './natives';
import { type AliasObject, Form, GameObject } from './objects';
import { Part } from './part';
import type { Session } from './session';
import { takenAs } from './stand-ins';
import type { World } from './world';

/** A form, an alias, a number, a text, or the name of a choice such as an axis. Null is None. */
export type Argument = Form | AliasObject | number | string | null;

export interface Question {
  readonly world: World;
  readonly context: ConditionContext;
  /** What the condition runs on. It is there whenever the function has a `subjectClass`. */
  readonly subject: Form;
}

/** Undefined means that the world cannot tell in this case, which is told to the user. */
export type Answer = number | boolean | undefined;

export interface ConditionFunction {
  /** It gives 0 for a subject of another class. Undefined if it asks nothing of its subject. */
  readonly subjectClass: string | undefined;
  run(question: Question, first: Argument, second: Argument): Answer;
}

/** One that is not simulated in some game gives undefined for it. */
export type ConditionSource = (installed: InstalledGame) => ConditionFunction | undefined;
export type ConditionTable = Readonly<Record<string, ConditionSource>>;

type Run = (question: Question, first: never, second: never) => Answer;

/** A function of its subject, which is of this class. */
export function about(subjectClass: string, run: Run): ConditionSource {
  return () => ({ subjectClass, run: run as ConditionFunction['run'] });
}

/** A function that has no subject. */
export function general(run: Run): ConditionSource {
  return () => ({ subjectClass: undefined, run: run as ConditionFunction['run'] });
}

/** The first of these natives, named as `Actor.IsDead`, that the game has and the world simulates. */
function findNative({ program, engine }: InstalledGame, names: string): Callable | undefined {
  return names
    .split(' ')
    .map((name) => name.toLowerCase().split('.') as [string, string])
    .map(([script, name]) => (engine.has(script) ? program.findClass(script)?.findFunction(name) : undefined))
    .find((code) => code?.native && !(code.native as WorldNative).isFixed);
}

/** Leaves no trace in the log or the record of calls. An argument that the native refuses gives nothing. */
function ask(world: World, code: Callable, self: GameObject | null, given: readonly HostValue[]): HostValue {
  const { program, lastCall } = world;
  const stack = new Stack(0, world.machine);
  stack.apart = { faults: [], calling: () => undefined };
  try {
    const values = code.parameters.map(({ type }, index) => toValue(program, given[index], type));
    const call = { stack, code, self: self && anyView(program, self), values };
    return (world.intercept(call) ?? code.native)?.run(call) as HostValue;
  } catch (error) {
    if (error instanceof ScriptError) return undefined;
    throw error;
  } finally {
    world.lastCall = lastCall;
  }
}

/** Calls a native on an object, or with none a global one. It gives nothing for an object of another class. */
export type Asker = (self: GameObject | null | undefined, ...given: readonly HostValue[]) => HostValue;

/**
 * A function that is built on a native. `names` has alternatives, as the games name some differently. With no
 * `subjectClass` it has no subject.
 */
export function using(
  names: string,
  subjectClass: string | undefined,
  run: (native: Asker, question: Question, first: never, second: never) => HostValue,
): ConditionSource {
  return (installed) => {
    const code = findNative(installed, names);
    if (!code) return undefined;
    const owner = code.owner.name;
    const askerIn = (world: World): Asker => {
      return (self, ...given) => {
        if (code.body.isGlobal) return ask(world, code, null, given);
        return self && isTakenAs(self, owner) ? ask(world, code, self, given) : undefined;
      };
    };
    return {
      subjectClass,
      run(question, first, second) {
        const result = run(askerIn(question.world), question, first as never, second as never);
        return typeof result === 'number' ? result : Boolean(result);
      },
    };
  };
}

/** The native, called on the subject with the condition's parameters. */
export function like(names: string): ConditionSource {
  return (installed) =>
    using(names, findNative(installed, names)?.owner.name, (native, { subject }, first, second) =>
      native(subject, first, second),
    )(installed);
}

/** The native, called on the first parameter with the second. A global one is given both. */
export function likeOfParameter(names: string): ConditionSource {
  return using(names, undefined, (native, _, first: Argument, second: Argument) =>
    first instanceof GameObject ? native(first, second) : native(null, first, second),
  );
}

/** Whether the subject's native, which takes nothing, returns the first parameter. */
export function returnsParameter(names: string): ConditionSource {
  return (installed) =>
    using(names, findNative(installed, names)?.owner.name, (native, { subject }, first: Argument) => {
      return first !== null && native(subject) === first;
    })(installed);
}

/** A stand-in is taken for what the plugin uses it as. */
export function isTakenAs(object: GameObject, className: string): boolean {
  return object.is(className) || (object instanceof Form && takenAs(object, className).is(className));
}

/** A game's condition functions. Each is made when it is first asked for, as that may load a class. */
export class ConditionFunctions {
  private readonly installed: InstalledGame;
  private readonly sources: ReadonlyMap<string, ConditionSource>;
  private readonly made = new Map<string, ConditionFunction | undefined>();

  constructor(installed: InstalledGame) {
    this.installed = installed;
    this.sources = new Map(installed.features.flatMap(({ conditions = {} }) => Object.entries(conditions)));
  }

  /** By its name as the game spells it. Undefined if it is not simulated. */
  find(name: string): ConditionFunction | undefined {
    return entryOf(this.made, name, () => this.sources.get(name)?.(this.installed));
  }
}

export const CONDITION_FUNCTIONS: Part<Session, ConditionFunctions> = new Part(
  'condition functions',
  ({ installed }) => new ConditionFunctions(installed),
);

/** What a test has made condition functions give, by their names as the game spells them. */
export const CONDITION_STUBS: Part<Session, Map<string, number>> = new Part('condition stubs', () => new Map());
