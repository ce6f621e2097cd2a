import type { PlayerFiles } from '../../mcm/files/mcm-files';
import type { McmPaths } from '../../project/mcm/find-files';
import { leafScriptsExtending, ownScripts, scriptExtends } from '../../project/mcm/menu-scripts';
import { type ReadMcm, readMcm, tellRules } from '../../project/mcm/read-files';
import type { Mod } from '../../project/mod';
import { findPluginFiles } from '../../project/plugins/plugin-files';
import { installMod } from '../../project/simulation/install';
import { type Diagnostic, InputError } from '../../text/diagnostic';
import { type Game, type Log, startWithoutScripts } from './game';
import { WorldGame } from './world-game';

/** A mod as it is after one edit. */
export interface Loaded {
  readonly mod: Mod;
  readonly files: ReadMcm;
  /** The errors of plugins and scripts that cannot be used, those of menus first. */
  readonly scriptFaults: readonly Diagnostic[];
  /** The errors of each script-built menu that does not compile. */
  readonly brokenMenus: ReadonlyMap<string, readonly Diagnostic[]>;
  /** Throws an InputError if the save cannot be loaded. */
  start(log: Log, saved: string | undefined): Game;
}

/** Undefined for a game that has no settings menu. */
export async function loadMcm(mod: Mod, paths: McmPaths, player: PlayerFiles): Promise<Loaded | undefined> {
  const rules = tellRules(mod, paths);
  if (!rules) return undefined;
  const files = readMcm(mod, paths, rules);
  const withoutScripts = (scriptFaults: readonly Diagnostic[]): Loaded => ({
    mod,
    files,
    scriptFaults,
    brokenMenus: new Map(),
    start: (log, saved) => startWithoutScripts(files, player, log, saved),
  });
  const scripts = ownScripts(mod);
  if (rules.game !== mod.plan.game.id || scripts.length + findPluginFiles(mod).length === 0) return withoutScripts([]);
  try {
    const installed = await installMod(mod);
    const menus = leafScriptsExtending('SKI_ConfigBase', mod);
    const errorsOf = (name: string): readonly Diagnostic[] => mod.scripts.errorsOf(name);
    const broken = menus.filter((name) => errorsOf(name).length > 0 && !scriptExtends(name, 'MCM_ConfigBase', mod));
    return {
      mod,
      files,
      scriptFaults: [...new Set([...menus, ...scripts])].flatMap(errorsOf),
      brokenMenus: new Map(broken.map((name) => [name, errorsOf(name)])),
      start: (log, saved) => new WorldGame(installed, player, log, saved),
    };
  } catch (error) {
    if (error instanceof InputError) return withoutScripts([error.diagnostic]);
    throw error;
  }
}
