import { isAbandonedScratch, makeFolder, removeFile, replaceFile, scratchName } from './files';
import { Folders, type Listing } from './folders';

/** Writes compiled scripts into a folder tree, one subfolder a namespace. */
export class OutputFolder {
  private readonly root: string;
  private readonly scratchName: string;
  private readonly folders = new Folders();
  private readonly prepared = new Map<string, Listing>();

  constructor(root: string, thread: number) {
    this.root = root;
    this.scratchName = scratchName(thread);
  }

  /** Returns the file's path. One that is there in another letter case is replaced, as it would be on Windows. */
  write(namespace: string, fileName: string, bytes: Uint8Array): string {
    const folder = this.prepared.get(namespace) ?? this.prepare(namespace);
    const existing = folder.names.length > 0 ? folder.find(fileName.toLowerCase()) : undefined;
    const path = folder.child(existing ?? fileName);
    replaceFile(path, folder.child(this.scratchName), bytes);
    return path;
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
