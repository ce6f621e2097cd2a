import { installedPath } from '../../host/installation';
import type { Package } from '../../packages/package';
import { unlessFaulty } from '../../text/diagnostic';
import { type Mod, openMod } from '../mod';
import { packagesOf } from '../packages';
import { allScripts } from '../plan';
import { pluginNameOf } from '../plugins/plugin-files';

/** The mods of the packages that a mod's scripts use, to be installed beside it. */
export async function libraryModsOf(mod: Mod): Promise<Mod[]> {
  const { game } = mod.plan;
  const { currentFolder, environment } = mod.options;
  const ownPlugins = mod.data.plugins.map((path) => pluginNameOf(path).slice(0, -'.esp'.length).toLowerCase());
  const folders = packagesOf(game).packages.flatMap((each) =>
    each.mod && !ownPlugins.includes(each.mod.toLowerCase()) && usesPackage(mod, each) ? each.mod : [],
  );
  return Promise.all(
    folders.map((name) => openMod(installedPath('mods', name), { currentFolder, environment, game: game.id })),
  );
}

/** Whether a name in the mod's code stands for one of the package's scripts. */
function usesPackage(mod: Mod, used: Package): boolean {
  const store = packagesOf(mod.plan.game);
  const isOfPackage = (key: string): boolean => store.find(key)?.package === used;
  // Each script of a library mod is named after it, so only the few files with that word need checking.
  const mention = new RegExp(used.mod as string, 'i');
  const sources = allScripts(mod.plan).filter((path) =>
    mention.test(unlessFaulty(() => mod.text(path).source.text) ?? ''),
  );
  return (
    sources.some((path) => mod.scripts.namedBySource(path).some(isOfPackage)) ||
    mod.scripts.namedByCompiled().some(isOfPackage)
  );
}
