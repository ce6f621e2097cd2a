import type { Callable } from '../../vm/callable';
import type { Instance } from '../../vm/instance';
import type { Native, NativeCall } from '../../vm/natives';
import type { Program } from '../../vm/program';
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

/** One function as a test names it: its version in the empty state, and then those in other states. */
export type Versions = readonly [Callable, ...Callable[]];

/**
 * The stubs of a test, and its record of calls. It is no part of the game, so it outlasts a reload. Every call to the
 * engine is recorded. Calls of a function in Papyrus are all counted, but recorded only once it is watched.
 */
export class Spy {
  readonly stubs: Map<Callable, Native> = new Map();
  private readonly histories = new Map<Callable, History>();

  stub(versions: Versions, stub: Native): void {
    this.watch(versions);
    for (const code of versions) this.stubs.set(code, stub);
  }

  watch(versions: Versions): void {
    const history = this.historyOf(versions[0]);
    for (const code of versions) {
      code.intercept();
      this.histories.set(code, history);
    }
  }

  record({ code, self, values }: NativeCall): void {
    // An earlier test may have had it intercepted, which must make no difference to this one.
    if (!code.isEngine && !this.histories.has(code)) return;
    const history = this.historyOf(code);
    history.recent[history.count++ % CALLS_KEPT] = {
      self,
      values: values.some(isLong) ? values.map(shortened) : values,
    };
  }

  count(versions: Versions): number {
    const [first] = versions;
    return first.isEngine ? this.historyOf(first).count : versions.reduce((sum, { calls }) => sum + calls, 0);
  }

  /** The latest calls, oldest first. */
  recorded([first]: Versions): RecordedCall[] {
    const { count, recent } = this.historyOf(first);
    const oldest = count % CALLS_KEPT;
    return [...recent.slice(oldest), ...recent.slice(0, oldest)];
  }

  mostCalled(): { readonly code: Callable; readonly count: number }[] {
    return Array.from(this.histories, ([code, { count }]) => ({ code, count })).sort((a, b) => b.count - a.count);
  }

  forgetCalls(program: Program): void {
    program.forgetCalls();
    for (const history of this.histories.values()) Object.assign(history, { count: 0, recent: [] });
  }

  private historyOf(code: Callable): History {
    let history = this.histories.get(code);
    if (!history) {
      history = { count: 0, recent: [] };
      this.histories.set(code, history);
    }
    return history;
  }
}
