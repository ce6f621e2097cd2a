import type { Callable } from '../../vm/callable';
import type { Instance } from '../../vm/instance';
import type { Native, NativeCall } from '../../vm/natives';
import { AbandonedRun } from '../../vm/observer';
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
  /** A ring: call n is at n modulo its capacity. `order` is among the calls of all functions. */
  readonly recent: (RecordedCall & { readonly order: number })[];
}

/** One function as a test names it: its version in the empty state, and then those in other states. */
export type Versions = readonly [Callable, ...Callable[]];

/** A test has asked about calls that were not recorded. They will be when it is run again, and a run is always the same. */
export class Rerun extends AbandonedRun {}

/**
 * The stubs of a test, and its record of calls. It is no part of the game, so it outlasts a reload. Every call to the
 * engine is recorded. A function in Papyrus costs nothing until a test names it, and is recorded in every run from then on.
 */
export class Spy {
  readonly stubs: Map<Callable, Native> = new Map();
  /** Whether whoever runs the test catches a Rerun. */
  mayRerun = false;
  private readonly histories = new Map<Callable, History>();
  /** Those that may have been called before they were watched. */
  private readonly watchedLate = new Set<Callable>();
  private calls = 0;

  stub(versions: Versions, stub: Native): void {
    this.watch(versions);
    for (const code of versions) this.stubs.set(code, stub);
  }

  watch(versions: Versions): void {
    for (const code of versions) {
      if (!code.isEngine && !code.isIntercepted && code.isPrepared) this.watchedLate.add(code);
      code.intercept();
    }
  }

  hasAllCalls(versions: Versions): boolean {
    return !versions.some((code) => this.watchedLate.has(code));
  }

  record({ code, self, values }: NativeCall): void {
    let history = this.histories.get(code);
    if (!history) {
      history = { count: 0, recent: [] };
      this.histories.set(code, history);
    }
    history.recent[history.count++ % CALLS_KEPT] = {
      self,
      values: values.some(isLong) ? values.map(shortened) : values,
      order: this.calls++,
    };
  }

  count(versions: Versions): number {
    return versions.reduce((sum, code) => sum + (this.histories.get(code)?.count ?? 0), 0);
  }

  /** The latest calls, oldest first. */
  recorded(versions: Versions): RecordedCall[] {
    const calls = versions.flatMap((code) => this.histories.get(code)?.recent ?? []);
    return calls.sort((a, b) => a.order - b.order).slice(-CALLS_KEPT);
  }

  /** Of the engine's functions. */
  mostCalled(): { readonly code: Callable; readonly count: number }[] {
    const counts = Array.from(this.histories, ([code, { count }]) => ({ code, count }));
    return counts.filter(({ code }) => code.isEngine).sort((a, b) => b.count - a.count);
  }

  forgetCalls(): void {
    this.histories.clear();
    this.watchedLate.clear();
  }
}
