import { join, sep } from 'node:path';
import { FileTree } from '../data/file-tree';
import { Listing } from '../data/listing';
import { childPath } from '../data/paths';
import { LocalDisk } from './disk';
import { type FileWrite, makeFolder, removeAbandonedScratch, scratchName } from './write';

/** Finds the places for compiled scripts in a folder tree, one subfolder a namespace. */
export class OutputFolder {
  private readonly root: string;
  private readonly isCareful: boolean;
  private readonly disk = new LocalDisk();
  private readonly files = new FileTree(this.disk);
  private readonly prepared = new Map<string, Listing>();

  /** A file that exists is always replaced in one step. With `isCareful`, a new one appears in one step too. */
  constructor(root: string, isCareful: boolean) {
    this.root = root;
    this.isCareful = isCareful;
  }

  /** A file that is there in another letter case is replaced, as it would be on Windows. */
  place(namespace: string, fileName: string): FileWrite {
    const folder = this.prepared.get(namespace) ?? this.prepare(namespace);
    const existing = folder.find(fileName.toLowerCase());
    return {
      path: folder.child(existing ?? fileName),
      scratch: existing || this.isCareful ? folder.child(scratchName()) : undefined,
    };
  }

  /** The place of a file that is there under exactly this name, found without listing a folder that may hold thousands. */
  existingPlace(namespace: string, fileName: string): FileWrite | undefined {
    const folder = namespace ? join(this.root, ...namespace.split(':')) : this.root;
    const path = childPath(folder, fileName, sep);
    return this.disk.kindOf(path) === 'file' ? { path, scratch: childPath(folder, scratchName(), sep) } : undefined;
  }

  private prepare(namespace: string): Listing {
    const path = this.files.resolve(this.root, namespace.replaceAll(':', '/'));
    const made = makeFolder(path);
    if (made) {
      this.files.forgetEntry(made);
      // Those below it were listed as empty while the path was resolved.
      this.files.forgetFolder(made);
    }
    const names = made ? [] : this.disk.namesIn(path);
    removeAbandonedScratch(path, names);
    const folder = new Listing(path, names, sep);
    this.prepared.set(namespace, folder);
    return folder;
  }
}
