import { basename, dirname, relative, sep } from 'node:path';
import type { FileTree } from '../data/file-tree';
import { type Listing, VISIBLE } from '../data/listing';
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

/** Where a Data folder may have sources, in import order. */
export const SOURCE_FOLDERS: readonly string[] = [...LAYOUTS.map(({ sources }) => sources), 'Scripts/Source/Base'];

/** What the games, their extenders and the common frameworks read from Data. The rest is the author's own. */
export const DATA_SUBFOLDER: RegExp =
  /^(?:scripts|source|mcm|interface|skse|f4se|sfse|seq|strings|meshes|textures|materials|geometries|sound|music|video|programs|terrain|grass|vis|lodsettings|dialogueviews|shadersfx|calientetools|tools|nemesis_engine|pandora_engine|netscriptframework|platform|lightplacer|mapmarkers|particles|planetdata|fomod|menus|uio|fonts)$/i;

/** Where an archive's mod begins: many wrap it in one folder, as a download of a repository does. A folder is its own top. */
export function topOf(path: string, files: FileTree): string {
  for (let top = path, isPacked = files.isArchive(path); ; ) {
    const listing = isPacked ? files.list(top) : undefined;
    const [only, other] = listing?.matching(VISIBLE).filter((name) => name !== '__MACOSX') ?? [];
    isPacked = only !== undefined && other === undefined && !DATA_SUBFOLDER.test(only);
    if (!listing || !isPacked || files.kindOf(listing.child(only as string)) !== 'folder') return top;
    top = listing.child(only as string);
  }
}

/** `folder` may be a mod's own, or one of its source folders. */
export function findLayout(folder: string, files: FileTree): Layout {
  for (const dataFolder of [folder, files.findFolder(folder, 'Data')]) {
    const layout = dataFolder && layoutUnder(dataFolder, files);
    if (layout) return layout;
  }
  const slashed = `${folder.replaceAll(sep, '/').toLowerCase()}/`;
  for (const { sources, games } of LAYOUTS) {
    const at = slashed.lastIndexOf(`/${sources.toLowerCase()}/`);
    if (at < 0) continue;
    const dataFolder = folder.slice(0, at) || sep;
    const importFolders = layoutUnder(dataFolder, files)?.importFolders ?? [];
    return {
      dataFolder,
      output: files.resolve(dataFolder, 'Scripts'),
      sourceFolders: [folder],
      importFolders,
      games,
    };
  }
  const dataFolder = basename(folder).toLowerCase() === 'scripts' ? dirname(folder) : folder;
  return {
    dataFolder,
    output: files.resolve(dataFolder, 'Scripts'),
    sourceFolders: [folder],
    importFolders: [],
    games: GAMES,
  };
}

function layoutUnder(dataFolder: string, files: FileTree): Layout | undefined {
  const found = LAYOUTS.flatMap(({ sources, games }) => {
    const path = files.findFolder(dataFolder, sources);
    return path && files.walk(path).some(holdsScripts) ? [{ path, sources, games }] : [];
  });
  const [first] = found;
  if (!first) return undefined;
  const output = files.resolve(dataFolder, 'Scripts');
  if (first.sources !== USER_LAYOUT) {
    return { dataFolder, output, sourceFolders: found.map(({ path }) => path), importFolders: [], games: first.games };
  }
  // Beside User are the game's scripts in Base, and the extender's and other people's around it.
  const shared = dirname(first.path);
  const importFolders = [shared, ...['F4SE', 'Base'].flatMap((name) => files.findFolder(shared, name) ?? [])];
  return { dataFolder, output, sourceFolders: [first.path], importFolders, games: first.games };
}

export function holdsScripts(listing: Listing): boolean {
  return listing.withExtension('.psc').length > 0;
}

export function scriptsIn(listing: Listing): string[] {
  return listing.withExtension('.psc').map((name) => listing.child(name));
}

/** The folder that would be merged into the game's Data, for a mod's own folder or one of its source folders. */
export function dataFolderOf(folder: string, files: FileTree): string {
  const { dataFolder } = findLayout(folder, files);
  return (dataFolder === folder && files.findFolder(folder, 'Data')) || dataFolder;
}

/** Whether a folder, or one between it and `root`, is named as authors name their old copies. */
export function isBackup(folder: string, root: string): boolean {
  const named = /(?:^|[^a-z])(?:back-?ups?|bak|old|archived?|deprecated|obsolete|unused|copy)(?:[^a-z]|$)/i;
  return named.test(relative(root, folder));
}

/** Of two scripts with one name the first is built, and that must never be the backup. */
export function backupsLast(listings: readonly Listing[], root: string): Listing[] {
  const backups = new Set(listings.filter(({ path }) => isBackup(path, root)));
  return [...listings.filter((listing) => !backups.has(listing)), ...backups];
}
