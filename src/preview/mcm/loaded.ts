import { checkMcm } from '../../check/mcm/checker';
import type { McmPaths } from '../../mcm/files/find-files';
import type { PlayerFiles } from '../../mcm/files/mcm-files';
import { type ReadMcm, readMcm, tellRules } from '../../mcm/files/read-files';
import { leafScriptsExtending, ownScripts, scriptExtends } from '../../project/mcm/menu-scripts';
import type { Mod } from '../../project/mod';
import { installMod } from '../../project/simulation/install';
import { type Diagnostic, InputError } from '../../text/diagnostic';
import { type Game, type Log, startWithoutScripts } from './game';
import { WorldGame } from './world-game';

/** A mod as it is after one edit. */
export interface Loaded {
  readonly mod: Mod;
  readonly files: ReadMcm;
  /** Those of the menu's files, and the first error of each plugin and script that cannot be used. */
  readonly findings: readonly Diagnostic[];
  /** Why a script that a config needs is not running. */
  readonly scriptFault: Diagnostic | undefined;
  /** The errors of each script-built menu that does not compile. */
  readonly brokenMenus: ReadonlyMap<string, readonly Diagnostic[]>;
  /** Throws an InputError if the save cannot be loaded. */
  start(log: Log, saved: string | undefined): Game;
}

/** Undefined if the mod cannot have a settings menu. */
export async function loadMcm(mod: Mod, paths: McmPaths, player: PlayerFiles): Promise<Loaded | undefined> {
  const rules = tellRules(mod.plan, paths);
  if (!rules) return undefined;
  const files = readMcm(paths, rules, mod.plan.settings.codePage);
  const { findings, namedScripts } = checkMcm(files, mod);
  const withoutScripts = (scriptFault?: Diagnostic): Loaded => ({
    mod,
    files,
    findings: scriptFault ? [scriptFault, ...findings] : findings,
    scriptFault,
    brokenMenus: new Map(),
    start: (log, saved) => startWithoutScripts(files, player, log, saved),
  });
  const scripts = ownScripts(mod);
  const menus = leafScriptsExtending('SKI_ConfigBase', mod);
  const hasPlugin = mod.data.plugins.length > 0;
  if (files.folders.length + menus.length === 0 && !hasPlugin) return undefined;
  if (rules.game !== mod.plan.game.id || (scripts.length === 0 && !hasPlugin)) return withoutScripts();
  try {
    const installed = await installMod(mod);
    const errorsOf = (name: string): readonly Diagnostic[] => mod.scripts.errorsOf(name);
    const broken = menus.filter((name) => errorsOf(name).length > 0 && !scriptExtends(name, 'MCM_ConfigBase', mod));
    const needed = [...menus.filter((name) => !broken.includes(name)), ...namedScripts];
    return {
      mod,
      files,
      findings: [...findings, ...scripts.flatMap((name) => errorsOf(name)[0] ?? [])],
      scriptFault: needed.flatMap(errorsOf)[0],
      brokenMenus: new Map(broken.map((name) => [name, errorsOf(name)])),
      start: (log, saved) => new WorldGame(installed, player, log, saved),
    };
  } catch (error) {
    if (error instanceof InputError) return withoutScripts(error.diagnostic);
    throw error;
  }
}
