import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { Watch } from '../host/watch';
import { type Mod, openMod } from '../project/mod';
import type { Options } from '../project/plan';
import { type Diagnostic, InputError } from '../text/diagnostic';
import { entryOf } from '../text/maps';
import type { PreviewKind } from './kind';
import type { KindState, PreviewState } from './protocol';
import { placedIn } from './shown-path';

/** An editor saves in several steps, and a build writes many files. */
const SETTLING_MS = 30;

export interface PreviewOptions extends Options {
  /** Runs the mod's compiled scripts where it has them, in place of its sources. */
  readonly pex?: boolean;
}

/** A mod that is opened anew whenever one of its files changes. */
export class LiveMod {
  state: PreviewState = { name: '', revision: '', kinds: [] };
  private readonly path: string;
  private readonly options: PreviewOptions;
  private readonly kinds: readonly PreviewKind[];
  private readonly watch = new Watch();
  /** The findings that each kind had when it was first loaded. */
  private readonly firstFindings = new Map<PreviewKind, ReadonlySet<string>>();
  /** The changes that were made while the mod could not be opened. */
  private missed: string[] = [];
  private readonly listeners = new Set<() => void>();

  constructor(path: string, options: PreviewOptions, kinds: readonly PreviewKind[]) {
    this.path = path;
    this.options = options;
    this.kinds = kinds;
  }

  /** Throws an InputError if the path is not a mod. A file that is broken for the moment is only shown. */
  async start(): Promise<void> {
    await this.reload([]);
    const { failure } = this.state;
    if (failure && !failure.file) {
      this.stop();
      throw new InputError(failure);
    }
    void this.watch.follow((paths) => this.reload(paths), SETTLING_MS);
  }

  stop(): void {
    this.watch.close();
  }

  /** Returns the way to stop listening. */
  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private async reload(changed: readonly string[]): Promise<void> {
    const { watch, options } = this;
    const revision = randomUUID();
    try {
      const mod = await openMod(this.path, options, watch.files);
      mod.scripts.prefersPex = options.pex ?? false;
      this.state = {
        name: basename(mod.plan.folder),
        revision,
        kinds: await Promise.all(this.kinds.map((kind) => this.loadKind(kind, mod, [...this.missed, ...changed]))),
      };
      this.missed = [];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.missed.push(...changed);
      this.state = { ...this.state, revision, failure: placedIn(options.currentFolder, error.diagnostic) };
    }
    for (const listener of this.listeners) listener();
  }

  private async loadKind(kind: PreviewKind, mod: Mod, changed: readonly string[]): Promise<KindState> {
    const { menus, findings } = await kind.load(mod, (path) => this.watch.noteWrite(path), changed);
    const known = entryOf(this.firstFindings, kind, () => new Set(findings.map(keyOf)));
    const shown = findings.map((finding) => ({
      ...placedIn(mod.dataFolder, finding),
      isNew: !known.has(keyOf(finding)),
    }));
    return { kind: kind.id, title: kind.title, menus, findings: shown };
  }
}

/** An edit moves the findings below it, so the line is no part of what tells one from another. */
function keyOf({ file, code, excerpt, message }: Diagnostic): string {
  return JSON.stringify([file, code, excerpt.trim(), message.replace(/:\d+/g, '')]);
}
