// A run that can be paused, stepped and taken backwards.
//
// A run is a sequence of moments: the start of a line, a write, a fault. The same run always has the same moments, so a
// number names a place in it, and going back is running again from the start to a smaller number. A pause is a call to
// the client that has not returned. Nothing that the user does while paused may change the run, but for an edit, which
// is made again at its moment in every replay. Whatever else may have changed it is undone by a replay to the same moment.

import type { InstalledMod } from '../project/simulation/install';
import type { TestRun } from '../testing/test-run';
import { entryOf } from '../text/maps';
import type { Callable } from '../vm/callable';
import { entryText, type LogEntry } from '../vm/log';
import { AbandonedRun, type LiveFrame, type Observer } from '../vm/observer';
import type { Program } from '../vm/program';
import type { Stack } from '../vm/stack';
import { Rerun } from '../world/core/spy';
import { traceEntry, traceText } from '../world/core/timeline';
import type { World } from '../world/core/world';
import { Breakpoints, type Stop } from './breakpoints';
import { Evaluator } from './evaluation';
import { Expressions } from './expressions';
import { type CallFrame, frameAt, type Position } from './frames';
import { Refusal } from './refusal';
import { Sources } from './sources';
import type { Outcome, Target } from './target';

const MOMENTS_BETWEEN_POLLS = 64;
const HISTORIES_KEPT = 1000;
const STEP: Stop = { reason: 'step' };

export type Move =
  | { readonly kind: 'continue' | 'reverse' }
  /** From the frame at this depth of this stack. */
  | { readonly kind: 'in' | 'over' | 'out' | 'back' | 'restart'; readonly stack: number; readonly depth: number };

/** Either of its waiting calls may throw an AbandonedRun to end the debugging. */
export interface Client {
  stopped(stop: Stop): void;
  /** Waits for one request and answers it. Returns the move, if it was one. */
  serve(): Move | undefined;
  /** Called often while the run goes on. Returns whether to pause. Amid a replay, requests must be left to wait. */
  poll(isReplaying: boolean): boolean;
  print(text: string, isError: boolean): void;
}

class Replay extends AbandonedRun {}

/** For each depth of a stack, when the call there began and when its latest line did. */
interface History {
  readonly entries: number[];
  readonly lines: number[];
}

export class Debuggee implements Observer {
  readonly program: Program;
  readonly sources: Sources;
  readonly evaluator: Evaluator;
  readonly breakpoints: Breakpoints;
  /** The number of the present moment, from 1. */
  now = 0;
  printsTimeline = false;
  private readonly target: Target;
  private readonly client: Client;
  private readonly lineTables = new Map<Callable, readonly number[]>();
  private testRun: TestRun | undefined = undefined;
  private stack: Stack | undefined = undefined;
  private depth = 0;

  /** Until this moment the run is only replayed, and then `arrive` takes over. */
  private replayTo = 0;
  private arrive: () => void = () => {};
  /** While running backwards: the moment that it began from, and the last stop before that so far. */
  private search: { readonly end: number; found?: { readonly moment: number; readonly stop: Stop } } | undefined;
  private step: { readonly stack: number; depth: number; readonly isDone: () => boolean } | undefined;
  private nextStop: { readonly stop: Stop; readonly code?: Callable } | undefined;
  /** In the order of their moments. */
  private edits: { readonly moment: number; readonly make: () => void }[] = [];
  private editsMade = 0;
  private isEditing = false;

  private histories = new Map<number, History>();
  private history: History = { entries: [], lines: [] };
  private historyOf: Stack | undefined = undefined;
  private firstLine = 0;
  private latestLine = 0;
  /** Where a step back from here leads. */
  private lineBefore = 0;

  constructor(game: InstalledMod, target: Target, client: Client) {
    this.target = target;
    this.client = client;
    this.sources = new Sources(game);
    this.evaluator = new Evaluator(new Expressions(game.mod), () => this.world);
    this.breakpoints = new Breakpoints(this.evaluator, (code) => this.linesOf(code));
    this.program = game.installed.program;
    this.program.observer = this;
  }

  get world(): World {
    return (this.testRun as TestRun).world;
  }

  get here(): Position {
    return { stack: this.stack, depth: this.depth };
  }

  /** Returns only when the run has ended. With `stopsOnEntry`, it stops at the first line of the target's function. */
  run(stopsOnEntry: boolean): Outcome {
    if (stopsOnEntry) this.nextStop = { stop: { reason: 'entry' }, code: this.target.entry };
    for (;;) {
      try {
        const outcome = this.target.run((run) => this.attach(run));
        if (this.isReplaying) throw new Refusal('the run went another way when it was replayed; has a file changed?');
        return outcome;
      } catch (error) {
        if (error instanceof Rerun) Object.assign(this, { replayTo: this.now, arrive: () => {} });
        else if (!(error instanceof Replay)) throw error;
      }
    }
  }

  findStack(id: number): Stack | undefined {
    return this.stack?.id === id ? this.stack : [...this.world.machine.stacks].find((stack) => stack.id === id);
  }

