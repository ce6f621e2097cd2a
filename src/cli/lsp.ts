import type { Command } from 'commander';
import { numberOption, type Registry, withExample, withModOptions } from './command';

/** Only describes the command. It runs from a bundle of its own, main-lsp.ts, so that an editor loads nothing else. */
export function addLspCommand({ program }: Pick<Registry, 'program'>): Command {
  return withExample(withModOptions(program.command('lsp')), '--import ../SkyUI/Source')
    .description('the language server, for an editor to start')
    .option('--stdio', 'talk on standard input and output, as it always does')
    .option('--clientProcessId <id>', "the editor's process, with which the server ends", numberOption);
}
