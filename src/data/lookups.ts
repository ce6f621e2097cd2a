/**
 * The record of what a job has asked of the disk, misses too. A change matters exactly when it could alter one of the
 * answers, so no command keeps a list of the files that it cares about.
 *
 * A folder enters the record before it is first read, together with each folder above it, and whoever watches is told
 * at once. So no change falls between a read and the start of its watch, and a folder that is moved away, or that does
 * not exist yet, is heard of through its parent. Nothing ever leaves the record: a cached answer is not asked for again.
 */
import type { Disk } from './disk';
import { mayBeSubfolder } from './listing';
import { baseName, isBelow } from './paths';

/** What has been asked of one folder. Names are in lower case. */
export interface Questions {
  /** Whether there is such an entry. */
  readonly names: Set<string>;
  /** The files that were read. */
  readonly contents: Set<string>;
  readonly extensions: Set<string>;
  readonly patterns: Map<string, RegExp>;
  asksForFolders: boolean;
}

export interface Watcher {
  /** Starts to report changes among the entries of a folder, which need not exist. */
  watchFolder(folder: string): void;
  /** For a file that may be changed through another folder than its own. */
  watchFile(path: string): void;
}

export class Lookups {
  private readonly disk: Disk;
  private readonly watcher: Watcher;
  /** Parents come before their children. */
  private readonly folders = new Map<string, Questions>();
  /** By the real path of what was reached through a link, the paths by which it was asked for. */
  private readonly aliases = new Map<string, Set<string>>();

  constructor(disk: Disk, watcher: Watcher) {
    this.disk = disk;
    this.watcher = watcher;
  }

  of(folder: string): Questions {
    let questions = this.folders.get(folder);
    if (!questions) {
      this.noteEntry(folder);
      const [names, contents, extensions] = [new Set<string>(), new Set<string>(), new Set<string>()];
      questions = { names, contents, extensions, patterns: new Map(), asksForFolders: false };
      this.folders.set(folder, questions);
      this.follow(folder);
    }
    return questions;
  }

  noteEntry(path: string): void {
    this.ofParent(path)?.names.add(baseName(path).toLowerCase());
  }

  noteContent(path: string): void {
    const real = this.disk.realPath(path);
    for (const each of [path, real]) this.ofParent(each)?.contents.add(baseName(each).toLowerCase());
    this.noteAlias(real, path);
    this.watcher.watchFile(path);
  }

  /** Watches a folder, and the place that it leads to if it is a link. */
  follow(folder: string): void {
    const real = this.disk.realPath(folder);
    if (real !== folder) this.noteEntry(real);
    this.noteAlias(real, folder);
    this.watcher.watchFolder(folder);
  }

  /** Whether a change could alter an answer. `isEntryChange` is false if only a file's bytes have changed. */
  matters(path: string, isEntryChange: boolean): boolean {
    const questions = this.folders.get(this.disk.paths.dirname(path));
    if (!questions) return false;
    const name = baseName(path);
    const key = name.toLowerCase();
    if (questions.contents.has(key)) return true;
    return (
      isEntryChange &&
      (questions.names.has(key) ||
        (!name.startsWith('.') && questions.extensions.has(key.slice(key.lastIndexOf('.')))) ||
        [...questions.patterns.values()].some((pattern) => pattern.test(name)) ||
        (questions.asksForFolders && mayBeSubfolder(name) && this.disk.kindOf(path) === 'folder'))
    );
  }

  /** A path, and those by which it was reached through links. */
  spellingsOf(path: string): string[] {
    return [path, ...(this.aliases.get(path) ?? [])];
  }

  /** The recorded folders at or below a path, in any letter case, parents first. */
  foldersUnder(path: string): string[] {
    const top = path.toLowerCase();
    const isUnder = (other: string): boolean => other.toLowerCase() === top || isBelow(top, other.toLowerCase());
    return [...this.folders.keys()].filter(isUnder);
  }

  /** The paths that lead through links to something below a folder. */
  linksInto(folder: string): string[] {
    return [...this.aliases].flatMap(([real, paths]) => (isBelow(folder, real) ? [...paths] : []));
  }

  private ofParent(path: string): Questions | undefined {
    const parent = this.disk.paths.dirname(path);
    return parent === path ? undefined : this.of(parent);
  }

  private noteAlias(real: string, path: string): void {
    if (real !== path) this.aliases.set(real, (this.aliases.get(real) ?? new Set<string>()).add(path));
  }
}
