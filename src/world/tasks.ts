import type { ClockName } from '../vm/clock';
import type { World } from './world';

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
