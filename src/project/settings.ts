import type { GameId } from '../games/profile';
import type { CodeOptions } from '../papyrus/codegen/emit-script';
import { type Diagnostic, inputError } from '../text/diagnostic';
import type { ImportRoot } from './imports/import-roots';

/** What is written for each script, under the names that project files use. */
export type AssemblyMode = 'discard' | 'keep' | 'only' | 'none';

/** How to compile. */
export interface Settings {
  readonly game: GameId;
  readonly imports: readonly ImportRoot[];
  /** Undefined for the game's built-in flags. */
  readonly flagsFile: string | undefined;
  /** For files that are not Unicode. */
  readonly codePage: string | undefined;
  readonly output: string;
  readonly assembly: AssemblyMode;
  readonly code: CodeOptions;
  /** The timestamp was asked for, so an output with another is out of date. */
  readonly isReproducible: boolean;
  /** `compile` does as it is told; `build` leaves tests out and notes what a cache needs; `check` adds warnings and writes nothing. */
  readonly purpose: 'compile' | 'build' | 'check';
}

export interface Job {
  readonly settings: Settings;
  /** The paths of the scripts. */
  readonly scripts: readonly string[];
  /** Every script of the project, if `scripts` is only a part of it. */
  readonly wholeProject?: readonly string[];
}

/** What a build must remember of a script to know later whether it is still current. */
export interface Fingerprint {
  readonly source: string;
  /** By the path of each file that was written. */
  readonly outputs: Readonly<Record<string, string>>;
  /** What it learned of other scripts, as LibraryFacts records it. */
  readonly facts: string;
}

export interface Outcome {
  /** The script's place in the job. */
  readonly index: number;
  readonly status: 'compiled' | 'failed' | 'test';
  readonly diagnostics: readonly Diagnostic[];
  readonly fingerprint: Fingerprint | undefined;
}

/** The time for `.pex` headers: SOURCE_DATE_EPOCH if it is set, which makes the output reproducible. */
export function buildTimestamp(sourceDateEpoch: string | undefined): number {
  if (!sourceDateEpoch) return Math.floor(Date.now() / 1000);
  if (!/^\d{1,15}$/.test(sourceDateEpoch)) {
    throw inputError('bad-option', `SOURCE_DATE_EPOCH must be a whole number of seconds, not ${sourceDateEpoch}`);
  }
  return Number(sourceDateEpoch);
}
