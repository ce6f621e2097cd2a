import type { Questions } from './lookups';
import { childPath, hasExtension } from './paths';

/** A folder's entries, found by name in any letter case. Under a watch, each question to it is recorded. */
export class Listing {
  readonly path: string;
  private readonly names: readonly string[];
  private readonly sep: string;
  private readonly questions: Questions | undefined;
  private index: NameIndex | undefined = undefined;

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
    this.index ??= new NameIndex(this.names);
    return this.index.find(key);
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

const GROUPS = 1024;

/**
 * A mod asks for a few hundred of a game's fourteen thousand names. So the names are only chained in groups, by what
 * can be told of them at a glance, and a group is put in lower case when a name is first looked for in it.
 */
class NameIndex {
  private readonly names: readonly string[];
  /** The first name of each group, and the next after each name. Places count from 1. */
  private readonly firsts: Int32Array;
  private readonly nexts: Int32Array;
  private readonly byKey = new Map<string, string>();

  constructor(names: readonly string[]) {
    const firsts = new Int32Array(GROUPS);
    const nexts = new Int32Array(names.length + 1);
    for (let place = 1; place <= names.length; place++) {
      const group = groupOf(names[place - 1] as string);
      nexts[place] = firsts[group] as number;
      firsts[group] = place;
    }
    this.names = names;
    this.firsts = firsts;
    this.nexts = nexts;
  }

  find(key: string): string | undefined {
    const { names, firsts, nexts, byKey } = this;
    const group = groupOf(key);
    // A chain runs backwards, so of two names that differ only in case the first is kept.
    for (let place = firsts[group] as number; place > 0; place = nexts[place] as number) {
      const name = names[place - 1] as string;
      byKey.set(name.toLowerCase(), name);
    }
    firsts[group] = 0;
    return byKey.get(key);
  }
}

/** By its length and its fourth character, which sets apart the thousands that start with TIF_. Case does not count. */
function groupOf(name: string): number {
  const code = name.length > 3 ? name.charCodeAt(3) : 0;
  return ((name.length << 5) | (code < 0x80 ? code & 31 : 0)) & (GROUPS - 1);
}
