import { checkMcm } from '../../check/mcm/checker';
import type { McmPaths } from '../../mcm/files/find-files';
import { type ReadMcm, readMcm, tellRules } from '../../mcm/files/read-files';
import { leafScriptsExtending, ownScripts, scriptExtends } from '../../project/mcm/menu-scripts';
import type { PlayerFolder } from '../../project/mcm/player-files';
import type { Mod } from '../../project/mod';
import { installMod } from '../../project/simulation/install';
import { type Diagnostic, InputError } from '../../text/diagnostic';
import { type Game, type Log, type Origin, startWithoutScripts } from './game';
import { faultsReachedFrom } from './script-faults';
import type { SetUp, TestSetUps } from './set-ups';
import { WorldGame } from './world-game';

/** A mod as it is after one edit. */
export interface Loaded {
  readonly mod: Mod;
  readonly files: ReadMcm;
  readonly player: PlayerFolder;
  /** The mod's own scripts, less its tests. */
  readonly scripts: readonly string[];
  /** The first error of each script and plugin that cannot be used, and then what is wrong in the menu's files. */
  readonly findings: readonly Diagnostic[];
  /** Why a script that a menu needs is not running. */
  readonly scriptFault: Diagnostic | undefined;
  /** How much of the mod runs, and so how much of a game a save can hold. */
  readonly runs: 'nothing' | 'part' | 'all';
  /** Why each script-built menu that cannot be shown cannot. */
  readonly brokenMenus: ReadonlyMap<string, readonly Diagnostic[]>;
  readonly setUps: ReadonlyMap<string, () => SetUp>;
  /** Throws an InputError if the save cannot be loaded. */
  start(log: Log, origin: Origin): Game;
}

/** Undefined if the mod cannot have a settings menu. */
export async function loadMcm(
  mod: Mod,
  paths: McmPaths,
  player: PlayerFolder,
  tests: TestSetUps,
): Promise<Loaded | undefined> {
  const rules = tellRules(mod.plan, paths);
  if (!rules) return undefined;
  const files = readMcm(paths, rules, mod.plan.settings.codePage);
  const { findings, namedScripts } = checkMcm(files, mod);
  const all = ownScripts(mod);
  const menus = leafScriptsExtending('SKI_ConfigBase', mod);
  const hasPlugin = mod.data.plugins.length > 0;
  if (files.folders.length + menus.length === 0 && !hasPlugin) return undefined;
  const scripts = all.filter((name) => !tests.isTest(mod, name));
  const withoutScripts: Loaded = {
    ...{ mod, files, player, scripts, findings },
    scriptFault: undefined,
    runs: 'nothing',
    brokenMenus: new Map(),
    setUps: new Map(),
    start: (log, { save }) => startWithoutScripts(files, player, log, save),
  };
  if (rules.game !== mod.plan.game.id || (all.length === 0 && !hasPlugin)) return withoutScripts;

  const firstErrors = (names: readonly string[]): Diagnostic[] =>
    names.flatMap((name) => mod.scripts.errorsOf(name)[0] ?? []);
  const ownFaults = firstErrors(scripts);
  const reached =
    ownFaults.length > 0 ? faultsReachedFrom([...menus, ...namedScripts], mod) : firstErrors([...namedScripts]);
  const scriptFaults = [...new Set([...reached, ...ownFaults, ...firstErrors(all)])];
  const scriptMenus = menus.filter((name) => !scriptExtends(name, 'MCM_ConfigBase', mod));
  const faultsOf = (name: string): Diagnostic[] => [
    ...new Set([...faultsReachedFrom([name], mod), ...mod.scripts.errorsOf(name)]),
  ];
  try {
    const installed = await installMod(mod, { features: tests.features });
    const broken = scriptMenus.filter((name) => mod.scripts.errorsOf(name).length > 0);
    return {
      ...withoutScripts,
      findings: [...scriptFaults, ...findings],
      scriptFault: reached[0],
      runs: ownFaults.length > 0 ? 'part' : 'all',
      brokenMenus: new Map(broken.map((name) => [name, faultsOf(name)])),
      setUps: tests.listIn(installed),
      start: (log, origin) => new WorldGame(installed, player, log, origin),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A plugin takes its properties' types from the scripts, so its fault may only follow from one of theirs.
    const causes = [...new Set([...reached, ...ownFaults, error.diagnostic])];
    return {
      ...withoutScripts,
      findings: [...new Set([...scriptFaults, error.diagnostic, ...findings])],
      scriptFault: causes[0],
      brokenMenus: new Map(scriptMenus.map((name) => [name, causes])),
    };
  }
}
