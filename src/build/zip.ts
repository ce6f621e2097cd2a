import { dirname, relative, sep } from 'node:path';
import { type Zippable, zipSync } from 'fflate';
import type { FileTree } from '../data/file-tree';
import { VISIBLE } from '../data/listing';
import { makeFolder, replaceFile } from '../host/write';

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
  files: FileTree,
  { isCompressed, timestamp }: ArchiveOptions,
  fail: (message: string) => never,
): void {
  if (contents.size > MOST_FILES) fail(`a zip can hold at most ${MOST_FILES} files`);

  let size = 0;
  const data: Zippable = Object.create(null);
  for (const [name, file] of contents) {
    const bytes = files.wholeFile(file, 'file', LARGEST_ARCHIVE);
    size += bytes.length;
    if (size > LARGEST_ARCHIVE) fail('a zip can hold at most 2 GB');
    data[name] = bytes;
  }
  const mtime = Math.min(LATEST_TIME, Math.max(EARLIEST_TIME, timestamp * 1000));
  makeFolder(dirname(path));
  replaceFile(path, zipSync(data, { level: isCompressed ? 6 : 0, mtime }));
}

/** Hidden files are left out. `accepts` is given paths relative to the folder, with forward slashes. */
export function filesUnder(
  files: FileTree,
  folder: string,
  recurses: boolean,
  accepts: (name: string) => boolean,
): string[] {
  if (files.kindOf(folder) !== 'folder') return [];
  return (recurses ? files.walk(folder) : [files.list(folder)])
    .flatMap((listing) => listing.matching(VISIBLE).map((name) => listing.child(name)))
    .filter((path) => files.kindOf(path) === 'file' && accepts(relative(folder, path).replaceAll(sep, '/')));
}
