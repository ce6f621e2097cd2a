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
  /** The other function's local that this one is. */
  twin: Slot | undefined;
}

type Pair = readonly [Slot, Slot];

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

/** A compiler may have written any of them as a name. */
function sameConstant(first: PexValue, second: PexValue): boolean {
  if (typeof first.value !== 'string' || typeof second.value !== 'string')
    return first.kind === second.kind && Object.is(first.value, second.value);
  return (first.kind === 'string') === (second.kind === 'string') && same(first.value, second.value);
}

export function isSameFunction(original: PexFunction, recompiled: PexFunction): boolean {
  if (original.code.length !== recompiled.code.length || !sameSignature(original, recompiled)) return false;
  const [theirs, ours] = [slotsOf(original), slotsOf(recompiled)];
  /** The temporaries that hold the same value, on every path to here. */
  let equal: readonly Pair[] = [];
  const arriving = new Map<number, readonly Pair[]>();
  const common = (first: readonly Pair[], second: readonly Pair[] | undefined): readonly Pair[] =>
    second ? first.filter(([a, b]) => second.some(([c, d]) => a === c && b === d)) : first;
  const loopTops = new Set<number>();
  original.code.forEach(({ op, operands }, index) => {
    const distance = op >= Op.Jump && op <= Op.JumpF ? Number(operands[opcodeOf(op).jump]?.value) : 1;
    if (distance <= 0) loopTops.add(index + distance);
  });

  for (let index = 0; index < original.code.length; index++) {
    const { op, operands } = original.code[index] as PexInstruction;
    const other = recompiled.code[index] as PexInstruction;
    if (op !== other.op || operands.length !== other.operands.length) return false;
    equal = loopTops.has(index) ? [] : common(equal, arriving.get(index));
    const { result, jump, roles } = opcodeOf(op);
    let written: Pair | undefined;
    for (let position = 0; position < operands.length; position++) {
      const [first, second] = [operands[position] as PexValue, other.operands[position] as PexValue];
      const isVariable = first.kind === 'identifier' && second.kind === 'identifier' && roles[position] !== 'n';
      const a = isVariable ? theirs.get(first.value.toLowerCase()) : undefined;
      const b = isVariable ? ours.get(second.value.toLowerCase()) : undefined;
      if (!a || !b) {
        if (a || b || !sameConstant(first, second)) return false;
      } else if (!same(a.type, b.type) || a.isTemporary !== b.isTemporary) return false;
      else if (!a.isTemporary) {
        a.twin ??= b;
        b.twin ??= a;
        if (a.twin !== b || b.twin !== a) return false;
      } else if (position === result) written = [a, b];
      else if (!equal.some((pair) => pair[0] === a && pair[1] === b)) return false;
    }
    if (written) {
      const [a, b] = written;
      equal = [...equal.filter((pair) => pair[0] !== a && pair[1] !== b), written];
    }
    if (jump < 0) continue;
    const target = index + Number(operands[jump]?.value);
    arriving.set(target, common(equal, arriving.get(target)));
  }
  return true;
}
