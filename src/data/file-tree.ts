/**
 * The file system as the game's tools on Windows see it, on any system: either slash, any letter case. An archive is
 * also a folder, so `Mod.zip/Scripts/Camp.pex` is a path like any other, and nothing that reads a mod needs to know
 * where its files lie. Every read of a user's file goes through here.
 *
 * Each folder is listed once. With a record of lookups, which a watch supplies, what was made of a file's content is
 * kept too, until the watch says that the file has changed.
 */
import { decodeText } from '../text/decode';
import { inputError, unlessFaulty } from '../text/diagnostic';
import { SourceFile } from '../text/source-file';
import type { Archive, ArchivedFile, ArchivedFolder } from './archives/archive';
import { openArchive } from './archives/open-archive';
import type { BinaryFile, Disk, Kind } from './disk';
import { Listing } from './listing';
import type { Lookups } from './lookups';
import { ARCHIVE_NAME, baseName, childPath, isBelow } from './paths';

/** No text is read beyond this. The games' largest script is under a fiftieth of it. */
const LARGEST_FILE = 16 << 20;
const THROUGH_ARCHIVE = /\.(?:bsa|ba2|zip)[\\/]/i;

export interface TextFile {
  readonly source: SourceFile;
  readonly guessedEncoding: boolean;
}

/** Throws an InputError if the file cannot be read as text. */
export type ReadText = (path: string) => TextFile;

/** A place inside an archive. */
interface Packed {
  readonly archive: string;
  /** In lower case, with forward slashes. */
  readonly key: string;
}

export function checkSize(length: number, path: string, noun = 'file', largest: number = LARGEST_FILE): void {
  if (length > largest) throw inputError('too-large', `this ${noun} is larger than ${largest >> 20} MB`, path);
}

export function decodeFile(path: string, bytes: Uint8Array, codePage: string | undefined): TextFile {
  const { text, guessed } = decodeText(bytes, path, codePage);
  return { source: new SourceFile(path, text), guessedEncoding: guessed };
}

export class FileTree {
  /** What an editor holds of a file, which comes before what is on disk. */
  overlay: ((path: string) => TextFile | undefined) | undefined = undefined;
  private readonly disk: Disk;
  private readonly sep: string;
  private readonly lookups: Lookups | undefined;
  private readonly listings = new Map<string, Listing>();
  private readonly archives = new Map<string, Archive>();
  /** By lower-case path, since a watch may spell a name otherwise than its reader did. */
  private readonly derived = new Map<string, Map<string, unknown>>();

  constructor(disk: Disk, lookups?: Lookups) {
    this.disk = disk;
    this.sep = disk.paths.sep;
    this.lookups = lookups;
  }

  /** Whether it outlives one job, so that caches are worth filling. */
  get isWatched(): boolean {
    return this.lookups !== undefined;
  }

  /** An archive itself is a file. */
  kindOf(path: string): Kind | undefined {
    const packed = this.packedAt(path);
    if (packed) return this.packedFile(packed) ? 'file' : this.packedFolder(packed) && 'folder';
    this.lookups?.noteEntry(path);
    return this.disk.kindOf(path);
  }

  isArchive(path: string): boolean {
    return ARCHIVE_NAME.test(path) && (this.archives.has(path) || this.kindOf(path) === 'file');
  }

  /** The archive that a path is in, or is. */
  archiveOf(path: string): string | undefined {
    return this.packedAt(path + this.sep)?.archive;
  }

  /** A folder that does not exist is empty. */
  list(path: string): Listing {
    let listing = this.listings.get(path);
    if (!listing) {
      listing = this.readListing(path);
      this.listings.set(path, listing);
    }
    return listing;
  }

  /** The absolute path for one that a user wrote, with each part that exists in the case that it has on disk. */
  resolve(base: string, written: string): string {
    const { paths } = this.disk;
    const path = paths.resolve(base, written.replace(/[\\/]/g, this.sep));
    const isAsOnDisk = (other: string): boolean => !this.packedAt(other) && this.kindOf(other) !== undefined;
    if (isAsOnDisk(path)) return path;
    const { root } = paths.parse(path);
    let found = root;
    for (const part of path.slice(root.length).split(this.sep)) {
      const exact = childPath(found, part, this.sep);
      // A folder on the way to another need not be readable.
      const name = isAsOnDisk(exact) ? part : unlessFaulty(() => this.list(found).find(part.toLowerCase()));
      found = childPath(found, name ?? part, this.sep);
    }
    return found;
  }

  /** A path such as `C:\Games` or `\\server\share`, on a system that has neither. */
  isForeign(written: string): boolean {
    return this.sep === '/' && /^(?:[a-z]:[\\/]|\\\\)/i.test(written);
  }

  /** An archive counts as a folder here. */
  findFolder(base: string, written: string): string | undefined {
    if (this.isForeign(written)) return undefined;
    const path = this.resolve(base, written);
    return this.kindOf(path) === 'folder' || this.isArchive(path) ? path : undefined;
  }

  findFile(base: string, written: string): string | undefined {
    if (this.isForeign(written)) return undefined;
    const path = this.resolve(base, written);
    return this.kindOf(path) === 'file' ? path : undefined;
  }

  /** The folders inside one, less those that are hidden or hold a tool's files. Archives are not among them. */
  subfolders(listing: Listing): string[] {
    const isPacked = this.archiveOf(listing.path) !== undefined;
    const paths = listing.folderNames().map((name) => listing.child(name));
    const found = paths.filter((path) => (isPacked ? this : this.disk).kindOf(path) === 'folder');
    if (!isPacked) for (const path of found) this.lookups?.noteEntry(path);
    return found;
  }

