import type { CodeWriter, Operand } from '../../pex/code-writer';
import { Op } from '../../pex/opcodes';
import type { SourceFile } from '../../text/source-file';

/** For an instruction that stands for nothing in the source: it takes the line of the one before. */
export const NO_PLACE: number = -1;

const UNKNOWN_DISTANCE: Operand = { kind: 'int', value: 0 };

/** A jump forward whose target is still to come. */
export interface Jump {
  readonly index: number;
  readonly end: number;
}

/**
 * A function's instructions, each with its source line. Operands wait on a stack, since working one out may add
 * instructions of its own.
 */
export class CodeBuffer {
  readonly writer: CodeWriter;
  readonly operands: Operand[] = [];
  /** How many of `operands` are waiting. */
  height = 0;
  lines: number[] = [];
  private readonly source: SourceFile;
  private line = 0;
  private lineStart = 0;
  private lineEnd = 0;

  constructor(writer: CodeWriter, source: SourceFile) {
    this.writer = writer;
    this.source = source;
  }

  beginFunction(): void {
    this.lines = [];
    this.line = this.lineEnd = 0;
  }

  push(operand: Operand): void {
    this.operands[this.height++] = operand;
  }

  /** Adds an instruction with the operands that have been pushed since the stack had the height `from`. */
  add(op: Op, from: number, at: number): void {
    if (at !== NO_PLACE && (at >= this.lineEnd || at < this.lineStart)) this.moveTo(at);
    this.writer.add(op, this.operands, from, this.height);
    this.height = from;
    this.lines.push(this.line);
  }

  addPair(op: Op, first: Operand, second: Operand, at: number): void {
    const { operands, height } = this;
    operands[height] = first;
    operands[height + 1] = second;
    this.height = height + 2;
    this.add(op, height, at);
  }

  /** Adds a jump forward, and returns it for `land`. */
  jump(op: Op.Jump | Op.JumpT | Op.JumpF, condition: Operand | undefined, at: number): Jump {
    if (condition !== undefined) this.addPair(op, condition, UNKNOWN_DISTANCE, at);
    else this.addSingle(op, UNKNOWN_DISTANCE, at);
    return { index: this.writer.count - 1, end: this.writer.end };
  }

  /** Makes the jump go to the next instruction that is added. */
  land({ index, end }: Jump): void {
    this.writer.patch(end, this.writer.count - index);
  }

  jumpBack(target: number): void {
    this.addSingle(Op.Jump, { kind: 'int', value: target - this.writer.count }, NO_PLACE);
  }

  addSingle(op: Op, operand: Operand, at: number): void {
    this.push(operand);
    this.add(op, this.height - 1, at);
  }

  private moveTo(at: number): void {
    const { source } = this;
    this.line = source.lineAt(at);
    const starts = source.lineStarts;
    this.lineStart = starts[this.line - 1] as number;
    this.lineEnd = starts[this.line] as number;
  }
}
