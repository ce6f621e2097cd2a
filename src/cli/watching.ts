import { Watch } from '../host/watch';
import { InputError } from '../text/diagnostic';
import type { Printer } from './printer';

/** Runs a command again whenever something that it read has changed. `announce` is called after each round. */
export async function keepRunning(
  printer: Printer,
  run: (watch: Watch) => Promise<unknown>,
  announce: (isFirst: boolean) => void,
): Promise<never> {
  const watch = new Watch();
  const round = async (isFirst: boolean): Promise<void> => {
    try {
      await run(watch);
    } catch (error) {
      // A mod that is broken for the moment is no reason to stop, but a path or an option that never worked is.
      if (!(error instanceof InputError) || (isFirst && isOfCommandLine(error))) {
        watch.close();
        throw error;
      }
      printer.diagnostic(error.diagnostic);
    }
    announce(isFirst);
    printer.flush();
  };
  await round(true);
  return watch.follow(() => round(false));
}

function isOfCommandLine({ diagnostic: { file, code } }: InputError): boolean {
  return !file && code !== 'no-tests';
}

export const WATCHING = 'Watching for changes; press Ctrl+C to stop.';
