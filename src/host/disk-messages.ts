import type { MessagePort } from 'node:worker_threads';
import { withRoomFor } from '../text/bytes';
import type { Diagnostic } from '../text/diagnostic';

// What passes between BackgroundDisk and its thread. Lists of paths are joined with NUL, since one string is far cheaper
// to send than many. Bytes are shared, never transferred: the first transfer makes V8 throw away all the code that it
// has optimised for typed arrays, and check every access from then on.

/** Scripts are read, and their outputs sent, this many at a time. */
export const BATCH_SIZE = 128;

export interface DiskThreadData {
  readonly scripts: string;
  /** The number of the first batch of scripts that neither thread has begun to read. */
  readonly cursor: Int32Array;
  readonly reads: MessagePort;
  readonly writes: MessagePort;
}

/** Files end to end. */
export interface Packed {
  readonly bytes: Uint8Array;
  readonly ends: readonly number[];
}

/** A script that could not be read is empty here; the compiler tries again, and reports the cause. */
export interface ReadBatch extends Packed {
  readonly number: number;
}

export interface WriteBatch extends Packed {
  readonly through: number;
  /** Each file's path, then its scratch path or nothing. */
  readonly paths: string;
  readonly owners: readonly number[];
}

export interface WriteReport {
  readonly through: number;
  readonly failures: readonly (readonly [owner: number, diagnostic: Diagnostic])[];
}

export class Packer {
  private buffer = new Uint8Array(1 << 18);
  private ends: number[] = [];

  add(bytes: Uint8Array): void {
    const start = this.ends.at(-1) ?? 0;
    this.buffer = withRoomFor(start + bytes.length, this.buffer);
    this.buffer.set(bytes, start);
    this.ends.push(start + bytes.length);
  }

  take(): Packed {
    const { ends } = this;
    this.ends = [];
    const bytes = new Uint8Array(new SharedArrayBuffer(ends.at(-1) ?? 0));
    bytes.set(this.buffer.subarray(0, bytes.length));
    return { bytes, ends };
  }
}
