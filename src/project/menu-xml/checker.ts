import { dirname, sep } from 'node:path';
import { checkMenus } from '../../menus/check/check-menus';
import { injectionLists } from '../../menus/syntax/injections';
import { byPosition, type Diagnostic } from '../../text/diagnostic';
import type { Checker } from '../check/checker';
import type { Mod } from '../mod';
import { layerAround } from './data-folders';
import { findLayers, isPrefab } from './find-menus';
import { MenuFolder } from './open-menus';

export const MENU_XML_CHECKER: Checker = {
  noun: 'menu file',
  find: (mod) => menuFoldersOf(mod).flatMap((folder) => askedFiles(mod, folder)),
  check: (mod, files) => menuFoldersOf(mod).flatMap((folder) => checkFolder(folder, new Set(files), mod)),
};

/** The Data folders with menus that a path names, or lies in. */
export function menuFoldersOf({ path, onlyFile, plan, options, memory, folders }: Mod): MenuFolder[] {
  if (onlyFile && !/\.(?:xml|txt)$/i.test(onlyFile)) return [];
  const uioRoot = /^(.*)[\\/]uio[\\/]/i.exec(onlyFile ?? '')?.[1];
  const layers =
    onlyFile && uioRoot === undefined
      ? [layerAround(dirname(onlyFile))]
      : findLayers(uioRoot ?? (plan.projectFile ? plan.folder : path), folders);
  return layers.map((layer) => new MenuFolder(layer, options, memory));
}

function askedFiles({ path, onlyFile, plan }: Mod, folder: MenuFolder): readonly string[] {
  const lists = injectionLists(folder.data).filter((list) => list.startsWith(folder.layer.root + sep));
  if (onlyFile) return folder.holds(onlyFile) || lists.includes(onlyFile) ? [onlyFile] : [];
  return [...folder.files, ...lists].filter((file) => plan.projectFile || file.startsWith(path + sep));
}

function checkFolder(folder: MenuFolder, asked: ReadonlySet<string>, { onlyFile }: Mod): Diagnostic[] {
  const { layer, files } = folder;
  const own = [...asked].filter((file) => file.startsWith(layer.root + sep));
  if (own.length === 0) return [];
  // A prefab is checked where it is included, so to check one takes all the menus.
  const needsAll = own.some((file) => isPrefab(file, layer) || !/\.xml$/i.test(file));
  const checked = new Set([...own.filter((file) => folder.holds(file)), ...(needsAll ? files : [])]);
  const workshop = folder.workshop(undefined, onlyFile && !needsAll ? onlyFile : undefined);
  const prefabs = [...checked].filter((file) => isPrefab(file, layer));
  checkMenus(
    workshop,
    [...checked].filter((file) => !isPrefab(file, layer)),
    prefabs,
  );

  // What is wrong in the game's or another mod's files matters only if it stops this mod's menu.
  const isWanted = ({ file, severity }: Diagnostic): boolean =>
    asked.has(file) || (onlyFile && needsAll ? false : severity === 'error' || file.startsWith(layer.root + sep));
  const byFile = (a: Diagnostic, b: Diagnostic): number =>
    a.file === b.file ? byPosition(a, b) : a.file < b.file ? -1 : 1;
  return workshop.findings.diagnostics.filter(isWanted).sort(byFile);
}
