import type { HostScript } from '../host';
import type { TypedValue, Value } from '../values';

export interface Call {
  readonly script: HostScript;
  readonly name: string;
  readonly args: readonly TypedValue[];
}

/** Work that yields each call of a script, and is given its result. */
export type Steps<Result = void> = Generator<Call, Result, Value | undefined>;

/** Does one piece of work at a time, each to its end, as SkyUI locks its menu until a script has answered. */
export class StepQueue {
  private readonly waiting: Steps[] = [];

  get isBusy(): boolean {
    return this.waiting.length > 0;
  }

  add(steps: Steps): void {
    if (this.waiting.push(steps) === 1) this.advance(undefined);
  }

  private advance(result: Value | undefined): void {
    let next: IteratorResult<Call> | undefined;
    try {
      next = this.waiting[0]?.next(result);
    } catch (error) {
      this.waiting.length = 0;
      throw error;
    }
    if (!next) return;
    if (next.done) {
      this.waiting.shift();
      this.advance(undefined);
    } else next.value.script.call(next.value.name, next.value.args, (value) => this.advance(value));
  }
}
