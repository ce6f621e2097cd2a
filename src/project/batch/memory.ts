import { Folders } from '../../data/file-tree';
import type { TextFile } from '../../host/write';
import type { ParsedScripts } from '../../papyrus/semantics/library';
import type { Script } from '../../papyrus/semantics/script';
import { RememberedFiles } from '../disk/remembered-files';

/** What one build can hand to the next in the same process. */
export class Memory {
  readonly folders: Folders = new Folders();
  readonly signatureDigests: WeakMap<Script, string> = new WeakMap();
  /** The folders whose every change will be passed to `forgetFile` or `forgetFolder`. Only their files are remembered. */
  readonly watched: Set<string> = new Set();
  readonly texts: RememberedFiles<TextFile> = new RememberedFiles((folder) => this.watched.has(folder));
  readonly digests: RememberedFiles<string> = new RememberedFiles((folder) => this.watched.has(folder));
  /** Hears of each entry that changes in a watched folder, of whatever kind. */
  listener: ((path: string) => void) | undefined = undefined;
  private readonly parsed = new Map<string, ParsedScripts>();

  get isLongLived(): boolean {
    return this.watched.size > 0;
  }

  parsedScripts(game: string): ParsedScripts | undefined {
    if (this.isLongLived && !this.parsed.has(game)) this.parsed.set(game, new Map());
    return this.parsed.get(game);
  }

  forgetFile(path: string): void {
    this.texts.forget(path);
    this.digests.forget(path);
    this.listener?.(path);
  }

  forgetFolder(path: string): void {
    this.folders.forget(path);
    this.texts.forgetFolder(path);
    this.digests.forgetFolder(path);
  }
}
