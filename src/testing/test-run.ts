import { entryText, type LogEntry, traceOf } from '../vm/log';
import type { RunEnd } from '../vm/machine';
import type { HostValue } from '../vm/natives';
import { isActive, type Stack } from '../vm/stack';
import { Part } from '../world/core/part';
import type { Session } from '../world/core/session';
import type { World } from '../world/core/world';
import { Budget } from './budget';
import { circumstancesOf } from './circumstances';
import { stubAdvice } from './natives/stubs';
import type { Circumstances, TestFailure, TraceEntry } from './results';
import { Tail } from './tail';
import { followLog, followTimeline, type TraceOptions } from './tracing';

/** Of the log, and of the timeline. */
export const ENTRIES_KEPT = 10_000;
/** What a reload counts as, in instructions: in all, and for each character of its save. */
const RELOAD_COST = 200_000;
const SAVED_CHARACTER_COST = 50;
const MOST_ERRORS = 20;
const MOST_STACKS_SHOWN = 5;

export interface RunOptions extends TraceOptions {
  /** Runs under this interleaving of the stacks. */
  readonly seed?: number;
  /** Gets the run before any script has run. */
  readonly attach?: (run: TestRun) => void;
}

/** An error, or what ended a stack or the test. */
interface Fault extends LogEntry {
  readonly hint: string | undefined;
  readonly circumstances: Circumstances;
}

export function failureOf({ message, stacks, hint }: Pick<Fault, 'message' | 'stacks'> & Partial<Fault>): TestFailure {
  const place = stacks.flat().find(({ file }) => file !== undefined);
  const texts = stacks.map((lines) => lines.map(({ text }) => text));
  return { message, file: place?.file ?? '', line: place?.line ?? 0, stacks: texts, ...(hint ? { hint } : {}) };
}

/** One run of one test: what it has logged, expected and asked for. It outlasts a reload of the world. */
export class TestRun {
  readonly session: Session;
  readonly budget: Budget;
  readonly log: Tail<LogEntry> = new Tail(ENTRIES_KEPT);
  /** Empty unless a trace was asked for. */
  trace: Tail<TraceEntry> = new Tail(ENTRIES_KEPT);
  readonly notes: string[] = [];
  readonly expectedErrors: string[] = [];
  /** The arguments for the next RaiseEvent. */
  readonly pushed: HostValue[] = [];
  /** The ids of the stacks that StartThread began. */
  readonly threads: Set<number> = new Set();
  /** By the id of each stack that is in Settle, the frame at which it gives up. */
  readonly settling: Map<number, number> = new Map();
  /** Set while StartFromSave may be called. */
  acceptSave: ((path: string) => void) | undefined = undefined;
  wantsReload = false;
  /** Whether a stack other than the test's own that cannot go on ends the test. */
  stopsAtFatal = true;
  hasEnded = false;
  /** Told when the runner itself ends the test, which the log does not show. */
  onFail: ((entry: LogEntry, stacks: readonly Stack[]) => void) | undefined = undefined;
  /** Until SetUp, when only a stub that BeforeGame made can be in place. */
  isStartingUp = true;
  /** The first of each distinct error. */
  private readonly errors = new Map<string, Fault>();
  private readonly metErrors = new Set<string>();
  private isLoading = false;

  constructor(session: Session, options: RunOptions = {}) {
    this.session = session;
    this.budget = new Budget(session);
    TEST_RUN.set(session, this);
    session.logListeners.add((entry, stacks) => this.notice(entry, stacks));
    for (const follow of [followTimeline, followLog]) follow(session, options, (entry) => this.trace.push(entry));
    options.attach?.(this);
  }

  get world(): World {
    return this.session.world;
  }

  /** Runs the world until the condition holds or the test has ended, and reloads it when a script asks. */
  runUntil(until: () => boolean): void {
    this.drive(({ machine }, work) => machine.run({ until, work }));
  }

  passTime(seconds: number): void {
    const end = this.world.machine.clock.seconds('real') + seconds;
    this.drive(({ machine }, work) => machine.run({ seconds: end - machine.clock.seconds('real'), work }));
  }

  settle(): void {
    this.drive((world, work) => world.settle(work));
  }

  /** Waits for a stack by its id, since a reload makes every stack anew. */
  awaitStack(id: number): void {
    let world: World | undefined;
    let stack: Stack | undefined;
    const isDone = (): boolean => {
      if (world !== this.world) stack = [...this.world.machine.stacks].find((other) => other.id === id);
      world = this.world;
      return stack?.isDone ?? true;
    };
    this.runUntil(isDone);
    if (!this.hasEnded && !isDone())
      this.fail('deadlock: the test waits for something that can never happen', this.suspects());
  }

  allowMoreWork(times: number): void {
    this.budget.multiply(times);
    // The run in progress has the old limit.
    this.world.machine.isInterrupted = true;
  }

