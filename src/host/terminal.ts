import { fstatSync, writeSync } from 'node:fs';
import { errorCode } from './disk';
import { sleep } from './write';

const FLUSH_AT_LENGTH = 1 << 14;

/**
 * Standard output or error. When it is not a terminal, text is gathered and written directly:
 * Node's own streams take longer to load than a small script takes to compile.
 */
export class Channel {
  readonly isTerminal: boolean;
  private readonly descriptor: 1 | 2;
  private pending = '';

  constructor(descriptor: 1 | 2) {
    this.descriptor = descriptor;
    this.isTerminal = isCharacterDevice(descriptor) && this.stream().isTTY === true;
  }

  get columns(): number {
    return (this.isTerminal && this.stream().columns) || 80;
  }

  get hasColour(): boolean {
    return this.isTerminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  }

  write(text: string): void {
    if (this.isTerminal) this.stream().write(text);
    else this.pending += text;
    if (this.pending.length > FLUSH_AT_LENGTH) this.flush();
  }

  flush(): void {
    if (!this.pending) return;
    const bytes = Buffer.from(this.pending);
    this.pending = '';
    for (let written = 0; written < bytes.length; ) {
      try {
        written += writeSync(this.descriptor, bytes, written);
      } catch (error) {
        // A full pipe will drain. A closed one means that nobody is reading, which is no reason to stop the work.
        if (errorCode(error) !== 'EAGAIN') return;
        sleep(2);
      }
    }
  }

  private stream(): NodeJS.WriteStream {
    return this.descriptor === 1 ? process.stdout : process.stderr;
  }
}

function isCharacterDevice(descriptor: number): boolean {
  try {
    return fstatSync(descriptor).isCharacterDevice();
  } catch {
    return false;
  }
}
