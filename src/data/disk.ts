export type Kind = 'file' | 'folder';

/** A file that is read a part at a time. */
export interface BinaryFile {
  readonly path: string;
  readonly size: number;
  /** Fewer bytes if the file ends first. If they fit in `space`, they may be put there. */
  read(offset: number, length: number, space?: Uint8Array): Uint8Array;
}

/** How a system spells paths. Node's `path.posix` and `path.win32` both fit. */
export interface PathRules {
  readonly sep: string;
  resolve(...paths: string[]): string;
  dirname(path: string): string;
  parse(path: string): { readonly root: string };
}

/** All that the Data layer needs of a machine. What reads throws an InputError if it cannot. */
export interface Disk {
  readonly paths: PathRules;
  /** Follows links. */
  kindOf(path: string): Kind | undefined;
  /** A folder that does not exist is empty. */
  namesIn(folder: string): string[];
  /** With every link followed, even one that leads nowhere. */
  realPath(path: string): string;
  /** The whole file, or as much as shows that it is longer than `limit`. The bytes are valid until the next read. */
  read(path: string, limit: number): Uint8Array;
  open(path: string): BinaryFile;
}
