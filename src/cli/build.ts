import { Memory } from '../project/batch/memory';
import { type BuildSummary, buildIncrementally } from '../project/build/incremental';
import { planBuild } from '../project/build/plan-build';
import { Watcher } from '../project/build/watcher';
import type { Plan } from '../project/plan';
import { counted, InputError, isError } from '../text/diagnostic';
import { type Registry, withExample, withProjectOptions } from './command';
import type { Host } from './host';
import { describePlan, optionsFrom, type ProjectArguments, shortPath } from './project-options';
import { stepsOf } from './project-steps';

interface BuildArguments extends ProjectArguments {
  readonly watch?: boolean;
  readonly runEvents?: boolean;
}

export function addBuildCommand({ program, host, action }: Registry): void {
  withExample(withProjectOptions(program.command('build')), 'MyMod --watch')
    .description('compile what has changed in a mod')
    .option('-o, --output <folder>', 'where the .pex files go')
    .option('--optimize', 'optimise the code')
    .option('--no-optimize', 'do not, whatever the project says')
    .option('--release', 'leave out calls to DebugOnly functions')
    .option('--no-release', 'keep them, whatever the project says')
    .option('--final', 'leave out calls to BetaOnly functions')
    .option('--no-final', 'keep them, whatever the project says')
    .option('--run-events', "run the commands of the project's build events")
    .option('-w, --watch', 'build again after every change')
    .action(action((path: string, args: BuildArguments) => (args.watch ? watch : buildOnce)(path, args, host)));
}

async function buildOnce(path: string, args: BuildArguments, host: Host): Promise<number> {
  const { printer } = host;
  const began = performance.now();
  let memory = new Memory();
  let plan = await planBuild(path, optionsFrom(args), 'build', memory.folders);
  const steps = await stepsOf(plan, printer, args.runEvents ? undefined : '--run-events');
  if (steps?.beforeCompiling()) {
    memory = new Memory();
    plan = await planBuild(path, optionsFrom(args), 'build', memory.folders);
  }
  printer.line(describePlan(plan));
  printer.diagnostics(plan.diagnostics);
  const succeeded = await buildScripts(plan, memory, began, host);
  if (succeeded && !plan.wholeProject) steps?.afterCompiling(plan.settings.code.timestamp);
  return succeeded ? 0 : 1;
}

/** Archives and build events are for a finished build, and are left out here. */
async function watch(path: string, args: BuildArguments, host: Host): Promise<number> {
  const { printer } = host;
  const memory = new Memory();
  const watcher = new Watcher(memory);
  let shown = '';
  for (let round = 0; ; round++) {
    const began = performance.now();
    try {
      const plan = await planWatched(path, args, memory, watcher);
      const description = JSON.stringify([plan.game.id, plan.settings.imports, plan.diagnostics]);
      if (description !== shown) {
        printer.line(describePlan(plan));
        printer.diagnostics(plan.diagnostics);
      }
      shown = description;
      await buildScripts(plan, memory, began, host);
    } catch (error) {
      // A project file that is broken for the moment is no reason to stop, but a path that never worked is.
      if (!(error instanceof InputError) || (round === 0 && !error.diagnostic.file)) throw error;
      if (error.diagnostic.file) memory.folders.list(memory.folders.resolve(error.diagnostic.file, '..'));
      printer.diagnostic(error.diagnostic);
      shown = '';
    }
    watcher.extend();
    if (round === 0) printer.line('Watching for changes; press Ctrl+C to stop.');
    printer.flush();
    await watcher.changed();
  }
}

/** Plans until every folder that the plan rests on was already being watched, so that no change can slip between. */
async function planWatched(path: string, args: BuildArguments, { folders }: Memory, watcher: Watcher): Promise<Plan> {
  for (;;) {
    const plan = await planBuild(path, optionsFrom(args), 'build', folders);
    for (const folder of [plan.folder, ...plan.settings.imports.map((root) => root.path)]) folders.list(folder);
    if (!watcher.extend()) return plan;
  }
}

async function buildScripts(plan: Plan, memory: Memory, began: number, host: Host): Promise<boolean> {
  const { printer, diskThreadEntry, compilerId } = host;
  const summary = await buildIncrementally(plan, memory, {
    diskThreadEntry,
    compilerId,
    starting: (count) => printer.startProgress(count),
    progress: (diagnostics) => {
      printer.diagnostics(diagnostics);
      printer.advance();
    },
  });
  printer.diagnostics(summary.diagnostics);
  printer.line(
    `${describeSummary(summary, shortPath(plan.settings.output))} (${Math.round(performance.now() - began)} ms)`,
  );
  return summary.failed === 0 && !plan.diagnostics.some(isError);
}

function describeSummary({ compiled, failed, current, tests, removed }: BuildSummary, output: string): string {
  const parts = [
    `Compiled ${counted(compiled, 'script')}${compiled > 0 ? ` into ${output}` : ''}`,
    failed > 0 && `${failed} failed`,
    current > 0 && `${current} up to date`,
    tests > 0 && `${counted(tests, 'test script')} left out`,
    removed > 0 && `${counted(removed, 'old file')} removed`,
  ];
  return parts.filter(Boolean).join(', ');
}
