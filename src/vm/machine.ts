// A `Machine` is one run of a `Program`: its script instances, its stacks and its clock. It chooses the stack that runs
// next, and turn.ts runs it. Time is virtual, and moves on only when no stack is ready. Every choice comes from the
// order of arrival or from the seed, so the same start always gives the same run. It knows no game object, and reaches
// the game only through `MachineHost`.

import type { Callable } from './callable';
import { Clock, type ClockName, FRAMES_PER_SECOND, type Task } from './clock';
import type { Instance } from './instance';
import { findDeadlock, handOver, mayEnter, queueFor, unhold, updateGate } from './locks';
import { type LogEntry, traceOf } from './log';
import { toValue } from './marshal';
import { type HostValue, type Native, type NativeCall, ScriptError } from './natives';
import type { Program } from './program';
import type { Schedule } from './schedule';
import { type Frame, newFrame, Stack, type Wait } from './stack';
import { halt, takeTurn } from './turn';
import type { Value } from './values';

/** More than this many at once is taken for events that breed without end. */
const MOST_STACKS = 200_000;
/** What starting a stack or a task counts as, in instructions, against the limit on endless loops. */
const START_COST = 200;
/** A turn with a rival stops at every call and loop, so only this share of its work counts. */
const RIVALLED_SHARE = 0.1;
const STEPS_BETWEEN_CHECKS = 8;

/** What a script was told or made to do, for a timeline. A `dropped` event has no code in the script's present state. */
export type Happening = { readonly instance: Instance } & (
  | { readonly kind: 'event' | 'dropped'; readonly code: Callable; readonly values: readonly Value[] }
  | { readonly kind: 'state'; readonly previous: string }
  | { readonly kind: 'lock'; readonly stack: Stack }
);

/** What a machine needs of the game around it. */
export interface MachineHost {
  /** Sees every call of an engine function or an intercepted one, and may give another to run in its place. */
  intercept(call: NativeCall): Native | undefined;
  perform(task: Task): void;
  /** `stacks` are those that the entry is about, as they stand. */
  log(entry: LogEntry, stacks: readonly Stack[]): void;
  notice(happening: Happening): void;
  /** Gets whatever a stack or a task throws that no script can cause, and may give an InputError in its place. */
  blame(thrown: unknown): unknown;
}

export interface RunLimits {
  /** Stops as soon as this holds. It is asked between turns. */
  readonly until?: () => boolean;
  /** Lets no more real time pass than this. */
  readonly seconds?: number;
  /** Stops once `work` has passed this. */
  readonly work: number;
}

/** `idle`: nothing more will happen by itself. */
export type RunEnd = 'reached' | 'idle' | 'overworked' | 'interrupted';

/** Runs the stacks of one game in virtual time. */
export class Machine {
  readonly program: Program;
  readonly host: MachineHost;
  readonly schedule: Schedule;
  readonly clock: Clock = new Clock();
  /** Every stack that has not ended. */
  readonly stacks: Set<Stack> = new Set();
  nextStackId = 1;
  instructions = 0;
  /** The calls that waited for the next frame. */
  delayedCalls = 0;
  /** All other effort, in instructions. */
  overhead = 0;
  /** Makes `run` return after the present step. */
  isInterrupted = false;
  /** Asked every few turns and natives. Once it holds, the machine is overworked. */
  isSpent: (() => boolean) | undefined = undefined;
  private steps = 0;
  private ready: Stack[] = [];
  private nextReady = 0;
  private workLimit = Infinity;
  /** Whether stacks wait for the lock with which the present turn began: they can run as soon as it is let go. */
  private isLockWanted = false;
  private running: Stack | undefined = undefined;

  constructor(program: Program, host: MachineHost, schedule: Schedule) {
    this.program = program;
    this.host = host;
    this.schedule = schedule;
  }

  /** A measure of the processor's time that is the same on every computer. */
  get work(): number {
    return this.instructions + this.overhead;
  }

  get isOverworked(): boolean {
    return this.work > this.workLimit;
  }

