import { basename, dirname } from 'node:path';
import { type Folders, kindOf } from '../../data/file-tree';
import { inputError, unlessFaulty } from '../../text/diagnostic';

/** One folder that would be merged into the game's Data. */
export interface Layer {
  readonly root: string;
  /** What stands for `Data/menus`. Menu files that lie loose in a folder make that folder both. */
  readonly menus: string;
}

/** A repository keeps its Data a few folders down. What is below these is never menu XML, and can be vast. */
const DEEPEST_DATA = 5;
const NO_MENUS_BELOW =
  /^(?:textures|meshes|sounds?|music|video|scripts|source|interface|node_modules|fomod|\..*|.*\.\w{2,4})$/i;
/** How far below `menus` a menu may lie. A folder of that name further up is something else. */
const DEEPEST_MENU = 3;

/** The layer that a folder of menu files or prefabs belongs to. */
export function layerAround(folder: string, folders: Folders): Layer {
  const start = /^(.+)[\\/]prefabs(?:[\\/]|$)/i.exec(folder)?.[1] ?? folder;
  const hasPrefabs = (path: string): boolean => folders.findFolder(path, 'prefabs') !== undefined;
  for (let menus = start, depth = 0; depth <= DEEPEST_MENU; menus = dirname(menus), depth++) {
    const isNamed = basename(menus).toLowerCase() === 'menus';
    if (isNamed && (!hasPrefabs(start) || hasPrefabs(menus))) return { root: dirname(menus), menus };
  }
  return { root: start, menus: start };
}

/** A folder that the user named: a Data folder, the game's folder around one, or a `menus` folder in one. */
export function namedLayer(written: string, currentFolder: string, folders: Folders): Layer {
  const folder = folders.findFolder(currentFolder, written);
  if (!folder) throw inputError('missing-folder', `the data folder ${written} does not exist`);
  if (basename(folder).toLowerCase() === 'menus') return { root: dirname(folder), menus: folder };
  const root = folders.findFolder(folder, 'Data') ?? folder;
  return { root, menus: folders.resolve(root, 'menus') };
}

/** The layers in a mod's folder, or the one that the folder is part of. */
export function findLayers(folder: string, folders: Folders): Layer[] {
  const layers: Layer[] = [];
  const search = (path: string, depth: number): void => {
    const listing = unlessFaulty(() => folders.list(path));
    for (const name of listing?.names.filter((entry) => !NO_MENUS_BELOW.test(entry) || isVersioned(entry)) ?? []) {
      const child = listing?.child(name) as string;
      if (kindOf(child) !== 'folder') continue;
      if (name.toLowerCase() === 'menus' && !findsMenusIn(child, folders)) layers.push({ root: path, menus: child });
      else if (depth < DEEPEST_DATA) search(child, depth + 1);
    }
  };
  search(folder, 0);
  return layers.length > 0 ? layers : [layerAround(folder, folders)];
}

/** A mod's folder may be named like `HUD 1.20`, which is not an extension. */
function isVersioned(name: string): boolean {
  return /\d\.\d+[a-z]?$/i.test(name);
}

/** A mod may itself be called Menus. */
function findsMenusIn(folder: string, folders: Folders): boolean {
  return unlessFaulty(() => folders.list(folder).find('menus')) !== undefined;
}