  findFrame(stackId: number, depth: number): CallFrame | undefined {
    const stack = this.findStack(stackId);
    return stack && frameAt(stack, depth, this.here);
  }

  /**
   * Does something that may change the game on purpose. If it does, every replay does it again at this moment, so it
   * must find its objects anew each time. If it throws, it is undone.
   */
  edit<Result>(make: () => Result): Result {
    this.isEditing = true;
    try {
      const result = make();
      // The edits of later moments were made in a future that is now gone.
      if (this.evaluator.hasChanged) this.edits = [...this.edits.slice(0, this.editsMade), { moment: this.now, make }];
      return result;
    } finally {
      this.isEditing = false;
    }
  }

  linesOf(code: Callable): readonly number[] {
    let lines = this.lineTables.get(code);
    if (!lines) {
      lines = this.sources.linesOf(code);
      this.lineTables.set(code, lines);
    }
    return lines;
  }

  line(stack: Stack, liveDepth: number): void {
    if (stack.apart) return;
    const frame = stack.live?.[liveDepth] as LiveFrame;
    const depth = stack.frames.length + liveDepth;
    this.remember(stack, depth, frame.isNew);
    if (this.reach(stack, depth)) {
      const { breakpoints, now, print } = this;
      const changed = breakpoints.watchesVariables ? breakpoints.atChange(frame, false, now, print) : undefined;
      this.decide(breakpoints.atLine(frame, now, print) ?? changed ?? this.stepEnd(stack, depth, frame));
    }
    frame.isNew = false;
  }

  wrote(stack: Stack, liveDepth: number, isShared: boolean): void {
    if (stack.apart) this.evaluator.wrote(stack, liveDepth, isShared);
    else if (this.reachWithinLine(stack, stack.frames.length + liveDepth) && this.breakpoints.watchesVariables) {
      this.decide(this.breakpoints.atChange(this.writer(stack), true, this.now, this.print));
    }
  }

  private get isReplaying(): boolean {
    return this.now < this.replayTo || this.search !== undefined;
  }

  private readonly print = (text: string, isError = false): void => {
    if (!this.isReplaying) this.client.print(text, isError);
  };

  /** The frame in which a condition on a write is evaluated. An auto property's setter is no frame to the user. */
  private writer(stack: Stack): CallFrame {
    const frames = [this.depth, this.depth - 1].flatMap((depth) => frameAt(stack, depth, this.here) ?? []);
    return frames.find(({ code }) => this.linesOf(code).length > 0) ?? (frames[0] as CallFrame);
  }

  private attach(run: TestRun): void {
    Object.assign(this, { now: 0, editsMade: 0, firstLine: 0, latestLine: 0, lineBefore: 0 });
    this.testRun = run;
    this.stack = this.historyOf = undefined;
    this.histories = new Map();
    this.evaluator.hasChanged = false;
    run.budget.watchesProcess = false;
    run.session.spy.mayRerun = true;
    run.onFail = (entry, stacks) => this.fault(entry, stacks);
    run.session.logListeners.add((entry, stacks) => {
      const isFault = entry.severity === 'fatal' || (entry.severity === 'error' && !run.isExpected(entry));
      if (this.evaluator.isLooking && !this.isEditing) return;
      if (entry.severity !== 'fatal') this.print(entryText(entry), isFault);
      if (isFault && !this.evaluator.isLooking) this.fault(entry, stacks);
    });
    run.session.timeline.listeners.add((note) => {
      const isOfRun = !this.evaluator.isLooking || this.isEditing;
      if (this.printsTimeline && isOfRun && !this.isReplaying) this.print(traceText(traceEntry(note)));
    });
  }

  private fault({ severity, message }: LogEntry, [named]: readonly Stack[]): void {
    // An engine function can log an error without naming the stack that is in it.
    const stack = named ?? (this.stack?.resumed ? this.stack : undefined);
    const depth = stack?.resumed ? this.depth : (stack?.frames.length ?? 0) - 1;
    const { stopsAtFailures, stopsAtErrors } = this.breakpoints;
    if (this.reachWithinLine(stack, depth) && (severity === 'fatal' ? stopsAtFailures : stopsAtErrors)) {
      this.decide({ reason: 'exception', text: message });
    }
  }

  /** Keeps what a step back needs, for the line that is about to be the present moment. */
  private remember(stack: Stack, depth: number, isNew: boolean): void {
    if (stack !== this.historyOf) this.switchHistory(stack);
    const { entries, lines } = this.history;
    const moment = this.now + 1;
    this.lineBefore = latestUpTo(lines, isNew ? depth - 1 : depth) || this.latestLine;
    if (lines.length > depth + 1) lines.length = depth + 1;
    if (isNew) entries[depth] = moment;
    lines[depth] = this.latestLine = moment;
    this.firstLine ||= moment;
  }

