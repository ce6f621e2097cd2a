import { compileCommand } from './compile';
import { entry, type Main } from './entry';

export { exit } from './entry';

/** `compile` is a program of its own, since an editor starts it for every saved script and should load no more. */
export const main: Main = entry((words, host) => compileCommand(words.slice(1), host));