  /** Whether the schedule may switch to another stack, which it must then be asked about at every chance. */
  get hasRival(): boolean {
    return this.schedule.isExploring && (this.nextReady < this.ready.length || this.isLockWanted);
  }

  /** The stacks that can run now, in their order. */
  readyStacks(): Stack[] {
    return this.ready.slice(this.nextReady);
  }

  /** Starts a stack that runs the function. Throws a ScriptError if the arguments do not fit it. */
  call(code: Callable, self: Instance | null, given: readonly HostValue[]): Stack {
    return this.start([this.frameFor(code, self, given)]);
  }

  /** Starts a stack for an event, if the script handles it. Arguments that do not fit are logged. */
  send(instance: Instance, event: string, given: readonly HostValue[]): Stack | undefined {
    const key = event.toLowerCase();
    const code = instance.script.handles(key) && instance.script.findFunction(key, instance.dispatch.stateKey);
    if (!code) return undefined;
    try {
      const frame = this.frameFor(code, instance, given);
      this.noticeEvent(frame);
      return this.start([frame]);
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      this.report('error', `${error.message} (sending ${event} to ${instance.script.name})`);
      return undefined;
    }
  }

  /** Runs property setters and then OnInit. Until they end, other stacks wait to enter the object. */
  initialize(instance: Instance, setters: readonly (readonly [Callable, Value])[] = []): Stack | undefined {
    const { script } = instance;
    const onInit = script.handles('oninit') ? script.findFunction('oninit', instance.dispatch.stateKey) : undefined;
    const frames = setters.map(([setter, value]) => newFrame(setter, instance, [value]));
    if (onInit) frames.push(newFrame(onInit, instance, []));
    if (frames.length === 0) return undefined;
    if (onInit) this.noticeEvent(frames.at(-1) as Frame);
    const stack = this.start(frames.reverse());
    stack.initializing = instance;
    instance.initializer = stack;
    updateGate(instance);
    return stack;
  }

  noticeEvent({ code, self, slots }: Frame): void {
    const kind = code.body.code.length > 0 || code.native ? 'event' : 'dropped';
    this.host.notice({ kind, instance: self as Instance, code, values: slots });
  }

  changeState(instance: Instance, state: string): void {
    const previous = instance.state;
    instance.setState(state);
    this.host.notice({ kind: 'state', instance, previous });
  }

  run({ until, seconds = Infinity, work }: RunLimits): RunEnd {
    const { clock } = this;
    this.workLimit = work;
    const end = clock.now.real + Math.round(seconds * FRAMES_PER_SECOND);
    for (;;) {
      if (this.isInterrupted) {
        this.isInterrupted = false;
        return 'interrupted';
      }
      if (until?.()) return 'reached';
      this.checkBudget();
      if (this.isOverworked || this.stacks.size > MOST_STACKS) return 'overworked';
      if (this.nextReady < this.ready.length) {
        this.runNext();
        continue;
      }
      const frames = Math.min(clock.framesToNextAlarm(), end - clock.now.real);
      if (frames === Infinity) return 'idle';
      clock.advance(frames);
      if (!this.ringAlarms() && clock.now.real >= end) return 'reached';
    }
  }

  checkBudget(): void {
    if (++this.steps % STEPS_BETWEEN_CHECKS === 0 && this.isSpent?.()) this.workLimit = -Infinity;
  }

  /** Whether any other stack has more to do without waiting for a timer. */
  isBusy(except?: Stack): boolean {
    for (const stack of this.stacks) {
      const { wait } = stack;
      // A lock that is free now is the caller's, and is handed over as soon as that stops.
      const canGoOn = !wait || wait.kind === 'frame' || (wait.kind === 'lock' && mayEnter(stack, wait.instance));
      if (canGoOn && stack !== except) return true;
    }
    return false;
  }

  report(severity: LogEntry['severity'], message: string, stacks: readonly Stack[] = []): void {
    const apart = stacks[0]?.apart;
    apart?.faults.push(message);
    if (apart) return;
    this.overhead += START_COST * (1 + stacks.length * 10);
    this.host.log({ severity, message, time: this.clock.seconds('real'), stacks: stacks.map(traceOf) }, stacks);
  }

