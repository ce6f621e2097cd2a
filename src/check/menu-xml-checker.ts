import { dirname, sep } from 'node:path';
import { hasExtension } from '../data/paths';
import { checkMenus } from '../menus/check/check-menus';
import { isPrefab } from '../menus/files/find-menus';
import { findLayers, layerAround } from '../menus/files/layers';
import { MenuFolder } from '../menus/files/menu-folder';
import type { Mod } from '../project/mod';
import { byPosition, type Diagnostic } from '../text/diagnostic';
import type { Checker } from './checker';

export const MENU_XML_CHECKER: Checker = {
  noun: 'menu file',
  find: (mod) => menuFoldersOf(mod).flatMap((folder) => askedFiles(mod, folder)),
  check: (mod) => menuFoldersOf(mod).flatMap((folder) => checkFolder(folder, mod)),
};

/** The Data folders with menus that a path names, or lies in. */
export function menuFoldersOf({ path, onlyFile, plan, options, files }: Mod): MenuFolder[] {
  if (onlyFile && !/\.(?:xml|txt)$/i.test(onlyFile)) return [];
  const uioRoot = /^(.*)[\\/]uio[\\/](?:public[\\/])?[^\\/]+\.txt$/i.exec(onlyFile ?? '')?.[1];
  const layers =
    onlyFile && uioRoot === undefined
      ? [layerAround(dirname(onlyFile), files)]
      : findLayers(uioRoot ?? (plan.projectFile ? plan.folder : path), files);
  return layers.map((layer) => new MenuFolder(layer, options, files));
}

function askedFiles({ path, onlyFile, plan }: Mod, folder: MenuFolder): readonly string[] {
  const file = onlyFile && folder.asListed(onlyFile);
  if (file) return folder.holds(file) || folder.injectionLists.includes(file) ? [file] : [];
  return [...folder.files, ...folder.injectionLists].filter((own) => plan.projectFile || own.startsWith(path + sep));
}

/** A prefab or an injection is checked where it is included, so it brings in the menus that may include it. */
function filesToLoad(asked: readonly string[], folder: MenuFolder): readonly string[] {
  const [first = ''] = asked;
  const isList = (file: string): boolean => !hasExtension(file, '.xml');
  if (!asked.some((file) => isList(file) || isPrefab(file, folder.layer))) return asked;
  const users = asked.length === 1 ? folder.usersOf(first) : undefined;
  return users && !users.some(isList)
    ? users
    : [...new Set([...asked.filter((file) => !isList(file)), ...folder.files])];
}

function checkFolder(folder: MenuFolder, mod: Mod): Diagnostic[] {
  const { layer } = folder;
  const asked = askedFiles(mod, folder);
  if (asked.length === 0) return [];
  const files = filesToLoad(asked, folder);
  const isOneMenu = mod.onlyFile !== undefined && files === asked;
  const workshop = folder.workshop(undefined, isOneMenu ? asked[0] : undefined);
  const menus = files.filter((file) => !isPrefab(file, layer));
  const prefabs = files.filter((file) => isPrefab(file, layer));
  checkMenus(workshop, menus, prefabs);

  // What is wrong in the game's or another mod's files matters only if it stops this mod's menu.
  const isOwn = (file: string): boolean =>
    file.startsWith(layer.root + sep) && mod.files.archiveOf(file) === mod.files.archiveOf(layer.root);
  const isWanted = ({ file, severity }: Diagnostic): boolean =>
    mod.onlyFile && !isOneMenu ? file === asked[0] : severity === 'error' || isOwn(file);
  return [...workshop.findings.diagnostics, ...folder.data.faults].filter(isWanted).sort(byFileAndPosition);
}

function byFileAndPosition(a: Diagnostic, b: Diagnostic): number {
  return a.file === b.file ? byPosition(a, b) : a.file < b.file ? -1 : 1;
}
