import { identifier, type PexSlot, type PexValue } from '../../pex/model';
import { isNothing, type Type } from '../semantics/types';

/** Where the result of a call that returns nothing goes. */
const NONE_VARIABLE = '::nonevar';

/** The compiler's own locals in one function. */
export class Temporaries {
  readonly slots: PexSlot[] = [];
  /** Those that hold a value that is still needed, in the order in which they were taken. */
  private readonly busy: { readonly type: Type; readonly operand: PexValue }[] = [];
  private free: Map<Type, PexValue[]> | undefined = undefined;
  private noneVariable: PexValue | undefined = undefined;
  private count: number;

  /** The numbers run on through a script, as in the game's logs. */
  constructor(firstNumber: number) {
    this.count = firstNumber;
  }

  get nextNumber(): number {
    return this.count;
  }

  /** Pass it to `releaseSince` later. */
  get mark(): number {
    return this.busy.length;
  }

  take(type: Type): PexValue {
    if (isNothing(type)) {
      this.noneVariable ??= this.declare(NONE_VARIABLE, type);
      return this.noneVariable;
    }
    const operand = this.free?.get(type)?.shift() ?? this.declare(`::temp${this.count++}`, type);
    this.busy.push({ type, operand });
    return operand;
  }

  releaseSince(mark: number): void {
    if (this.busy.length === mark) return;
    this.free ??= new Map();
    for (const { type, operand } of this.busy.splice(mark)) {
      const queue = this.free.get(type);
      if (queue) queue.push(operand);
      else this.free.set(type, [operand]);
    }
  }

  private declare(name: string, type: Type): PexValue {
    this.slots.push({ name, type: type.name });
    return identifier(name);
  }
}
