import type { GameProfile } from '../games/profile';
import type { Environment } from '../host/environment';
import { canonicalEncoding } from '../text/decode';
import type { Diagnostic } from '../text/diagnostic';
import type { ModData } from './mod-data';
import type { ProjectFile } from './ppj/project-file';
import { type AssemblyMode, buildTimestamp, type Job, type Settings } from './settings';

/** What the user asked for on the command line. Whatever is given here overrides a project file. */
export interface Options {
  /** Relative paths start here. */
  readonly currentFolder: string;
  readonly environment: Environment;
  readonly game?: string;
  readonly gameFolder?: string;
  readonly imports?: readonly string[];
  readonly plugins?: readonly string[];
  readonly output?: string;
  readonly flags?: string;
  readonly encoding?: string;
  readonly assembly?: AssemblyMode;
  readonly optimize?: boolean;
  readonly release?: boolean;
  readonly final?: boolean;
  /** The command has work to do in a mod that has no sources. */
  readonly allowsNoScripts?: boolean;
}

/** A job, with what was learned while working it out. */
export interface Plan extends Job {
  readonly data: ModData;
  readonly game: GameProfile;
  /** How the game was told, as in "from the flags file". */
  readonly gameReason: string;
  /** The mod's folder, or its project file's. */
  readonly folder: string;
  readonly projectFile: ProjectFile | undefined;
  /** Findings that did not stop the planning. An error among them fails the run, but not the other scripts. */
  readonly diagnostics: readonly Diagnostic[];
}

export type Places = Pick<Settings, 'imports' | 'flagsFile' | 'output'>;

export function settingsFrom(
  game: GameProfile,
  places: Places,
  options: Options,
  purpose: Settings['purpose'],
): Settings {
  return {
    game: game.id,
    ...places,
    codePage: options.encoding === undefined ? undefined : canonicalEncoding(options.encoding),
    assembly: options.assembly ?? 'discard',
    code: {
      optimize: options.optimize ?? false,
      release: options.release ?? false,
      final: options.final ?? false,
      timestamp: buildTimestamp(options.environment.SOURCE_DATE_EPOCH),
    },
    isReproducible: Boolean(options.environment.SOURCE_DATE_EPOCH),
    purpose,
  };
}

/** The project's scripts, even if the job is for only some of them. */
export function allScripts({ wholeProject, scripts }: Plan): readonly string[] {
  return wholeProject ?? scripts;
}
