import type { Outcome, Write } from '../build/builder';
import { type Runtime, runJob } from '../build/run-job';
import { writeFile } from '../host/write';
import { type Diagnostic, InputError } from '../text/diagnostic';

/** `content` is the file's, if it has been read ahead. An InputError is a finding about that file alone. */
export type FileWork = (path: string, index: number, write: Write, content?: Uint8Array) => readonly Diagnostic[];

/** Works through files in order. A large job gets the second thread that a build has, to read ahead and write behind. */
export function eachFile(
  paths: readonly string[],
  runtime: Runtime,
  work: FileWork,
  report: (findings: readonly Diagnostic[]) => void,
): Promise<void> {
  const build = (path: string, index: number, write: Write = writeFile, content?: Uint8Array): Outcome => {
    try {
      return { index, status: 'compiled', diagnostics: work(path, index, write, content), fingerprint: undefined };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { index, status: 'failed', diagnostics: [error.diagnostic], fingerprint: undefined };
    }
  };
  return runJob(paths, { build }, runtime, ({ diagnostics }) => report(diagnostics));
}
