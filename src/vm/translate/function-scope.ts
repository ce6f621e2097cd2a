import type { PexValue } from '../../pex/model';
import { inputError } from '../../text/diagnostic';
import type { Callable, Place } from '../callable';
import { BOOL, FLOAT, INT, isPrimitive, isSameShape, NONE, STRING, type ValueType } from '../types';
import { defaultOf } from '../values';

/** A JavaScript expression, and the Papyrus type of its value. */
export interface Operand {
  readonly js: string;
  readonly type: ValueType;
}

const STATE: Place = { home: 'state', index: 0, name: '::State', type: STRING };

/** Tells the optimiser what it cannot see, so that it keeps a local in a register. */
export function asNumberIfOne(js: string, { kind }: ValueType): string {
  return kind === 'int' ? `${js}|0` : kind === 'float' ? `+${js}` : js;
}

/**
 * The names of one function. No text of a script reaches the generated code: its variables go by number,
 * and its strings are handed over as constants.
 */
export class FunctionScope {
  readonly code: Callable;
  readonly constants: unknown[] = [];
  /** The instruction that is being translated. */
  pc = 0;
  private readonly places = new Map<string, Place>();
  private readonly constantNames = new Map<unknown, string>();

  constructor(code: Callable) {
    this.code = code;
    for (const [index, slot] of code.slots.entries()) {
      this.places.set(slot.name.toLowerCase(), { ...slot, home: 'frame', index });
    }
  }

  refuse(cause: string): never {
    const { fullName, owner } = this.code;
    throw inputError('bad-pex', `${cause} (at instruction ${this.pc} of ${fullName})`, owner.file.path);
  }

  constant(value: unknown): string {
    let name = this.constantNames.get(value);
    if (!name) {
      name = `k${this.constants.push(value) - 1}`;
      this.constantNames.set(value, name);
    }
    return name;
  }

  name(value: PexValue | undefined): string {
    return typeof value?.value === 'string' ? value.value : this.refuse('a name is missing');
  }

  place(value: PexValue | undefined): Place {
    if (value?.kind !== 'identifier') return this.refuse('a result has no variable to go to');
    const key = value.value.toLowerCase();
    const { owner, body } = this.code;
    const own = (): Place | undefined => (key === '::state' ? STATE : owner.findVariable(key));
    const place = this.places.get(key) ?? (body.isGlobal ? undefined : own());
    return place ?? this.refuse(`there is no variable ${value.value}`);
  }

  operand(value: PexValue | undefined): Operand {
    switch (value?.kind) {
      case 'identifier': {
        const { owner, body } = this.code;
        if (value.value.toLowerCase() === 'self' && !body.isGlobal) return { js: 'self', type: owner.type };
        const { home, index, type } = this.place(value);
        return { js: home === 'frame' ? `v${index}` : home === 'state' ? 'self.state' : `own[${index}]`, type };
      }
      case 'int':
        return { js: `(${value.value | 0})`, type: INT };
      case 'float':
        return { js: `(${Object.is(value.value, -0) ? '-0' : Math.fround(value.value)})`, type: FLOAT };
      case 'bool':
        return { js: value.value ? 'true' : 'false', type: BOOL };
      case 'string':
        return { js: this.constant(value.value), type: STRING };
      case 'none':
        return { js: 'null', type: NONE };
      default:
        return this.refuse('an operand is missing');
    }
  }

  /** An operand that the instruction needs as this type. */
  typed(value: PexValue | undefined, type: ValueType): string {
    return this.coerced(this.operand(value), type);
  }

  /** Compilers leave some conversions unspoken, such as an Int literal among Floats. */
  coerced({ js, type: from }: Operand, to: ValueType): string {
    if (isSameShape(from, to)) return js;
    if (js === 'null') return isPrimitive(to) ? this.literalDefault(to) : js;
    return `coerce(s,${js},${this.constant(from)},${this.constant(to)})`;
  }

  literalDefault(type: ValueType): string {
    return JSON.stringify(defaultOf(type));
  }

  /** The statement that stores a value. */
  store(place: Place, value: Operand): string {
    const js = this.coerced(value, place.type);
    if (place.home === 'state') return `s.machine.changeState(self,${js});`;
    return place.home === 'frame' ? `v${place.index}=${asNumberIfOne(js, place.type)};` : `own[${place.index}]=${js};`;
  }
}
