import type { Diagnostic } from '../../text/diagnostic';
import type { AssemblyMode } from '../settings';

/** A value of a project file with its variables filled in, and where it is written. */
export interface Setting {
  readonly text: string;
  readonly line: number;
  /** An environment variable in it that is not set, which leaves it unusable. */
  readonly unsetVariable: string | undefined;
  /** It is a path of the author's machine that has no match in the clone. */
  readonly isElsewhere?: boolean;
}

export interface FolderSetting extends Setting {
  readonly recurses: boolean;
}

/** An `Include` or a `Match`. */
export interface PackEntry extends FolderSetting {
  readonly kind: 'include' | 'match';
  /** The folder that a Match searches. */
  readonly within: string;
  readonly exclude: string;
  /** Where the files go in the archive; empty to keep their place under the root. */
  readonly destination: string;
}

/** A `Package`, which is a BSA or a BA2, or a `ZipFile`. */
export interface PackSetting {
  readonly name: string;
  readonly line: number;
  readonly output: Setting | undefined;
  readonly root: Setting | undefined;
  /** Only a zip can be told not to be. */
  readonly isCompressed: boolean;
  readonly entries: readonly PackEntry[];
}

export interface BuildEvent {
  /** As in `PreBuildEvent`. */
  readonly name: string;
  readonly line: number;
  readonly commands: readonly Setting[];
  /** What is wrong with it, which matters only if it is run. */
  readonly fault?: Diagnostic;
}

/** A `.ppj`, in Bethesda's format or Pyro's. */
export interface ProjectFile {
  readonly path: string;
  readonly game: Setting | undefined;
  readonly output: Setting | undefined;
  readonly flags: Setting | undefined;
  readonly assembly: AssemblyMode | undefined;
  readonly optimize: boolean | undefined;
  readonly release: boolean | undefined;
  readonly final: boolean | undefined;
  readonly imports: readonly Setting[];
  readonly folders: readonly FolderSetting[];
  readonly scripts: readonly Setting[];
  /** Only those that the project turns on. */
  readonly packages: readonly PackSetting[];
  readonly zips: readonly PackSetting[];
  /** What is wrong with those, which matters only when they are made. */
  readonly packFault: Diagnostic | undefined;
  /** It makes a zip or a package, and so has work to do even without scripts. */
  readonly packs: boolean;
  readonly events: readonly BuildEvent[];
  readonly warnings: readonly Diagnostic[];
}
