/**
 * The folders of an archive, whatever its format. A reader adds each entry by number, with the place of its path among
 * the bytes of the index. Every path is checked then, but only a folder's is decoded, and only once. The names and
 * objects of a folder's files are made when that folder is first asked for. Where two entries have one path, the later
 * wins, as it would on unpacking.
 */
import { decodeLatin1, viewOf } from '../../text/bytes';
import type { Archive, ArchivedFile, ArchivedFolder } from './archive';
import { type ArchiveSource, shownPath } from './archive-source';
import { type Contents, unpack } from './unpack';

/** A path costs two bytes a folder, so without a limit a small index could fill the memory. */
export const MOST_FOLDERS = 250_000;

const NO_ENTRY = -1;

const SLASH = 0x2f;
const BACKSLASH = 0x5c;
const DOT = 0x2e;
const COLON = 0x3a;

/** The part of an index that holds paths. */
export interface PathTable {
  readonly bytes: Uint8Array;
  /** Where the bytes lie in the archive. */
  readonly offset: number;
  /** For a name that is not plain ASCII. */
  decode(name: Uint8Array): string;
}

/** What a format knows of its entries. `source` names the entry in its errors. */
export interface EntryReader {
  size(entry: number, source: ArchiveSource): number;
  contents(entry: number, source: ArchiveSource): Contents;
}

export interface Folder {
  readonly name: string;
  readonly parent: Folder | undefined;
  /** The end of a chain through `earlierEntries`. */
  lastEntry: number;
  children: Map<string, Folder> | undefined;
  listing: ArchivedFolder | undefined;
}

/** Bytes of the table that are known to lead from `base` to `folder`. */
interface FolderSpelling {
  readonly base: Folder;
  readonly start: number;
  readonly length: number;
  readonly folder: Folder;
}

export class FolderTree implements Archive {
  private readonly source: ArchiveSource;
  private readonly table: PathTable;
  private readonly view: DataView;
  private readonly reader: EntryReader;
  private readonly nameStarts: Uint32Array;
  private readonly nameEnds: Uint32Array;
  /** For each entry, the one before it in its folder. */
  private readonly earlierEntries: Int32Array;
  private readonly root = newFolder('', undefined);
  private folderCount = 0;
  /** By a hash of the bytes. A collision only costs decoding the path again. */
  private readonly spellings = new Map<number, FolderSpelling>();
  private lastSpelling: FolderSpelling | undefined = undefined;

  constructor(source: ArchiveSource, table: PathTable, mostEntries: number, reader: EntryReader) {
    this.source = source;
    this.table = table;
    this.view = viewOf(table.bytes);
    this.reader = reader;
    this.nameStarts = new Uint32Array(mostEntries);
    this.nameEnds = new Uint32Array(mostEntries);
    this.earlierEntries = new Int32Array(mostEntries);
  }

  folder(key: string): ArchivedFolder | undefined {
    let folder: Folder | undefined = this.root;
    for (const name of key ? key.split('/') : []) folder = folder?.children?.get(name);
    if (folder) folder.listing ??= this.list(folder);
    return folder?.listing;
  }

  /** Adds the file whose path, from `base`, is at these bytes. False if the path turns out to name a folder. */
  addEntry(entry: number, start: number, end: number, base: Folder = this.root): boolean {
    const { bytes } = this.table;
    let nameStart = end;
    while (nameStart - 4 >= start && !holdsSlash(this.view.getInt32(nameStart - 4, true))) nameStart -= 4;
    for (; nameStart > start; nameStart--) {
      const byte = bytes[nameStart - 1];
      if (byte === SLASH || byte === BACKSLASH) break;
    }
    const folder = nameStart === start ? base : this.folderSpelt(base, start, nameStart - start, end);
    if (nameStart === end) return false;
    if (bytes[nameStart] === DOT || bytes[nameStart + 1] === COLON) {
      const name = this.textAt(nameStart, end);
      if (this.leaves(folder, name)) throw this.escape(start, end);
      if (name === '.') return false;
    }
    this.nameStarts[entry] = nameStart;
    this.nameEnds[entry] = end;
    this.earlierEntries[entry] = folder.lastEntry;
    folder.lastEntry = entry;
    return true;
  }

