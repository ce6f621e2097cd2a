import { findDataFolders } from '../../data/data-folder';
import type { FileTree } from '../../data/file-tree';
import { baseName, folderOf, isBelow } from '../../data/paths';
import { inputError, unlessFaulty } from '../../text/diagnostic';

/** One folder that would be merged into the game's Data. */
export interface MenuLayer {
  readonly root: string;
  /** What stands for `Data/menus`. Menu files that lie loose in a folder make that folder both. */
  readonly menus: string;
}

/** A folder named `menus` below one of these is something else. */
const NO_MENUS_BELOW = /[\\/](?:scripts|source|interface|fomod)(?:[\\/]|$)/i;
/** How far below `menus` a menu may lie. A folder of that name further up is something else. */
const DEEPEST_MENU = 3;

/** The layer that a folder of menu files or prefabs belongs to. */
export function layerAround(folder: string, files: FileTree): MenuLayer {
  const start = /^(.+)[\\/]prefabs(?:[\\/]|$)/i.exec(folder)?.[1] ?? folder;
  const hasPrefabs = (path: string): boolean => files.findFolder(path, 'prefabs') !== undefined;
  for (let menus = start, depth = 0; depth <= DEEPEST_MENU; menus = folderOf(menus), depth++) {
    const isNamed = baseName(menus).toLowerCase() === 'menus';
    if (isNamed && (!hasPrefabs(start) || hasPrefabs(menus))) return { root: files.resolve(menus, '..'), menus };
  }
  return { root: start, menus: start };
}

/** What the user named: a Data folder, the game's folder around one, a `menus` folder in one, or an archive. */
export function namedLayer(written: string, currentFolder: string, files: FileTree): MenuLayer {
  const folder = files.findFolder(currentFolder, written);
  if (!folder) throw inputError('missing-folder', `the data folder ${written} does not exist`);
  if (baseName(folder).toLowerCase() === 'menus') return { root: files.resolve(folder, '..'), menus: folder };
  const root = files.findFolder(folder, 'Data') ?? folder;
  return { root, menus: files.resolve(root, 'menus') };
}

/** The layers in a mod's folder, or the one that the folder is part of. */
export function findLayers(folder: string, files: FileTree): MenuLayer[] {
  const layers: MenuLayer[] = [];
  for (const root of findDataFolders(files, folder)) {
    const menus = files.list(root).find('menus') && files.findFolder(root, 'menus');
    const isAside =
      NO_MENUS_BELOW.test(root.slice(folder.length)) || layers.some((layer) => menus && isBelow(layer.menus, menus));
    // A mod may itself be called Menus.
    if (menus && !isAside && !unlessFaulty(() => files.list(menus).find('menus'))) layers.push({ root, menus });
  }
  return layers.length > 0 ? layers : [layerAround(folder, files)];
}