  private switchHistory(stack: Stack): void {
    const { stacks } = stack.machine;
    if (this.histories.size > HISTORIES_KEPT + 2 * stacks.size) {
      const living = new Set(Array.from(stacks, ({ id }) => id));
      this.histories = new Map([...this.histories].filter(([id]) => living.has(id)));
    }
    // By its id, since a reload makes the stack anew.
    this.history = entryOf(this.histories, stack.id, () => ({ entries: [], lines: [] }));
    this.historyOf = stack;
  }

  private reachWithinLine(stack: Stack | undefined, depth: number): boolean {
    const history = stack === this.historyOf ? this.history : stack && this.histories.get(stack.id);
    this.lineBefore = latestUpTo(history?.lines ?? [], depth) || this.latestLine;
    return this.reach(stack, depth);
  }

  /** Makes a new moment the present one. Returns whether it is yet to be decided if the run stops there. */
  private reach(stack: Stack | undefined, depth: number): boolean {
    const now = ++this.now;
    this.stack = stack;
    this.depth = depth;
    while (this.editsMade < this.edits.length && this.edits[this.editsMade]?.moment === now) {
      this.edits[this.editsMade++]?.make();
      this.evaluator.hasChanged = false;
      this.breakpoints.lookAtVariables();
    }
    if (now % MOMENTS_BETWEEN_POLLS === 0) this.poll();
    if (now < this.replayTo) return false;
    if (now === this.search?.end) this.endSearch();
    if (now > this.replayTo) return true;
    this.breakpoints.lookAtVariables();
    this.arrive();
    return false;
  }

  private poll(): void {
    if (this.client.poll(this.now <= this.replayTo || this.search !== undefined)) {
      this.nextStop = { stop: { reason: 'pause' } };
    }
  }

  /** The stop at this line that a step or a pause asks for. */
  private stepEnd({ id }: Stack, depth: number, { code, isNew }: LiveFrame): Stop | undefined {
    const { step, nextStop } = this;
    if (nextStop && (nextStop.code ?? code) === code) return nextStop.stop;
    if (!step) return undefined;
    if (id !== step.stack) return step.isDone() ? STEP : undefined;
    // The function that was stepped in has returned, and its caller's line has gone on to call another.
    if (isNew && depth <= step.depth && step.depth !== Infinity) step.depth = depth - 1;
    return depth <= step.depth ? STEP : undefined;
  }

  private decide(stop: Stop | undefined): void {
    if (this.search && stop) this.search.found = { moment: this.now, stop };
    const act = (): void => {
      if (stop && !this.search) this.pause(stop);
    };
    if (this.evaluator.hasChanged) this.replay(this.now, act);
    if (stop) act();
  }

  private pause(stop: Stop): void {
    this.step = this.nextStop = undefined;
    this.client.stopped(stop);
    this.serveUntilMove();
  }

  private serveUntilMove(): void {
    let move: Move | undefined;
    while (!move) {
      move = this.client.serve();
      if (this.evaluator.hasChanged) this.replay(this.now, () => this.serveUntilMove());
    }
    this.breakpoints.lookAtVariables();
    this.begin(move);
  }

  private begin(move: Move): void {
    if (!('stack' in move)) {
      if (move.kind === 'continue') return;
      this.search = { end: this.now };
      this.replay(0, () => {});
    }
    const stack = this.findStack(move.stack);
    const history = this.histories.get(move.stack);
    const goTo = (moment: number | undefined): never => this.replay(moment || this.now, () => this.pause(STEP));
    if (move.kind === 'restart') goTo(history?.entries[move.depth]);
    if (move.kind === 'back') goTo(!stack || stack === this.stack ? this.lineBefore : history?.lines.at(-1));
    const isYetToBegin = stack?.frames[move.depth]?.calledIn !== undefined;
    const depth = move.kind === 'in' || isYetToBegin ? Infinity : move.depth - Number(move.kind === 'out');
    this.step = { stack: move.stack, depth, isDone: this.hasEnded(move.stack) };
  }

  /** It looks the stack up anew after a reload or a replay. */
  private hasEnded(id: number): () => boolean {
    let world: World | undefined;
    let stack: Stack | undefined;
    return () => {
      if (world !== this.world) stack = this.findStack(id);
      world = this.world;
      return stack?.isDone ?? true;
    };
  }

  private endSearch(): never {
    const { moment, stop } = this.search?.found ?? { moment: this.firstLine || this.now, stop: { reason: 'entry' } };
    this.search = undefined;
    this.replay(moment, () => this.pause(stop));
  }

  private replay(moment: number, arrive: () => void): never {
    this.replayTo = moment;
    this.arrive = arrive;
    this.breakpoints.rewind(moment);
    throw new Replay();
  }
}

/** The moment at this depth, or at the nearest below it that has one; 0 if none has. */
function latestUpTo(moments: readonly number[], depth: number): number {
  let at = Math.min(depth, moments.length - 1);
  while (at >= 0 && moments[at] === undefined) at--;
  return at < 0 ? 0 : (moments[at] as number);
}
