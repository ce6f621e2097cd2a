// What is debugged: a test, or one function as `sedge run` calls it.

import type { InstalledMod } from '../project/simulation/install';
import { readSaveFile } from '../project/simulation/save-file';
import { discover } from '../testing/discover';
import { runLilac } from '../testing/lilac';
import type { TestFailure } from '../testing/results';
import { runFunction } from '../testing/run-function';
import { runSedgeTest } from '../testing/sedge-test';
import type { TestRun } from '../testing/test-run';
import { sameName } from '../text/caseless';
import { InputError } from '../text/diagnostic';
import { didYouMean } from '../text/suggest';
import type { Callable } from '../vm/callable';
import { Halt } from '../vm/natives';
import { requireNamedFunction } from '../world/fixtures';
import { Refusal } from './refusal';

export interface Outcome {
  /** One line, such as `PASS TillTest.TestTwoCustomers`. */
  readonly summary: string;
  readonly failures: readonly TestFailure[];
}

export interface Target {
  /** The function that it is about, if it has just one. */
  readonly entry: Callable | undefined;
  /** Runs it from the start, in a new game each time. */
  run(attach: (run: TestRun) => void): Outcome;
}

export interface FunctionCall {
  /** `Script.Function`. */
  readonly name: string;
  readonly words: readonly string[];
  readonly seconds: number;
  /** The path of a save to begin from. */
  readonly load: string | undefined;
}

function verdict(name: string, failures: readonly TestFailure[]): Outcome {
  return { summary: `${failures.length > 0 ? 'FAIL' : 'PASS'} ${name}`, failures };
}

/** `name` is `Script.TestName`. A Lilac suite is named by its script, and runs whole. */
export function testTarget(game: InstalledMod, name: string, seed: number | undefined): Target {
  const { suites, broken } = discover(game);
  const [scriptName = '', testName = ''] = name.split('.');
  const fault = broken.find((one) => sameName(one.name, scriptName))?.errors[0];
  if (fault) throw new InputError(fault);
  const suite = suites.find(({ script }) => sameName(script.name, scriptName));
  if (suite?.tests === 'lilac') {
    const { script } = suite;
    const failuresOf: Target['run'] = (attach) => {
      const cases = runLilac(game, script, { seed, attach });
      const failures = cases.flatMap((one) =>
        one.failures.map((failure) => ({ ...failure, message: `${one.name}: ${failure.message}` })),
      );
      return verdict(script.name, failures);
    };
    return { entry: undefined, run: failuresOf };
  }
  const entry = suite?.tests.find(({ code }) => sameName(code.name, testName))?.code;
  if (!suite || !entry) {
    const names = suites.flatMap(({ script, tests }) =>
      tests === 'lilac' ? script.name : tests.map(({ code }) => `${script.name}.${code.name}`),
    );
    throw new Refusal(`${game.mod.path} has no test ${name}${didYouMean(name, names)}`);
  }
  const fullName = `${suite.script.name}.${entry.name}`;
  return {
    entry,
    run: (attach) => verdict(fullName, runSedgeTest(game, suite.script, entry, { seed, attach }).failures()),
  };
}

export function functionTarget(game: InstalledMod, { load, ...call }: FunctionCall, seed: number | undefined): Target {
  const { files, options } = game.mod;
  const file = load && files.resolve(options.currentFolder, load);
  const save = file ? { text: readSaveFile(file, files), file } : undefined;
  const ignore = (): void => {};
  return {
    entry: entryNamed(game, call.name),
    run(attach) {
      const { result, fatal } = runFunction(game, { ...call, save, seed, attach, log: ignore, note: ignore });
      const ending = fatal ? 'could not go on' : result === undefined ? 'has returned' : `returned ${result}`;
      return { summary: `${call.name} ${ending}`, failures: fatal ? [fatal] : [] };
    },
  };
}

function entryNamed(game: InstalledMod, name: string): Callable {
  try {
    return requireNamedFunction(game.openSession().world, name).code;
  } catch (error) {
    throw error instanceof Halt ? new Refusal(error.message) : error;
  }
}
