import { FRAMES_PER_SECOND } from '../../vm/clock';
import { Pause } from '../../vm/natives';
import type { World } from '../../world/core/world';
import { LONGEST_SETTLING } from '../../world/core/world';
import { requireNamedFunction } from '../../world/fixtures';
import { runOf } from '../test-run';

/** For a native: makes its caller wait until every other script has ended or waits for a timer. */
export function settled(world: World): Pause | undefined {
  return waitWhile(world, world.isBusy(world.call.stack), LONGEST_SETTLING);
}

/** For a native: makes it run again in the next frame if `isBusy`, for at most so many seconds in all. */
export function waitWhile(world: World, isBusy: boolean, seconds: number): Pause | undefined {
  const { settling } = runOf(world);
  const { stack } = world.call;
  const now = world.machine.clock.now.real;
  const deadline = settling.get(stack.id) ?? now + seconds * FRAMES_PER_SECOND;
  settling.delete(stack.id);
  if (!isBusy || now >= deadline) return undefined;
  settling.set(stack.id, deadline);
  return new Pause('retry');
}

type Action = (world: World, ...given: never[]) => unknown;

/** Makes each action return only once the scripts that it woke have settled. */
export function settling(actions: Readonly<Record<string, Action>>): Record<string, Action> {
  const thenSettle =
    (act: Action): Action =>
    (world, ...given) => {
      act(world, ...given);
      return new Pause({ call: requireNamedFunction(world, 'SedgePlayer.Settle').code, self: null, given: [] });
    };
  return Object.fromEntries(Object.entries(actions).map(([name, act]) => [name, thenSettle(act)]));
}
