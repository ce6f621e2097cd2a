import type { ScriptSource } from '../../papyrus/semantics/library';
import type { SourceFile } from '../../text/source-file';
import type { FileReader } from '../disk/files';
import { type Folders, kindOf, type Listing } from '../disk/folders';
import type { ImportRoot } from './import-roots';

/** Scripts on disk. The first root that has a script wins. */
export class ImportFolders implements ScriptSource {
  readonly places: readonly string[];
  private readonly roots: readonly ImportRoot[];
  private readonly folders: Folders;
  private readonly reader: FileReader;
  private readonly paths = new Map<string, string | null>();
  private readonly namespaces = new Map<string, Listing[]>();

  constructor(roots: readonly ImportRoot[], folders: Folders, reader: FileReader) {
    this.places = roots.map((root) => root.path);
    this.roots = roots;
    this.folders = folders;
    this.reader = reader;
  }

  pathOf(key: string): string | undefined {
    let path = this.paths.get(key);
    if (path === undefined) {
      path = this.search(key);
      this.paths.set(key, path);
    }
    return path ?? undefined;
  }

  has(key: string): boolean {
    return this.pathOf(key) !== undefined;
  }

  hasNamespace(key: string): boolean {
    return key !== '' && this.foldersOf(key).length > 0;
  }

  read(key: string): SourceFile {
    return this.reader.text(this.pathOf(key) as string).source;
  }

  namesIn(namespace: string): string[] {
    const prefix = namespace && `${namespace}:`;
    return this.foldersOf(namespace).flatMap((folder) =>
      folder.withExtension('.psc').map((name) => prefix + name.slice(0, -4)),
    );
  }

  private search(key: string): string | null {
    const colon = key.lastIndexOf(':');
    const fileName = `${key.slice(colon + 1)}.psc`;
    for (const folder of this.foldersOf(colon < 0 ? '' : key.slice(0, colon))) {
      const name = folder.find(fileName);
      if (name) return folder.child(name);
    }
    return null;
  }

  private foldersOf(namespace: string): Listing[] {
    let listings = this.namespaces.get(namespace);
    if (!listings) {
      listings = this.roots.flatMap((root) => this.descend(root, namespace) ?? []);
      this.namespaces.set(namespace, listings);
    }
    return listings;
  }

  private descend(root: ImportRoot, namespace: string): Listing | undefined {
    if (root.namespace && !`${namespace}:`.startsWith(`${root.namespace}:`)) return undefined;
    let listing = this.folders.list(root.path);
    for (const part of namespace.slice(root.namespace.length).split(':').filter(Boolean)) {
      const name = listing.find(part);
      if (!name || kindOf(listing.child(name)) !== 'folder') return undefined;
      listing = this.folders.list(listing.child(name));
    }
    return listing;
  }
}
