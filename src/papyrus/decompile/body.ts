import type { PexFunction } from '../../pex/model';
import type { Variable } from './variables';

export interface Line {
  readonly depth: number;
  text: string;
  /** The last instruction that it stands for, or -1. */
  readonly index: number;
}

/** The instructions of a block, and so the reach of the locals that it declares. */
export interface Extent {
  readonly from: number;
  readonly to: number;
}

interface Uses {
  last: number;
  /** The assignment that is its first use, if that is one, with the block that holds it. */
  readonly first: { readonly line: Line; readonly block: Extent } | undefined;
}

/** The lines of one function as they are written, and where each of its locals is used. */
export class Body {
  readonly lines: Line[] = [];
  readonly returnsValue: boolean;
  depth = 0;
  block: Extent;
  private readonly whole: Extent;
  private readonly uses = new Map<Variable, Uses>();

  constructor({ code, returnType }: PexFunction) {
    this.block = this.whole = { from: 0, to: code.length };
    this.returnsValue = returnType.toLowerCase() !== 'none';
  }

  add(text: string, index = -1): void {
    this.lines.push({ depth: this.depth, text, index });
  }

  noteUse(local: Variable, index: number): void {
    const uses = this.uses.get(local);
    if (uses) uses.last = index;
    else this.uses.set(local, { last: index, first: undefined });
  }

  /** Call it once the assignment's line has been added. */
  noteAssignment(local: Variable, index: number): void {
    if (this.uses.has(local)) this.noteUse(local, index);
    else this.uses.set(local, { last: index, first: { line: this.lines.at(-1) as Line, block: this.block } });
  }

  /**
   * Declares each local at its first assignment if that is in reach of every use, and else at the top. Returns the
   * reach of each. One that is never used is left out.
   */
  declareLocals(typeText: (type: string) => string): Map<Variable, Extent> {
    const reach = new Map<Variable, Extent>();
    const atTop: Line[] = [];
    for (const [local, { first, last }] of this.uses) {
      const isInReach = first !== undefined && last < first.block.to;
      if (isInReach) first.line.text = `${typeText(local.type)} ${first.line.text}`;
      else atTop.push({ depth: 0, text: `${typeText(local.type)} ${local.text}`, index: -1 });
      reach.set(local, isInReach ? first.block : this.whole);
    }
    if (atTop.length > 0) for (const line of [...atTop, ...this.lines.splice(0)]) this.lines.push(line);
    return reach;
  }
}
