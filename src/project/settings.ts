import type { GameId } from '../games/profile';
import type { CodeOptions } from '../papyrus/codegen/emit-script';
import { inputError } from '../text/diagnostic';
import type { ImportRoot } from './imports/import-roots';
import type { ModData } from './mod-data';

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
  /** Where its compiled dependencies are. */
  readonly data?: ModData;
}

/** The time for `.pex` headers: SOURCE_DATE_EPOCH if it is set, which makes the output reproducible. */
export function buildTimestamp(sourceDateEpoch: string | undefined): number {
  if (!sourceDateEpoch) return Math.floor(Date.now() / 1000);
  if (!/^\d{1,15}$/.test(sourceDateEpoch)) {
    throw inputError('bad-option', `SOURCE_DATE_EPOCH must be a whole number of seconds, not ${sourceDateEpoch}`);
  }
  return Number(sourceDateEpoch);
}
