import type { TraceOptions } from '../testing/tracing';
import { numberOption, PEX_OPTION, type Registry, repeated, withExample, withProjectOptions } from './command';
import type { Host } from './host';
import type { OutputKind } from './named-outputs';
import { outputFile, writeOutput } from './named-outputs';
import { optionsFrom, type ProjectArguments } from './project-options';
import { withTraceOptions } from './test';

interface RunArguments extends ProjectArguments, TraceOptions {
  readonly arg?: readonly string[];
  readonly seconds?: number;
  readonly seed?: number;
  readonly load?: string;
  readonly save?: string;
  readonly pex?: boolean;
}

const SAVE: OutputKind = { flag: '--save', noun: 'a save', start: /^(?:\xef\xbb\xbf)?sedge-save / };

export function addRunCommand({ program, host, action }: Registry): void {
  const command = program.command('run').argument('<function>', 'the function to call, as SCRIPT.FUNCTION');
  withExample(withTraceOptions(withProjectOptions(command)), 'MyQuest.Reward MyMod --arg 5')
    .description('call one function in a simulated game, and print the Papyrus log')
    .option('--arg <value>', 'an argument: a number, true, false, text or an editor id; can be repeated', repeated)
    .option('--seconds <number>', 'virtual seconds to let pass afterwards', numberOption)
    .option('--seed <number>', 'run under this interleaving of the stacks', numberOption)
    .option('--load <file>', 'begin from a save, in place of a new game')
    .option('--save <file>', 'save the game at the end')
    .option(...PEX_OPTION)
    .action(action((name: string, path: string, args: RunArguments) => runCommand(name, path, args, host)));
}

async function runCommand(name: string, path: string, args: RunArguments, { printer }: Host): Promise<number> {
  const [{ openForTesting }, { runFunction }, { logText }, { readSaveFile }, { traceText }] = await Promise.all([
    import('../testing/open'),
    import('../testing/run-function'),
    import('../vm/log'),
    import('../project/simulation/save-file'),
    import('../world/core/timeline'),
  ]);
  const output = args.save && outputFile(args.save, SAVE);
  const game = await openForTesting(path, optionsFrom(args));
  printer.diagnostics(game.warnings);
  const file = args.load && game.mod.files.resolve(process.cwd(), args.load);
  let hasLoggedFatal = false;
  const { session, result, fatal } = runFunction(game, {
    name,
    words: args.arg ?? [],
    save: file ? { text: readSaveFile(file, game.mod.files), file } : undefined,
    seconds: args.seconds ?? 0,
    seed: args.seed,
    trace: args.trace,
    traceScript: args.traceScript,
    note: (entry) => printer.line(traceText(entry)),
    log(entry) {
      hasLoggedFatal ||= entry.severity === 'fatal';
      for (const line of logText(entry).split('\n')) printer.line(line);
    },
  });
  if (fatal && !hasLoggedFatal) {
    printer.line(`fatal: ${fatal.message}`);
    for (const frames of fatal.stacks)
      for (const line of ['stack:', ...frames.map((frame) => `\t${frame}`)]) printer.line(line);
  }
  if (fatal) return 1;
  if (result !== undefined) printer.line(`${name} returned ${result}`);
  if (output) writeOutput(output, Buffer.from(session.save()));
  return 0;
}
