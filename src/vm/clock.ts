import type { Stack } from './stack';

/** `real` always runs. `play` stands still while a menu is open. `game` is the calendar: play, sped up. */
export type ClockName = 'real' | 'play' | 'game';
export const CLOCK_NAMES: readonly ClockName[] = ['real', 'play', 'game'];

export const FRAMES_PER_SECOND = 60;
/** Allows for the rounding of a Float such as 0.1. */
const SLACK = 1e-4;

/** Something that the host does when its time comes. Plain data, so that a save can hold it. */
export interface Task {
  /** Setting another task with the same key replaces this one. */
  readonly key: string;
  readonly action: string;
  readonly data: unknown;
}

export interface Alarm {
  readonly clock: ClockName;
  /** In frames of its clock; for the game's, frames at a time scale of 1. */
  readonly due: number;
  readonly order: number;
  readonly wakes: Stack | Task;
}

function isBefore(a: Alarm, b: Alarm): boolean {
  return a.due < b.due || (a.due === b.due && a.order < b.order);
}

class AlarmHeap {
  readonly alarms: Alarm[] = [];

  push(alarm: Alarm): void {
    const { alarms } = this;
    let at = alarms.length;
    for (; at > 0 && isBefore(alarm, alarms[(at - 1) >> 1] as Alarm); at = (at - 1) >> 1) {
      alarms[at] = alarms[(at - 1) >> 1] as Alarm;
    }
    alarms[at] = alarm;
  }

  dropFirst(): void {
    const { alarms } = this;
    const last = alarms.pop() as Alarm;
    let at = 0;
    for (let child = 1; child < alarms.length; at = child, child = 2 * at + 1) {
      if (child + 1 < alarms.length && isBefore(alarms[child + 1] as Alarm, alarms[child] as Alarm)) child++;
      if (!isBefore(alarms[child] as Alarm, last)) break;
      alarms[at] = alarms[child] as Alarm;
    }
    if (at < alarms.length) alarms[at] = last;
  }
}

/** Virtual time. It jumps from one alarm to the next, so waiting costs nothing. */
export class Clock {
  /** In frames of each clock. */
  readonly now: Record<ClockName, number> = { real: 0, play: 0, game: 0 };
  /** Seconds of game time to a second of play. */
  timeScale = 20;
  isPaused = false;
  private alarmCount = 0;
  private readonly heaps = { real: new AlarmHeap(), play: new AlarmHeap(), game: new AlarmHeap() };
  private readonly tasks = new Map<string, Alarm>();

  seconds(clock: ClockName): number {
    return this.now[clock] / FRAMES_PER_SECOND;
  }

  /** Nothing happens sooner than in the next frame. */
  set(clock: ClockName, seconds: number, wakes: Stack | Task): void {
    const frames = seconds * FRAMES_PER_SECOND * (1 - Number.EPSILON * 2 ** 29) - SLACK;
    this.setAt(clock, this.now[clock] + (frames > 1 ? Math.min(Math.ceil(frames), Number.MAX_SAFE_INTEGER) : 1), wakes);
  }

  setAt(clock: ClockName, due: number, wakes: Stack | Task): void {
    const alarm = { clock, due, order: this.alarmCount++, wakes };
    this.heaps[clock].push(alarm);
    if ('key' in wakes) this.tasks.set(wakes.key, alarm);
  }

  cancel(key: string): void {
    this.tasks.delete(key);
  }

  /** Every alarm that is still to come, in the order in which they were set. */
  pending(): Alarm[] {
    const alarms = CLOCK_NAMES.flatMap((clock) => this.heaps[clock].alarms);
    return alarms.filter((alarm) => this.isLive(alarm)).sort((a, b) => a.order - b.order);
  }

  /** Real frames until the next alarm; Infinity if there is none. */
  framesToNextAlarm(): number {
    const wait = (clock: ClockName): number => (this.first(clock)?.due ?? Infinity) - this.now[clock];
    if (this.isPaused) return wait('real');
    const game = wait('game');
    return Math.max(0, Math.min(wait('real'), wait('play'), game <= 0 ? 0 : Math.ceil(game / this.timeScale)));
  }

  advance(frames: number): void {
    const { now } = this;
    now.real += frames;
    if (this.isPaused) return;
    now.play += frames;
    now.game += frames * this.timeScale;
  }

  /** Takes the next alarm whose time has come. */
  takeDue(): Stack | Task | undefined {
    for (const clock of CLOCK_NAMES) {
      const alarm = this.first(clock);
      if (!alarm || alarm.due > this.now[clock] || (this.isPaused && clock !== 'real')) continue;
      this.heaps[clock].dropFirst();
      if ('key' in alarm.wakes) this.tasks.delete(alarm.wakes.key);
      return alarm.wakes;
    }
    return undefined;
  }

  private first(clock: ClockName): Alarm | undefined {
    const heap = this.heaps[clock];
    while (heap.alarms[0] && !this.isLive(heap.alarms[0])) heap.dropFirst();
    return heap.alarms[0];
  }

  private isLive(alarm: Alarm): boolean {
    return 'key' in alarm.wakes ? this.tasks.get(alarm.wakes.key) === alarm : !alarm.wakes.isDone;
  }
}
