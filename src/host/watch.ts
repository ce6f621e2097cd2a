import { type FSWatcher, watch } from 'node:fs';
import { childPath, kindOf } from '../data/file-tree';
import type { Memory } from '../project/batch/memory';

/** An editor saves in several steps; this is long enough to see them as one, and short enough not to be felt. */
const SETTLING_MS = 3;
/** The paths whose change matters to a build. */
export const BUILD_INPUTS: RegExp = /\.(?:psc|ppj|flg|es[pml]\.jsonc)$/i;
/** And to a mod that is run. Other text files are left alone, as a command's own output may be going into one. */
const MOD_INPUTS = new RegExp(
  `${BUILD_INPUTS.source}|\\.es[pml]$|[\\\\/](?:mcm|interface|skse|f4se)[\\\\/].*\\.(?:json|ini|txt)$`,
  'i',
);

/**
 * Watches exactly the folders that a build has listed, one handle each, and keeps the memory of them fresh.
 * A library that watches trees would look at each of a game's fourteen thousand scripts first.
 */
export class Watcher {
  private readonly memory: Memory;
  private readonly inputs: RegExp;
  private readonly watchers = new Map<string, FSWatcher>();
  private hasChanges = false;
  private wake: (() => void) | undefined = undefined;

  constructor(memory: Memory, inputs: RegExp = MOD_INPUTS) {
    this.memory = memory;
    this.inputs = inputs;
  }

  /** Starts on the folders that have been listed since the last call. Returns whether there were any. */
  extend(): boolean {
    const { memory, watchers } = this;
    const before = watchers.size;
    for (const path of memory.folders.listed()) {
      if (watchers.has(path)) continue;
      try {
        const watcher = watch(path, (event, name) => this.notice(path, event, name));
        watchers.set(
          path,
          watcher.on('error', () => this.drop(path)),
        );
        memory.watched.add(path);
      } catch {
        // It is gone; its parent will tell of its return.
      }
      // It may have changed between being listed and being watched.
      memory.forgetFolder(path);
    }
    return watchers.size > before;
  }

  /** Resolves once an input has changed since it last did. */
  async changed(): Promise<void> {
    if (!this.hasChanges) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
    this.hasChanges = false;
  }

  private notice(folder: string, event: string, name: string | null): void {
    const path = childPath(folder, name ?? '');
    const isEntryChange = event === 'rename';
    this.memory.forgetFile(path);
    if (name === null) this.memory.forgetFolder(folder);
    if (isEntryChange) this.memory.folders.forget(folder);
    const wasWatched = isEntryChange && this.watchers.has(path);
    if (wasWatched) this.drop(path);
    const isNewFolder = isEntryChange && !name?.startsWith('.') && kindOf(path) === 'folder';
    if (name !== null && !this.inputs.test(path) && !wasWatched && !isNewFolder) return;
    this.hasChanges = true;
    this.wake?.();
  }

  /** A handle does not follow its folder through being replaced, so it is opened anew. */
  private drop(folder: string): void {
    for (const [path, watcher] of this.watchers) {
      if (path !== folder && !path.startsWith(childPath(folder, ''))) continue;
      watcher.close();
      this.watchers.delete(path);
      this.memory.watched.delete(path);
      this.memory.forgetFolder(path);
    }
  }
}
