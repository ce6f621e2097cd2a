import type { Questions } from './lookups';
import { childPath, hasExtension } from './paths';

/** A folder's entries, found by name in any letter case. Under a watch, each question to it is recorded. */
export class Listing {
  readonly path: string;
  private readonly names: readonly string[];
  private readonly sep: string;
  private readonly questions: Questions | undefined;
  private index: Index | undefined = undefined;

  constructor(path: string, names: readonly string[], sep: string, questions?: Questions) {
    this.path = path;
    this.names = names;
    this.sep = sep;
    this.questions = questions;
  }

  /** The entry's real name. `key` must be in lower case. */
  find(key: string): string | undefined {
    this.questions?.names.add(key);
    if (this.names.length === 0) return undefined;
    this.index ??= indexNames(this.names);
    const { firsts, nexts } = this.index;
    for (let at = firsts[hashOf(key) & (firsts.length - 1)] as number; at > 0; at = nexts[at] as number) {
      const name = this.names[at - 1] as string;
      if (name.length === key.length && name.toLowerCase() === key) return name;
    }
    return undefined;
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
}

/** Every name but the hidden ones, such as the `._` files that macOS leaves beside others. */
export const VISIBLE: RegExp = /^[^.]/;

export function mayBeSubfolder(name: string): boolean {
  return !/^\.|^(?:node_modules|__MACOSX)$|\.(?:psc|pex)$/i.test(name);
}

/**
 * A mod asks for a few hundred of a game's fourteen thousand names, so the index makes no string: it only chains the
 * names that look alike. Places count from 1.
 */
interface Index {
  readonly firsts: Int32Array;
  readonly nexts: Int32Array;
}

function indexNames(names: readonly string[]): Index {
  const firsts = new Int32Array(2 ** (32 - Math.clz32(names.length)));
  const nexts = new Int32Array(names.length + 1);
  const mask = firsts.length - 1;
  for (let at = names.length; at > 0; at--) {
    const slot = hashOf(names[at - 1] as string) & mask;
    nexts[at] = firsts[slot] as number;
    firsts[slot] = at;
  }
  return { firsts, nexts };
}

/** The same for any letter case. Names differ most at the end of their stem, which is four characters from their own. */
function hashOf(name: string): number {
  const { length } = name;
  let hash = length;
  for (let at = length > 8 ? length - 8 : 0, end = length - 4; at < end; at++) {
    const code = name.charCodeAt(at);
    hash = hash * 31 + (code < 0x80 ? code | 0x20 : 0);
  }
  return hash;
}
