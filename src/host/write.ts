import { closeSync, mkdirSync, openSync, readSync, renameSync, rmSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withRoomFor } from '../text/bytes';
import { decodeText } from '../text/decode';
import { type InputError, inputError } from '../text/diagnostic';
import { SourceFile } from '../text/source-file';

/** No input of ours is read beyond this. The games' largest script is under a fiftieth of it. */
const LARGEST_FILE = 16 * 1024 * 1024;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied, or another program has it open',
  EBUSY: 'another program has it open',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is a file, not a folder',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'its path is too long',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Turns a failure of the file system into a message that a user can act on. */
export function fileError(action: string, path: string, error: unknown): InputError {
  const cause = CAUSES[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
  return inputError('file-access', `cannot ${action}: ${cause}`, path);
}

export function checkSize(length: number, path: string): void {
  if (length > LARGEST_FILE) throw inputError('too-large', `this file is larger than ${LARGEST_FILE >> 20} MB`, path);
}

export interface TextFile {
  readonly source: SourceFile;
  readonly guessedEncoding: boolean;
}

/** Reads files through one buffer, which spares each an allocation and a call to learn its size. */
export class FileReader {
  private readonly codePage: string | undefined;
  private buffer = new Uint8Array(1 << 18);

  constructor(codePage?: string) {
    this.codePage = codePage;
  }

  /** The result is valid until the next read. */
  bytes(path: string): Uint8Array {
    let descriptor: number | undefined;
    let length = 0;
    try {
      descriptor = openSync(path, 'r');
      // A read that does not fill the buffer has reached the end of the file.
      do {
        this.buffer = withRoomFor(length + 1, this.buffer);
        length += readSync(descriptor, this.buffer, length, this.buffer.length - length, null);
      } while (length === this.buffer.length && length <= LARGEST_FILE);
    } catch (error) {
      throw fileError('read this file', path, error);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
    checkSize(length, path);
    return this.buffer.subarray(0, length);
  }

  /** `bytes` are the file's, if they have been read already. */
  text(path: string, bytes: Uint8Array = this.bytes(path)): TextFile {
    const { text, guessed } = decodeText(bytes, path, this.codePage);
    return { source: new SourceFile(path, text), guessedEncoding: guessed };
  }
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw fileError('create this folder', path, error);
  }
}

const SCRATCH_NAME = /^\.sedge-(\d+)\.tmp$/;

/** The name under which this process prepares each file. */
export function scratchName(): string {
  return `.sedge-${process.pid}.tmp`;
}

/** Whether the file is one that a process was preparing when it was killed. */
export function isAbandonedScratch(name: string): boolean {
  const owner = SCRATCH_NAME.exec(name)?.[1];
  if (owner === undefined) return false;
  try {
    return !process.kill(Number(owner), 0);
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

export interface FileWrite {
  readonly path: string;
  /** Where to prepare the file, on the same disk, so that it takes its place in one step. */
  readonly scratch: string | undefined;
}

export function writeFile({ path, scratch }: FileWrite, bytes: Uint8Array): void {
  let isOpened = false;
  try {
    const descriptor = openSync(scratch ?? path, 'w');
    isOpened = true;
    try {
      for (let written = 0; written < bytes.length; )
        written += writeSync(descriptor, bytes, written, bytes.length - written);
    } finally {
      closeSync(descriptor);
    }
    if (scratch) renameSync(scratch, path);
  } catch (error) {
    if (isOpened) removeFile(scratch ?? path);
    throw fileError('write this file', path, error);
  }
}

/** Leaves either the old file or the new, whenever the process is stopped. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  writeFile({ path, scratch: join(dirname(path), scratchName()) }, bytes);
}

/** For files of our own making, whose staying behind does no harm. Returns whether it is gone. */
export function removeFile(path: string): boolean {
  try {
    rmSync(path, { force: true });
    return true;
  } catch {
    return false;
  }
}
