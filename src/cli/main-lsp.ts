import { Command } from 'commander';
import { serve } from '../lsp/server';
import type { Main } from './entry';
import { addLspCommand } from './lsp';
import { optionsFrom } from './project-options';

export { exit } from './entry';

export const main: Main = (words, { version }) => {
  const program = new Command('sedge');
  addLspCommand({ program }).action((args) => serve(optionsFrom(args), version, args.clientProcessId));
  program.parse([...words], { from: 'user' });
  // The server ends the process itself.
  return new Promise(() => {});
};
