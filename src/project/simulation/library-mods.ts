import { dirname, join } from 'node:path';
import { unlessFaulty } from '../../text/diagnostic';
import { FileReader } from '../disk/files';
import { kindOf } from '../disk/folders';
import { type Mod, openMod } from '../mod';

/** The mods that come with Sedge. Each is a folder of `mods/`, and the name of its main script. */
const LIBRARY_MODS = ['SedgeRelationships', 'SedgeCoordinator'];

/** The library mods that a mod's scripts name, to be loaded beside it. */
export async function libraryModsOf(mod: Mod): Promise<Mod[]> {
  const { game, scripts, wholeProject, settings } = mod.plan;
  const reader = new FileReader(settings.codePage);
  const texts = (wholeProject ?? scripts).map((path) => unlessFaulty(() => reader.text(path).source.text) ?? '');
  const folder = join(dirname(require.resolve('sedge/package.json')), 'mods');
  const named = LIBRARY_MODS.filter((name) => {
    const mention = new RegExp(name, 'i');
    const hasOwnCopy = mod.folders
      .list(mod.dataFolder)
      .names.some((file) => mention.test(file) && /\.(?:es[pml]|json)$/i.test(file));
    const isHere = game.bundledScripts.has(name.toLowerCase()) && kindOf(join(folder, name)) === 'folder';
    return isHere && !hasOwnCopy && texts.some((text) => mention.test(text));
  });
  const { currentFolder, environment } = mod.options;
  return Promise.all(named.map((name) => openMod(join(folder, name), { currentFolder, environment, game: game.id })));
}
