import { Command, CommanderError } from 'commander';
import { buildCommand } from './build';
import { checkCommand } from './check';
import { disasmCommand } from './disasm';
import type { Host } from './host';
import { initCommand } from './init';

const GAME_CHOICES = 'skyrim, fallout4 or starfield';

function withProjectOptions(command: Command): Command {
  const addImports = (value: string, earlier: string[] = []): string[] => [
    ...earlier,
    ...value.split(';').filter(Boolean),
  ];
  return command
    .argument('[path]', "the mod's folder, a .ppj, or one script", '.')
    .option('--game <game>', `${GAME_CHOICES}, if the mod does not tell`)
    .option('--game-dir <folder>', 'where the game is installed, if not in a Steam library')
    .option('-i, --import <folder>', 'another folder of scripts that the mod uses; can be repeated', addImports)
    .option('-f, --flags <file>', "the flags file, if not the game's own")
    .option('--encoding <name>', 'the code page of files that are not Unicode');
}

function withExample(command: Command, example: string): Command {
  return command.addHelpText('after', `\nExample: sedge ${command.name()} ${example}`);
}

/** Runs any command but `compile`, whose syntax is Bethesda's. Returns the exit code. */
export async function runCommand(words: readonly string[], host: Host): Promise<number> {
  const { out, errors } = host.printer;
  let exitCode = 0;
  const action =
    <Args>(run: (argument: string, args: Args, host: Host) => number | Promise<number>) =>
    async (argument: string, args: Args): Promise<void> => {
      exitCode = await run(argument, args, host);
    };
  const program = new Command('sedge')
    .description(
      'Builds and checks Papyrus mods for Skyrim, Fallout 4 and Starfield, without the game or the Creation Kit.',
    )
    .version(host.version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => out.write(text),
      writeErr: (text) => errors.write(text),
      getOutHelpWidth: () => out.columns,
      getErrHelpWidth: () => errors.columns,
      getOutHasColors: () => false,
      getErrHasColors: () => false,
    });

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
    .action(action(buildCommand));
  withExample(withProjectOptions(program.command('check')), 'MyMod --json')
    .description('report errors, and code that compiles but fails in the game')
    .option('--json', 'print the findings as JSON')
    .action(action(checkCommand));
  program.command('compile').description("Bethesda's command line; sedge compile -? lists its flags");
  withExample(program.command('disasm'), 'Scripts/MyQuest.pex')
    .description('print the assembly listing of a compiled script')
    .argument('<file>', 'a .pex of any of the games')
    .action(action((file) => disasmCommand(file, host)));
  withExample(program.command('init'), 'MyMod --game fallout4')
    .description('make a new mod')
    .argument('<name>', 'the name of the mod and of its folder')
    .option('--game <game>', GAME_CHOICES, 'skyrim')
    .action(action(initCommand));

  try {
    await program.parseAsync([...words], { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    throw error;
  }
}
