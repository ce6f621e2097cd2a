import type { ClockName } from '../vm/clock';
import { Instance } from '../vm/instance';
import { send } from './events';
import type { GameObject } from './objects';
import { type ObjectPart, Part } from './part';
import { EXTENDER, objectOf, type Subscriber, unsubscribeWhere } from './subscriptions';
import { type TaskKind, task } from './tasks';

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
  if (timer.repeats) startTimer({ ...timer, to });
  send(to, timer.event, ...timer.given);
});

function keyOf(to: Subscriber, name: string): string {
  return `${objectOf(to).key} ${to instanceof Instance ? to.script.type.key : ''} ${name}`;
}

export function startTimer(timer: Timer & { readonly to: Subscriber }): void {
  const object = objectOf(timer.to);
  const key = keyOf(timer.to, timer.name);
  RUNNING.of(object).add(key);
  TIMER.schedule(object.world, key, timer.clock, timer.seconds, timer);
}

export function cancelTimer(to: Subscriber, name: string): void {
  const object = objectOf(to);
  RUNNING.peek(object)?.delete(keyOf(to, name));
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
