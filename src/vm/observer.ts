// How a debugger watches a machine. Code that is translated for an observer calls it at each line and after each write,
// and is otherwise the same code. The observer pauses by not returning: nothing unwinds, no fuel is spent and no
// choice is drawn, so a run that pauses is the very run that does not.

import { Op, opcodeOf } from '../pex/opcodes';
import type { Callable } from './callable';
import type { Instance } from './instance';
import type { Stack } from './stack';
import type { Value } from './values';

/** A call in progress on JavaScript's stack. */
export interface LiveFrame {
  readonly code: Callable;
  readonly self: Instance | null;
  /** The first instruction of the line that it is in. */
  pc: number;
  /** The call has only just begun. It is for the observer to clear. */
  isNew: boolean;
  read(): Value[];
  write(slots: readonly Value[]): void;
}

/** In each call, `stack.live[depth]` is the frame that runs, and the earlier ones are its callers. */
export interface Observer {
  /** The line of each instruction as the user sees it, or 0. Empty for code that is not stepped through. */
  linesOf(code: Callable): readonly number[];
  /** Before a line runs. */
  line(stack: Stack, depth: number): void;
  /** After a write to a named local, or if `isShared` to a script's variable or state, an array or a struct. */
  wrote(stack: Stack, depth: number, isShared: boolean): void;
}

/** Thrown by an observer to give up a run. It passes through the machine, which is of no more use afterwards. */
export class AbandonedRun extends Error {}

/** The instructions at which an observer is told of a line: each line's first, and the head of each loop. */
export function lineStarts(code: Callable, lines: readonly number[]): Set<number> {
  const starts = new Set<number>();
  let previous = 0;
  for (const [pc, { op, operands }] of code.body.code.entries()) {
    const distance = Number(operands[opcodeOf(op).jump]?.value);
    if (distance <= 0 && lines[pc + distance]) starts.add(pc + distance);
    // The jump that ends a branch or a loop carries the line of a statement that has already run.
    if (op === Op.Jump) continue;
    if (lines[pc] && lines[pc] !== previous) starts.add(pc);
    previous = lines[pc] ?? 0;
  }
  return starts;
}
