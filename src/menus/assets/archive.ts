import { decodeWindows1252 } from '../../text/windows-1252';
import { type BinaryFile, damaged, viewOf } from './texture';

/** Where a file's bytes lie in an archive. */
export interface ArchiveEntry {
  readonly offset: number;
  readonly length: number;
  /** The bytes are its full size, in four, and then a zlib stream. */
  readonly isCompressed: boolean;
  /** Before all else come its path's length, in one byte, and its path. */
  readonly isNamed: boolean;
}

interface Folder {
  /** Where its file records start, and how many files come before them. */
  readonly at: number;
  readonly first: number;
  readonly count: number;
  entries: Map<string, ArchiveEntry> | undefined;
}

const HEADER_LENGTH = 36;
const RECORD_LENGTH = 16;
const [OBLIVION, FALLOUT] = [103, 104];
const [HAS_NAMES, IS_COMPRESSED, IS_NAMED] = [0x3, 0x4, 0x100];
const FLIPS_COMPRESSION = 0x40000000;
/** Ten times that of the games' largest archive. */
const LARGEST_INDEX = 64 << 20;

/** The index of a `.bsa`. An archive can list a hundred thousand files, so a folder is read only when it is asked for. */
export class Archive {
  private readonly folders = new Map<string, Folder>();
  private readonly index: Uint8Array;
  private readonly flags: number;
  private readonly namesAt: number;
  private names: string[] | undefined = undefined;

  /** Throws an InputError if the index is damaged. An archive of another game, or one without names, is empty. */
  constructor(file: BinaryFile) {
    const header = file.bytes(HEADER_LENGTH);
    const word = (at: number): number => viewOf(header).getUint32(at, true);
    if (header.length < 8 || decodeWindows1252(header.subarray(0, 4)) !== 'BSA\0')
      throw damaged(file, 'this is not a BSA archive');
    if (header.length < HEADER_LENGTH) throw damaged(file, 'this archive ends inside its header');
    const isReadable = [OBLIVION, FALLOUT].includes(word(4)) && (word(12) & HAS_NAMES) === HAS_NAMES;
    const [folderCount, fileCount, folderNames, fileNames] = isReadable
      ? [word(16), word(20), word(24), word(28)]
      : [0, 0, 0, 0];
    // Oblivion's archives set the flag for embedded paths without having any.
    this.flags = word(4) === OBLIVION ? word(12) & ~IS_NAMED : word(12);
    this.namesAt = HEADER_LENGTH + folderCount * (RECORD_LENGTH + 1) + folderNames + fileCount * RECORD_LENGTH;
    const length = this.namesAt + fileNames;
    if (length > Math.min(file.size, LARGEST_INDEX))
      throw damaged(file, 'the index of this archive is cut short or damaged');
    this.index = file.bytes(length);

    const view = viewOf(this.index);
    for (let folder = 0, first = 0, at = HEADER_LENGTH + folderCount * RECORD_LENGTH; folder < folderCount; folder++) {
      const count = view.getUint32(HEADER_LENGTH + folder * RECORD_LENGTH + 8, true);
      const recordsAt = at + 1 + (this.index[at] ?? 0);
      const name = decodeWindows1252(this.index.subarray(at + 1, recordsAt - 1));
      at = recordsAt + count * RECORD_LENGTH;
      if (at > this.namesAt) throw damaged(file, 'the index of this archive is damaged');
      this.folders.set(name.toLowerCase().replaceAll('\\', '/'), { at: recordsAt, first, count, entries: undefined });
      first += count;
    }
  }

  /** The files of a folder by name. Both are in lower case, and the folder has forward slashes. */
  entriesOf(path: string): ReadonlyMap<string, ArchiveEntry> | undefined {
    const folder = this.folders.get(path);
    if (!folder || folder.entries) return folder?.entries;
    this.names ??= decodeWindows1252(this.index.subarray(this.namesAt)).toLowerCase().split('\0');
    const view = viewOf(this.index);
    folder.entries = new Map();
    for (let file = 0; file < folder.count; file++) {
      const size = view.getUint32(folder.at + file * RECORD_LENGTH + 8, true);
      folder.entries.set(this.names[folder.first + file] ?? '', {
        offset: view.getUint32(folder.at + file * RECORD_LENGTH + 12, true),
        length: size & (FLIPS_COMPRESSION - 1),
        isCompressed: Boolean(this.flags & IS_COMPRESSED) !== Boolean(size & FLIPS_COMPRESSION),
        isNamed: Boolean(this.flags & IS_NAMED),
      });
    }
    return folder.entries;
  }
}
