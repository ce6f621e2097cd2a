import { dirname, join } from 'node:path';
import { FileReader } from '../../host/write';
import { unlessFaulty } from '../../text/diagnostic';
import { type Mod, openMod } from '../mod';
import { allScripts } from '../plan';

/** The mods that come with Sedge. Each is a folder of `mods/`, and the name of its main script. */
const LIBRARY_MODS = ['SedgeRelationships', 'SedgeCoordinator'];

/** The library mods that a mod's scripts name, to be loaded beside it. */
export async function libraryModsOf(mod: Mod): Promise<Mod[]> {
  const { game, settings } = mod.plan;
  const files = mod.folders.list(mod.dataFolder).names;
  const candidates = LIBRARY_MODS.filter((name) => {
    const ownPlugin = new RegExp(`^${name}\\.es[pml](?:\\.jsonc)?$`, 'i');
    return game.bundledScripts.has(name.toLowerCase()) && !files.some((file) => ownPlugin.test(file));
  });
  if (candidates.length === 0) return [];
  const reader = new FileReader(settings.codePage);
  const texts = allScripts(mod.plan).map((path) => unlessFaulty(() => reader.text(path).source.text) ?? '');
  const named = candidates.filter((name) => {
    const mention = new RegExp(name, 'i');
    return texts.some((text) => mention.test(text));
  });
  const folderOf = (name: string): string => join(dirname(require.resolve('sedge/package.json')), 'mods', name);
  const { currentFolder, environment } = mod.options;
  return Promise.all(named.map((name) => openMod(folderOf(name), { currentFolder, environment, game: game.id })));
}
