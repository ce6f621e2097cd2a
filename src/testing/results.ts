import type { TraceEntry } from '../world/core/timeline';

export type { TraceEntry };

export interface TestFailure {
  readonly message: string;
  /** The nearest place in a script on disk; empty and 0 if there is none. */
  readonly file: string;
  readonly line: number;
  /** Each stack that was involved, innermost frame first, as the game's log writes frames. */
  readonly stacks: readonly (readonly string[])[];
  /** What to do about it, if Sedge can tell. */
  readonly hint?: string;
}

export interface ScriptSnapshot {
  readonly script: string;
  /** What the script is on. */
  readonly object: string;
  readonly state: string;
  /** Its variables and auto properties, each as a literal would have it. */
  readonly variables: Readonly<Record<string, string>>;
}

/** How things stood at a test's first failure. */
export interface Circumstances {
  /** The last few entries of the timeline. */
  readonly recent: readonly TraceEntry[];
  /** What the simulation had skipped or guessed, the latest last. */
  readonly gaps: readonly TraceEntry[];
  /** Why quests did not start, aliases stayed empty, effects are off and so on: the latest reason of each. */
  readonly refusals: readonly TraceEntry[];
  readonly scripts: readonly ScriptSnapshot[];
}

export interface TestResult {
  readonly script: string;
  /** The function, or the description of a Lilac case. */
  readonly name: string;
  readonly status: 'passed' | 'failed';
  readonly ms: number;
  readonly failures: readonly TestFailure[];
  /** The end of the Papyrus log. If that is not all of it, the first line says so. */
  readonly log: readonly string[];
  /** What loading a save reported: variables that were lost, and old code that still runs. */
  readonly notes: readonly string[];
  /** The schedule that made it fail, if one did. */
  readonly seed?: number;
  readonly circumstances?: Circumstances;
  /** The timeline of the run, if it was asked for. */
  readonly trace?: readonly TraceEntry[];
}
