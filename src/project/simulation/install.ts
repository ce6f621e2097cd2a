import { DataFolder, DataOverlay } from '../../data/data-folder';
import { LIBRARY_FEATURES } from '../../packages/features';
import { LoadOrder } from '../../plugin/load-order';
import { type Diagnostic, InputError, isError } from '../../text/diagnostic';
import type { Feature } from '../../world/core/feature';
import { InstalledGame } from '../../world/core/installed-game';
import type { SessionSetup } from '../../world/core/session';
import { Session } from '../../world/core/session';
import { engineFeatures } from '../../world/features';
import { mcmFeatures } from '../mcm/features';
import type { Mod } from '../mod';
import { readModPlugins } from '../plugins/mod-plugins';
import { libraryModsOf } from './library-mods';

export interface InstallOptions {
  readonly features?: readonly Feature[];
  readonly measuresCoverage?: boolean;
}

/** A mod in a simulated game, with the library mods that it names. */
export class InstalledMod {
  readonly mod: Mod;
  readonly installed: InstalledGame;
  /** The plugins and archives that are left out: those that lie apart, or that this copy of the mod only points to. */
  readonly warnings: readonly Diagnostic[];
  /** What scripts can read. The game's own Data is left out, so that a test gives one result on every machine. */
  readonly data: DataFolder;

  /** Throws an InputError if a plugin or an archive cannot be read. */
  constructor(mod: Mod, libraries: readonly Mod[], { features = [], measuresCoverage }: InstallOptions) {
    const mods = [mod, ...libraries];
    const own = readModPlugins(mod);
    const read = [...libraries.map(readModPlugins), own];
    const faults = read.flatMap((plugins) => plugins.faults);
    const findings = mod.data.findings();
    const fault = faults.find(({ code }) => code !== 'plugin-not-fetched') ?? findings.find(isError);
    if (fault) throw new InputError(fault);
    this.mod = mod;
    this.warnings = [...faults, ...own.warnings, ...findings].map((left) => ({ ...left, severity: 'warning' }));
    this.data = new DataFolder(mod.files, [
      ...mod.data.ownLayers,
      ...mod.data.importedLayers,
      ...libraries.map(({ dataFolder }) => ({ root: dataFolder })),
    ]);
    this.installed = new InstalledGame({
      game: mod.plan.game,
      findScript: (key) => mod.scripts.findToRun(key),
      loadOrder: new LoadOrder(
        read.flatMap(({ loadOrder }) => loadOrder.plugins),
        own.loadOrder.masters,
      ),
      features: [
        ...engineFeatures(mod.plan.game),
        ...LIBRARY_FEATURES[mod.plan.game.id],
        ...mcmFeatures(mods),
        ...features,
      ],
      measuresCoverage,
    });
  }

  /** Unless `setup` has files of its own, the session reads the mod's and keeps its writes in memory. */
  openSession(setup: SessionSetup = {}): Session {
    return new Session(this.installed, { files: new DataOverlay(this.data), ...setup });
  }
}

export async function installMod(mod: Mod, options: InstallOptions = {}): Promise<InstalledMod> {
  return new InstalledMod(mod, await libraryModsOf(mod), options);
}
