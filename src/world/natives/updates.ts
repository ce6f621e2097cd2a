import { SECONDS_PER_HOUR } from '../calendar';
import { type Feature, methods } from '../feature';
import { caller } from '../subscriptions';
import { cancelTimer, startTimer, TIMER } from '../timers';
import type { World } from '../world';

/** Skyrim declares its registrations on each of these. */
export const REGISTRANTS: readonly string[] = ['Form', 'Alias', 'ActiveMagicEffect', 'ScriptObject'];

type Calendar = 'play' | 'game';

function start(world: World, name: string, clock: Calendar, interval: number, event: string, ...given: number[]): void {
  const seconds = clock === 'game' ? interval * SECONDS_PER_HOUR : interval;
  startTimer({
    to: caller(world),
    name: `${clock} ${name}`,
    clock,
    seconds,
    repeats: name === 'repeating',
    event,
    given,
  });
}

function cancel(world: World, clock: Calendar, ...names: string[]): void {
  for (const name of names) cancelTimer(caller(world), `${clock} ${name}`);
}

/** Single and repeating updates are independent, as the Creation Kit's wiki has it. */
export const UPDATES: Feature = {
  tasks: [TIMER],
  natives: methods(
    REGISTRANTS,
    {
      RegisterForUpdate: (world, _, seconds: number) => start(world, 'repeating', 'play', seconds, 'OnUpdate'),
      RegisterForSingleUpdate: (world, _, seconds: number) => start(world, 'single', 'play', seconds, 'OnUpdate'),
      UnregisterForUpdate: (world) => cancel(world, 'play', 'repeating', 'single'),
      RegisterForUpdateGameTime: (world, _, hours: number) =>
        start(world, 'repeating', 'game', hours, 'OnUpdateGameTime'),
      RegisterForSingleUpdateGameTime: (world, _, hours: number) =>
        start(world, 'single', 'game', hours, 'OnUpdateGameTime'),
      UnregisterForUpdateGameTime: (world) => cancel(world, 'game', 'repeating', 'single'),
      StartTimer: (world, _, seconds: number, id: number) => start(world, `${id}`, 'play', seconds, 'OnTimer', id),
      CancelTimer: (world, _, id: number) => cancel(world, 'play', `${id}`),
      StartTimerGameTime: (world, _, hours: number, id: number) =>
        start(world, `${id}`, 'game', hours, 'OnTimerGameTime', id),
      CancelTimerGameTime: (world, _, id: number) => cancel(world, 'game', `${id}`),
    },
    'immediate',
  ),
};
