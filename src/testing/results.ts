export interface TestFailure {
  readonly message: string;
  /** The nearest place in a script on disk; empty and 0 if there is none. */
  readonly file: string;
  readonly line: number;
  /** Each stack that was involved, innermost frame first, as the game's log writes frames. */
  readonly stacks: readonly (readonly string[])[];
}

export interface TestResult {
  readonly script: string;
  /** The function, or the description of a Lilac case. */
  readonly name: string;
  readonly status: 'passed' | 'failed';
  readonly ms: number;
  readonly failures: readonly TestFailure[];
  /** The end of the Papyrus log. */
  readonly log: readonly string[];
  /** What loading a save reported: variables that were lost, and old code that still runs. */
  readonly notes: readonly string[];
  /** The schedule that made it fail, if one did. */
  readonly seed?: number;
}
