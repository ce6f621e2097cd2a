import type { PexSlot } from '../../pex/model';
import { isNothing, type Type } from '../semantics/types';

/** Where the result of a call that returns nothing goes. */
const NONE_VARIABLE = '::nonevar';
/** Sharing the usual names spares making and hashing them again in every function. */
const FIRST_NAMES: readonly string[] = Array.from({ length: 32 }, (_, number) => `::temp${number}`);

interface Temporary {
  readonly type: Type;
  readonly name: string;
}

/** The compiler's own locals in one function. */
export class Temporaries {
  slots: PexSlot[] = [];
  /** How many are in use. Set it back to an earlier value to free those taken since. */
  busy = 0;
  /** Those that hold a value that is still needed come first, in the order in which they were taken. */
  private readonly all: Temporary[] = [];
  private count = 0;
  private hasNoneVariable = false;

  beginFunction(): void {
    this.slots = [];
    this.busy = this.count = 0;
    this.hasNoneVariable = false;
  }

  /** Returns its name. */
  take(type: Type): string {
    if (isNothing(type)) {
      if (!this.hasNoneVariable) this.slots.push({ name: NONE_VARIABLE, type: type.name });
      this.hasNoneVariable = true;
      return NONE_VARIABLE;
    }
    const { all, busy, count } = this;
    let index = busy;
    while (index < count && (all[index] as Temporary).type !== type) index++;
    if (index === count) {
      const name = FIRST_NAMES[index] ?? `::temp${index}`;
      all[this.count++] = { type, name };
      this.slots.push({ name, type: type.name });
    }
    const taken = all[index] as Temporary;
    all[index] = all[busy] as Temporary;
    all[this.busy++] = taken;
    return taken.name;
  }
}
