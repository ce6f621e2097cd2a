import type { DataOverlay } from '../../data/data-folder';
import type { Mod } from '../../project/mod';
import type { InstalledMod } from '../../project/simulation/install';
import type { Feature } from '../../world/core/feature';

/** A game as a test has left it. */
export interface SetUp {
  readonly save: string;
  /** With what the test wrote, its mod settings among them. */
  readonly files: DataOverlay;
  readonly log: readonly string[];
  readonly failures: readonly string[];
}

/** What the preview needs of the test runner, which it may not import. The command supplies it. */
export interface TestSetUps {
  /** A game must have these for a test to run in it. */
  readonly features: readonly Feature[];
  isTest(mod: Mod, script: string): boolean;
  /** The way to run each, by its name. */
  listIn(game: InstalledMod): ReadonlyMap<string, () => SetUp>;
}
