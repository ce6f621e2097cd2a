/**
 * Large files that belong together, such as a release's archives and its zip. Each is prepared under a hidden name
 * beside its place, and none takes its place until all are whole and on the disk. So a kill, a full disk or a failed
 * check leaves the earlier files as they were.
 */
import { closeSync, fsyncSync, ftruncateSync, openSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError, LocalDisk, realPath } from './disk';
import { makeFolder, removeAbandonedScratch, removeFile, retryWhileHeld, scratchName, writeAll } from './write';

export class Staging {
  private readonly files: StagedFile[] = [];
  private count = 0;

  /** What `work` has not committed is removed, however it ends. */
  static async using<Result>(work: (staging: Staging) => Promise<Result>): Promise<Result> {
    const staging = new Staging();
    const discard = (): void => {
      for (const file of staging.files) file.discard();
    };
    // After any other kill, the next build removes what is left.
    const interrupt = (): void => {
      discard();
      process.kill(process.pid, 'SIGINT');
    };
    process.once('SIGINT', interrupt);
    try {
      return await work(staging);
    } finally {
      process.off('SIGINT', interrupt);
      discard();
    }
  }

  create(path: string): StagedFile {
    const file = new StagedFile(path, `r${this.count++}`);
    this.files.push(file);
    return file;
  }

  commit(): void {
    for (const file of this.files) file.finish();
    for (const file of this.files) file.takePlace();
    this.files.length = 0;
  }
}

export class StagedFile {
  /** Where it will be, and where it is until then. */
  readonly path: string;
  readonly scratch: string;
  /** A symbolic link is written through. */
  private readonly target: string;
  private descriptor: number | undefined;

  constructor(path: string, tag: string) {
    const disk = new LocalDisk();
    this.path = path;
    this.target = realPath(path);
    const folder = dirname(this.target);
    if (disk.kindOf(path) === 'folder') throw fileError('write this file', path, { code: 'EISDIR' });
    makeFolder(folder);
    removeAbandonedScratch(folder, disk.namesIn(folder));
    this.scratch = join(folder, scratchName(tag));
    this.descriptor = this.attempt(() => openSync(this.scratch, 'w'));
  }

  write(bytes: Uint8Array, position: number): void {
    this.attempt(() => writeAll(this.descriptor as number, bytes, position));
  }

  clear(): void {
    this.attempt(() => ftruncateSync(this.descriptor as number, 0));
  }

  /** Some file systems tell of a full disk only now. */
  finish(): void {
    this.attempt(() => fsyncSync(this.descriptor as number));
    this.attempt(() => this.close());
  }

  takePlace(): void {
    this.attempt(() => retryWhileHeld(() => renameSync(this.scratch, this.target)));
  }

  discard(): void {
    this.close();
    removeFile(this.scratch);
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  private attempt<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw fileError('write this file', this.path, error);
    }
  }
}
