import { randomUUID } from 'node:crypto';
import { basename, dirname } from 'node:path';
import { hasExtension, kindOf } from '../data/file-tree';
import { Watcher } from '../host/watch';
import { Memory } from '../project/batch/memory';
import { type Mod, openMod } from '../project/mod';
import type { Options } from '../project/plan';
import { InputError } from '../text/diagnostic';
import type { PreviewKind } from './kind';
import type { KindState, PreviewState } from './protocol';
import { placedIn } from './shown-path';

/** An editor saves in several steps, and a build writes many files. */
const SETTLING_MS = 30;

export interface PreviewOptions extends Options {
  /** Runs the mod's compiled scripts where it has them, in place of its sources. */
  readonly pex?: boolean;
}

/** Also tells of a watched folder that is removed or replaced. */
class TellingMemory extends Memory {
  onFolderLoss: () => void = () => {};
  private readonly followed = new Set<string>();

  override forgetFolder(path: string): void {
    super.forgetFolder(path);
    if (this.watched.has(path)) this.followed.add(path);
    else if (this.followed.delete(path)) this.onFolderLoss();
  }
}

/** A mod that is opened anew whenever one of its files changes. */
export class LiveMod {
  state: PreviewState = { name: '', revision: '', kinds: [] };
  private readonly path: string;
  private readonly options: PreviewOptions;
  private readonly kinds: readonly PreviewKind[];
  private readonly memory = new TellingMemory();
  private readonly watcher = new Watcher(this.memory);
  private readonly listeners = new Set<() => void>();
  private reloading = Promise.resolve();
  private timer: NodeJS.Timeout | undefined = undefined;

  constructor(path: string, options: PreviewOptions, kinds: readonly PreviewKind[]) {
    this.path = path;
    this.options = options;
    this.kinds = kinds;
  }

  /** Throws an InputError if the path is not a mod. A file that is broken for the moment is only shown. */
  async start(): Promise<void> {
    await this.reload();
    const { failure } = this.state;
    if (failure && !failure.file) throw new InputError(failure);
    const reloadSoon = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => {
        this.reloading = this.reloading.then(() => this.reload());
      }, SETTLING_MS);
    };
    this.memory.onFolderLoss = reloadSoon;
    this.memory.listener = (path) => {
      const isNewFolder =
        !basename(path).startsWith('.') && !this.memory.watched.has(path) && kindOf(path) === 'folder';
      const isInput = isNewFolder || hasExtension(path, '.ppj') || this.kinds.some((kind) => kind.isInput(path));
      if (isInput && !this.kinds.some((kind) => kind.isOwnWork?.(path))) reloadSoon();
    };
  }

  /** Returns the way to stop listening. */
  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Takes in the folders that were listed since the mod was loaded. */
  watchMore(): void {
    this.watcher.extend();
  }

  private async reload(): Promise<void> {
    const { memory, options } = this;
    const revision = randomUUID();
    try {
      const mod = await openMod(this.path, options, memory);
      mod.scripts.prefersPex = options.pex ?? false;
      for (const folder of [mod.plan.folder, mod.dataFolder]) memory.folders.list(folder);
      this.state = {
        name: basename(mod.plan.folder),
        revision,
        kinds: await Promise.all(this.kinds.map((kind) => loadKind(kind, mod))),
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { diagnostic } = error;
      if (diagnostic.file) memory.folders.list(dirname(diagnostic.file));
      this.state = { ...this.state, revision, failure: placedIn(options.currentFolder, diagnostic) };
    }
    this.watchMore();
    for (const listener of this.listeners) listener();
  }
}

async function loadKind(kind: PreviewKind, mod: Mod): Promise<KindState> {
  const { menus, findings } = await kind.load(mod);
  const placed = findings.map((finding) => placedIn(mod.dataFolder, finding));
  return { kind: kind.id, title: kind.title, menus, findings: placed };
}
