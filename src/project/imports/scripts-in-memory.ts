import type { ScriptSource } from '../../papyrus/semantics/library';
import type { SourceFile } from '../../text/source-file';

/** Scripts that are already read, in front of another source. */
export class ScriptsInMemory implements ScriptSource {
  readonly places: readonly string[];
  private readonly files: ReadonlyMap<string, SourceFile>;
  private readonly behind: ScriptSource;

  /** `files` are by script key. */
  constructor(files: ReadonlyMap<string, SourceFile>, behind: ScriptSource) {
    this.places = ['the scripts that were given', ...behind.places];
    this.files = files;
    this.behind = behind;
  }

  has(key: string): boolean {
    return this.files.has(key) || this.behind.has(key);
  }

  hasNamespace(key: string): boolean {
    return [...this.files.keys()].some((other) => other.startsWith(`${key}:`)) || this.behind.hasNamespace(key);
  }

  read(key: string): SourceFile {
    return this.files.get(key) ?? this.behind.read(key);
  }

  namesIn(namespace: string): string[] {
    const own = [...this.files].map(([key, { path }]) =>
      path.slice(-key.length - '.psc'.length, -'.psc'.length).replace(/[\\/]/g, ':'),
    );
    return [...own, ...this.behind.namesIn(namespace)];
  }
}
