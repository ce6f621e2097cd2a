/**
 * Finds the blocks of a function in its jumps. Papyrus has no Break and no Goto, so compiled code nests, and one pass
 * from first instruction to last reads it:
 *
 *   If      JUMPF next; body; JUMP end; next: …            While  top: condition; JUMPF end; body; JUMP top; end:
 *   a && b  CAST r a; JUMPF r end; b; CAST r b; end:       a || b has JUMPT
 *
 * Code that does not nest is `Unstructured`.
 */
import type { PexFunction, PexInstruction, PexValue } from '../../pex/model';
import { Op, opcodeOf } from '../../pex/opcodes';
import { DEEPEST_NESTING } from '../syntax/token-stream';
import { Body, type Extent, type Line } from './body';
import { binary, type Expression, operandText, Precedence } from './expressions';
import { guardList, InstructionLifter, isSame } from './instructions';
import { FunctionVariables, type Naming, type ScriptVariables, type Variable } from './variables';

class Unstructured extends Error {}

/** Each attempt but the last finds temporaries that are really variables, or locals whose names clash. */
const MOST_ATTEMPTS = 4;
const MOST_JUMPS_FOLLOWED = 256;

/** The statements of a function, or undefined if its jumps are not those of any source. */
export function liftFunction(script: ScriptVariables, fn: PexFunction, foldsConstants: boolean): Line[] | undefined {
  let naming: Naming | undefined;
  for (let attempt = 1; ; attempt++) {
    const variables = new FunctionVariables(script, fn, naming);
    const body = new Body(fn);
    const lifter = new InstructionLifter(script, variables, body, foldsConstants);
    try {
      new BlockReader(fn.code, lifter, body).block(0, fn.code.length);
    } catch (error) {
      if (error instanceof Unstructured) return undefined;
      throw error;
    }
    const clashing = findClashes(
      body.declareLocals((type) => script.typeText(type)),
      script,
      fn,
    );
    if (lifter.misused.size + clashing.size === 0) return body.lines;
    if (attempt === MOST_ATTEMPTS) return undefined;
    naming ??= { promoted: new Set(), renamed: new Set() };
    for (const [key, variable] of variables.own) {
      if (lifter.misused.has(variable)) naming.promoted.add(key);
      if (clashing.has(variable)) naming.renamed.add(key);
    }
  }
}

/** The locals that cannot keep their names, in the order of their first uses. */
function findClashes(reach: ReadonlyMap<Variable, Extent>, script: ScriptVariables, fn: PexFunction): Set<Variable> {
  const clashing = new Set<Variable>();
  if (reach.size === 0) return clashing;
  const latest = new Map<string, Extent>(
    fn.parameters.map(({ name }) => [name.toLowerCase(), { from: 0, to: fn.code.length }]),
  );
  for (const [local, extent] of reach) {
    const key = local.text.toLowerCase();
    if ((latest.get(key)?.to ?? 0) > extent.from || script.hides(key, fn)) clashing.add(local);
    else latest.set(key, extent);
  }
  return clashing;
}

class BlockReader {
  private readonly code: readonly PexInstruction[];
  private readonly lifter: InstructionLifter;
  private readonly body: Body;
  /** Where jumps go back to. */
  private readonly loopTops = new Set<number>();
  /** For each LOCKGUARDS, the last instruction that releases its guards. The others come before a Return. */
  private readonly lockEnds = new Map<number, number>();
  private nesting = 0;

  constructor(code: readonly PexInstruction[], lifter: InstructionLifter, body: Body) {
    this.code = code;
    this.lifter = lifter;
    this.body = body;
    let locks: Map<string, number> | undefined;
    for (let at = 0; at < code.length; at++) {
      const { op, operands } = code[at] as PexInstruction;
      if (op === Op.Jump && this.targetOf(at) <= at) this.loopTops.add(this.targetOf(at));
      if (op < Op.LockGuards) continue;
      locks ??= new Map();
      const guards = guardList(op === Op.TryLockGuards ? operands.slice(1) : operands).toLowerCase();
      if (op === Op.UnlockGuards) this.lockEnds.set(locks.get(guards) ?? -1, at);
      else locks.set(guards, at);
    }
  }

