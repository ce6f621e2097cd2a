import { type FSWatcher, watch } from 'node:fs';
import type { Folders } from '../disk/folders';
import { childPath, kindOf } from '../disk/folders';

/** An editor saves in several steps; this is long enough to see them as one, and short enough not to be felt. */
const SETTLING_MS = 3;
const INPUT_FILE = /\.(?:psc|ppj|flg)$/i;

/**
 * Watches exactly the folders that a build has listed, one handle each, and keeps their listings fresh.
 * A library that watches trees would look at each of a game's fourteen thousand scripts first.
 */
export class Watcher {
  private readonly folders: Folders;
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly changedFolders = new Set<string>();
  private hasChanges = false;
  private wake: (() => void) | undefined = undefined;

  constructor(folders: Folders) {
    this.folders = folders;
  }

  /** Starts on the folders that have been listed since the last call. Returns whether there were any. */
  extend(): boolean {
    const before = this.watchers.size;
    for (const path of this.folders.listed()) {
      if (this.watchers.has(path)) continue;
      // It may have changed between being listed and being watched.
      this.changedFolders.add(path);
      try {
        const watcher = watch(path, (event, name) => this.notice(path, event, name));
        this.watchers.set(
          path,
          watcher.on('error', () => this.drop(path)),
        );
      } catch {
        // It is gone; its parent will tell of its return.
      }
    }
    return this.watchers.size > before;
  }

  /** Makes the next listing of each changed folder a fresh one. */
  refresh(): void {
    for (const path of this.changedFolders) this.folders.forget(path);
    this.changedFolders.clear();
    this.hasChanges = false;
  }

  /** Resolves once an input has changed since the last `refresh`. */
  async changed(): Promise<void> {
    if (!this.hasChanges) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
  }

  private notice(folder: string, event: string, name: string | null): void {
    const path = childPath(folder, name ?? '');
    if (event === 'rename') this.changedFolders.add(folder);
    const wasWatched = event === 'rename' && this.watchers.has(path);
    if (wasWatched) this.drop(path);
    const isNewFolder = event === 'rename' && !name?.startsWith('.') && kindOf(path) === 'folder';
    if (name !== null && !INPUT_FILE.test(name) && !wasWatched && !isNewFolder) return;
    this.hasChanges = true;
    this.wake?.();
  }

  /** A handle does not follow its folder through being replaced, so it is opened anew. */
  private drop(folder: string): void {
    for (const [path, watcher] of this.watchers) {
      if (path !== folder && !path.startsWith(childPath(folder, ''))) continue;
      watcher.close();
      this.watchers.delete(path);
      this.changedFolders.add(path);
    }
  }
}
