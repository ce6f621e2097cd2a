import type { Command } from 'commander';
import { type Registry, withExample, withModOptions } from './command';
import { optionsFrom, type ProjectArguments } from './project-options';

export function describeLspCommand(program: Command): Command {
  return withExample(withModOptions(program.command('lsp')), '--import ../SkyUI/Source')
    .description('the language server, for an editor to start')
    .option('--stdio', 'talk on standard input and output, as it always does');
}

export function addLspCommand({ program, host, action }: Registry): void {
  describeLspCommand(program).action(
    action(async (args: ProjectArguments) => {
      (await import('../lsp/server')).serve(optionsFrom(args), host.version);
      // The server ends the process itself.
      return new Promise<number>(() => {});
    }),
  );
}
