// The entry of BackgroundDisk's thread. It is bundled by itself, so that it starts quickly.
import { receiveMessageOnPort, workerData } from 'node:worker_threads';
import { type Diagnostic, InputError } from '../text/diagnostic';
import { LocalDisk } from './disk';
import {
  BATCH_SIZE,
  type DiskThreadData,
  Packer,
  type ReadBatch,
  type WriteBatch,
  type WriteReport,
} from './disk-messages';
import { writeFile } from './write';

/** Bounds the memory that scripts take while they wait for the compiler. */
const MOST_BYTES_READ = 128 << 20;

function writeBatch({ through, paths, owners, bytes, ends }: WriteBatch): WriteReport {
  const names = paths.split('\0');
  const failures: [number, Diagnostic][] = [];
  for (const [index, owner] of owners.entries()) {
    try {
      writeFile(
        { path: names[index * 2] as string, scratch: names[index * 2 + 1] || undefined },
        bytes.subarray(ends[index - 1] ?? 0, ends[index]),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push([owner, error.diagnostic]);
    }
  }
  return { through, failures };
}

function serve({ scripts, cursor, reads, writes }: DiskThreadData): void {
  const paths = scripts.split('\0');
  const disk = new LocalDisk();
  const packer = new Packer();
  const write = (batch: WriteBatch): void => writes.postMessage(writeBatch(batch));

  // Writing is work that only this thread does, so it reads only when it has none.
  for (let bytesRead = 0; bytesRead < MOST_BYTES_READ; ) {
    const received = receiveMessageOnPort(writes);
    if (received) {
      write(received.message);
      continue;
    }
    const number = Atomics.add(cursor, 0, 1);
    const batchPaths = paths.slice(number * BATCH_SIZE, (number + 1) * BATCH_SIZE);
    if (batchPaths.length === 0) break;
    for (const path of batchPaths) {
      try {
        packer.add(disk.read(path, MOST_BYTES_READ));
      } catch {
        packer.add(new Uint8Array());
      }
    }
    const batch: ReadBatch = { number, ...packer.take() };
    bytesRead += batch.bytes.length;
    reads.postMessage(batch);
  }
  writes.on('message', write);
}

serve(workerData);
