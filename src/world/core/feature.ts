// A feature is how one file of a subject joins the game: its natives, its timed tasks, its start-up and its answers to
// the hooks of earlier subjects. A feature is a constant. Its state is in parts, so that many worlds can share it.

import type { GameId } from '../../games/profile';
import type { ClockName } from '../../vm/clock';
import type { ConditionTable } from './condition-functions';
import type { WorldNative } from './natives';
import type { Form } from './objects';
import type { Part } from './part';
import type { World } from './world';

/** A piece of the simulated game. */
export interface Feature {
  /** The games that have it, if not all do. Its `hooks` answer in every game, as any may reach its state. */
  readonly games?: readonly GameId[];
  /** One that the game's scripts do not declare is never bound. Of two with one name, the later wins. */
  readonly natives?: readonly WorldNative[];
  /** Natives whose code is loaded only once a mod reaches one of `scripts`, which are in lower case. */
  readonly onDemand?: { readonly scripts: readonly string[]; natives(): readonly WorldNative[] };
  /** By the names that the games give them. */
  readonly conditions?: ConditionTable;
  readonly tasks?: readonly TaskKind<never>[];
  readonly hooks?: readonly HookHandler[];
  /** Its parts that start as a copy of a form's record. A save leaves one out for as long as it is unchanged. */
  readonly recordParts?: readonly Part<Form, unknown>[];
  /** Called at the start of a new game, and again after each load, for what the mod has gained since. */
  begin?(world: World, isLoad: boolean): void;
  /** Called just before the world is saved. */
  saving?(world: World): void;
}

export interface HookHandler {
  readonly hook: object;
  readonly run: (...given: never) => unknown;
}

/**
 * How a subject tells, or asks, one that comes later and that it therefore cannot import: an actor dies, and magic
 * ends its effects. The handlers run at once, in the order of the features.
 */
export class Hook<Given extends unknown[], Answer = void> {
  /** The handler must be listed in the `hooks` of a Feature. */
  on(run: (...given: Given) => Answer): HookHandler {
    return { hook: this, run };
  }

  /** Returns the answer of each handler. */
  call({ session }: World, ...given: Given): Answer[] {
    return (session.installed.hooks.get(this) ?? []).map(({ run }) => run(...(given as never)) as Answer);
  }
}

/** Something that the engine does later. Its name and its data are saved, as a part's are. */
export interface TaskKind<Data> {
  readonly name: string;
  perform(world: World, data: Data): void;
  /** Replaces the task of this kind that has the same key. */
  schedule(world: World, key: string, clock: ClockName, seconds: number, data: Data): void;
  cancel(world: World, key: string): void;
}

/** The kind must be listed in the `tasks` of a Feature. */
export function task<Data>(name: string, perform: (world: World, data: Data) => void): TaskKind<Data> {
  return {
    name,
    perform,
    schedule: (world, key, clock, seconds, data) =>
      world.machine.clock.set(clock, seconds, { key: `${name} ${key}`, action: name, data }),
    cancel: (world, key) => world.machine.clock.cancel(`${name} ${key}`),
  };
}
