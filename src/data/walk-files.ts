import { inputError } from '../text/diagnostic';
import type { FileTree } from './file-tree';
import { VISIBLE } from './listing';

export interface FoundFile {
  /** From the folder that was walked, with forward slashes. */
  readonly name: string;
  readonly path: string;
  /** False for a link that leads nowhere, and for a pipe or a device. */
  readonly isReadable: boolean;
}

export interface WalkRules {
  /** Given each subfolder's name from the top. */
  readonly enters?: (name: string) => boolean;
  /** Names that start with a dot are left out unless this is set. */
  readonly includesHidden?: boolean;
}

/** Folders that link to each other can multiply without ever forming a loop. */
const MOST_ENTRIES = 2_000_000;

/**
 * Every file below a folder, sorted. The game reads a folder by each path that leads to it, so unlike `FileTree.walk`
 * this follows every link, except one back to a folder that it is inside.
 */
export function walkFiles(files: FileTree, top: string, { enters, includesHidden }: WalkRules = {}): FoundFile[] {
  const found: FoundFile[] = [];
  const inside = new Set<string>();
  let entries = 0;
  const visit = (folder: string, prefix: string): void => {
    const real = files.realPath(folder);
    if (inside.has(real)) return;
    inside.add(real);
    const listing = files.list(folder);
    for (const entry of listing.matching(includesHidden ? /^/ : VISIBLE).sort()) {
      if (++entries > MOST_ENTRIES) throw inputError('too-large', `this folder has over ${MOST_ENTRIES} entries`, top);
      const [name, path] = [prefix + entry, listing.child(entry)];
      const kind = files.kindOf(path);
      if (kind !== 'folder') found.push({ name, path, isReadable: kind === 'file' });
      else if (enters?.(name) ?? true) visit(path, `${name}/`);
    }
    inside.delete(real);
  };
  if (files.kindOf(top) === 'folder' || files.isArchive(top)) visit(top, '');
  return found;
}
