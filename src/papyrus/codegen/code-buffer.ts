import { NONE_VALUE, type PexInstruction, type PexValue } from '../../pex/model';
import { Op } from '../../pex/opcodes';
import type { SourceFile } from '../../text/source-file';

/** For an instruction that stands for nothing in the source: it takes the line of the one before. */
export const NO_PLACE: number = -1;

/** A function's instructions, each with its source line. */
export class CodeBuffer {
  readonly code: PexInstruction[] = [];
  readonly lines: number[] = [];
  private readonly source: SourceFile;
  private line = 0;

  constructor(source: SourceFile) {
    this.source = source;
  }

  add(op: Op, operands: PexValue[], at: number): void {
    if (at !== NO_PLACE) this.line = this.source.lineAt(at);
    this.code.push({ op, operands });
    this.lines.push(this.line);
  }

  /** Adds a jump forward, and returns it for `land`. */
  jump(op: Op.Jump | Op.JumpT | Op.JumpF, condition: PexValue | undefined, at: number): number {
    this.add(op, condition ? [condition, NONE_VALUE] : [NONE_VALUE], at);
    return this.code.length - 1;
  }

  /** Makes the jump go to the next instruction that is added. */
  land(jump: number): void {
    const { operands } = this.code[jump] as PexInstruction;
    operands[operands.length - 1] = { kind: 'int', value: this.code.length - jump };
  }

  jumpBack(target: number): void {
    this.add(Op.Jump, [{ kind: 'int', value: target - this.code.length }], NO_PLACE);
  }
}
