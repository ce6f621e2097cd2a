import type { FileTree } from '../data/file-tree';
import { openMod } from '../project/mod';
import type { Options } from '../project/plan';
import { type InstalledMod, installMod } from '../project/simulation/install';
import type { Feature } from '../world/core/feature';
import { MENU_DRIVER } from './mcm/menu-driver';
import { ASSERTIONS } from './natives/assertions';
import { DIALOGUE } from './natives/dialogue';
import { FIXTURES } from './natives/fixtures';
import { PLAYER_ACTIONS } from './natives/player-actions';
import { PLUGIN_LOGIC } from './natives/plugin-logic';
import { STUBS } from './natives/stubs';
import { TIME } from './natives/time';
import { WORLD_EVENTS } from './natives/world-events';

export interface ModOptions {
  /** `skyrim`, `fallout4` or `starfield`, if the mod does not tell. */
  readonly game?: string;
  /** More folders or archives that the mod uses, with scripts as sources or as `.pex`. */
  readonly imports?: readonly string[];
  /** Plugins of the mod that lie outside its Data folder. */
  readonly plugins?: readonly string[];
  readonly optimize?: boolean;
  /** Runs the mod's compiled scripts where it has them, in place of its sources. */
  readonly pex?: boolean;
}

export interface OpenOptions extends ModOptions, Partial<Options> {
  readonly coverage?: boolean;
}

export const TEST_FEATURES: readonly Feature[] = [
  ASSERTIONS,
  FIXTURES,
  TIME,
  STUBS,
  WORLD_EVENTS,
  PLAYER_ACTIONS,
  PLUGIN_LOGIC,
  DIALOGUE,
  MENU_DRIVER,
];

/** A mod in a simulated game that also has the functions for testing. */
export async function openForTesting(path: string, options: OpenOptions, files?: FileTree): Promise<InstalledMod> {
  const mod = await openMod(path, { currentFolder: process.cwd(), environment: process.env, ...options }, files);
  mod.scripts.prefersPex = options.pex ?? false;
  return installMod(mod, { features: TEST_FEATURES, measuresCoverage: options.coverage });
}