  block(from: number, to: number): void {
    const { body } = this;
    const outer = body.block;
    this.enter();
    body.block = { from, to };
    for (let at = from; at < to; ) at = this.step(at, to);
    this.lifter.flush();
    body.block = outer;
    this.nesting--;
  }

  private indented(from: number, to: number): void {
    this.body.depth++;
    this.block(from, to);
    this.body.depth--;
  }

  private enter(): void {
    if (++this.nesting > DEEPEST_NESTING) throw new Unstructured();
  }

  /** Reads one instruction, or the block that it opens. Returns where the next starts. */
  private step(at: number, to: number): number {
    const { code, lifter } = this;
    const instruction = code[at] as PexInstruction;
    if (this.loopTops.has(at)) lifter.flush();

    switch (instruction.op) {
      case Op.JumpF:
      case Op.JumpT:
        if (this.opensShortCircuit(at, to)) return this.shortCircuit(at);
        return this.closesLoop(at, to) ? this.loop(at) : this.choice(at, to);
      case Op.Jump:
        if (this.within(this.targetOf(at), to) !== at + 1) throw new Unstructured();
        return at + 1;
      case Op.LockGuards:
        return this.lock(at, to);
      case Op.UnlockGuards:
        return at + 1;
      default:
        // With -optimize the result of && may go straight into a variable, which is not yet an assignment.
        if (this.opensShortCircuit(at + 1, to) && instruction.op === Op.Cast) return at + 1;
        return at + lifter.lift(instruction, at + 1 < to ? code[at + 1] : undefined, at);
    }
  }

  private opensShortCircuit(at: number, to: number): boolean {
    const { code } = this;
    const jump = code[at];
    if (at >= to || !jump || (jump.op !== Op.JumpF && jump.op !== Op.JumpT)) return false;
    const end = this.targetOf(at);
    if (end > to || end <= at + 1) return false;
    const result = jump.operands[0] as PexValue;
    const [before, last] = [code[at - 1], code[end - 1] as PexInstruction];
    if (!writes(before, result) || !writes(last, result)) return false;
    return this.lifter.variableOf(result).kind === 'temporary' || (before?.op === Op.Cast && last.op === Op.Cast);
  }

  private shortCircuit(at: number): number {
    const { code, lifter, body } = this;
    const { op, operands } = code[at] as PexInstruction;
    const [result, end] = [operands[0] as PexValue, this.targetOf(at)];
    // Bethesda's compiler casts each side to Bool; others may write the result directly.
    const side = (index: number): Expression => {
      const last = code[index] as PexInstruction;
      return lifter.read(last.op === Op.Cast ? (last.operands[1] as PexValue) : result, index);
    };
    const left = side(at - 1);
    const { floor } = lifter;
    const lineCount = body.lines.length;
    lifter.floor = lifter.height;
    this.enter();
    const rightEnd = code[end - 1]?.op === Op.Cast ? end - 1 : end;
    for (let index = at + 1; index < rightEnd; ) index = this.step(index, rightEnd);
    const right = side(end - 1);
    lifter.flush();
    if (body.lines.length > lineCount) throw new Unstructured();
    this.nesting--;
    lifter.floor = floor;
    const [operator, precedence] = op === Op.JumpF ? ['&&', Precedence.And] : ['||', Precedence.Or];
    lifter.write(result, binary(left, operator, right, precedence, 'bool', end - 1), end - 1);
    return end;
  }

  private closesLoop(at: number, to: number): boolean {
    const last = this.targetOf(at) - 1;
    return last > at && last < to && this.code[last]?.op === Op.Jump && this.targetOf(last) <= at;
  }

  private loop(at: number): number {
    const { body, lifter } = this;
    const end = this.targetOf(at);
    const condition = this.condition(at);
    lifter.flush();
    // A statement between the top of the loop and its test would be run only once.
    if ((body.lines.at(-1)?.index ?? -1) >= this.targetOf(end - 1)) throw new Unstructured();
    body.add(`While ${condition}`, at);
    this.indented(at + 1, end - 1);
    body.add('EndWhile', end - 1);
    return end;
  }

