import { dirname } from 'node:path';

/** What was learned from each file, for as long as a watcher vouches that it has not changed. */
export class RememberedFiles<Learned> {
  /** What an editor holds of a file, which comes before what is on disk. */
  unsaved: ((path: string) => Learned | undefined) | undefined = undefined;
  private readonly isWatched: (folder: string) => boolean;
  private readonly byPath = new Map<string, Learned>();

  constructor(isWatched: (folder: string) => boolean) {
    this.isWatched = isWatched;
  }

  get(path: string, learn: () => Learned): Learned {
    let learned = this.unsaved?.(path) ?? this.byPath.get(path);
    if (learned === undefined) {
      learned = learn();
      if (this.isWatched(dirname(path))) this.byPath.set(path, learned);
    }
    return learned;
  }

  forget(path: string): void {
    this.byPath.delete(path);
  }

  forgetFolder(folder: string): void {
    for (const path of this.byPath.keys()) if (dirname(path) === folder) this.byPath.delete(path);
  }
}
