import { Command, CommanderError } from 'commander';
import type { Registry } from './command';
import type { Host } from './host';

/** Runs one of the commands that are given. Returns the exit code. */
export async function runCommand(
  words: readonly string[],
  host: Host,
  commands: readonly ((registry: Registry) => void)[],
): Promise<number> {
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

  for (const add of commands) add(registry);

  try {
    await program.parseAsync([...words], { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    throw error;
  }
}
