import { join } from 'node:path';
import { childPath, Folders, kindOf, type Listing } from '../data/file-tree';
import { type FileWrite, isAbandonedScratch, makeFolder, removeFile, scratchName } from './write';

/** Finds the places for compiled scripts in a folder tree, one subfolder a namespace. */
export class OutputFolder {
  private readonly root: string;
  private readonly isCareful: boolean;
  private readonly folders = new Folders();
  private readonly prepared = new Map<string, Listing>();

  /** A file that exists is always replaced in one step. With `isCareful`, a new one appears in one step too. */
  constructor(root: string, isCareful: boolean) {
    this.root = root;
    this.isCareful = isCareful;
  }

  /** A file that is there in another letter case is replaced, as it would be on Windows. */
  place(namespace: string, fileName: string): FileWrite {
    const folder = this.prepared.get(namespace) ?? this.prepare(namespace);
    const existing = folder.names.length > 0 ? folder.find(fileName.toLowerCase()) : undefined;
    return {
      path: folder.child(existing ?? fileName),
      scratch: existing || this.isCareful ? folder.child(scratchName()) : undefined,
    };
  }

  /** The place of a file that is there under exactly this name, found without listing a folder that may hold thousands. */
  existingPlace(namespace: string, fileName: string): FileWrite | undefined {
    const folder = namespace ? join(this.root, ...namespace.split(':')) : this.root;
    const path = childPath(folder, fileName);
    return kindOf(path) === 'file' ? { path, scratch: childPath(folder, scratchName()) } : undefined;
  }

  private prepare(namespace: string): Listing {
    const path = this.folders.resolve(this.root, namespace.replaceAll(':', '/'));
    makeFolder(path);
    const folder = this.folders.list(path);
    for (const name of folder.names)
      if (name.startsWith('.') && isAbandonedScratch(name)) removeFile(folder.child(name));
    this.prepared.set(namespace, folder);
    return folder;
  }
}
