import { Option } from 'commander';
import type { BuildHost } from '../build/incremental';
import { type BuildSummary, buildIncrementally } from '../build/incremental';
import type { Needs } from '../build/needs';
import type { FileTree } from '../data/file-tree';
import { openFiles } from '../host/files';
import type { Watch } from '../host/watch';
import { Mod } from '../project/mod';
import { planBuild } from '../project/plan-build';
import { PLUGIN_TEXT } from '../project/plugins/plugin-files';
import { counted, inputError, isError } from '../text/diagnostic';
import { type Registry, withExample, withProjectOptions } from './command';
import type { Host } from './host';
import { describePlan, optionsFrom, type ProjectArguments, shortPath } from './project-options';
import { releaseListener, stepsOf } from './project-steps';
import { keepRunning, WATCHING } from './watching';

interface BuildArguments extends ProjectArguments {
  readonly watch?: boolean;
  readonly runEvents?: boolean;
  readonly zip?: boolean;
  readonly archive?: boolean;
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
    .addOption(new Option('--archive', "also pack the mod's files into BSAs or BA2s, in dist").conflicts('watch'))
    .addOption(new Option('--zip', 'also pack the mod for a mod manager, into dist').conflicts('watch'))
    .option('-w, --watch', 'build again after every change')
    .action(action((path: string, args: BuildArguments) => (args.watch ? watch : buildOnce)(path, args, host)));
}

async function buildOnce(path: string, args: BuildArguments, host: Host): Promise<number> {
  const { printer } = host;
  const began = performance.now();
  let mod = await openForBuild(path, args, openFiles());
  const steps = await stepsOf(mod.plan, printer, args.runEvents ? undefined : '--run-events');
  if (steps?.beforeCompiling()) mod = await openForBuild(path, args, openFiles());
  const { plan, files } = mod;
  printer.line(describePlan(plan));
  printer.diagnostics(plan.diagnostics);
  const { zip = false, archive = false } = args;
  if ((zip || archive) && (plan.wholeProject || files.archiveOf(plan.folder))) {
    const instead = plan.wholeProject ? 'name its folder instead of a script' : 'extract this archive first';
    throw inputError('bad-option', `${zip ? '--zip' : '--archive'} packs a mod's whole folder; ${instead}`);
  }
  const summary = await buildMod(mod, began, host, (written) => files.forgetEntry(written));
  if (!summary) return 1;
  if (plan.wholeProject) return 0;
  printNeeds(summary.needs(), host);
  if (steps && !(await steps.afterCompiling(plan, args.game))) return 1;
  if (!zip && !archive) return 0;
  const { releaseMod } = await import('../build/release/index');
  return (await releaseMod(mod, summary.built, { zip, archive }, releaseListener(printer))) ? 0 : 1;
}

function printNeeds({ libraries, borrowedFolders }: Needs, { printer }: Host): void {
  if (libraries.length > 0) printer.line(`Players will need ${libraries.join(', ')}`);
  if (borrowedFolders.length > 0)
    printer.line(`Scripts in ${borrowedFolders.map(shortPath).join(', ')} are used, and are not built with the mod`);
}

/** Archives and build events are for a finished build, and are left out here. */
function watch(path: string, args: BuildArguments, host: Host): Promise<number> {
  const { printer } = host;
  let shown = '';
  const round = async (watching: Watch): Promise<void> => {
    const began = performance.now();
    const earlier = shown;
    shown = '';
    const mod = await openForBuild(path, args, watching.files);
    const { plan } = mod;
    shown = JSON.stringify([plan.game.id, plan.settings.imports, plan.diagnostics]);
    if (shown !== earlier) {
      printer.line(describePlan(plan));
      printer.diagnostics(plan.diagnostics);
    }
    await buildMod(mod, began, host, (written) => watching.noteWrite(written));
  };
  return keepRunning(printer, round, (isFirst) => isFirst && printer.line(WATCHING));
}

async function openForBuild(path: string, args: BuildArguments, files: FileTree): Promise<Mod> {
  const options = { ...optionsFrom(args), allowsNoScripts: args.zip || args.archive };
  const plan = await planBuild(path, options, 'build', files);
  const archive = files.archiveOf(plan.settings.output);
  if (archive)
    throw inputError(
      'bad-option',
      'a build cannot write into an archive; unpack it, or name a folder with --output',
      archive,
    );
  return new Mod(plan.folder, options, plan, files);
}

/** Undefined if it failed. */
async function buildMod(
  mod: Mod,
  began: number,
  host: Host,
  wrote: BuildHost['wrote'],
): Promise<BuildSummary | undefined> {
  const { plan, data, files } = mod;
  const { printer } = host;
  const summary = await buildScripts(mod, began, host, wrote);
  const { failed } = summary;
  if (failed > 0) printer.diagnostics(data.damagedArchives());
  if (failed > 0 || plan.diagnostics.some(isError)) return undefined;
  if (plan.wholeProject || files.archiveOf(plan.folder) || !data.plugins.some((path) => PLUGIN_TEXT.test(path)))
    return summary;
  const { written, diagnostics } = (await import('../build/write-plugins')).writePlugins(mod);
  printer.diagnostics(diagnostics);
  for (const path of written) {
    wrote(path);
    printer.line(`Wrote ${shortPath(path)}`);
  }
  return diagnostics.some(isError) ? undefined : summary;
}

async function buildScripts(
  { plan, files }: Mod,
  began: number,
  host: Host,
  wrote: BuildHost['wrote'],
): Promise<BuildSummary> {
  const { printer, diskThreadEntry, compilerId } = host;
  const summary = await buildIncrementally(plan, files, {
    wrote,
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
