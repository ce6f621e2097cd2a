// The limits that end a test which would never end. Work and objects are counted, so those limits are the same on every
// computer. No count can price every native, so the processor's time and the memory are watched behind them.

import { counted } from '../text/diagnostic';
import type { Session } from '../world/core/session';
import { WORK_LIMIT } from '../world/core/world';

const MOST_OBJECTS = 200_000;
/** Of the processor. They start anew whenever new code is reached, so that compiling a large mod does not count. */
const MOST_SECONDS = 8;
const MOST_MEGABYTES = 600;
/** Stopping at every call and loop makes the same scripts this much slower. */
const EXPLORING_COST = 10;
const MS_BETWEEN_LOOKS = 50;
const FUNCTIONS_NAMED = 3;
/** Fewer calls than this are no sign of a loop. */
const MANY_CALLS = 50;

/** What one test may still spend. */
export class Budget {
  /** A debugger's pauses and slower code would count as the test's. */
  watchesProcess = true;
  private readonly session: Session;
  private times = 1;
  private workDone = 0;
  private exceeded: string | undefined = undefined;
  private nextLook = performance.now() + MS_BETWEEN_LOOKS;
  private since: { readonly seconds: number; readonly functions: number } | undefined = undefined;
  private leastMegabytes = Infinity;

  constructor(session: Session) {
    this.session = session;
  }

  get workLeft(): number {
    return WORK_LIMIT * this.times - this.workDone;
  }

  spend(work: number): void {
    this.workDone += work;
  }

  multiply(times: number): void {
    this.times *= Math.max(1, times);
  }

  /** For a machine to ask often. */
  readonly isSpent = (): boolean => {
    const objects = MOST_OBJECTS * this.times;
    if (this.session.world.forms.objects.size > objects) this.exceeded = `had made more than ${objects} objects`;
    else if (this.watchesProcess && performance.now() > this.nextLook) this.exceeded = this.lookAtProcess();
    return this.exceeded !== undefined;
  };

  /** For a machine that has stopped as overworked. */
  explanation(): string {
    const overwork = `were still running after ${WORK_LIMIT * this.times} instructions, or started stacks without end`;
    const calls = this.session.spy
      .mostCalled()
      .slice(0, FUNCTIONS_NAMED)
      .filter(({ count }) => count >= MANY_CALLS)
      .map(({ code, count }) => `${code.fullName} ${counted(count, 'time')}`);
    const called = calls.length > 0 ? `; they called ${calls.join(', ')}` : '';
    return `endless loop: the scripts ${this.exceeded ?? overwork}${called}; for a test that is merely long, call AllowLongRun`;
  }

  private lookAtProcess(): string | undefined {
    const { installed, schedule } = this.session;
    const { user, system } = process.cpuUsage();
    const now = { seconds: (user + system) / 1e6, functions: installed.program.translatedCount };
    const megabytes = process.memoryUsage().heapUsed / 2 ** 20;
    this.nextLook = performance.now() + MS_BETWEEN_LOOKS;
    this.leastMegabytes = Math.min(this.leastMegabytes, megabytes);
    if (this.since?.functions !== now.functions) this.since = now;
    const seconds = MOST_SECONDS * this.times * (schedule.isExploring ? EXPLORING_COST : 1);
    if (now.seconds - this.since.seconds > seconds)
      return `were still running after ${seconds} s of the processor's time`;
    const most = MOST_MEGABYTES * this.times;
    return megabytes - this.leastMegabytes > most ? `had taken more than ${most} MB` : undefined;
  }
}
