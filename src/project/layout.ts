import { basename, dirname, sep } from 'node:path';
import type { Folders, Listing } from '../data/file-tree';
import { GAMES } from '../games/games';
import type { GameProfile } from '../games/profile';

/** Where a mod with no project file keeps its scripts. */
export interface Layout {
  /** The folder that would be merged into the game's Data: where plugins are. */
  readonly dataFolder: string;
  readonly output: string;
  readonly sourceFolders: readonly string[];
  /** Folders beside the sources that hold the game's or an extender's scripts. */
  readonly importFolders: readonly string[];
  /** The games whose mods are laid out this way, likeliest first. */
  readonly games: readonly GameProfile[];
}

const USER_LAYOUT = 'Scripts/Source/User';
const LAYOUTS: readonly { readonly sources: string; readonly games: readonly GameProfile[] }[] = [
  { sources: USER_LAYOUT, games: GAMES.filter((game) => game.syntax.extended) },
  { sources: 'Source/Scripts', games: GAMES.filter((game) => !game.syntax.extended) },
  { sources: 'Scripts/Source', games: GAMES },
];

/** `folder` may be a mod's own, or one of its source folders. */
export function findLayout(folder: string, folders: Folders): Layout {
  for (const dataFolder of [folder, folders.findFolder(folder, 'Data')]) {
    const layout = dataFolder && layoutUnder(dataFolder, folders);
    if (layout) return layout;
  }
  const slashed = `${folder.replaceAll(sep, '/').toLowerCase()}/`;
  for (const { sources, games } of LAYOUTS) {
    const at = slashed.lastIndexOf(`/${sources.toLowerCase()}/`);
    if (at < 0) continue;
    const dataFolder = folder.slice(0, at) || sep;
    const importFolders = layoutUnder(dataFolder, folders)?.importFolders ?? [];
    return {
      dataFolder,
      output: folders.resolve(dataFolder, 'Scripts'),
      sourceFolders: [folder],
      importFolders,
      games,
    };
  }
  const dataFolder = basename(folder).toLowerCase() === 'scripts' ? dirname(folder) : folder;
  return {
    dataFolder,
    output: folders.resolve(dataFolder, 'Scripts'),
    sourceFolders: [folder],
    importFolders: [],
    games: GAMES,
  };
}

function layoutUnder(dataFolder: string, folders: Folders): Layout | undefined {
  const found = LAYOUTS.flatMap(({ sources, games }) => {
    const path = folders.findFolder(dataFolder, sources);
    return path && folders.walk(path).some(holdsScripts) ? [{ path, sources, games }] : [];
  });
  const [first] = found;
  if (!first) return undefined;
  const output = folders.resolve(dataFolder, 'Scripts');
  if (first.sources !== USER_LAYOUT) {
    return { dataFolder, output, sourceFolders: found.map(({ path }) => path), importFolders: [], games: first.games };
  }
  // Beside User are the game's scripts in Base, and the extender's and other people's around it.
  const shared = dirname(first.path);
  const importFolders = [shared, ...['F4SE', 'Base'].flatMap((name) => folders.findFolder(shared, name) ?? [])];
  return { dataFolder, output, sourceFolders: [first.path], importFolders, games: first.games };
}

export function holdsScripts(listing: Listing): boolean {
  return listing.withExtension('.psc').length > 0;
}
