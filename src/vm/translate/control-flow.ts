import type { PexInstruction } from '../../pex/model';
import { Op, opcodeOf } from '../../pex/opcodes';

/** A labelled statement around the instructions from `start` up to `end`. */
export interface Region {
  /** A `block` is left by jumps to its end; a `loop` is repeated by jumps to `target`. */
  readonly kind: 'block' | 'loop';
  readonly target: number;
  start: number;
  end: number;
}

export interface ControlFlow {
  /** Properly nested, each before those that hold it. */
  readonly regions: readonly Region[];
  /** By its first instruction, the length of each run that has no jump into or out of it. */
  readonly runLengths: ReadonlyMap<number, number>;
}

export function labelOf(kind: Region['kind'], target: number): string {
  return `${kind}${target}`;
}

/**
 * Gives any jumps a structure. Where two regions would cross, the one that ends later begins earlier. That is
 * harmless even for a loop, since the code passes over whatever lies before the place that it is going to.
 */
export function analyzeFlow(code: readonly PexInstruction[]): ControlFlow {
  const byLabel = new Map<string, Region>();
  const starts = new Set([0, code.length]);
  for (const [pc, { op, operands }] of code.entries()) {
    const { jump } = opcodeOf(op);
    if (jump >= 0 || op === Op.Return) starts.add(pc + 1);
    if (jump < 0) continue;
    const target = pc + Number(operands[jump]?.value);
    starts.add(target);
    const kind = target > pc ? 'block' : 'loop';
    const region = byLabel.get(labelOf(kind, target)) ?? { kind, target, start: Math.min(pc, target), end: target };
    region.end = Math.max(region.end, pc + 1);
    byLabel.set(labelOf(kind, target), region);
  }

  // A loop lies inside a block that ends with it, so that a jump out of the loop leaves both.
  const regions = [...byLabel.values()].sort(
    (a, b) => a.end - b.end || Number(a.kind === 'block') - Number(b.kind === 'block') || b.start - a.start,
  );
  const outermost: Region[] = [];
  for (const region of regions) {
    while ((outermost.at(-1)?.end ?? 0) > region.start)
      region.start = Math.min(region.start, (outermost.pop() as Region).start);
    outermost.push(region);
  }
  const ordered = [...starts].sort((a, b) => a - b);
  return { regions, runLengths: new Map(ordered.map((pc, at) => [pc, (ordered[at + 1] ?? pc) - pc])) };
}
