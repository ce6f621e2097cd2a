// The test runner's entry point: it opens a mod, finds its tests and gives a result for each. The mod's code is loaded
// once and shared, but every run has a fresh world, so no test can affect another. A result that failed under a seed
// names the seed, which replays it.

import type { InstalledMod } from '../project/simulation/install';
import { counted } from '../text/diagnostic';
import { entryText, type LogEntry } from '../vm/log';
import type { ScriptClass } from '../vm/script-class';
import { Rerun } from '../world/core/spy';
import { type Discovery, discover, type TestFunction } from './discover';
import { runLilac } from './lilac';
import { type ModOptions, openForTesting } from './open';
import type { Circumstances, TestFailure, TestResult, TraceEntry } from './results';
import { runSedgeTest } from './sedge-test';
import type { Tail } from './tail';
import { ENTRIES_KEPT, type TestRun } from './test-run';
import { checkTracedScripts, isTraced, type TraceOptions } from './tracing';

const LOG_LINES_KEPT = 200;

export interface TestOptions extends ModOptions, TraceOptions {
  /** Runs the tests whose `Script.Name` has any of these in any case, or with `=` before it, is just that. */
  readonly filter?: readonly string[];
  /** Runs each test that passes again under the seeds from 1 to this, until one fails. */
  readonly schedules?: number;
  /** Runs each test under this seed alone. */
  readonly seed?: number;
}

/** Runs a mod's tests. Throws an InputError if its project file or a plugin is faulty. */
export async function runTests(path: string, options: TestOptions = {}): Promise<TestResult[]> {
  const game = await openForTesting(path, options);
  return [...eachResult(game, discover(game), options)];
}

export function isSelected({ filter = [] }: TestOptions, script: string, name?: string): boolean {
  const full = `${script}.${name ?? ''}`.toLowerCase();
  const matches = (text: string): boolean => {
    if (!text.startsWith('=')) return name === undefined || full.includes(text);
    return name === undefined ? text.startsWith(`=${full}`) : text === `=${full}`;
  };
  return filter.length === 0 || filter.some((text) => matches(text.toLowerCase()));
}

/** Each result is given as soon as it is known. */
export function* eachResult(
  game: InstalledMod,
  { suites, broken }: Discovery,
  options: TestOptions,
): Generator<TestResult> {
  checkTracedScripts(game, options);
  for (const { name, errors } of broken.filter(({ name }) => isSelected(options, name))) {
    const failures = errors.map(({ message, code, file, line }) => ({
      message: `${message} [${code}]`,
      file,
      line,
      stacks: [],
    }));
    yield resultOf(name, 'does not compile', performance.now(), { failures }, options);
  }
  for (const { script, tests } of suites.filter(({ script }) => isSelected(options, script.name))) {
    const results =
      tests === 'lilac' ? lilacResults(game, script, options) : sedgeResults(game, script, tests, options);
    for (const result of results) if (isSelected(options, result.script, result.name)) yield result;
  }
}

function* seedsOf({ seed, schedules = 0 }: TestOptions): Generator<number | undefined> {
  yield seed;
  for (let next = 1; seed === undefined && next <= schedules; next++) yield next;
}

/** Each Rerun has one more function recorded, so there are few. */
function untilRecorded<Result>(run: (attach: (run: TestRun) => void) => Result): Result {
  for (;;) {
    try {
      return run(({ session }) => Object.assign(session.spy, { mayRerun: true }));
    } catch (error) {
      if (!(error instanceof Rerun)) throw error;
    }
  }
}

function* sedgeResults(
  game: InstalledMod,
  script: ScriptClass,
  tests: readonly TestFunction[],
  options: TestOptions,
): Generator<TestResult> {
  for (const { code, file, line } of tests.filter(({ code }) => isSelected(options, script.name, code.name))) {
    const began = performance.now();
    let outcome: Outcome | undefined;
    for (const seed of seedsOf(options)) {
      const run = untilRecorded((attach) => runSedgeTest(game, script, code, { ...options, seed, attach }));
      const failures = run.failures().map((failure) => (failure.file ? failure : { ...failure, file, line }));
      const { log, trace, notes } = run;
      outcome ??= { failures, log, trace, notes };
      if (failures.length === 0) continue;
      outcome = { failures, log, trace, notes, seed, circumstances: run.circumstances() };
      break;
    }
    yield resultOf(script.name, code.name, began, outcome as Outcome, options);
  }
}

function lilacResults(game: InstalledMod, script: ScriptClass, options: TestOptions): TestResult[] {
  const began = performance.now();
  const outcomes: (Outcome & { name: string })[] = [];
  for (const seed of seedsOf(options)) {
    for (const [index, one] of untilRecorded((attach) =>
      runLilac(game, script, { ...options, seed, attach }),
    ).entries()) {
      const earlier = outcomes[index];
      if (!earlier || (earlier.failures.length === 0 && one.failures.length > 0)) outcomes[index] = { ...one, seed };
    }
  }
  const ms = (performance.now() - began) / outcomes.length;
  return outcomes.map((outcome) => resultOf(script.name, outcome.name, performance.now() - ms, outcome, options));
}

interface Outcome {
  readonly failures: readonly TestFailure[];
  readonly log?: Tail<LogEntry>;
  readonly trace?: Tail<TraceEntry>;
  readonly circumstances?: Circumstances;
  readonly notes?: readonly string[];
  readonly seed?: number;
}

function resultOf(script: string, name: string, began: number, outcome: Outcome, options: TraceOptions): TestResult {
  const { failures, notes = [], seed, circumstances } = outcome;
  const hasFailed = failures.length > 0;
  const cut = (count: number): string => `… ${counted(count, 'earlier line')} left out`;
  const log = outcome.log?.last(LOG_LINES_KEPT, (count, { time }) => {
    return { severity: 'trace', message: cut(count), time, stacks: [] };
  });
  const trace = outcome.trace?.last(ENTRIES_KEPT, (count, { time }) => {
    return { time, kind: 'cut', subject: '', text: cut(count) };
  });
  return {
    script,
    name,
    status: hasFailed ? 'failed' : 'passed',
    ms: Math.round((performance.now() - began) * 10) / 10,
    failures,
    log: log?.filter(({ severity }) => severity !== 'fatal').map(entryText) ?? [],
    notes,
    ...(hasFailed && seed !== undefined ? { seed } : {}),
    ...(circumstances ? { circumstances } : {}),
    ...(isTraced(options) ? { trace: trace ?? [] } : {}),
  };
}
