import { InputError } from '../text/diagnostic';
import { compileCommand } from './compile';
import type { Installation } from './host';
import { Printer } from './printer';
import { Channel } from './terminal';

/** Runs a command line and returns its exit code. */
export async function main(words: readonly string[], installation: Installation): Promise<number> {
  const printer = new Printer();
  const host = { ...installation, printer };
  try {
    if (words[0] === 'compile') return await compileCommand(words.slice(1), host);
    if (words[0] === 'help' && words[1] === 'compile') return await compileCommand(['-?'], host);
    return await (await import('./commands')).runCommand(words, host);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    printer.diagnostic(error.diagnostic);
    return 1;
  } finally {
    printer.flush();
  }
}

/** Ends the process without waiting for the heap to be taken apart, unless a terminal may still have text to show. */
export function exit(code: number): void {
  process.exitCode = code;
  if (!new Channel(1).isTerminal && !new Channel(2).isTerminal) process.exit();
}
