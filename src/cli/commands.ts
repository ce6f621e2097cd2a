import { Command, CommanderError } from 'commander';
import { addBuildCommand } from './build';
import { addCheckCommand } from './check';
import type { Registry } from './command';
import { addDisasmCommand } from './disasm';
import type { Host } from './host';
import { addInitCommand } from './init';
import { addLspCommand } from './lsp';
import { addMenuCommand } from './menu';
import { addPreviewCommand } from './preview';
import { addRunCommand } from './run';
import { addTestCommand } from './test';

/** Runs any command but `compile`, whose syntax is Bethesda's. Returns the exit code. */
export async function runCommand(words: readonly string[], host: Host): Promise<number> {
  const { out, errors } = host.printer;
  let exitCode = 0;
  const program = new Command('sedge')
    .description('Builds, tests and previews Bethesda mods, without the game or the Creation Kit.')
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
  const registry: Registry = {
    program,
    host,
    action:
      (run) =>
      async (...given) => {
        exitCode = await run(...given);
      },
  };

  addInitCommand(registry);
  addBuildCommand(registry);
  addCheckCommand(registry);
  addTestCommand(registry);
  addRunCommand(registry);
  addPreviewCommand(registry);
  addMenuCommand(registry);
  program.command('compile').description("Bethesda's command line; sedge compile -? lists its flags");
  addDisasmCommand(registry);
  addLspCommand(registry);

  try {
    await program.parseAsync([...words], { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    throw error;
  }
}
