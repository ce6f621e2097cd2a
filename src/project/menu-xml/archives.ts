import { join } from 'node:path';
import { Archive, type ArchiveEntry } from '../../menus/assets/archive';
import { baseName, folderOf } from '../../menus/data-files';
import { type Diagnostic, InputError, inputError } from '../../text/diagnostic';
import { readPart, sizeOf } from './disk-bytes';

/** An uncompressed texture of the largest size, with its smaller copies. */
const LARGEST_FILE = 360 << 20;

/** The files in some `.bsa` archives. Each is known by a path that goes on from its archive's, as if that were a folder. */
export class Archives {
  /** The archives that could not be read. */
  readonly faults: Diagnostic[] = [];
  private readonly archives: { readonly path: string; readonly index: Archive }[] = [];
  private readonly found = new Map<string, { readonly archive: string; readonly entry: ArchiveEntry }>();
  private last: { readonly file: string; readonly bytes: Uint8Array } | undefined = undefined;

  /** The first archive that has a file supplies it. */
  constructor(paths: readonly string[]) {
    for (const path of paths) {
      try {
        const index = new Archive({ path, size: sizeOf(path), bytes: (length) => readPart(path, 0, length) });
        this.archives.push({ path, index });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.faults.push(error.diagnostic);
      }
    }
  }

  find(dataPath: string): string | undefined {
    const key = dataPath.toLowerCase();
    for (const { path, index } of this.archives) {
      const entry = index.entriesOf(folderOf(key))?.get(baseName(key));
      if (!entry) continue;
      this.found.set(join(path, key), { archive: path, entry });
      return join(path, key);
    }
    return undefined;
  }

  list(dataPath: string): string[] {
    return this.archives.flatMap(({ index }) => [...(index.entriesOf(dataPath.toLowerCase())?.keys() ?? [])]);
  }

  /** Undefined if `find` did not give this path. A reader asks about one file several times in a row. */
  read(file: string): Uint8Array | undefined {
    const found = this.found.get(file);
    if (found && this.last?.file !== file) this.last = { file, bytes: unpack(file, found.archive, found.entry) };
    return found && this.last?.bytes;
  }
}

function unpack(file: string, archive: string, { offset, length, isNamed, isCompressed }: ArchiveEntry): Uint8Array {
  if (offset + length > sizeOf(archive))
    throw inputError('damaged-asset', 'the archive ends before this file does', file);
  const stored = readPart(archive, offset, length);
  const content = isNamed ? stored.subarray(1 + (stored[0] ?? 0)) : stored;
  if (!isCompressed) return content;
  // Loaded here because it would cost every start of a command a few milliseconds.
  const { inflateSync } = require('node:zlib') as typeof import('node:zlib');
  try {
    return new Uint8Array(inflateSync(content.subarray(4), { maxOutputLength: LARGEST_FILE }));
  } catch {
    throw inputError('damaged-asset', 'this file cannot be unpacked from its archive', file);
  }
}
