/**
 * The proof. Two functions are the same if they have the same signature and instructions, whatever the letter case and
 * the names of their locals. A named local of one must always be the same local of the other. Compilers reuse
 * temporaries differently, so two of those are the same for as long as the same instruction was the last to write both.
 */
import type { PexFunction, PexInstruction, PexSlot, PexValue } from '../../pex/model';
import { Op, opcodeOf } from '../../pex/opcodes';
import { isTemporary } from './variables';

interface Slot {
  readonly type: string;
  readonly isTemporary: boolean;
  /** The other function's local that this one is; for a temporary, the one that was last written with it. */
  twin: Slot | undefined;
}

function same(first: string, second: string): boolean {
  return first === second || first.toLowerCase() === second.toLowerCase();
}

function slotsOf({ locals }: PexFunction): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  for (const { name, type } of locals)
    slots.set(name.toLowerCase(), { type, isTemporary: isTemporary(name), twin: undefined });
  return slots;
}

function sameSignature(first: PexFunction, second: PexFunction): boolean {
  return (
    same(first.returnType, second.returnType) &&
    first.isGlobal === second.isGlobal &&
    first.isNative === second.isNative &&
    first.parameters.length === second.parameters.length &&
    first.parameters.every(({ name, type }, index) => {
      const other = second.parameters[index] as PexSlot;
      return same(name, other.name) && same(type, other.type);
    })
  );
}

/** A type is a name in one game's files, and a kind of its own in another's. */
function sameConstant(first: PexValue, second: PexValue): boolean {
  if (typeof first.value !== 'string' || typeof second.value !== 'string')
    return first.kind === second.kind && Object.is(first.value, second.value);
  return (first.kind === 'string') === (second.kind === 'string') && same(first.value, second.value);
}

export function isSameFunction(original: PexFunction, recompiled: PexFunction): boolean {
  const { code } = original;
  if (code.length !== recompiled.code.length || !sameSignature(original, recompiled)) return false;
  const comparison = new Comparison(original, recompiled);
  for (let index = 0; index < code.length; index++)
    if (!comparison.agrees(code[index] as PexInstruction, recompiled.code[index] as PexInstruction, index))
      return false;
  return true;
}

class Comparison {
  private readonly theirs: Map<string, Slot>;
  private readonly ours: Map<string, Slot>;
  private readonly temporaries: Slot[] = [];
  /** By the target of a jump, the twin that each of our temporaries has on every jump there. A jump back brings none. */
  private readonly arriving = new Map<number, readonly (Slot | undefined)[]>();

  constructor(original: PexFunction, recompiled: PexFunction) {
    this.theirs = slotsOf(original);
    this.ours = slotsOf(recompiled);
    for (const slot of this.ours.values()) if (slot.isTemporary) this.temporaries.push(slot);
    for (let index = 0; index < original.code.length; index++) {
      const distance = distanceOf(original.code[index] as PexInstruction);
      if (distance !== undefined && distance <= 0) this.arriving.set(index + distance, []);
    }
  }

  agrees(instruction: PexInstruction, other: PexInstruction, index: number): boolean {
    const { op, operands } = instruction;
    const { temporaries, arriving } = this;
    if (op !== other.op || operands.length !== other.operands.length) return false;
    const brought = arriving.get(index);
    for (let at = 0; brought && at < temporaries.length; at++) {
      const temporary = temporaries[at] as Slot;
      if (brought[at] !== temporary.twin) temporary.twin = undefined;
    }

    const { result, roles } = opcodeOf(op);
    for (let position = 0; position < operands.length; position++) {
      const first = operands[position] as PexValue;
      const second = other.operands[position] as PexValue;
      if (position === result) continue;
      if (!(roles[position] === 'n' ? sameConstant(first, second) : this.sameOperand(first, second, false)))
        return false;
    }
    if (result >= 0 && !this.sameOperand(operands[result] as PexValue, other.operands[result] as PexValue, true))
      return false;

    const distance = distanceOf(instruction) ?? 0;
    if (distance <= 0) return true;
    const earlier = arriving.get(index + distance);
    const isHeld = (slot: Slot, at: number): boolean =>
      slot.twin?.twin === slot && (!earlier || earlier[at] === slot.twin);
    arriving.set(
      index + distance,
      temporaries.map((slot, at) => (isHeld(slot, at) ? slot.twin : undefined)),
    );
    return true;
  }

  private sameOperand(first: PexValue, second: PexValue, isWritten: boolean): boolean {
    if (first.kind !== 'identifier' || second.kind !== 'identifier') return sameConstant(first, second);
    const a = this.theirs.get(first.value) ?? this.theirs.get(first.value.toLowerCase());
    const b = this.ours.get(second.value) ?? this.ours.get(second.value.toLowerCase());
    if (!a || !b) return a === b && same(first.value, second.value);
    if (a.isTemporary !== b.isTemporary || !same(a.type, b.type)) return false;
    if (a.isTemporary ? isWritten : !a.twin && !b.twin) {
      a.twin = b;
      b.twin = a;
    }
    return a.twin === b && b.twin === a;
  }
}

function distanceOf({ op, operands }: PexInstruction): number | undefined {
  return op >= Op.Jump && op <= Op.JumpF ? Number(operands[opcodeOf(op).jump]?.value) : undefined;
}
