import { dirname } from 'node:path';
import { setInstallation } from '../host/installation';
import { Channel } from '../host/terminal';
import { InputError } from '../text/diagnostic';
import type { Host, Installation } from './host';
import { Printer } from './printer';

/** Runs a command line and returns its exit code. */
export type Main = (words: readonly string[], installation: Installation) => Promise<number>;

/** Gives a program its printer, and prints the bad input that stops it. */
export function entry(run: (words: readonly string[], host: Host) => Promise<number>): Main {
  return async (words, installation) => {
    setInstallation(dirname(installation.distFolder));
    const printer = new Printer();
    try {
      return await run(words, { ...installation, printer });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      printer.diagnostic(error.diagnostic);
      return 1;
    } finally {
      printer.flush();
    }
  };
}

/** Ends the process without waiting for the heap to be taken apart, unless a terminal may still have text to show. */
export function exit(code: number): void {
  process.exitCode = code;
  if (!new Channel(1).isTerminal && !new Channel(2).isTerminal) process.exit();
}
