import type { FileTree } from '../../data/file-tree';
import type { Listing } from '../../data/listing';
import type { ScriptSource } from '../../papyrus/semantics/library';
import type { SourceFile } from '../../text/source-file';
import type { ImportRoot } from './import-roots';

/** Scripts that have a source, in folders or archives. The first root that has a script wins. */
export class ImportFolders implements ScriptSource {
  readonly places: readonly string[];
  private readonly roots: readonly ImportRoot[];
  private readonly files: FileTree;
  private readonly codePage: string | undefined;
  /** Empty for a script that is in no root. */
  private readonly paths = new Map<string, string>();
  private readonly namespaces = new Map<string, Listing[]>();

  constructor(roots: readonly ImportRoot[], files: FileTree, codePage?: string) {
    this.places = roots.map((root) => root.path);
    this.roots = roots;
    this.files = files;
    this.codePage = codePage;
  }

  pathOf(key: string): string | undefined {
    let path = this.paths.get(key);
    if (path === undefined) {
      path = this.search(key);
      this.paths.set(key, path);
    }
    return path || undefined;
  }

  has(key: string): boolean {
    return this.pathOf(key) !== undefined;
  }

  hasNamespace(key: string): boolean {
    return key !== '' && this.foldersOf(key).length > 0;
  }

  read(key: string): SourceFile {
    return this.files.text(this.pathOf(key) as string, this.codePage).source;
  }

  namesIn(namespace: string): string[] {
    const prefix = namespace && `${namespace}:`;
    return this.foldersOf(namespace).flatMap((folder) =>
      folder.withExtension('.psc').map((name) => prefix + name.slice(0, -4)),
    );
  }

  private search(key: string): string {
    const colon = key.lastIndexOf(':');
    const listings = this.foldersOf(colon < 0 ? '' : key.slice(0, colon));
    const fileName = `${colon < 0 ? key : key.slice(colon + 1)}.psc`;
    for (let index = 0; index < listings.length; index++) {
      const folder = listings[index] as Listing;
      const name = folder.find(fileName);
      if (name) return folder.child(name);
    }
    return '';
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
    let listing = this.files.list(root.path);
    for (const part of namespace.slice(root.namespace.length).split(':').filter(Boolean)) {
      const name = listing.find(part);
      if (!name || this.files.kindOf(listing.child(name)) !== 'folder') return undefined;
      listing = this.files.list(listing.child(name));
    }
    return listing;
  }
}
