import type { Questions } from './lookups';
import { childPath, hasExtension } from './paths';

/** A folder's entries, found by name in any letter case. Under a watch, each question to it is recorded. */
export class Listing {
  readonly path: string;
  private readonly names: readonly string[];
  private readonly sep: string;
  private readonly questions: Questions | undefined;
  /** By lower-case name, less the `.psc` of a script and with a slash after any other: the common question then needs no new string. */
  private indexes: Map<string, number> | undefined = undefined;

  constructor(path: string, names: readonly string[], sep: string, questions?: Questions) {
    this.path = path;
    this.names = names;
    this.sep = sep;
    this.questions = questions;
  }

  /** The entry's real name. `key` must be in lower case. */
  find(key: string): string | undefined {
    this.questions?.names.add(key);
    return this.lookUp(key.endsWith('.psc') ? key.slice(0, -4) : `${key}/`);
  }

  /** The file name of a script, from its name in lower case. */
  findScript(stem: string): string | undefined {
    this.questions?.names.add(`${stem}.psc`);
    return this.lookUp(stem);
  }

  child(name: string): string {
    return childPath(this.path, name, this.sep);
  }

  /** The names that have an extension, which must be given in lower case. Hidden files are left out. */
  withExtension(extension: string): string[] {
    this.questions?.extensions.add(extension);
    return this.names.filter((name) => hasExtension(name, extension) && !name.startsWith('.'));
  }

  /** Ask for no more than is needed, since any entry that matches wakes a watch when it comes or goes. */
  matching(pattern: RegExp): string[] {
    this.questions?.patterns.set(String(pattern), pattern);
    return this.names.filter((name) => pattern.test(name));
  }

  /** The names that may be of subfolders, less those that are hidden or hold a tool's files. */
  folderNames(): string[] {
    if (this.questions) this.questions.asksForFolders = true;
    return this.names.filter(mayBeSubfolder);
  }

  private lookUp(indexKey: string): string | undefined {
    if (this.names.length === 0) return undefined;
    this.indexes ??= indexNames(this.names);
    const index = this.indexes.get(indexKey);
    return index === undefined ? undefined : this.names[index];
  }
}

/** Every name but the hidden ones, such as the `._` files that macOS leaves beside others. */
export const VISIBLE: RegExp = /^[^.]/;

export function mayBeSubfolder(name: string): boolean {
  return !/^\.|^(?:node_modules|__MACOSX)$|\.(?:psc|pex)$/i.test(name);
}

function indexNames(names: readonly string[]): Map<string, number> {
  // One call for all the names is many times quicker than one for each.
  const keys = `${names.join('/\0')}/`.toLowerCase().replaceAll('.psc/', '').split('\0');
  const indexes = new Map<string, number>();
  for (let index = names.length - 1; index >= 0; index--) indexes.set(keys[index] as string, index);
  return indexes;
}
