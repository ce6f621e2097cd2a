import { DataFolder } from '../../data/data-folder';
import type { FileTree } from '../../data/file-tree';
import { baseName, folderOf } from '../../data/paths';
import { unlessFaulty } from '../../text/diagnostic';

/** The files of one folder of `MCM/Config`. */
export interface FolderPaths {
  /** Undefined for a config that has been taken out of `MCM/Config`, whose folder says nothing. */
  readonly name: string | undefined;
  readonly config: string | undefined;
  readonly defaults: string | undefined;
  readonly keybinds: string | undefined;
}

/** A Data folder, with the files that the settings menu reads in it, loose or packed. */
export interface McmPaths {
  readonly root: string;
  readonly data: DataFolder;
  readonly folders: readonly FolderPaths[];
  readonly translations: readonly string[];
  /** The player's own settings. */
  readonly overrides: readonly string[];
}

/** What the search needs to know of a mod. */
export interface McmSearch {
  readonly files: FileTree;
  /** What the user named, and the one file that is asked about if that is what it is. */
  readonly path: string;
  readonly onlyFile: string | undefined;
  readonly dataFolder: string;
  /** The folders of its repository that look like Data, its own first. */
  readonly data: { readonly shippedFolders: readonly string[] };
}

/** The mod's own Data folder or, if that has no `MCM/Config`, the others of its repository that do. There is always one. */
export function findMcmPaths({ files, path, onlyFile, dataFolder, data }: McmSearch): [McmPaths, ...McmPaths[]] {
  const named = onlyFile ? folderOf(onlyFile) : path;
  const above = /^(.*)[\\/]mcm(?:[\\/]config(?:[\\/][^\\/]+)?)?$/i.exec(named)?.[1];
  const dataAt = (...roots: string[]): DataFolder =>
    new DataFolder(
      files,
      [...new Set(roots)].map((root) => ({ root })),
    );
  const hasConfig = (root: string): boolean => !dataAt(root).listingsOf('mcm/config').next().done;
  const nearest = [above ?? [], dataFolder].flat().find(hasConfig);
  // A menu that is kept apart from the scripts may still have its translations with them.
  const [first, ...rest] = nearest
    ? [pathsIn(nearest, dataAt(nearest))]
    : data.shippedFolders.filter(hasConfig).map((root) => pathsIn(root, dataAt(root, dataFolder)));
  if (first) return [first, ...rest];
  const loose = files.kindOf(named) === 'folder' ? folderPaths(dataAt(named), '', undefined) : undefined;
  const text = unlessFaulty(() => loose?.config && files.text(loose.config).source.text) ?? '';
  const isMenu = /"(?:modName|pageDisplayName|valueOptions)"/.test(text);
  return [{ ...pathsIn(dataFolder, dataAt(dataFolder)), folders: loose && isMenu ? [loose] : [] }];
}

export function filesOf({ folders, translations, overrides }: McmPaths): string[] {
  const own = folders.flatMap(({ config, defaults, keybinds }) =>
    [config, defaults, keybinds].flatMap((path) => path ?? []),
  );
  return [...own, ...translations, ...overrides];
}

function pathsIn(root: string, data: DataFolder): McmPaths {
  const mods = data.entries('mcm/config').filter((path) => data.files.kindOf(path) === 'folder');
  return {
    root,
    data,
    folders: mods
      .map(baseName)
      .sort()
      .map((name) => folderPaths(data, `mcm/config/${name}`, name)),
    translations: data.entries('interface/translations', /^(?!\.).*_.*\.txt$/i).sort(),
    overrides: data.entries('mcm/settings', /^[^.].*\.ini$/i).sort(),
  };
}

function folderPaths(data: DataFolder, folder: string, name: string | undefined): FolderPaths {
  const [config, defaults, keybinds] = ['config.json', 'settings.ini', 'keybinds.json'].map((file) =>
    data.find(`${folder}/${file}`),
  );
  return { name, config, defaults, keybinds };
}
