import { Builder } from '../build/builder';
import { runJob, threadCount } from '../build/run-job';
import type { FileTree } from '../data/file-tree';
import { hasExtension } from '../data/paths';
import { openFiles } from '../host/files';
import type { Plan } from '../project/plan';
import { type CompileRequest, planCompile } from '../project/plan-compile';
import { scriptNamer } from '../project/script-names';
import { InputError, inputError, isError } from '../text/diagnostic';
import { type CompileArguments, compileUsage, parseCompileArguments } from './compile-arguments';
import type { Host } from './host';
import type { stepsOf } from './project-steps';

/** What Bethesda's compiler exits with, and so what scripts around it test for. */
const FAILURE = 255;
/** In a terminal, a bar takes the place of the lines for each script when there are more than this. */
const MOST_SCRIPTS_LISTED = 20;

/** What it takes to compile a `.ppj`. */
export interface Projects {
  plan(request: CompileRequest, files: FileTree): Plan;
  readonly stepsOf: typeof stepsOf;
}

/** `sedge compile` and `PapyrusCompiler`. Returns the exit code. */
export async function compileCommand(words: readonly string[], host: Host, projects?: Projects): Promise<number> {
  const { printer } = host;
  let args: CompileArguments | undefined;
  const printUsage = (): void => {
    for (const line of compileUsage()) printer.line(line);
  };
  try {
    args = parseCompileArguments(words);
    if (args.help) {
      printUsage();
      return 0;
    }
    if (!args.target) throw inputError('no-input', 'no script, folder or project was named');
    const request = { ...args, target: args.target, currentFolder: process.cwd(), environment: process.env };
    return (await compile(request, host, hasExtension(args.target, '.ppj') ? projects : undefined)) ? 0 : FAILURE;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    printer.diagnostic(error.diagnostic);
    if (!args?.target) printUsage();
    return FAILURE;
  }
}

async function compile(request: CompileRequest & CompileArguments, host: Host, projects?: Projects): Promise<boolean> {
  const { printer } = host;
  const planFor = projects?.plan ?? planCompile;
  let files = openFiles();
  let plan: Plan;
  try {
    plan = planFor(request, files);
  } catch (error) {
    if (!(error instanceof InputError) || error.diagnostic.code !== 'unknown-script') throw error;
    // To the tools that read these lines, a script that is not found is a script that failed.
    if (!request.quiet) for (const line of [startLine(1, 1), `Compiling "${request.target}"...`]) printer.line(line);
    printer.diagnostic(error.diagnostic);
    printer.line(failureLine(request.target));
    if (!request.quiet) printSummary(1, [request.target], host);
    return false;
  }

  if (!request.quiet && plan.game.compilerNamesGame)
    printer.line(`Papyrus Compiler ${host.version} (Sedge) for ${plan.game.title}`);
  const steps = await projects?.stepsOf(plan, printer, request.runEvents ? undefined : '-runevents');
  if (steps?.beforeCompiling()) {
    files = openFiles();
    plan = planFor(request, files);
  }
  printer.diagnostics(plan.diagnostics);
  if (request.debug) printChoices(plan, host);
  const succeeded = (await compileScripts(plan, files, request, host)) && !plan.diagnostics.some(isError);
  return succeeded && ((await steps?.afterCompiling(plan)) ?? true);
}

async function compileScripts(
  plan: Plan,
  files: FileTree,
  { quiet, threadLimit }: CompileArguments,
  host: Host,
): Promise<boolean> {
  const { printer } = host;
  const { scripts, settings } = plan;
  const builder = new Builder(plan, files);
  const runtime = { diskThreadEntry: host.diskThreadEntry, threadLimit };
  const listsScripts = !quiet && !(printer.out.isTerminal && scripts.length > MOST_SCRIPTS_LISTED);
  const nameOf = scriptNamer(settings.imports);
  const failed: string[] = [];

  if (!quiet) printer.line(startLine(threadCount(scripts.length, runtime), scripts.length));
  printer.startProgress(scripts.length);
  await runJob(plan.scripts, builder, runtime, ({ index, status, diagnostics }) => {
    const name = listsScripts || status === 'failed' ? nameOf(scripts[index] as string) : '';
    if (listsScripts) printer.line(`Compiling "${name}"...`);
    printer.diagnostics(diagnostics);
    if (status === 'failed') {
      failed.push(name);
      printer.line(failureLine(name));
    } else if (listsScripts) {
      printer.line('Compilation succeeded.');
    }
    if (!quiet) printer.advance();
  });
  if (!quiet) printSummary(scripts.length, failed, host);
  return failed.length === 0;
}

function startLine(threads: number, scripts: number): string {
  return `Starting ${threads} compile threads for ${scripts} files...`;
}

function failureLine(name: string): string {
  return `No output generated for ${name}, compilation failed.`;
}

function printSummary(total: number, failed: readonly string[], { printer }: Host): void {
  printer.line('');
  printer.line(
    `Batch compile of ${total} files finished. ${total - failed.length} succeeded, ${failed.length} failed.`,
  );
  for (const name of failed) printer.line(`Failed on ${name}`);
}

function printChoices({ game, gameReason, settings }: Plan, { printer }: Host): void {
  printer.line(`Game: ${game.title} (${gameReason})`);
  for (const { path } of settings.imports) printer.line(`Import: ${path}`);
  printer.line(`Import: the built-in ${game.title} API`);
  printer.line(`Flags: ${settings.flagsFile ?? 'built in'}`);
  printer.line(`Output: ${settings.output}`);
}
