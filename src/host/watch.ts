/**
 * The one way in which Sedge follows a mod: `build --watch`, `test --watch`, the preview and the language server all
 * read through a Watch's files, and run again when it says that something which they read has changed.
 *
 * It holds one handle for each folder in the record of lookups. A library that watches trees would look at each of a
 * game's fourteen thousand scripts first.
 */
import { readdirSync, statSync, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { FileTree } from '../data/file-tree';
import { Lookups } from '../data/lookups';
import { errorCode, LocalDisk, realPath } from './disk';

/** An editor saves in several steps; this is long enough to see them as one, and short enough not to be felt. */
const SETTLING_MS = 3;
const POLLING_MS = 500;

interface Handle {
  close(): void;
}

export class Watch {
  readonly files: FileTree;
  private readonly lookups: Lookups;
  private readonly folderHandles = new Map<string, Handle>();
  private readonly fileHandles = new Map<string, Handle>();
  private readonly changed = new Set<string>();
  /** How this process left each file that it wrote, and the folders above those. */
  private readonly written = new Map<string, string>();
  private wake: () => void = () => {};

  constructor() {
    const disk = new LocalDisk();
    this.lookups = new Lookups(disk, {
      watchFolder: (folder) => this.watchFolder(folder),
      watchFile: (path) => this.watchFile(path),
    });
    this.files = new FileTree(disk, this.lookups);
  }

  /** Calls `changed` after each change, with the paths that it concerns. One call ends before the next begins. */
  async follow(changed: (paths: string[]) => void | Promise<void>, settlingMs: number = SETTLING_MS): Promise<never> {
    for (;;) {
      if (this.changed.size === 0) {
        await new Promise<void>((resolve) => {
          this.wake = resolve;
        });
      }
      await new Promise((resolve) => setTimeout(resolve, settlingMs));
      const paths = this.take();
      if (paths.length > 0) await changed(paths);
    }
  }

  /** The paths that have changed since they were last taken, for one that cannot wait to be called. */
  take(): string[] {
    const paths = [...this.changed].filter((path) => this.written.get(path) !== stampOf(path));
    this.changed.clear();
    return paths;
  }

  /** What a job writes or removes itself is no reason to run it again. */
  noteWrite(path: string): void {
    this.files.forgetEntry(path);
    this.written.set(path, stampOf(path));
    // It may have made the folders too. One that is watched was there before.
    for (let folder = dirname(path); !this.folderHandles.has(folder) && folder !== dirname(folder); ) {
      this.written.set(folder, stampOf(folder));
      this.files.forgetEntry(folder);
      folder = dirname(folder);
    }
  }

  /** For a change that is heard of in another way, as from an editor on a file system that sends no events. */
  noteChange(path: string): void {
    this.notice(path, true, true);
  }

  close(): void {
    for (const handles of [this.folderHandles, this.fileHandles]) {
      for (const handle of handles.values()) handle.close();
      handles.clear();
    }
  }

  private notice(path: string, isEntryChange: boolean, isCertain = false): void {
    const matters = isCertain || this.lookups.matters(path, isEntryChange);
    for (const spelling of this.lookups.spellingsOf(path)) {
      if (isEntryChange) this.files.forgetEntry(spelling);
      else this.files.forgetContent(spelling);
      if (!matters) continue;
      if (isEntryChange) this.rewatch(spelling);
      this.changed.add(spelling);
    }
    if (matters) this.wake();
  }

  /** A handle does not follow a folder or a file through being replaced, so those at and below the path are opened anew. */
  private rewatch(path: string): void {
    closeAt(this.fileHandles, path);
    const folders = this.lookups.foldersUnder(path);
    if (folders.length === 0) return;
    for (const top of [path, ...this.lookups.linksInto(path)]) {
      for (const file of this.fileHandles.keys()) if (file.startsWith(top)) closeAt(this.fileHandles, file);
      for (const folder of top === path ? folders : this.lookups.foldersUnder(top)) this.lookups.follow(folder);
      this.files.forgetFolder(top);
    }
  }

  private watchFolder(folder: string): void {
    closeAt(this.folderHandles, folder);
    const report = (name: string | null, isEntryChange: boolean): void =>
      // Without a name, the system has lost count of what changed.
      name === null ? this.notice(folder, true, true) : this.notice(join(folder, name), isEntryChange);
    try {
      // libuv aborts the process if a folder of Windows is watched by its short name, such as RUNNER~1.
      const handle = watch(realPath(folder), (event, name) => report(name, event === 'rename'));
      this.folderHandles.set(
        folder,
        handle.on('error', () => report(null, true)),
      );
    } catch (error) {
      // The parent of a folder that is gone will tell of its return. Otherwise the system has no handle to give.
      if (!['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '')) this.folderHandles.set(folder, poll(folder, report));
    }
  }

  /** An edit through another name of a hard link, which is how Vortex deploys a mod, is told only to the file itself. */
  private watchFile(path: string): void {
    try {
      if (this.fileHandles.has(path) || statSync(path).nlink < 2) return;
      const handle = watch(realPath(path), () => this.notice(path, false));
      this.fileHandles.set(
        path,
        handle.on('error', () => this.notice(path, true)),
      );
    } catch {
      // The read that follows says what is wrong with it.
    }
  }
}

function closeAt(handles: Map<string, Handle>, path: string): void {
  handles.get(path)?.close();
  handles.delete(path);
}

/** Differs once a file has been written, or a folder replaced. */
function stampOf(path: string): string {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isDirectory() ? `${stats.ino} ${stats.birthtimeNs}` : `${stats.ino} ${stats.mtimeNs} ${stats.size}`;
  } catch {
    return '';
  }
}

/** Looks at a folder from time to time, and reports the entries that differ. */
export function poll(folder: string, report: (name: string, isEntryChange: boolean) => void): Handle {
  const look = (): Map<string, string> => {
    try {
      return new Map(readdirSync(folder).map((name) => [name, stampOf(join(folder, name))]));
    } catch {
      return new Map();
    }
  };
  let before = look();
  const timer = setInterval(() => {
    const [earlier, now] = [before, look()];
    before = now;
    for (const name of new Set([...earlier.keys(), ...now.keys()]))
      if (earlier.get(name) !== now.get(name)) report(name, true);
  }, POLLING_MS);
  return { close: () => clearInterval(timer) };
}