  /** Adds the folder whose path is at these bytes, and those above it. An error shows the path up to `shownEnd`. */
  addFolder(start: number, end: number, base: Folder = this.root, shownEnd: number = end): Folder {
    const path = this.textAt(start, end);
    if (/^[\\/]/.test(path)) throw this.escape(start, shownEnd);
    let folder = base;
    for (const name of path.split(/[\\/]/)) {
      if (name === '' || name === '.') continue;
      const key = name.toLowerCase();
      let child = folder.children?.get(key);
      if (!child) {
        if (this.leaves(folder, name)) throw this.escape(start, shownEnd);
        if (++this.folderCount > MOST_FOLDERS)
          throw this.source.unsupported(`this archive has more than the limit of ${MOST_FOLDERS} folders`);
        child = newFolder(name, folder);
        folder.children ??= new Map();
        folder.children.set(key, child);
      }
      folder = child;
    }
    return folder;
  }

  /** Most entries are in the folder of the one before, and nearly all the rest in one that was met earlier. */
  private folderSpelt(base: Folder, start: number, length: number, pathEnd: number): Folder {
    if (this.lastSpelling && this.spells(this.lastSpelling, base, start, length)) return this.lastSpelling.folder;
    const hash = this.hashOf(start, length);
    let spelling = this.spellings.get(hash);
    if (!spelling || !this.spells(spelling, base, start, length)) {
      spelling = { base, start, length, folder: this.addFolder(start, start + length, base, pathEnd) };
      this.spellings.set(hash, spelling);
    }
    this.lastSpelling = spelling;
    return spelling.folder;
  }

  private spells(known: FolderSpelling, base: Folder, start: number, length: number): boolean {
    if (known.base !== base || known.length !== length) return false;
    const { view } = this;
    let at = length;
    for (; at >= 4; at -= 4)
      if (view.getInt32(known.start + at - 4, true) !== view.getInt32(start + at - 4, true)) return false;
    for (; at > 0; at--) if (view.getUint8(known.start + at - 1) !== view.getUint8(start + at - 1)) return false;
    return true;
  }

  /** Of whole words, from the end, where paths differ most. It has 30 bits so as to stay a small integer. */
  private hashOf(start: number, length: number): number {
    let hash = length;
    for (let at = start + length - 4; at >= start; at -= 4)
      hash = Math.imul(hash ^ (hash >>> 15) ^ this.view.getInt32(at, true), 0x01000193);
    return hash >> 2;
  }

  /** Windows drops the spaces at the end of a name, so they do not make `..` safe. */
  private leaves(folder: Folder, name: string): boolean {
    return /^\.\. *$/.test(name) || (folder === this.root && /^[a-z]:/i.test(name));
  }

  private escape(start: number, end: number): Error {
    const path = shownPath(this.textAt(start, end));
    return this.source.damaged(`the path ${path} leads out of the archive's folder`, this.table.offset + start);
  }

  private textAt(start: number, end: number): string {
    const bytes = this.table.bytes.subarray(start, end);
    const text = decodeLatin1(bytes);
    return /[\x80-\xff]/.test(text) ? this.table.decode(bytes) : text;
  }

  private list(folder: Folder): ArchivedFolder {
    const entries: number[] = [];
    for (let entry = folder.lastEntry; entry !== NO_ENTRY; entry = this.earlierEntries[entry] ?? NO_ENTRY)
      entries.push(entry);
    const files = new Map<string, ArchivedFile>();
    for (const entry of entries.reverse()) {
      const name = this.textAt(this.nameStarts[entry] ?? 0, this.nameEnds[entry] ?? 0);
      const source = this.source.forEntry(() => pathOf(folder, name));
      files.set(name.toLowerCase(), {
        name,
        size: () => this.reader.size(entry, source),
        read: () => unpack(source, this.reader.contents(entry, source)),
        contents: () => this.reader.contents(entry, source),
      });
    }
    return { files, folders: new Map(Array.from(folder.children ?? [], ([key, child]) => [key, child.name])) };
  }
}

/** Tests four bytes at once. Taking one from each byte sets a high bit that was clear only if some byte was zero. */
function holdsSlash(word: number): boolean {
  const forward = word ^ 0x2f2f2f2f;
  const backward = word ^ 0x5c5c5c5c;
  return ((((forward - 0x01010101) & ~forward) | ((backward - 0x01010101) & ~backward)) & 0x80808080) !== 0;
}

function newFolder(name: string, parent: Folder | undefined): Folder {
  return { name, parent, lastEntry: NO_ENTRY, children: undefined, listing: undefined };
}

function pathOf(folder: Folder, fileName: string): string {
  const names = [fileName];
  for (let above = folder; above.parent; above = above.parent) names.push(above.name);
  return names.reverse().join('/');
}
