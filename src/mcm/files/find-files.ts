import { basename, dirname } from 'node:path';
import { type Folders, kindOf } from '../../data/file-tree';
import { FileReader } from '../../host/write';
import type { Mod } from '../../project/mod';
import { unlessFaulty } from '../../text/diagnostic';

/** The files of one folder of `MCM/Config`. */
export interface FolderPaths {
  /** Undefined for a config that has been taken out of `MCM/Config`, whose folder says nothing. */
  readonly name: string | undefined;
  readonly config: string | undefined;
  readonly defaults: string | undefined;
  readonly keybinds: string | undefined;
}

/** A Data folder, with the files that the settings menu reads in it. */
export interface McmPaths {
  readonly root: string;
  readonly folders: readonly FolderPaths[];
  readonly translations: readonly string[];
  /** The player's own settings. */
  readonly overrides: readonly string[];
}

/** How far under a mod's folder its repository may keep what it ships, as in `contrib/Distribution/Data`. */
const DEEPEST_ROOT = 4;

/** The mod's own Data folder or, if that has no `MCM/Config`, those under it that do. There is always one. */
export function findMcmPaths(mod: Mod): [McmPaths, ...McmPaths[]] {
  const { folders, dataFolder } = mod;
  const named = mod.onlyFile ? dirname(mod.onlyFile) : mod.path;
  const above = /^(.*)[\\/]mcm(?:[\\/]config(?:[\\/][^\\/]+)?)?$/i.exec(named)?.[1];
  const roots = above && childFolder(above, 'mcm/config', folders) ? [above] : rootsUnder(dataFolder, folders);
  const [first, ...rest] = roots.map((root) => pathsIn(root, folders));
  if (first) return [first, ...rest];
  const loose = kindOf(named) === 'folder' ? folderPaths(named, undefined, folders) : undefined;
  const isMenu = loose?.config && /"(?:modName|pageDisplayName|valueOptions)"/.test(textOf(loose.config));
  return [{ ...pathsIn(dataFolder, folders), folders: loose && isMenu ? [loose] : [] }];
}

export function filesOf({ folders, translations, overrides }: McmPaths): string[] {
  const own = folders.flatMap(({ config, defaults, keybinds }) =>
    [config, defaults, keybinds].flatMap((path) => path ?? []),
  );
  return [...own, ...translations, ...overrides];
}

/** Lists each folder on the way, so that a watcher learns of them. `path` is in lower case. */
function childFolder(base: string, path: string, folders: Folders): string | undefined {
  let folder = base;
  for (const part of path.split('/')) {
    const listing = unlessFaulty(() => folders.list(folder));
    const name = listing?.find(part);
    if (!listing || !name || kindOf(listing.child(name)) !== 'folder') return undefined;
    folder = listing.child(name);
  }
  return folder;
}

function textOf(path: string): string {
  return unlessFaulty(() => new FileReader().text(path).source.text) ?? '';
}

function rootsUnder(dataFolder: string, folders: Folders): string[] {
  let level = [dataFolder];
  for (let depth = 0; depth <= DEEPEST_ROOT && level.length > 0; depth++) {
    const roots = level.filter((folder) => childFolder(folder, 'mcm/config', folders));
    if (roots.length > 0) return roots.sort();
    // The folders of Data that hold assets can be vast.
    const worthSearching = (folder: string): boolean =>
      !/^(?:meshes|textures|sound|scripts|source)$/i.test(basename(folder));
    level = level
      .flatMap((folder) => unlessFaulty(() => folders.subfolders(folders.list(folder))) ?? [])
      .filter(worthSearching);
  }
  return [];
}

function pathsIn(root: string, folders: Folders): McmPaths {
  const filesIn = (path: string, extension: string): string[] => {
    const folder = childFolder(root, path, folders);
    const listing = folder === undefined ? undefined : folders.list(folder);
    return (
      listing
        ?.withExtension(extension)
        .sort()
        .map((name) => listing.child(name)) ?? []
    );
  };
  const config = childFolder(root, 'mcm/config', folders);
  const mods = config === undefined ? [] : folders.subfolders(folders.list(config)).sort();
  return {
    root,
    folders: mods.map((folder) => folderPaths(folder, basename(folder), folders)),
    translations: filesIn('interface/translations', '.txt').filter((path) => basename(path).includes('_')),
    overrides: filesIn('mcm/settings', '.ini'),
  };
}

function folderPaths(folder: string, name: string | undefined, folders: Folders): FolderPaths {
  const listing = folders.list(folder);
  const [config, defaults, keybinds] = ['config.json', 'settings.ini', 'keybinds.json'].map((file) => {
    const found = listing.find(file);
    return found && listing.child(found);
  });
  return { name, config, defaults, keybinds };
}