  /** A folder and everything under it, parents first. A link back to a folder already seen is not followed. */
  walk(root: string, enters: (folder: string) => boolean = () => true): Listing[] {
    const seen = new Set([this.realPath(root)]);
    const listings = [this.list(root)];
    for (const listing of listings) {
      for (const path of this.subfolders(listing).filter(enters)) {
        const real = this.realPath(path);
        if (!seen.has(real)) listings.push(this.list(path));
        seen.add(real);
      }
    }
    return listings;
  }

  realPath(path: string): string {
    const archive = this.packedAt(path)?.archive;
    return archive ? this.realPath(archive) + path.slice(archive.length) : this.disk.realPath(path);
  }

  /** The result is valid until the next read. */
  bytes(path: string): Uint8Array {
    if (this.packedAt(path)) return this.wholeFile(path, 'file', LARGEST_FILE);
    this.lookups?.noteContent(path);
    const bytes = this.disk.read(path, LARGEST_FILE);
    checkSize(bytes.length, path);
    return bytes;
  }

  /** For a kind of file that may outgrow what `bytes` takes. `noun` names the kind, and `largest` is in bytes. */
  wholeFile(path: string, noun: string, largest: number): Uint8Array {
    const file = this.open(path);
    checkSize(file.size, path, noun, largest);
    return file.read(0, file.size);
  }

  open(path: string): BinaryFile {
    const packed = this.packedAt(path);
    if (!packed) {
      this.lookups?.noteContent(path);
      return this.disk.open(path);
    }
    const file = this.packedFile(packed);
    if (!file) throw inputError('file-access', 'cannot read this file: its archive does not hold it', path);
    let bytes: Uint8Array | undefined;
    return {
      path,
      size: file.size(),
      read(offset, length) {
        bytes ??= file.read();
        return bytes.subarray(offset, offset + length);
      },
    };
  }

  /** Whether two files have the same bytes. One that cannot be read is like no other. */
  isSame(first: string, second: string): boolean {
    const compare = (): boolean => {
      const [one, other] = [this.open(first), this.open(second)];
      if (one.size !== other.size) return false;
      const bytes = other.read(0, other.size);
      return one.read(0, one.size).every((byte, index) => byte === bytes[index]);
    };
    return unlessFaulty(compare) ?? false;
  }

  /** `codePage` is for a file that is not Unicode. */
  text(path: string, codePage?: string): TextFile {
    const unsaved = this.overlay?.(path);
    if (unsaved || !this.lookups) return unsaved ?? decodeFile(path, this.bytes(path), codePage);
    return this.cached(path, `text ${codePage}`, () => decodeFile(path, this.bytes(path), codePage));
  }

  /** What `derive` makes of a file by reading it. Under a watch it is kept by its `kind`, until the file changes. */
  cached<Derived>(path: string, kind: string, derive: () => Derived): Derived {
    if (!this.lookups) return derive();
    const known = this.derived.get(path.toLowerCase()) ?? new Map<string, unknown>();
    this.derived.set(path.toLowerCase(), known);
    const key = `${kind} ${path}`;
    if (!known.has(key)) known.set(key, derive());
    return known.get(key) as Derived;
  }

  /** The file's bytes have changed. */
  forgetContent(path: string): void {
    this.derived.delete(path.toLowerCase());
    if (ARCHIVE_NAME.test(path)) this.forgetFolder(path);
  }

  /** The entry has come, gone or been replaced. */
  forgetEntry(path: string): void {
    this.listings.delete(this.disk.paths.dirname(path));
    this.forgetContent(path);
  }

  /** Nothing that is known of a folder or an archive, or of what lies below it, can be trusted. */
  forgetFolder(folder: string): void {
    const top = folder.toLowerCase();
    for (const known of [this.listings, this.archives, this.derived]) {
      for (const path of known.keys()) {
        if (path.toLowerCase() === top || isBelow(top, path.toLowerCase())) known.delete(path);
      }
    }
  }

  private readListing(path: string): Listing {
    const packed = this.packedAt(path + this.sep);
    if (!packed) {
      const questions = this.lookups?.of(path);
      return new Listing(path, this.disk.namesIn(path), this.sep, questions);
    }
    const { files = new Map<string, ArchivedFile>(), folders = new Map<string, string>() } =
      this.packedFolder(packed) ?? {};
    return new Listing(path, [...folders.values(), ...Array.from(files.values(), ({ name }) => name)], this.sep);
  }

  /** The innermost archive counts, since a release is often a zip that holds a BSA. */
  private packedAt(path: string): Packed | undefined {
    if (!THROUGH_ARCHIVE.test(path)) return undefined;
    for (let end = path.lastIndexOf(this.sep); end > 0; end = path.lastIndexOf(this.sep, end - 1)) {
      const archive = path.slice(0, end);
      if (!this.isArchive(archive)) continue;
      const inner = path.slice(end + 1).toLowerCase();
      return { archive, key: inner.split(this.sep).filter(Boolean).join('/') };
    }
    return undefined;
  }

  private packedFolder({ archive, key }: Packed): ArchivedFolder | undefined {
    let opened = this.archives.get(archive);
    if (!opened) {
      opened = openArchive(this.open(archive));
      this.archives.set(archive, opened);
    }
    return opened.folder(key);
  }

  private packedFile({ archive, key }: Packed): ArchivedFile | undefined {
    const name = baseName(key);
    return this.packedFolder({ archive, key: key.slice(0, -name.length - 1) })?.files.get(name);
  }
}
