// Waits, Skyrim's updates and later games' timers. A timer belongs to whoever registered, and ends with it.

import type { ClockName } from '../../vm/clock';
import { Instance } from '../../vm/instance';
import { Pause } from '../../vm/natives';
import { send } from '../core/events';
import type { Feature, TaskKind } from '../core/feature';
import { task } from '../core/feature';
import { globals, methods } from '../core/natives';
import type { GameObject } from '../core/objects';
import type { ObjectPart } from '../core/part';
import { Part } from '../core/part';
import type { Subscriber } from '../core/subscriptions';
import { caller, EXTENDER, objectOf, REGISTRANTS, unsubscribeWhere } from '../core/subscriptions';
import type { World } from '../core/world';
import { IS_ENGINE_BUSY } from '../core/world';
import { SECONDS_PER_HOUR } from './calendar';

export interface Timer {
  readonly to: Subscriber | null;
  /** Tells it from the subscriber's other timers. Starting one of the same name replaces it. */
  readonly name: string;
  readonly clock: ClockName;
  readonly seconds: number;
  readonly repeats: boolean;
  readonly event: string;
  readonly given: readonly number[];
}

/** The keys of the timers that an object and its scripts have running. */
const RUNNING: ObjectPart<Set<string>> = new Part('timers', () => new Set());

export const TIMER: TaskKind<Timer> = task('timer', (_world, timer) => {
  const { to } = timer;
  if (!to) return;
  RUNNING.of(objectOf(to)).delete(keyOf(to, timer.name));
  if (timer.repeats) schedule({ ...timer, to });
  send(to, timer.event, ...timer.given);
});

function keyOf(to: Subscriber, name: string): string {
  return `${objectOf(to).key} ${to instanceof Instance ? to.script.type.key : ''} ${name}`;
}

export function startTimer(timer: Timer & { readonly to: Subscriber }): void {
  const { to, event, clock, seconds } = timer;
  const span = (): string =>
    clock === 'game' ? `${rounded(seconds / SECONDS_PER_HOUR)} game hours` : `${rounded(seconds)} s`;
  objectOf(to).world.note('timer', to, () => `${event} is due in ${span()}`);
  schedule(timer);
}

const rounded = (number: number): number => Number(number.toPrecision(6));

function schedule(timer: Timer & { readonly to: Subscriber }): void {
  const object = objectOf(timer.to);
  const key = keyOf(timer.to, timer.name);
  RUNNING.of(object).add(key);
  TIMER.schedule(object.world, key, timer.clock, timer.seconds, timer);
}

export function cancelTimer(to: Subscriber, name: string): void {
  const object = objectOf(to);
  if (RUNNING.peek(object)?.delete(keyOf(to, name))) object.world.note('timer', to, 'cancels a timer');
  TIMER.cancel(object.world, keyOf(to, name));
}

/** For a quest or alias that stops, or with `isGone` for an object that ends. */
export function endRegistrations(object: GameObject, isGone = false): void {
  for (const key of RUNNING.peek(object) ?? []) TIMER.cancel(object.world, key);
  RUNNING.clear(object);
  for (const subscriber of [object, ...object.instances]) {
    unsubscribeWhere(subscriber, (topic) => isGone || !topic.startsWith(EXTENDER));
  }
}

/** In hours. The wiki of Fallout 4's Creation Kit has it that a shorter one is rounded up. */
const SHORTEST_GAME_TIMER = 0.033;

type Calendar = 'play' | 'game';

function startForCaller(
  world: World,
  name: string,
  clock: Calendar,
  interval: number,
  event: string,
  ...given: number[]
): void {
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

function cancelForCaller(world: World, clock: Calendar, ...names: string[]): void {
  for (const name of names) cancelTimer(caller(world), `${clock} ${name}`);
}

/** Single and repeating updates are independent, as the Creation Kit's wiki has it. */
export const TIMERS: Feature = {
  tasks: [TIMER],
  // Skipping hours leaves timers overdue, and their events belong to the sleep or the wait that did it.
  hooks: [IS_ENGINE_BUSY.on(({ machine }) => machine.clock.framesToNextAlarm() === 0)],
  natives: [
    ...methods(REGISTRANTS, {
      RegisterForUpdate: (world, _, seconds: number) => startForCaller(world, 'repeating', 'play', seconds, 'OnUpdate'),
      RegisterForSingleUpdate: (world, _, seconds: number) =>
        startForCaller(world, 'single', 'play', seconds, 'OnUpdate'),
      UnregisterForUpdate: (world) => cancelForCaller(world, 'play', 'repeating', 'single'),
      RegisterForUpdateGameTime: (world, _, hours: number) =>
        startForCaller(world, 'repeating', 'game', hours, 'OnUpdateGameTime'),
      RegisterForSingleUpdateGameTime: (world, _, hours: number) =>
        startForCaller(world, 'single', 'game', hours, 'OnUpdateGameTime'),
      UnregisterForUpdateGameTime: (world) => cancelForCaller(world, 'game', 'repeating', 'single'),
      StartTimer: (world, _, seconds: number, id: number) =>
        startForCaller(world, `${id}`, 'play', seconds, 'OnTimer', id),
      CancelTimer: (world, _, id: number) => cancelForCaller(world, 'play', `${id}`),
      StartTimerGameTime: (world, _, hours: number, id: number) =>
        startForCaller(world, `${id}`, 'game', Math.max(hours, SHORTEST_GAME_TIMER), 'OnTimerGameTime', id),
      CancelTimerGameTime: (world, _, id: number) => cancelForCaller(world, 'game', `${id}`),
    }),
    ...globals(
      'Utility',
      {
        Wait: (_, seconds: number) => new Pause({ clock: 'play', seconds }),
        WaitMenuMode: (_, seconds: number) => new Pause({ clock: 'real', seconds }),
        WaitMenuPause: (_, seconds: number) => new Pause({ clock: 'real', seconds }),
        WaitGameTime: (_, hours: number) => new Pause({ clock: 'game', seconds: hours * SECONDS_PER_HOUR }),
      },
      'stopped',
    ),
  ],
};
