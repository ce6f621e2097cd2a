import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Zippable, zipSync } from 'fflate';
import { Folders, kindOf } from '../data/file-tree';
import { fileError, makeFolder, replaceFile } from '../host/write';

/** The zip format has no dates before 1980 or after 2099; a day's margin covers any time zone. */
const EARLIEST_TIME = Date.UTC(1980, 0, 2);
const LATEST_TIME = Date.UTC(2099, 11, 30);
/** Sizes and counts beyond these need the Zip64 format. */
const LARGEST_ARCHIVE = 2 ** 31;
const MOST_FILES = 0xffff;

export interface ArchiveOptions {
  readonly isCompressed: boolean;
  /** In seconds since 1970, for every file. */
  readonly timestamp: number;
}

/** `contents` gives the file on disk for each name in the archive. */
export function writeArchive(
  path: string,
  contents: ReadonlyMap<string, string>,
  { isCompressed, timestamp }: ArchiveOptions,
  fail: (message: string) => never,
): void {
  if (contents.size > MOST_FILES) fail(`a zip can hold at most ${MOST_FILES} files`);

  let size = 0;
  const data: Zippable = Object.create(null);
  for (const [name, file] of contents) {
    const bytes = readWhole(file);
    size += bytes.length;
    if (size > LARGEST_ARCHIVE) fail('a zip can hold at most 2 GB');
    data[name] = bytes;
  }
  const mtime = Math.min(LATEST_TIME, Math.max(EARLIEST_TIME, timestamp * 1000));
  makeFolder(dirname(path));
  replaceFile(path, zipSync(data, { level: isCompressed ? 6 : 0, mtime }));
}

function readWhole(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError('read this file', path, error);
  }
}

/** Hidden files are left out. `accepts` is given paths relative to the folder, with forward slashes. */
export function filesUnder(folder: string, recurses: boolean, accepts: (name: string) => boolean): string[] {
  if (kindOf(folder) !== 'folder') return [];
  const files: string[] = [];
  const seen = new Set<string>();
  const queue = [''];
  for (const prefix of queue) {
    const real = realpathSync.native(join(folder, prefix));
    if (seen.has(real)) continue;
    seen.add(real);
    for (const name of new Folders().list(real).names.filter((entry) => !entry.startsWith('.'))) {
      const kind = kindOf(join(real, name));
      if (kind === 'folder' && recurses) queue.push(`${prefix}${name}/`);
      else if (kind === 'file' && accepts(prefix + name)) files.push(join(folder, prefix, name));
    }
  }
  return files;
}
