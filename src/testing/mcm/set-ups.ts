import type { DataOverlay } from '../../data/data-folder';
import type { InstalledMod } from '../../project/simulation/install';
import type { Callable } from '../../vm/callable';
import { entryText } from '../../vm/log';
import type { ScriptClass } from '../../vm/script-class';
import type { Feature } from '../../world/core/feature';
import { discover, isTestScript } from '../discover';
import { TEST_FEATURES } from '../open';
import { setUpGame } from '../sedge-test';
import { TestRun } from '../test-run';

/** The games that a mod's tests set up, for the preview to start from. */
export const TEST_SET_UPS: {
  readonly features: readonly Feature[];
  readonly isTest: typeof isTestScript;
  readonly listIn: typeof listSetUps;
} = { features: TEST_FEATURES, isTest: isTestScript, listIn: listSetUps };

interface Outcome {
  readonly save: string;
  readonly files: DataOverlay;
  readonly log: readonly string[];
  readonly failures: readonly string[];
}

/** `Script` runs the script's SetUp, and `Script.TestName` goes on through that test. TearDown is never run. */
function listSetUps(game: InstalledMod): Map<string, () => Outcome> {
  const setUps = new Map<string, () => Outcome>();
  for (const { script, tests } of discover(game).suites) {
    if (tests === 'lilac') continue;
    const isWritten = (name: string): boolean => Boolean(script.findFunction(name)?.body.code.length);
    if (['beforegame', 'setup'].some(isWritten)) setUps.set(script.name, () => runSetUp(game, script));
    for (const { code } of tests) setUps.set(`${script.name}.${code.name}`, () => runSetUp(game, script, code));
  }
  return setUps;
}

function runSetUp(game: InstalledMod, script: ScriptClass, test?: Callable): Outcome {
  const run = new TestRun(game.openSession());
  setUpGame(game, run, script)(test);
  run.settle();
  return {
    save: run.session.save(),
    files: run.session.files,
    log: run.log.items.filter(({ severity }) => severity === 'trace').map(entryText),
    failures: run.failures().map(({ message }) => message),
  };
}
