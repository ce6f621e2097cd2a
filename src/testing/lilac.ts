import { TEST_BASE } from '../packages/package';
import type { InstalledMod } from '../project/simulation/install';
import { InputError } from '../text/diagnostic';
import type { Instance } from '../vm/instance';
import { type LogEntry, located } from '../vm/log';
import type { ScriptClass } from '../vm/script-class';
import type { Stack } from '../vm/stack';
import type { PapyrusArray, Value } from '../vm/values';
import { Form } from '../world/core/objects';
import { newScripted } from '../world/fixtures';
import { QUEST, startQuest } from '../world/quests/quests';
import { circumstancesOf } from './circumstances';
import type { Circumstances, TestFailure, TraceEntry } from './results';
import { setUpGame } from './sedge-test';
import { Tail } from './tail';
import { ENTRIES_KEPT, failureOf, type RunOptions, TestRun } from './test-run';

/** Lilac begins a second after its quest does. A script that has not begun by now is only a helper. */
const SECONDS_TO_BEGIN = 5;
/** In virtual seconds. The mod's own timers would keep a world going for ever behind a case that is stuck. */
const LONGEST_CASE = 3600;
const MOST_CAUSES = 3;
const MATCHERS = [
  'equal',
  'be less than',
  'be at most',
  'be greater than',
  'be at least',
  'be truthy',
  'be falsy',
  'be None',
];
const FIRST_WITHOUT_OPERAND = 5;

export interface LilacCase {
  readonly name: string;
  readonly failures: readonly TestFailure[];
  readonly log: Tail<LogEntry>;
  readonly trace: Tail<TraceEntry>;
  readonly circumstances: Circumstances | undefined;
}

/**
 * Runs a Lilac suite as the game does, by starting its quest, and reads each verdict from the suite's variables.
 * Runtime errors fail no case, as they do not in the game.
 */
export function runLilac(game: InstalledMod, script: ScriptClass, options: RunOptions): LilacCase[] {
  const run = new TestRun(game.openSession({ scheduleSeed: options.seed }), options);
  run.stopsAtFatal = false;
  const watcher = new SuiteWatcher(run, script);
  run.session.logListeners.add((entry) => watcher.notice(entry));
  try {
    const setUp = game.installed.program.findClass(`${script.name}SetUp`);
    if (setUp?.is(TEST_BASE)) setUpGame(game, run, setUp);
    else run.world.begin(false);
    const { world } = run;
    const attached = world.instancesOf(script.name).find((one) => one.script === script && one.handle instanceof Form);
    const suite = attached ?? newScripted(world, script);
    const quest = suite.handle as Form;
    watcher.suite = suite;
    run.settle();
    if (attached) startQuest(quest);
    else world.scripts.initialize(suite);
    awaitSuite(run, suite, watcher);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    run.fail(located(error));
  }
  return watcher.finish();
}

function awaitSuite(run: TestRun, suite: Instance, watcher: SuiteWatcher): void {
  const { clock, stacks } = run.world.machine;
  const isRunner = ({ frames }: Stack): boolean =>
    frames.some(({ self, code }) => self === suite && code.name.toLowerCase() === 'runtests');
  const deadline = clock.seconds('real') + SECONDS_TO_BEGIN;
  const hasBegun = (): boolean => suite.read('failedActuals') !== null;
  run.runUntil(() => hasBegun() || clock.seconds('real') > deadline);
  const runner = [...stacks].find(isRunner);
  watcher.lastProgress = clock.seconds('real');
  if (runner) run.runUntil(() => runner.isDone || clock.seconds('real') > watcher.lastProgress + LONGEST_CASE);
  if (run.hasEnded || !hasBegun() || !QUEST.of(suite.handle as Form).isRunning) return;
  if (runner && !runner.isDone) run.fail(`a case had not ended after ${LONGEST_CASE} seconds`, [runner]);
  else run.hasEnded = true;
}

/** A runtime error, or a stack that could not go on, is the likeliest cause of what failed after it. */
function likelyCauses(log: readonly LogEntry[]): TestFailure[] {
  const faults = log.filter(
    ({ severity, stacks }) => severity === 'fatal' || (severity === 'error' && stacks.length > 0),
  );
  return [...new Map(faults.map((fault) => [fault.message, fault])).values()].slice(-MOST_CAUSES).map(failureOf);
}

class SuiteWatcher {
  suite: Instance | undefined = undefined;
  /** When a case last ended, in seconds. */
  lastProgress = 0;
  private readonly run: TestRun;
  private readonly script: ScriptClass;
  private readonly cases: LilacCase[] = [];
  private log = new Tail<LogEntry>(ENTRIES_KEPT);
  private failedCases = 0;
  private failedSteps = 0;

  constructor(run: TestRun, script: ScriptClass) {
    this.run = run;
    this.script = script;
  }

  /** Lilac writes a line to the log as each case ends. */
  notice(entry: LogEntry): void {
    const { run, suite, cases, log } = this;
    log.push(entry);
    if (!suite || Number(suite.read('testsRun')) <= cases.length) return;
    const hasFailed = Number(suite.read('testsFailed')) > this.failedCases;
    this.failedCases += Number(hasFailed);
    const messages = hasFailed ? this.newFailedSteps(suite) : [];
    const failures = messages.map((message) => ({ message, file: this.script.file.path ?? '', line: 0, stacks: [] }));
    const causes = hasFailed ? likelyCauses(log.items) : [];
    cases.push({
      name: String(suite.read('current_test_case')),
      failures: [...failures, ...causes],
      log,
      trace: run.trace,
      circumstances: hasFailed ? circumstancesOf(run.world, [], this.lastProgress) : undefined,
    });
    this.log = new Tail(ENTRIES_KEPT);
    run.trace = new Tail(ENTRIES_KEPT);
    this.lastProgress = entry.time;
  }

  finish(): LilacCase[] {
    const { run, cases, log } = this;
    if (!run.hasEnded) return cases;
    const halts = run.halts();
    const own = halts.findLast(({ stacks }) => stacks.flat().some((frame) => /\.RunTests\(\)/i.test(frame)));
    const cause =
      own ?? halts.at(-1) ?? failureOf({ message: 'the suite ended without stopping its quest', stacks: [] });
    const circumstances = circumstancesOf(run.world, []);
    return [...cases, { name: 'the rest of the suite', failures: [cause], log, trace: run.trace, circumstances }];
  }

  private newFailedSteps(suite: Instance): string[] {
    const at = (name: string): Value | undefined => (suite.read(name) as PapyrusArray | null)?.items[this.failedSteps];
    const messages: string[] = [];
    for (; at('failedActuals'); this.failedSteps++) {
      const matcher = Number(at('failedMatchers'));
      const operand = matcher < FIRST_WITHOUT_OPERAND ? ` ${at('failedExpecteds')}` : '';
      const expectation = `${at('failedConditions') ? 'to' : 'not to'} ${MATCHERS[matcher]}${operand}`;
      messages.push(`expect ${at('failedExpectNumbers')}: expected ${at('failedActuals')} ${expectation}`);
    }
    return messages.length > 0 ? messages : ['the case failed; Lilac keeps the details of only its first 128 failures'];
  }
}