  wake(stack: Stack): void {
    stack.wait = undefined;
    this.ready.push(stack);
    if (this.schedule.isExploring) this.running?.drain();
  }

  sleep(stack: Stack, kind: 'frame' | 'time', clock: ClockName = 'real', seconds = 0): void {
    stack.wait = { kind };
    stack.spent = 0;
    this.clock.set(clock, seconds, stack);
  }

  /** Makes a stack wait for others. */
  block(stack: Stack, wait: Wait): void {
    this.enqueue(stack, wait);
    if ('instance' in wait) this.host.notice({ kind: 'lock', instance: wait.instance, stack });
    const circle = findDeadlock(stack);
    if (circle) this.abandon(circle, 'deadlock: these stacks wait for each other');
  }

  enqueue(stack: Stack, wait: Wait): void {
    stack.wait = wait;
    if ('instance' in wait) queueFor(stack, wait.instance);
    for (const other of wait.kind === 'stacks' ? wait.stacks : []) {
      other.joiners ??= [];
      other.joiners.push(stack);
    }
  }

  /** Ends stacks that cannot go on. */
  abandon(stacks: readonly Stack[], reason: string): void {
    this.report('fatal', reason, stacks);
    for (const stack of stacks) {
      if (stack.wait && 'instance' in stack.wait) stack.wait.instance.waiters?.delete(stack);
      stack.isDone = true;
      stack.incoming = undefined;
    }
    for (const stack of stacks) this.finish(stack);
  }

  finish(stack: Stack): void {
    stack.isDone = true;
    stack.frames.length = 0;
    this.stacks.delete(stack);
    const locked = unhold(stack);
    if (locked) handOver(locked);
    const { initializing } = stack;
    if (initializing?.initializer === stack) {
      initializing.initializer = undefined;
      updateGate(initializing);
      handOver(initializing);
    }
    for (const joiner of stack.joiners ?? []) {
      if (joiner.wait?.kind === 'stacks' && joiner.wait.stacks.delete(stack) && joiner.wait.stacks.size === 0) {
        this.wake(joiner);
      }
    }
  }

  frameFor(code: Callable, self: Instance | null, given: readonly HostValue[]): Frame {
    const { parameters } = code;
    if (given.length !== parameters.length) {
      throw new ScriptError(
        `Incorrect number of arguments passed. Expected ${parameters.length}, got ${given.length}.`,
      );
    }
    return newFrame(
      code,
      self,
      parameters.map(({ type }, index) => toValue(this.program, given[index], type)),
    );
  }

  private start(frames: readonly Frame[]): Stack {
    const stack = new Stack(this.nextStackId++, this);
    stack.frames.push(...frames);
    this.overhead += START_COST;
    this.stacks.add(stack);
    this.wake(stack);
    return stack;
  }

  private runNext(): void {
    const { ready } = this;
    const chosen = this.nextReady + this.schedule.pick(ready.length - this.nextReady);
    const stack = ready[chosen] as Stack;
    ready[chosen] = ready[this.nextReady++] as Stack;
    if (this.nextReady * 2 >= ready.length) {
      this.ready = ready.slice(this.nextReady);
      this.nextReady = 0;
    }
    if (stack.isDone) return;
    const locked = unhold(stack);
    this.running = stack;
    this.isLockWanted = (locked?.waiters?.size ?? 0) > 0;
    const { work, hasRival } = this;
    takeTurn(stack);
    if (hasRival) this.overhead -= Math.floor((this.work - work) * (1 - RIVALLED_SHARE));
    this.running = undefined;
    if (locked) handOver(locked);
  }

  private ringAlarms(): boolean {
    let hasRung = false;
    for (let due = this.clock.takeDue(); due; due = this.clock.takeDue()) {
      hasRung = true;
      this.overhead += START_COST;
      if (due instanceof Stack) this.wake(due);
      else this.perform(due);
    }
    return hasRung;
  }

  private perform(task: Task): void {
    try {
      this.host.perform(task);
    } catch (thrown) {
      halt(this, [], thrown, task.action);
    }
  }
}
