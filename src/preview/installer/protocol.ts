import type { FileState, GroupType, OptionType } from '../../fomod/model';

/** All that the player has done. The page keeps it, so the server keeps nothing. */
export interface Answers {
  /** By a group's key, the names of the options that are ticked in it. */
  readonly choices: Readonly<Record<string, readonly string[]>>;
  /** By lower-case name. */
  readonly files: Readonly<Record<string, FileState>>;
  readonly versions: Readonly<Record<string, string>>;
}

export interface InstallerRequest extends Answers {
  readonly menu: string;
}

export interface OptionView {
  /** Unique in its group, and the same after an edit elsewhere. */
  readonly key: string;
  readonly name: string;
  readonly description: string;
  /** For the `picture` route; empty if there is none. */
  readonly picture: string;
  readonly type: OptionType;
  readonly isChosen: boolean;
}

export interface GroupView {
  readonly key: string;
  readonly name: string;
  readonly type: GroupType;
  readonly options: readonly OptionView[];
}

export interface StepView {
  readonly name: string;
  /** The condition that hides it, in words; empty if it is shown. */
  readonly hiddenUnless: string;
  readonly groups: readonly GroupView[];
}

export interface FileView {
  readonly destination: string;
  readonly source: string;
  readonly option: string;
  readonly overrides: readonly string[];
}

export interface InstallerView {
  readonly menu: string;
  readonly name: string;
  readonly picture: string;
  /** The prerequisites in words, if they are not met. */
  readonly refusedUnless: string;
  readonly steps: readonly StepView[];
  readonly flags: readonly (readonly [name: string, value: string])[];
  /** The first so many of `fileCount`. */
  readonly files: readonly FileView[];
  readonly fileCount: number;
  /** What the installer asks about the player's game. */
  readonly askedFiles: readonly string[];
  readonly askedVersions: readonly (readonly [subject: string, title: string])[];
}
