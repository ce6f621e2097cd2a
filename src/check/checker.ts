import type { Mod } from '../project/mod';
import type { Diagnostic } from '../text/diagnostic';

/** Checks one kind of a mod's files other than its scripts. */
export interface Checker {
  /** What its files are counted as, in the singular. */
  readonly noun: string;
  /** The mod's files of this kind; with `mod.onlyFile`, that file or none. */
  find(mod: Mod): readonly string[];
  /** A faulty file is a finding, never an exception. */
  check(mod: Mod, files: readonly string[]): readonly Diagnostic[];
}
