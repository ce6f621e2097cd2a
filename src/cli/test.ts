import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import type { Watch } from '../host/watch';
import type { InstalledMod } from '../project/simulation/install';
import type { Discovery } from '../testing/discover';
import type { TestResult } from '../testing/results';
import type { TestOptions } from '../testing/run-tests';
import { inputError } from '../text/diagnostic';
import { numberOption, PEX_OPTION, type Registry, repeated, withExample, withProjectOptions } from './command';
import type { Host } from './host';
import type { OutputKind } from './named-outputs';
import { coverageFolder, outputFile, writeOutput } from './named-outputs';
import { optionsFrom, type ProjectArguments, shortPath } from './project-options';
import { keepRunning, WATCHING } from './watching';

interface TestArguments
  extends ProjectArguments,
    Pick<TestOptions, 'filter' | 'schedules' | 'seed' | 'pex' | 'trace' | 'traceScript'> {
  readonly watch?: boolean;
  readonly list?: boolean;
  readonly json?: boolean;
  readonly verbose?: boolean;
  readonly junit?: string;
  readonly coverage?: boolean;
  readonly coverageDir?: string;
}

const JUNIT: OutputKind = {
  flag: '--junit',
  noun: 'a JUnit report',
  start: /^(?:\xef\xbb\xbf)?\s*(?:<\?xml[^>]*>\s*)?<testsuite/,
};

export function withTraceOptions(command: Command): Command {
  return command
    .option('--trace', 'print the timeline: events, states, stages, timers, locks and what was skipped')
    .option('--trace-script <name>', 'as --trace, but only what is about this script; can be repeated', repeated);
}

export function addTestCommand({ program, host, action }: Registry): void {
  withExample(withTraceOptions(withProjectOptions(program.command('test'))), 'MyMod --filter Toll --schedules 100')
    .description("run a mod's tests in a simulated game")
    .option('-t, --filter <text>', 'only tests whose Script.Name has this text; can be repeated', repeated)
    .option('--schedules <number>', 'run each test again under this many interleavings, to find races', numberOption)
    .option('--seed <number>', 'replay one interleaving', numberOption)
    .option('-w, --watch', 'run again after every change')
    .option('-v, --verbose', 'show every test and its Papyrus log')
    .option('--list', 'list the tests, and run none')
    .option('--json', 'print each result as a line of JSON')
    .option('--junit <file>', 'write the results as JUnit XML')
    .option('--coverage', 'write line coverage as lcov and HTML')
    .option('--coverage-dir <folder>', "where to, if not coverage in the mod's folder")
    .option('--optimize', 'test optimised code')
    .option(...PEX_OPTION)
    .action(action((path: string, args: TestArguments) => (args.watch ? watch : testOnce)(path, args, host)));
}

async function testOnce(path: string, args: TestArguments, host: Host, watching?: Watch): Promise<number> {
  const { printer } = host;
  const junit = args.junit && outputFile(args.junit, JUNIT);
  const [{ openForTesting }, { discover }, { eachResult }, { TestReport }] = await Promise.all([
    import('../testing/open'),
    import('../testing/discover'),
    import('../testing/run-tests'),
    import('./test-report'),
  ]);
  const coverage = args.coverage || args.coverageDir !== undefined;
  const game = await openForTesting(path, { ...optionsFrom(args), coverage }, watching?.files);
  printer.diagnostics(game.warnings);
  const reportFolder =
    coverage &&
    coverageFolder(args.coverageDir === undefined ? join(game.mod.plan.folder, 'coverage') : resolve(args.coverageDir));
  const found = discover(game);
  if (args.list) return list(found, args, host);

  const results: TestResult[] = [];
  const report = new TestReport(printer, args.verbose ?? false);
  for (const result of eachResult(game, found, args)) {
    results.push(result);
    if (!args.json) report.add(result);
    else printer.out.write(`${JSON.stringify(result)}\n`);
    printer.flush();
  }
  report.flush();
  if (results.length === 0) {
    const advice = args.filter
      ? 'no test matches the filter'
      : 'a test is a function named Test… in a script that extends SedgeTest';
    throw inputError('no-tests', `no tests were run in ${game.mod.path}: ${advice}`);
  }
  if (junit) writeOutput(junit, Buffer.from((await import('../testing/junit')).junitReport(results)));
  const covered = reportFolder && (await describeCoverage(game, reportFolder));
  if (reportFolder) watching?.noteWrite(reportFolder);
  const failed = results.filter(({ status }) => status === 'failed').length;
  if (covered && !args.json) printer.line(covered);
  if (!args.json) printer.line(`${results.length - failed} passed, ${failed} failed`);
  return failed > 0 ? 1 : 0;
}

async function list({ suites, broken }: Discovery, args: TestArguments, { printer }: Host): Promise<number> {
  const { isSelected } = await import('../testing/run-tests');
  const rows = suites
    .flatMap(({ script, tests }) =>
      tests === 'lilac'
        ? []
        : tests.map(({ code, file, line }) => ({ script: script.name, name: code.name, file, line })),
    )
    .filter(({ script, name }) => isSelected(args, script, name));
  if (args.json) printer.out.write(`${JSON.stringify(rows, undefined, 2)}\n`);
  else for (const { script, name } of rows) printer.line(`${script}.${name}`);
  printer.diagnostics(broken.flatMap(({ errors }) => errors));
  return broken.length > 0 ? 1 : 0;
}

async function describeCoverage(game: InstalledMod, folder: string): Promise<string> {
  const { writeCoverage } = await import('../testing/coverage');
  const { covered, total } = await writeCoverage(game, folder);
  const percent = total === 0 ? 100 : Math.floor((1000 * covered) / total) / 10;
  return `Line coverage: ${percent}% (${covered} of ${total}); see ${shortPath(join(folder, 'index.html'))}`;
}

function watch(path: string, args: TestArguments, host: Host): Promise<number> {
  const { printer } = host;
  return keepRunning(
    printer,
    (watching) => testOnce(path, args, host, watching),
    () => args.json || printer.line(WATCHING),
  );
}
