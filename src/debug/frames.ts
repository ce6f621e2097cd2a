import { instructionOf } from '../vm/log';
import type { LiveFrame } from '../vm/observer';
import type { Stack } from '../vm/stack';

/** A call of a stack, whether it is running or has been put aside. */
export type CallFrame = Omit<LiveFrame, 'isNew'>;

/** Where a run stands. It is good until the run goes on or is replayed. */
export interface Position {
  /** Undefined if an error came from the engine itself. */
  readonly stack: Stack | undefined;
  /** How many calls the stack has below its innermost. */
  readonly depth: number;
}

/** The call at this depth, counted from the outermost. */
export function frameAt(stack: Stack, depth: number, here: Position): CallFrame | undefined {
  const frame = stack.frames[depth];
  if (!frame)
    return stack === here.stack && depth <= here.depth ? stack.live?.[depth - stack.frames.length] : undefined;
  const { code, self, slots } = frame;
  return {
    code,
    self,
    pc: instructionOf(stack, frame),
    read: () => [...slots],
    write: (values) => Object.assign(slots, values),
  };
}

export function depthOf(stack: Stack, here: Position): number {
  return stack === here.stack ? here.depth : stack.frames.length - 1;
}