  /** The arms are read in a loop, since a chain of ElseIf may be longer than blocks can be deep. */
  private choice(first: number, to: number): number {
    const { code, body, lifter } = this;
    const isLock = code[first - 1]?.op === Op.TryLockGuards;
    const [opener, continuer, closer] = isLock
      ? ['TryLockGuard', 'ElseTryLockGuard', 'EndTryLockGuard']
      : ['If', 'ElseIf', 'EndIf'];
    const end = this.armAt(first, to).exit;
    let next = first;
    for (let at: number | undefined = first; at !== undefined; at = this.nextArm(next, end, isLock)) {
      for (let index = next; index < at; ) index = this.step(index, end);
      const arm = this.armAt(at, at === first ? to : end);
      const condition = this.condition(at);
      if (at !== first && lifter.height > lifter.floor) throw new Unstructured();
      lifter.statement(`${at === first ? opener : continuer} ${condition}`, at);
      this.indented(at + 1, arm.bodyEnd);
      next = arm.next;
    }
    if (next < end) {
      body.add('Else', next - 1);
      this.indented(next, end);
    }
    body.add(closer, end - 1);
    return end;
  }

  /** `next` is where the code goes if the condition fails, and `exit` where it goes after the body. */
  private armAt(at: number, to: number): { bodyEnd: number; next: number; exit: number } {
    const next = this.within(this.targetOf(at), to);
    if (next <= at) throw new Unstructured();
    const leaves = next - 1 > at && this.code[next - 1]?.op === Op.Jump && this.targetOf(next - 1) >= next;
    return leaves
      ? { bodyEnd: next - 1, next, exit: this.within(this.targetOf(next - 1), to) }
      : { bodyEnd: next, next, exit: next };
  }

  /** The test of an ElseIf, if all that lies from `from` to `end` is one: a single expression, then arms that leave by `end`. */
  private nextArm(from: number, end: number, isLock: boolean): number | undefined {
    const { code, lifter } = this;
    /** The temporaries that hold a value which nothing has read yet. */
    const unread = new Set<Variable>();
    for (let at = from; at < end && !this.loopTops.has(at); at++) {
      const { op, operands } = code[at] as PexInstruction;
      const { result } = opcodeOf(op);
      operands.forEach((operand, position) => {
        if (position !== result && operand.kind === 'identifier' && unread.size > 0)
          unread.delete(lifter.ownVariable(operand) as Variable);
      });
      if (op === Op.JumpF || op === Op.JumpT) {
        if (this.opensShortCircuit(at, end)) continue;
        const isArm = unread.size === 0 && (code[at - 1]?.op === Op.TryLockGuards) === isLock;
        return isArm && !this.closesLoop(at, end) && this.armAt(at, end).exit === end ? at : undefined;
      }
      const written = result < 0 ? undefined : lifter.variableOf(operands[result] as PexValue);
      if (written?.kind !== 'temporary' || unread.has(written)) return undefined;
      unread.add(written);
    }
    return undefined;
  }

  private lock(at: number, to: number): number {
    const end = this.lockEnds.get(at) ?? to;
    if (end >= to) throw new Unstructured();
    this.lifter.statement(`LockGuard ${guardList((this.code[at] as PexInstruction).operands)}`, at);
    this.indented(at + 1, end);
    this.body.add('EndLockGuard', end);
    return end + 1;
  }

  private condition(at: number): string {
    const { op, operands } = this.code[at] as PexInstruction;
    const value = this.lifter.read(operands[0] as PexValue, at);
    return op === Op.JumpF ? value.text : `!${operandText(value, Precedence.Literal)}`;
  }

  private targetOf(at: number): number {
    const { op, operands } = this.code[at] as PexInstruction;
    return at + Number(operands[op === Op.Jump ? 0 : 1]?.value);
  }

  /** Another compiler may jump past the end of a block, straight to where that end leads. */
  private within(target: number, to: number): number {
    if (target <= to) return target;
    for (let at = to, count = 0; this.code[at]?.op === Op.Jump && count < MOST_JUMPS_FOLLOWED; count++) {
      if (at + 1 === target && this.targetOf(at) === target) return to;
      at = this.targetOf(at);
      if (at === target) return to;
    }
    throw new Unstructured();
  }
}

function writes(instruction: PexInstruction | undefined, variable: PexValue): boolean {
  const result = instruction?.operands[opcodeOf(instruction.op).result];
  return result !== undefined && isSame(result, variable);
}
