import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { type Diagnostic, InputError } from '../../text/diagnostic';
import { installedPath } from '../installation';
import { JobRunner, type Jobs, PIECE_LENGTH } from './jobs';

export interface Request {
  readonly name: keyof Jobs;
  readonly job: unknown;
}

export type Answer = { readonly result: unknown } | { readonly fault: Diagnostic };

interface Thread {
  readonly worker: Worker;
  /** Those who wait for its answers, in order. */
  readonly waiting: { resolve(result: unknown): void; reject(error: unknown): void }[];
}

/** Less than this is done before a thread could start. */
const LEAST_FOR_THREADS = 8 << 20;
/** Each costs memory, and beyond these the disk is what is waited for. */
const MOST_THREADS = 4;
const MOST_IN_BATCH = 256;

/** Runs jobs on every core or, if there is little to do, on the caller's own thread. */
export class JobPool {
  private readonly threads: Thread[];
  private readonly runner = new JobRunner();

  private constructor(bytes: number) {
    const count = bytes < LEAST_FOR_THREADS ? 0 : Math.min(MOST_THREADS, availableParallelism());
    this.threads = Array.from({ length: count }, startThread);
  }

  /** `bytes` is about how much all the jobs will read. When this returns or throws, no job is running. */
  static async using<Result>(bytes: number, work: (pool: JobPool) => Promise<Result>): Promise<Result> {
    const pool = new JobPool(bytes);
    try {
      return await work(pool);
    } finally {
      await Promise.all(pool.threads.map(({ worker }) => worker.terminate()));
    }
  }

  /** How many jobs can run at once. */
  get width(): number {
    return Math.max(1, this.threads.length);
  }

  /** `lane` picks the thread, which is otherwise the least busy. */
  async run<Name extends keyof Jobs>(
    name: Name,
    job: Parameters<Jobs[Name]>[0],
    lane?: number,
  ): Promise<ReturnType<Jobs[Name]>> {
    const idlest = this.threads.toSorted((first, second) => first.waiting.length - second.waiting.length)[0];
    const thread = lane === undefined ? idlest : this.threads[lane];
    if (!thread) return this.runner[name](job as never) as ReturnType<Jobs[Name]>;
    thread.worker.postMessage({ name, job } satisfies Request);
    return new Promise<unknown>((resolve, reject) => thread.waiting.push({ resolve, reject })) as ReturnType<
      Jobs[Name]
    >;
  }
}

/** Groups small items, since a message to a thread costs more than a small file does. */
export function inBatches<Item>(
  items: readonly Item[],
  sizeOf: (item: Item) => number,
  most: number = PIECE_LENGTH,
): Item[][] {
  const batches: Item[][] = [];
  let size = 0;
  for (const item of items) {
    size += sizeOf(item);
    const last = batches.at(-1);
    if (last && size <= most && last.length < MOST_IN_BATCH) last.push(item);
    else {
      batches.push([item]);
      size = sizeOf(item);
    }
  }
  return batches;
}

/** The digest of each file's content. */
export async function digestFiles(
  files: readonly { readonly path: string; readonly size: number }[],
): Promise<string[]> {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  // Hashing is many times as quick as compressing, so it takes more of it to repay a thread.
  return JobPool.using(total / 8, async (pool) => {
    const batches = inBatches(files, ({ size }) => size).map((batch) => batch.map(({ path }) => path));
    return (await Promise.all(batches.map((paths) => pool.run('digest', paths)))).flat();
  });
}

function startThread(): Thread {
  // Node's zlib makes a new buffer for each result. V8 frees those in step with its young heap, so that is kept small.
  const resourceLimits = { maxYoungGenerationSizeMb: 3 };
  const worker = new Worker(installedPath('dist', 'archive-thread.js'), { resourceLimits });
  const waiting: Thread['waiting'] = [];
  worker.on('message', (answer: Answer) => {
    const waiter = waiting.shift();
    if ('fault' in answer) waiter?.reject(new InputError(answer.fault));
    else waiter?.resolve(answer.result);
  });
  worker.on('error', (error) => {
    for (const { reject } of waiting.splice(0)) reject(error);
  });
  return { worker, waiting };
}
