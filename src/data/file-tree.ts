import { readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, parse, resolve, sep } from 'node:path';
import { errorCode, fileError } from '../host/write';

/** A folder's entries, found by name in any letter case. */
export class Listing {
  readonly path: string;
  readonly names: readonly string[];
  /** By lower-case name, less the `.psc` of a script and with a slash after any other: the common question then needs no new string. */
  private indexes: Map<string, number> | undefined = undefined;

  constructor(path: string, names: readonly string[]) {
    this.path = path;
    this.names = names;
  }

  /** The entry's real name. `key` must be in lower case. */
  find(key: string): string | undefined {
    return this.findScript(key.endsWith('.psc') ? key.slice(0, -4) : `${key}/`);
  }

  /** The file name of a script, from its name in lower case. */
  findScript(stem: string): string | undefined {
    this.indexes ??= indexNames(this.names);
    const index = this.indexes.get(stem);
    return index === undefined ? undefined : this.names[index];
  }

  child(name: string): string {
    return childPath(this.path, name);
  }

  /** The names that have an extension, which must be given in lower case. */
  withExtension(extension: string): string[] {
    return this.names.filter((name) => hasExtension(name, extension) && !name.startsWith('.'));
  }
}

function indexNames(names: readonly string[]): Map<string, number> {
  // One call for all the names is many times quicker than one for each.
  const keys = `${names.join('/\0')}/`.toLowerCase().replaceAll('.psc/', '').split('\0');
  const indexes = new Map<string, number>();
  for (let index = names.length - 1; index >= 0; index--) indexes.set(keys[index] as string, index);
  return indexes;
}

export function hasExtension(name: string, extension: string): boolean {
  return name.endsWith(extension) || name.slice(-extension.length).toLowerCase() === extension;
}

/** `join` without the cost of normalising. */
export function childPath(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isDirectory() ? 'folder' : stats?.isFile() ? 'file' : undefined;
  } catch {
    return undefined;
  }
}

/** A path such as `C:\Games` or `\\server\share`, on a system that has neither. */
export function isForeignPath(written: string): boolean {
  return sep === '/' && /^(?:[a-z]:[\\/]|\\\\)/i.test(written);
}

/** The file system as Windows shows it, on any system: either slash, any letter case. Each folder is listed once. */
export class Folders {
  private readonly listings = new Map<string, Listing>();

  /** A folder that does not exist is empty. */
  list(path: string): Listing {
    let listing = this.listings.get(path);
    if (!listing) {
      listing = new Listing(path, readNames(path));
      this.listings.set(path, listing);
    }
    return listing;
  }

  /** Every folder that has been listed. */
  listed(): string[] {
    return [...this.listings.keys()];
  }

  forget(path: string): void {
    this.listings.delete(path);
  }

  /** The absolute path for one that a user wrote, with each part that exists in the case that it has on disk. */
  resolve(base: string, written: string): string {
    const slashed = written.replace(/[\\/]/g, sep);
    const path = isAbsolute(slashed) ? resolve(slashed) : resolve(base, slashed);
    if (kindOf(path)) return path;
    const { root } = parse(path);
    let found = root;
    for (const part of path.slice(root.length).split(sep)) {
      const exact = childPath(found, part);
      found = kindOf(exact) ? exact : childPath(found, this.findQuietly(found, part) ?? part);
    }
    return found;
  }

  findFolder(base: string, written: string): string | undefined {
    return this.find(base, written, 'folder');
  }

  findFile(base: string, written: string): string | undefined {
    return this.find(base, written, 'file');
  }

  /** The folders inside one, less those that are hidden or hold a tool's files. */
  subfolders(listing: Listing): string[] {
    const mayBeFolder = (name: string): boolean => !/^\.|^node_modules$|\.(?:psc|pex)$/i.test(name);
    const paths = listing.names.filter(mayBeFolder).map((name) => listing.child(name));
    return paths.filter((path) => kindOf(path) === 'folder');
  }

  /** A folder and everything under it, parents first. A link back to a folder already seen is not followed. */
  walk(root: string): Listing[] {
    const seen = new Set([realpathSync.native(root)]);
    const listings = [this.list(root)];
    for (const listing of listings) {
      for (const path of this.subfolders(listing)) {
        const real = realpathSync.native(path);
        if (!seen.has(real)) listings.push(this.list(path));
        seen.add(real);
      }
    }
    return listings;
  }

  private find(base: string, written: string, kind: 'file' | 'folder'): string | undefined {
    if (isForeignPath(written)) return undefined;
    const path = this.resolve(base, written);
    return kindOf(path) === kind ? path : undefined;
  }

  /** A folder on the way to another need not be readable. */
  private findQuietly(folder: string, name: string): string | undefined {
    try {
      return (this.listings.get(folder) ?? new Listing(folder, readNames(folder))).find(name.toLowerCase());
    } catch {
      return undefined;
    }
  }
}

function readNames(path: string): string[] {
  try {
    return readdirSync(path);
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return [];
    throw fileError('list this folder', path, error);
  }
}
