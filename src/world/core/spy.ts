import type { Callable } from '../../vm/callable';
import type { Instance } from '../../vm/instance';
import type { Native, NativeCall } from '../../vm/natives';
import type { Value } from '../../vm/values';
import { PapyrusArray } from '../../vm/values';

/** Of each function. A test that looks further back than this is told so. */
export const CALLS_KEPT = 1000;

/** A thousand of the arrays that an extender can make would fill the memory, so only their beginnings are kept. */
const ELEMENTS_KEPT = 1024;

function isLong(value: Value): value is PapyrusArray {
  return value instanceof PapyrusArray && value.items.length > ELEMENTS_KEPT;
}

function shortened(value: Value): Value {
  return isLong(value) ? new PapyrusArray(value.type, value.items.slice(0, ELEMENTS_KEPT)) : value;
}

export interface RecordedCall {
  readonly self: Instance | null;
  readonly values: readonly Value[];
}

interface History {
  count: number;
  /** A ring: call n is at n modulo its capacity. */
  readonly recent: RecordedCall[];
}

/** The stubs of a test, and its record of calls to the engine. It is no part of the game, so it outlasts a reload. */
export class Spy {
  readonly stubs: Map<Callable, Native> = new Map();
  private readonly histories = new Map<Callable, History>();

  record({ code, self, values }: NativeCall): void {
    let history = this.histories.get(code);
    if (!history) {
      history = { count: 0, recent: [] };
      this.histories.set(code, history);
    }
    history.recent[history.count++ % CALLS_KEPT] = {
      self,
      values: values.some(isLong) ? values.map(shortened) : values,
    };
  }

  count(code: Callable): number {
    return this.histories.get(code)?.count ?? 0;
  }

  /** From 0, or from -1 for the latest. Undefined if there was none or it is no longer kept. */
  call(code: Callable, index: number): RecordedCall | undefined {
    const count = this.count(code);
    const at = index < 0 ? count + index : index;
    return at >= Math.max(0, count - CALLS_KEPT) && at < count
      ? this.histories.get(code)?.recent[at % CALLS_KEPT]
      : undefined;
  }

  forgetCalls(): void {
    this.histories.clear();
  }
}
