import type { MessagePort, Worker } from 'node:worker_threads';
import {
  BATCH_SIZE,
  type DiskThreadData,
  Packer,
  type ReadBatch,
  type WriteBatch,
  type WriteReport,
} from './disk-messages';
import type { FileWrite } from './write';

/**
 * A second thread that reads scripts ahead of the compiler and writes files behind it. A second compiler
 * would have to warm up and read the imports all over again; the file system is where the other half
 * of the time goes, and needs neither.
 */
export class BackgroundDisk {
  private readonly worker: Worker;
  private readonly reads: MessagePort;
  private readonly writes: MessagePort;
  private readonly receive: (port: MessagePort) => { message: unknown } | undefined;
  private readonly cursor = new Int32Array(new SharedArrayBuffer(4));
  private readonly packer = new Packer();
  private readonly failure: Promise<never>;
  private batch: ReadBatch | undefined = undefined;
  private queued: FileWrite[] = [];
  private owners: number[] = [];

  constructor(entry: string, scripts: readonly string[]) {
    // Loaded here because a small job is over before the module would have repaid its loading.
    const { MessageChannel, receiveMessageOnPort, Worker } =
      require('node:worker_threads') as typeof import('node:worker_threads');
    const [reads, writes] = [new MessageChannel(), new MessageChannel()];
    const workerData: DiskThreadData = {
      scripts: scripts.join('\0'),
      cursor: this.cursor,
      reads: reads.port2,
      writes: writes.port2,
    };
    this.worker = new Worker(entry, { workerData, transferList: [reads.port2, writes.port2] });
    this.reads = reads.port1;
    this.writes = writes.port1;
    this.receive = receiveMessageOnPort;
    this.failure = new Promise((_, reject) => this.worker.on('error', reject));
    this.failure.catch(() => {});
  }

  /** The bytes of a script, if they have been read ahead. Ask for each script in turn; this never waits. */
  readAhead(index: number): Uint8Array | undefined {
    const [number, place] = [Math.floor(index / BATCH_SIZE), index % BATCH_SIZE];
    if (place === 0) {
      // Unless the other thread has claimed this batch, it now never will.
      Atomics.compareExchange(this.cursor, 0, number, number + 1);
    }
    while (place === 0 && (!this.batch || this.batch.number < number)) {
      const received = this.receive(this.reads);
      if (!received) break;
      this.batch = received.message as ReadBatch;
    }
    if (this.batch?.number !== number) return undefined;
    const { bytes, ends } = this.batch;
    const [start, end] = [place === 0 ? 0 : (ends[place - 1] as number), ends[place] as number];
    return end > start ? bytes.subarray(start, end) : undefined;
  }

  /** Queues a file of the script numbered `owner`. */
  write(owner: number, file: FileWrite, bytes: Uint8Array): void {
    this.queued.push(file);
    this.owners.push(owner);
    this.packer.add(bytes);
  }

  /** Sends what is queued. A report will come that covers every script before `through`. */
  send(through: number): void {
    const { queued, owners } = this;
    const { bytes, ends } = this.packer.take();
    const paths = queued.map(({ path, scratch = '' }) => `${path}\0${scratch}`).join('\0');
    const batch: WriteBatch = { through, paths, owners, bytes, ends };
    this.writes.postMessage(batch);
    this.queued = [];
    this.owners = [];
  }

  /** The next report, if one has come. */
  poll(): WriteReport | undefined {
    return this.receive(this.writes)?.message as WriteReport | undefined;
  }

  /** Passes on every further report, up to the one that covers all the scripts before `through`. */
  drain(through: number, accept: (report: WriteReport) => void): Promise<void> {
    const done = new Promise<void>((resolve) => {
      this.writes.on('message', (report: WriteReport) => {
        accept(report);
        if (report.through >= through) resolve();
      });
    });
    return Promise.race([done, this.failure]);
  }

  close(): void {
    this.reads.close();
    this.writes.close();
    this.worker.unref();
  }
}
