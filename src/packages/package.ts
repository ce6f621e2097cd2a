/**
 * Whatever a mod can use that is not the engine is a package: SkyUI, PapyrusUtil, the test API, our two mods, and the
 * games' own shared scripts. Each is a folder here with a `manifest.json`, and with its natives if it is simulated.
 * The core imports none of them: their scripts reach it through the store, and their natives through `features.ts`.
 */
import type { GameId } from '../games/profile';

export interface Package {
  /** As players know it. */
  readonly name: string;
  /** The one whose scripts are declared here; absent if its authors give none. */
  readonly version?: string;
  /** Players install a `library`. The `game` has its own scripts already, and `testing` never leaves Sedge. */
  readonly role: 'library' | 'game' | 'testing';
  /** What its players need in turn: other packages, or a script extender. */
  readonly needs?: readonly string[];
  /** A folder of `mods/`, whose plugin and files are installed beside a mod that uses the package. */
  readonly mod?: string;
  /** The game runs the installed library, whatever stubs a mod was compiled against; a simulated game runs ours. */
  readonly replacesImports?: boolean;
}

export interface Manifest extends Package {
  /** Whose public scripts the declarations were made from. */
  readonly credit?: string;
  /**
   * Its files for each game: `.psc` scripts, and `.txt` declarations in the form of `games/declarations.ts`. The first
   * that has a script supplies it. The scripts of `mod` come before them.
   */
  readonly scripts: Partial<Record<GameId, readonly string[]>>;
}

/** What every test extends, in lower case. */
export const TEST_BASE = 'sedgetest';
