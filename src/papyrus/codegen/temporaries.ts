import { identifier, type PexSlot, type PexValue } from '../../pex/model';
import { isNothing, type Type } from '../semantics/types';

/** Where the result of a call that returns nothing goes. */
const NONE_VARIABLE = '::nonevar';
/** Sharing the usual names spares making and hashing them again in every function. */
const FIRST_NAMES: readonly string[] = Array.from({ length: 32 }, (_, number) => `::temp${number}`);

interface Temporary {
  readonly type: Type;
  readonly operand: PexValue;
}

/** The compiler's own locals in one function. */
export class Temporaries {
  readonly slots: PexSlot[] = [];
  /** Those that hold a value that is still needed come first, in the order in which they were taken. */
  private readonly all: Temporary[] = [];
  /** How many are in use. Set it back to an earlier value to free those taken since. */
  busy = 0;
  private noneVariable: PexValue | undefined = undefined;

  take(type: Type): PexValue {
    if (isNothing(type)) {
      this.noneVariable ??= this.declare(NONE_VARIABLE, type);
      return this.noneVariable;
    }
    const { all, busy } = this;
    let index = busy;
    while (index < all.length && (all[index] as Temporary).type !== type) index++;
    if (index === all.length) all.push({ type, operand: this.declare(FIRST_NAMES[index] ?? `::temp${index}`, type) });
    const taken = all[index] as Temporary;
    all[index] = all[busy] as Temporary;
    all[this.busy++] = taken;
    return taken.operand;
  }

  private declare(name: string, type: Type): PexValue {
    this.slots.push({ name, type: type.name });
    return identifier(name);
  }
}
