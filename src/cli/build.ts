import { Option } from 'commander';
import { type BuildSummary, buildIncrementally } from '../build/incremental';
import { BUILD_INPUTS, Watcher } from '../host/watch';
import { Memory } from '../project/batch/memory';
import type { Cache } from '../project/build-cache';
import { Mod } from '../project/mod';
import type { Plan } from '../project/plan';
import { planBuild } from '../project/plan-build';
import { findPluginTexts } from '../project/plugins/plugin-files';
import { counted, InputError, inputError, isError } from '../text/diagnostic';
import { type Registry, withExample, withProjectOptions } from './command';
import type { Host } from './host';
import { describePlan, optionsFrom, type ProjectArguments, shortPath } from './project-options';
import { stepsOf } from './project-steps';

interface BuildArguments extends ProjectArguments {
  readonly watch?: boolean;
  readonly runEvents?: boolean;
  readonly zip?: boolean;
}

export function addBuildCommand({ program, host, action }: Registry): void {
  withExample(withProjectOptions(program.command('build')), 'MyMod --watch')
    .description('compile what has changed in a mod, and write its plugin')
    .option('-o, --output <folder>', 'where the .pex files go')
    .option('--optimize', 'optimise the code')
    .option('--no-optimize', 'do not, whatever the project says')
    .option('--release', 'leave out calls to DebugOnly functions')
    .option('--no-release', 'keep them, whatever the project says')
    .option('--final', 'leave out calls to BetaOnly functions')
    .option('--no-final', 'keep them, whatever the project says')
    .option('--run-events', "run the commands of the project's build events")
    .addOption(new Option('--zip', 'also pack the mod for a mod manager, into dist').conflicts('watch'))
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
  if (args.zip && plan.wholeProject)
    throw inputError('bad-option', '--zip packs a whole mod; name its folder instead of a script');
  const mod = modOf(plan, args, memory);
  const built = await buildMod(mod, began, host);
  if (!built) return 1;
  if (!plan.wholeProject) steps?.afterCompiling(plan.settings.code.timestamp);
  if (args.zip) {
    const { path, files, leftOut } = (await import('../build/pack-mod')).packMod(mod, built);
    const rest = leftOut.length > 0 ? `; left out ${leftOut.join(', ')}` : '';
    printer.line(`Packed ${counted(files, 'file')} into ${shortPath(path)}${rest}`);
  }
  return 0;
}

/** Archives and build events are for a finished build, and are left out here. */
async function watch(path: string, args: BuildArguments, host: Host): Promise<number> {
  const { printer } = host;
  const memory = new Memory();
  const watcher = new Watcher(memory, BUILD_INPUTS);
  let shown = '';
  for (let round = 0; ; round++) {
    const began = performance.now();
    try {
      const mod = await planWatched(path, args, memory, watcher);
      const { plan } = mod;
      const description = JSON.stringify([plan.game.id, plan.settings.imports, plan.diagnostics]);
      if (description !== shown) {
        printer.line(describePlan(plan));
        printer.diagnostics(plan.diagnostics);
      }
      shown = description;
      await buildMod(mod, began, host);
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
async function planWatched(path: string, args: BuildArguments, memory: Memory, watcher: Watcher): Promise<Mod> {
  const { folders } = memory;
  for (;;) {
    const plan = await planBuild(path, optionsFrom(args), 'build', folders);
    const mod = modOf(plan, args, memory);
    for (const folder of [plan.folder, mod.dataFolder, ...plan.settings.imports.map((root) => root.path)])
      folders.list(folder);
    if (!watcher.extend()) return mod;
  }
}

function modOf(plan: Plan, args: BuildArguments, memory: Memory): Mod {
  return new Mod(plan.folder, optionsFrom(args), plan, memory);
}

/** Undefined if it failed. */
async function buildMod(mod: Mod, began: number, host: Host): Promise<Cache | undefined> {
  const { plan } = mod;
  const { printer } = host;
  const { failed, built } = await buildScripts(plan, mod.memory, began, host);
  if (failed > 0 || plan.diagnostics.some(isError)) return undefined;
  if (plan.wholeProject || findPluginTexts(mod).length === 0) return built;
  const { written, diagnostics } = (await import('../build/write-plugins')).writePlugins(mod);
  printer.diagnostics(diagnostics);
  for (const path of written) printer.line(`Wrote ${shortPath(path)}`);
  return diagnostics.some(isError) ? undefined : built;
}

async function buildScripts(plan: Plan, memory: Memory, began: number, host: Host): Promise<BuildSummary> {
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
  return summary;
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
