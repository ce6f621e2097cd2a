import {
  closeSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  writeSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode, fileError, realPath } from './disk';

const SCRATCH_NAME = /^\.sedge-(\d+)(?:-\w+)?\.tmp$/;
/** A virus scanner or the search indexer holds a new file for a moment. These waits add up to about two seconds. */
const RETRY_WAITS_MS = [1, 5, 10, 25, 50, 100, 200, 400, 600, 600];

export interface FileWrite {
  readonly path: string;
  /** Where to prepare the file, on the same disk, so that it takes its place in one step. */
  readonly scratch: string | undefined;
}

/** Returns the outermost folder that had to be made, if any. */
export function makeFolder(path: string): string | undefined {
  try {
    return mkdirSync(path, { recursive: true });
  } catch (error) {
    throw fileError('create this folder', path, error);
  }
}

/** The name under which this process prepares each file. `tag` tells apart those that it prepares at once. */
export function scratchName(tag?: string): string {
  return `.sedge-${process.pid}${tag ? `-${tag}` : ''}.tmp`;
}

/** Removes the files of a folder that a process was preparing when it was killed. */
export function removeAbandonedScratch(folder: string, names: readonly string[]): void {
  for (const name of names) {
    const owner = name.startsWith('.') ? SCRATCH_NAME.exec(name)?.[1] : undefined;
    if (owner !== undefined && !isRunning(Number(owner))) removeFile(join(folder, name));
  }
}

export function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}

/** A file that is a link is written through, since a mod manager deploys a mod to the game as links. */
export function writeFile({ path, scratch }: FileWrite, bytes: Uint8Array): void {
  try {
    if (scratch === undefined) create(path, bytes);
    else replace(path, scratch, bytes, lstatSync(path, { throwIfNoEntry: false }));
  } catch (error) {
    throw fileError('write this file', path, error);
  }
}

/** Leaves either the old file or the new, whenever the process is stopped. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  writeFile({ path, scratch: join(dirname(path), scratchName()) }, bytes);
}

function replace(path: string, scratch: string, bytes: Uint8Array, old: Stats | undefined): void {
  if (old?.isSymbolicLink()) {
    const target = realPath(path);
    const behind = lstatSync(target, { throwIfNoEntry: false });
    if (behind?.isSymbolicLink()) throw Object.assign(new Error(), { code: 'ELOOP' });
    replace(target, join(dirname(target), scratchName()), bytes, behind);
  } else if (old && !old.isDirectory() && (!old.isFile() || old.nlink > 1)) {
    // Only writing in place reaches a device, or the other names of a hard link.
    writeInPlace(path, bytes, old.isFile());
  } else {
    create(scratch, bytes);
    try {
      retryWhileHeld(() => renameSync(scratch, path));
    } catch (error) {
      removeFile(scratch);
      throw error;
    }
  }
}

function create(path: string, bytes: Uint8Array): void {
  const descriptor = openSync(path, 'w');
  try {
    writeAll(descriptor, bytes);
  } catch (error) {
    closeSync(descriptor);
    removeFile(path);
    throw error;
  }
  closeSync(descriptor);
}

function writeInPlace(path: string, bytes: Uint8Array, isFile: boolean): void {
  const descriptor = openSync(path, isFile ? 'r+' : 'w');
  try {
    writeAll(descriptor, bytes);
    if (isFile) ftruncateSync(descriptor, bytes.length);
  } finally {
    closeSync(descriptor);
  }
}

/** At `position`, or else where the last write ended. */
export function writeAll(descriptor: number, bytes: Uint8Array, position?: number): void {
  for (let written = 0; written < bytes.length; )
    written += writeSync(
      descriptor,
      bytes,
      written,
      bytes.length - written,
      position === undefined ? null : position + written,
    );
}

/** Windows reports a file that another program has open as forbidden, which elsewhere is final. */
export function retryWhileHeld(action: () => void, platform: string = process.platform): void {
  const held = platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY'];
  for (let attempt = 0; ; attempt++) {
    try {
      action();
      return;
    } catch (error) {
      const wait = RETRY_WAITS_MS[attempt];
      if (wait === undefined || !held.includes(errorCode(error) ?? '')) throw error;
      sleep(wait);
    }
  }
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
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

/** Writes all the files, none of which may exist, or else takes back what it has made so that it can be tried again. */
export function createFiles(files: ReadonlyMap<string, Uint8Array>): void {
  const made: string[] = [];
  const makeFolders = (folder: string): void => {
    if (folder === dirname(folder) || exists(folder)) return;
    makeFolders(dirname(folder));
    makeFolder(folder);
    made.push(folder);
  };
  try {
    for (const [path, bytes] of files) {
      makeFolders(dirname(path));
      if (exists(path)) throw fileError('write this file', path, { code: 'EEXIST' });
      replaceFile(path, bytes);
      made.push(path);
    }
  } catch (error) {
    for (const path of made.reverse()) (files.has(path) ? removeFile : removeEmptyFolder)(path);
    throw error;
  }
}

function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

function removeEmptyFolder(path: string): void {
  try {
    rmdirSync(path);
  } catch {
    // Someone else has put a file there.
  }
}