  load(text: string, file: string): void {
    this.loading(() => this.session.load(text, file));
  }

  /** Ends the test. */
  fail(message: string, stacks: readonly Stack[] = []): void {
    const time = this.world.machine.clock.seconds('real');
    const entry: LogEntry = { severity: 'fatal', message, time, stacks: stacks.map(traceOf) };
    this.keep(message, entry, stacks);
    this.hasEnded = true;
    this.onFail?.(entry, stacks);
  }

  /** The failures that ended a stack or the test. */
  halts(): TestFailure[] {
    return [...this.errors.values()].filter(({ severity }) => severity === 'fatal').map(failureOf);
  }

  failures(): TestFailure[] {
    const unexpected = this.unexpected();
    const unmet = this.hasEnded ? [] : this.expectedErrors.filter((part) => !this.metErrors.has(part));
    const messages = unmet.map((part) => `expected a runtime error with "${part}", but there was none`);
    return [...unexpected, ...messages.map((message) => ({ message, stacks: [] }))].map(failureOf);
  }

  /** How things stood at the first failure, or else how they stand now. */
  circumstances(): Circumstances {
    return this.unexpected()[0]?.circumstances ?? circumstancesOf(this.world, []);
  }

  hasLogged(part: string): boolean {
    return this.log.items.some((entry) => entryText(entry).toLowerCase().includes(part.toLowerCase()));
  }

  private drive(run: (world: World, work: number) => RunEnd): void {
    const { budget, session } = this;
    try {
      while (!this.hasEnded) {
        const { machine } = this.world;
        const before = machine.work;
        machine.isSpent = budget.isSpent;
        const end = budget.isSpent() ? 'overworked' : run(this.world, before + budget.workLeft);
        budget.spend(machine.work - before);
        if (end === 'overworked') this.fail(budget.explanation(), this.suspects());
        if (end !== 'interrupted') return;
        if (this.wantsReload && !this.hasEnded) {
          this.loading(() => budget.spend(RELOAD_COST + session.reload() * SAVED_CHARACTER_COST));
        }
        this.wantsReload = false;
      }
    } catch (error) {
      throw session.blame(error);
    }
  }

  private loading(load: () => void): void {
    this.isLoading = true;
    try {
      load();
    } finally {
      this.isLoading = false;
    }
  }

  /** What is running or about to is the likeliest to be at fault. */
  private suspects(): Stack[] {
    return [...this.world.machine.stacks]
      .sort((a, b) => Number(isActive(b)) - Number(isActive(a)))
      .slice(0, MOST_STACKS_SHOWN);
  }

  private unexpected(): Fault[] {
    // An error may have come before the test said that it expects it.
    return [...this.errors.values()].filter((entry) => entry.severity === 'fatal' || !this.isExpected(entry));
  }

  private keep(key: string, entry: LogEntry, stacks: readonly Stack[], hint?: string): void {
    this.errors.set(key, { ...entry, hint, circumstances: circumstancesOf(this.world, stacks) });
  }

  /** For a stack that has halted in a function that is not simulated. */
  private stubHint([stack]: readonly Stack[]): string | undefined {
    const code = stack?.frames.at(-1)?.code;
    if (!code?.isEngine || code.native || this.session.spy.stubs.has(code)) return undefined;
    const advice = stubAdvice(code, this.world.scripts.isEngineClass(code.owner));
    return `To go on without it, add to ${this.isStartingUp ? 'BeforeGame' : 'the test'}: ${advice}`;
  }

  isExpected(entry: LogEntry): boolean {
    const parts = this.expectedErrors.filter((part) => has(entry, part));
    for (const part of parts) this.metErrors.add(part);
    return parts.length > 0;
  }

  private notice(entry: LogEntry, involved: readonly Stack[]): void {
    const { log, errors } = this;
    const { severity, message, stacks } = entry;
    if (severity !== 'fatal') log.push(entry);
    if (this.isLoading && severity === 'warning') this.notes.push(message);
    if (severity === 'trace' || severity === 'warning' || (severity === 'error' && this.isExpected(entry))) return;
    const key = `${message} ${stacks[0]?.find(({ line }) => line > 0)?.text}`;
    if (!errors.has(key) && (errors.size < MOST_ERRORS || severity === 'fatal'))
      this.keep(key, entry, involved, severity === 'fatal' ? this.stubHint(involved) : undefined);
    if (severity === 'fatal' && this.stopsAtFatal) {
      this.hasEnded = true;
      this.world.machine.isInterrupted = true;
    }
  }
}

function has({ message }: LogEntry, part: string): boolean {
  return message.toLowerCase().includes(part.toLowerCase());
}

const TEST_RUN = new Part<Session, TestRun>('test run', (session) => new TestRun(session));

/** The test that a world is running for. */
export function runOf({ session }: World): TestRun {
  return TEST_RUN.of(session);
}
