import type { Callable } from './callable';
import type { Instance } from './instance';
import type { Machine } from './machine';
import type { NativeCall } from './natives';
import type { LiveFrame } from './observer';
import { defaultOf, type Value } from './values';

/** Returned in place of a value by code that has stopped, each caller having added its frame on the way out. */
export const STOPPED: unique symbol = Symbol('stopped');
export type Outcome = Value | typeof STOPPED;

/** How far a call of an engine function has come. Saves hold these numbers. */
export enum Stage {
  BeforeDelay,
  Ready,
  /** It has run, and is latent or has failed. */
  Returning,
}

export interface Frame {
  code: Callable;
  readonly self: Instance | null;
  /** The next instruction, or for an engine function its Stage. */
  pc: number;
  slots: Value[];
  /** For a call that has not begun, the state that its object was in when it was made. */
  calledIn: string | undefined;
}

export type Wait =
  | { readonly kind: 'frame' | 'time' }
  | { readonly kind: 'lock'; readonly instance: Instance }
  | { readonly kind: 'guard'; readonly instance: Instance; readonly guards: readonly string[] }
  | { readonly kind: 'stacks'; readonly stacks: Set<Stack> };

/** Of a stack that runs apart from the schedule, as a debugger's expression does: it passes locks, and waits for nothing. */
export interface Apart {
  /** Its errors, which the log does not get. */
  readonly faults: string[];
  /** Told before each call of an engine function. */
  calling(call: NativeCall): void;
}

export function newFrame(code: Callable, self: Instance | null, values: Value[]): Frame {
  const slots = code.slots.map(({ type }, index) =>
    index < values.length ? (values[index] as Value) : defaultOf(type),
  );
  return { code, self, pc: 0, slots, calledIn: self?.state ?? '' };
}

/**
 * One thread of Papyrus. While it runs, its newest calls live on JavaScript's stack. Whenever it must wait,
 * log an error or be saved, they unwind into `frames`, which are plain data.
 */
export class Stack {
  readonly id: number;
  readonly machine: Machine;
  /** Outermost first. */
  readonly frames: Frame[] = [];
  /** Instructions left before the code must return to the scheduler. */
  fuel = 0;
  /** What `fuel` was when the code was resumed. */
  granted = 0;
  /** The instructions that it has run since it last waited. */
  spent = 0;
  /** What the last call returned, until its caller takes it; at the end, the result. */
  incoming: Value | undefined = undefined;
  /** Its top frame has let go of its object's lock, to call another. */
  isOutside = true;
  /** The object whose OnInit it runs. Such a stack may enter others that are still in theirs. */
  initializing: Instance | undefined = undefined;
  /** The object whose lock it holds while it is stopped. */
  locked: Instance | undefined = undefined;
  wait: Wait | undefined = undefined;
  /** The stacks that wait for it to end. */
  joiners: Stack[] | undefined = undefined;
  isDone = false;

  apart: Apart | undefined = undefined;

  /** The frame to go on with, for code that is run with a negative depth. It is set for as long as that code runs. */
  resumed: Frame | undefined = undefined;
  /** For an observer, the calls on JavaScript's stack, from the resumed one. Those past the running one are stale. */
  live: LiveFrame[] | undefined = undefined;
  /** Innermost first. */
  readonly unwound: Frame[] = [];
  /** The error that made it unwind. */
  error: string | undefined = undefined;
  /** What was thrown at it, if it unwound because it cannot go on. */
  thrown: unknown = undefined;

  constructor(id: number, machine: Machine) {
    this.id = id;
    this.machine = machine;
  }

  /** Makes the code return to the scheduler at its next call or turn of a loop. */
  drain(): void {
    this.granted -= this.fuel + 1;
    this.fuel = -1;
  }

  /** Counts work that is no instruction. One step can be much of it, so the limit cannot wait for the turn to end. */
  charge(work: number): void {
    this.machine.overhead += work;
    if (this.machine.isOverworked) this.drain();
  }

  /** Stops before a call begins. */
  enter(code: Callable, self: Instance | null, values: Value[]): typeof STOPPED {
    this.unwound.push(newFrame(code, self, values));
    return STOPPED;
  }

  spill(code: Callable, self: Instance | null, pc: number, slots: Value[]): typeof STOPPED {
    this.unwound.push({ code, self, pc, slots, calledIn: undefined });
    return STOPPED;
  }

  /** Abandons an instruction. Its destination gets `result`, or with none is left as it is. */
  fail(message: string, result?: Value): typeof STOPPED {
    this.error = message;
    this.incoming = result;
    return STOPPED;
  }

  /** Unwinds for good, so that the reason can be shown with every frame. `code` is the engine function at fault. */
  halt(thrown: unknown, code?: Callable, self: Instance | null = null, values: Value[] = []): typeof STOPPED {
    this.thrown = thrown;
    return code ? this.spill(code, self, Stage.Returning, values) : STOPPED;
  }

  /** Returns None from a function that promised an Int, Float, Bool or String, which the caller must be warned of. */
  returnNothing(): typeof STOPPED {
    this.incoming = null;
    return STOPPED;
  }
}

/** Whether it is running, or waits only for the next frame. */
export function isActive({ wait }: Stack): boolean {
  return !wait || wait.kind === 'frame';
}
