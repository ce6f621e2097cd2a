import { LoadOrder } from '../../plugin/load-order';
import { type Diagnostic, InputError } from '../../text/diagnostic';
import { type DataFiles, ScratchFiles } from '../../world/data-files';
import type { Feature } from '../../world/feature';
import { InstalledGame } from '../../world/installed-game';
import { Session, type SessionSetup } from '../../world/session';
import { mcmFeatures } from '../mcm/features';
import type { Mod } from '../mod';
import { readModPlugins } from '../plugins/mod-plugins';
import { libraryModsOf } from './library-mods';
import { modFiles } from './mod-files';

export interface InstallOptions {
  readonly features?: readonly Feature[];
  readonly measuresCoverage?: boolean;
}

/** A mod in a simulated game, with the library mods that it names. */
export class InstalledMod {
  readonly mod: Mod;
  readonly installed: InstalledGame;
  /** The plugins that are left out because this copy of the mod only points to them. */
  readonly warnings: readonly Diagnostic[];
  /** What is on disk under Data. */
  readonly files: Pick<DataFiles, 'read' | 'list'>;

  /** Throws an InputError if a plugin cannot be read. */
  constructor(mod: Mod, libraries: readonly Mod[], { features = [], measuresCoverage }: InstallOptions) {
    const mods = [mod, ...libraries];
    const read = [...libraries, mod].map(readModPlugins);
    const faults = read.flatMap((plugins) => plugins.faults);
    const fault = faults.find(({ code }) => code !== 'plugin-not-fetched');
    if (fault) throw new InputError(fault);
    this.mod = mod;
    this.warnings = faults.map((left) => ({ ...left, severity: 'warning' }));
    this.files = modFiles(mods);
    this.installed = new InstalledGame({
      game: mod.plan.game,
      findScript: (key) => mod.scripts.findToRun(key),
      loadOrder: new LoadOrder(read.flatMap(({ loadOrder }) => loadOrder.plugins)),
      features: [...mcmFeatures(mods), ...features],
      measuresCoverage,
    });
  }

  /** Unless `setup` has files of its own, the session reads the mod's and keeps its writes in memory. */
  openSession(setup: SessionSetup = {}): Session {
    return new Session(this.installed, { files: new ScratchFiles(this.files), ...setup });
  }
}

export async function installMod(mod: Mod, options: InstallOptions = {}): Promise<InstalledMod> {
  return new InstalledMod(mod, await libraryModsOf(mod), options);
}
