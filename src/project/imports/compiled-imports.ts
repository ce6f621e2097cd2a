import type { DataFolder } from '../../data/data-folder';
import type { FileTree } from '../../data/file-tree';
import type { Listing } from '../../data/listing';
import type { CompiledSource } from '../../papyrus/semantics/library';
import { entryOf } from '../../text/maps';
import { namespaceOf } from '../../text/names';

/** The `.pex` files of a Data folder, loose or packed. Nothing is looked at until a script is asked for. */
export class CompiledImports implements CompiledSource {
  private readonly files: FileTree;
  private readonly data: () => DataFolder;
  private readonly isLeftOver: (path: string) => boolean;
  private readonly namespaces = new Map<string, readonly Listing[]>();

  constructor(files: FileTree, data: () => DataFolder, isLeftOver: (path: string) => boolean = () => false) {
    this.files = files;
    this.data = data;
    this.isLeftOver = isLeftOver;
  }

  pathOf(key: string): string | undefined {
    const fileName = `${key.slice(key.lastIndexOf(':') + 1)}.pex`;
    for (const listing of this.foldersOf(namespaceOf(key))) {
      const name = listing.find(fileName);
      if (name && !this.isLeftOver(listing.child(name))) return listing.child(name);
    }
    return undefined;
  }

  hasNamespace(key: string): boolean {
    return key !== '' && this.foldersOf(key).length > 0;
  }

  read(path: string): Uint8Array {
    return this.files.bytes(path);
  }

  private foldersOf(namespace: string): readonly Listing[] {
    return entryOf(this.namespaces, namespace, () => [
      ...this.data().listingsOf(`scripts/${namespace.replaceAll(':', '/')}`),
    ]);
  }
}
