import { closeSync, openSync, readdirSync, readlinkSync, readSync, realpathSync, statSync } from 'node:fs';
import paths from 'node:path';
import type { BinaryFile, Disk, Kind } from '../data/disk';
import { withRoomFor } from '../text/bytes';
import { type InputError, inputError, unlessFaulty } from '../text/diagnostic';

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
/** As many as Linux follows. */
const MOST_LINKS = 40;

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Turns a failure of the file system into a message that a user can act on. */
export function fileError(action: string, path: string, error: unknown): InputError {
  const cause = CAUSES[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
  return inputError('file-access', `cannot ${action}: ${cause}`, path);
}

/** This machine's file system. */
export class LocalDisk implements Disk {
  readonly paths: Disk['paths'] = paths;
  /** Files are read through one buffer, which spares each an allocation and a call to learn its size. */
  private buffer = new Uint8Array(0);

  kindOf(path: string): Kind | undefined {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats?.isDirectory() ? 'folder' : stats?.isFile() ? 'file' : undefined;
    } catch {
      return undefined;
    }
  }

  namesIn(folder: string): string[] {
    try {
      return readdirSync(folder);
    } catch (error) {
      if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return [];
      throw fileError('list this folder', folder, error);
    }
  }

  realPath(path: string): string {
    return realPath(path);
  }

  read(path: string, limit: number): Uint8Array {
    let length = 0;
    reading(path, (descriptor) => {
      // A read that does not fill the buffer has reached the end of the file.
      do {
        this.buffer = withRoomFor(Math.max(length + 1, 1 << 17), this.buffer);
        length += readSync(descriptor, this.buffer, length, this.buffer.length - length, null);
      } while (length === this.buffer.length && length <= limit);
    });
    return this.buffer.subarray(0, length);
  }

  /** The file is opened for each part, so that nothing is held which would keep Windows from replacing it. */
  open(path: string): BinaryFile {
    const size = sizeOf(path);
    const read = (offset: number, wanted: number, space?: Uint8Array): Uint8Array => {
      const room = Math.max(0, Math.min(wanted, size - offset));
      const bytes = space && room <= space.length ? space.subarray(0, room) : new Uint8Array(room);
      let length = 0;
      reading(path, (descriptor) => {
        for (let count = 1; count > 0 && length < bytes.length; length += count)
          count = readSync(descriptor, bytes, length, bytes.length - length, offset + length);
      });
      return bytes.subarray(0, length);
    };
    return { path, size, read };
  }
}

/** With every link followed and every short name of Windows spelled out, whether or not the path exists. */
export function realPath(path: string, links = 0): string {
  try {
    return realpathSync.native(path);
  } catch {
    const parent = paths.dirname(path);
    if (parent === path) return path;
    const folder = realPath(parent, links);
    const target = links < MOST_LINKS ? linkTarget(path) : undefined;
    return target ? realPath(paths.resolve(folder, target), links + 1) : paths.join(folder, paths.basename(path));
  }
}

function linkTarget(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

/** In bytes. A file that cannot be measured, such as one in an archive, counts for nothing. */
export function sizeOfAll(files: readonly string[]): number {
  return files.reduce((sum, path) => sum + (unlessFaulty(() => sizeOf(path)) ?? 0), 0);
}

function sizeOf(path: string): number {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return stats.size;
  } catch (error) {
    throw fileError('read this file', path, error);
  }
  throw fileError('read this file', path, { code: 'EISDIR' });
}

function reading(path: string, read: (descriptor: number) => void): void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    read(descriptor);
  } catch (error) {
    throw fileError('read this file', path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
