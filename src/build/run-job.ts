// Takes the scripts of a plan through a `Builder`, for `compile`, `build` and `check`. All compiling is done on this
// thread. A large job gets a second thread that reads ahead and writes behind, which changes neither the outputs nor
// the order in which they are reported.

import { BackgroundDisk } from '../host/background-disk';
import { sizeOfAll } from '../host/disk';
import { BATCH_SIZE, type WriteReport } from '../host/disk-messages';
import { tuneV8 } from '../host/v8-flags';
import type { Builder, Outcome, Write } from './builder';

/** Below this, a thread costs more to start than it saves. */
const SCRIPTS_FOR_A_THREAD = 1000;
/** Below this, a job is over before tuning V8 could repay the loading of its module. */
const BYTES_WORTH_TUNING = 8 << 10;
const BYTES_OF_A_MOD = 128 << 10;
/** From this on, a job lasts long enough to gain from having all of the compiler optimised. */
const BYTES_OF_A_GAME = 2 << 20;

export interface Runtime {
  /** The bundled disk-thread.ts. Without it the process is a library user's: no thread is started, and V8 is left alone. */
  readonly diskThreadEntry?: string;
  readonly threadLimit?: number;
}

export function threadCount(scripts: number, { diskThreadEntry, threadLimit }: Runtime): number {
  if (!diskThreadEntry || threadLimit === 1 || scripts < SCRIPTS_FOR_A_THREAD) return 1;
  return Math.min(2, (require('node:os') as typeof import('node:os')).availableParallelism());
}

/** Builds the scripts in order. Each outcome is reported once its files are on disk. */
export async function runJob(
  scripts: readonly string[],
  builder: Pick<Builder, 'build'>,
  runtime: Runtime,
  report: (outcome: Outcome) => void,
): Promise<void> {
  const disk =
    threadCount(scripts.length, runtime) > 1
      ? new BackgroundDisk(runtime.diskThreadEntry as string, scripts)
      : undefined;
  if (runtime.diskThreadEntry) tuneFor(scripts);
  if (!disk) {
    for (let index = 0; index < scripts.length; index++) report(builder.build(scripts[index] as string, index));
    return;
  }
  try {
    await runWithDisk(scripts, builder, disk, report);
  } finally {
    disk.close();
  }
}

function tuneFor(scripts: readonly string[]): void {
  // Measuring thousands of files would take longer than it is worth.
  const bytes = scripts.length < SCRIPTS_FOR_A_THREAD ? sizeOfAll(scripts) : BYTES_OF_A_GAME;
  if (bytes >= BYTES_OF_A_MOD) tuneV8(bytes >= BYTES_OF_A_GAME ? 'game' : 'mod');
  else if (bytes >= BYTES_WORTH_TUNING) tuneV8('script');
}

async function runWithDisk(
  scripts: readonly string[],
  builder: Pick<Builder, 'build'>,
  disk: BackgroundDisk,
  report: (outcome: Outcome) => void,
): Promise<void> {
  const outcomes: Outcome[] = [];
  let reported = 0;
  const accept = ({ through, failures }: WriteReport): void => {
    for (const [index, diagnostic] of failures) {
      outcomes[index] = { index, status: 'failed', diagnostics: [diagnostic], fingerprint: undefined };
    }
    while (reported < through) report(outcomes[reported++] as Outcome);
  };
  const queue: Write = (file, bytes) => disk.write(outcomes.length, file, bytes);

  for (let index = 0; index < scripts.length; index++) {
    if (index % BATCH_SIZE === 0 && index > 0) {
      disk.send(index);
      for (let written = disk.poll(); written; written = disk.poll()) accept(written);
    }
    outcomes.push(builder.build(scripts[index] as string, index, queue, disk.readAhead(index)));
  }
  disk.send(scripts.length);
  await disk.drain(scripts.length, accept);
}
