import type { MessagePort } from 'node:worker_threads';
import { Builder, Memory } from './builder';
import type { Job, Outcome } from './job';

/** A worker costs about as much to start and warm up as this many scripts do to compile. */
const SCRIPTS_PER_THREAD = 1000;
const MOST_THREADS = 8;
/** Scripts are claimed and reported this many at a time. */
const CHUNK = 32;

interface WorkerData {
  readonly sedgeJob: Job;
  readonly thread: number;
  /** The index of the first script that no thread has claimed. */
  readonly cursor: Int32Array;
  readonly port: MessagePort;
}

export interface Threading {
  /** The file that a worker starts from; it must call `serveAsWorker`. Without one, no worker is started. */
  readonly workerEntry?: string;
  readonly limit?: number;
}

// A small job is over before the module would have repaid its loading.
function workerThreads(): typeof import('node:worker_threads') {
  return require('node:worker_threads');
}

export function threadCount(scripts: number, { workerEntry, limit }: Threading): number {
  const wanted = Math.min(Math.floor(scripts / SCRIPTS_PER_THREAD), limit || MOST_THREADS);
  if (!workerEntry || wanted < 2) return 1;
  return Math.min(wanted, (require('node:os') as typeof import('node:os')).availableParallelism());
}

/** Builds every script of the job. Outcomes are reported in the job's order, whichever thread produced them. */
export async function runJob(
  job: Job,
  builder: Builder,
  threading: Threading,
  report: (outcome: Outcome) => void,
): Promise<void> {
  const threads = threadCount(job.scripts.length, threading);
  if (threads === 1) {
    for (const [index, path] of job.scripts.entries()) report(builder.build(path, index));
    return;
  }

  const early = new Map<number, Outcome>();
  let reported = 0;
  const accept = (outcomes: readonly Outcome[]): void => {
    for (const outcome of outcomes) early.set(outcome.index, outcome);
    for (let next = early.get(reported); next; next = early.get(reported)) {
      early.delete(reported++);
      report(next);
    }
  };

  const { MessageChannel, receiveMessageOnPort, Worker } = workerThreads();
  const cursor = new Int32Array(new SharedArrayBuffer(4));
  const helpers = Array.from({ length: threads - 1 }, (_, index) => {
    const { port1, port2 } = new MessageChannel();
    const workerData: WorkerData = {
      sedgeJob: { settings: job.settings, scripts: job.scripts },
      thread: index + 1,
      cursor,
      port: port2,
    };
    return { port: port1, worker: new Worker(threading.workerEntry as string, { workerData, transferList: [port2] }) };
  });
  try {
    buildChunks(job, builder, cursor, (outcomes) => {
      accept(outcomes);
      for (const { port } of helpers) {
        for (let received = receiveMessageOnPort(port); received; received = receiveMessageOnPort(port))
          accept(received.message);
      }
    });
    await new Promise<void>((resolve, reject) => {
      const settle = (outcomes: readonly Outcome[]): void => {
        accept(outcomes);
        if (reported === job.scripts.length) resolve();
      };
      for (const { port, worker } of helpers) {
        port.on('message', settle);
        worker.on('error', reject);
      }
      settle([]);
    });
  } finally {
    for (const { port, worker } of helpers) {
      port.close();
      void worker.terminate();
    }
  }
}

/** In a worker that `runJob` started: builds scripts until none is left. */
export function serveAsWorker(): void {
  const { sedgeJob: job, thread, cursor, port } = workerThreads().workerData as WorkerData;
  buildChunks(job, new Builder(job, new Memory(), thread), cursor, (outcomes) => port.postMessage(outcomes));
}

function buildChunks(
  { scripts }: Job,
  builder: Builder,
  cursor: Int32Array,
  deliver: (outcomes: Outcome[]) => void,
): void {
  for (let first = Atomics.add(cursor, 0, CHUNK); first < scripts.length; first = Atomics.add(cursor, 0, CHUNK)) {
    deliver(scripts.slice(first, first + CHUNK).map((path, offset) => builder.build(path, first + offset)));
  }
}
