import { runCommand } from './commands';
import { compileCommand } from './compile';
import { entry, type Main } from './entry';

export { exit } from './entry';

export const main: Main = entry((words, host) =>
  words[0] === 'help' && words[1] === 'compile' ? compileCommand(['-?'], host) : runCommand(words, host),
);
