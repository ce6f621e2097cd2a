import type { Callable } from './callable';
import type { ClockName } from './clock';
import type { Handle, Instance } from './instance';
import type { Stack } from './stack';
import type { Value } from './values';

/**
 * A value as the host gives it: objects are handles, arrays are lists, and a struct may be a plain object with its
 * members' names. The VM converts it by the declared type. Its own values pass unchanged.
 */
export type HostValue = Value | undefined | Handle | readonly HostValue[] | { readonly [member: string]: HostValue };

/**
 * `immediate` runs within the caller's turn. `frame` first waits for the next frame, as most of the game's do.
 * `stopped` runs at once but with the whole stack at hand, which a latent function needs.
 */
export type Timing = 'immediate' | 'frame' | 'stopped';

export interface NativeCall {
  readonly stack: Stack;
  readonly code: Callable;
  readonly self: Instance | null;
  /** The arguments as the VM has them, for a function that passes them on. */
  readonly values: readonly Value[];
}

export interface Native {
  readonly timing: Timing;
  /** It may be called on an object that the engine has let go of. */
  readonly allowsUnbound?: boolean;
  run(call: NativeCall): HostValue | Pause;
}

export type Until =
  /** With `retries`, the function runs again after that time. */
  | { readonly clock: ClockName; readonly seconds: number; readonly retries?: true }
  | { readonly stacks: readonly Stack[] }
  /** Calls a function on the same stack, and returns what that returns. */
  | { readonly call: Callable; readonly self: Instance | null; readonly given: readonly HostValue[] }
  /** Runs the function again in the next frame. */
  | 'retry';

/** Returned by a latent function. */
export class Pause {
  readonly until: Until;
  readonly result: HostValue;

  constructor(until: Until, result?: HostValue) {
    this.until = until;
    this.result = result;
  }
}

/** Thrown by a native: the error is logged with the stack, the call gives its type's default, and the script goes on. */
export class ScriptError extends Error {}

/** Thrown by a native or the VM when the stack cannot go on, as when a function is not simulated. */
export class Halt extends Error {}
