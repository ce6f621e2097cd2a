import { basename, relative, sep } from 'node:path';
import { archivesIn } from '../data/data-folder';
import type { FileTree } from '../data/file-tree';
import type { Listing } from '../data/listing';
import { Declarations } from '../games/declarations';
import type { GameProfile } from '../games/profile';
import { isWithin } from '../host/paths';
import { findMcmPaths } from '../mcm/files/find-files';
import { rulesOfConfigs } from '../mcm/rules';
import { type Diagnostic, inputError, unlessFaulty } from '../text/diagnostic';
import { guessGame } from './guess-game';
import { requireImports, sourceFoldersOf } from './imports/dependencies';
import { findFlagsFile } from './imports/flags-lookup';
import { gameOfCompiledScripts, gameOfImports, gameOfPaths, gameOfPlugins } from './imports/game-evidence';
import { findGameInstall } from './imports/game-install';
import { distinctRoots, type ImportRoot, rootOf, rootsOfLooseFragments } from './imports/import-roots';
import { type Clue, tellGame } from './imports/tell-game';
import { backupsLast, dataFolderOf, findLayout, holdsScripts, type Layout, scriptsIn } from './layout';
import { cachePathOf, ModData, type ModPlaces, requirePlugins } from './mod-data';
import { packagesOf } from './packages';
import { type Options, type Plan, settingsFrom } from './plan';
import { PLUGIN_TEXT } from './plugins/plugin-files';
import { withoutNamesakes } from './script-names';
import type { Settings } from './settings';
import { withoutTestsFolder } from './test-folders';

const STUBS_FOLDER = /(?:^|[\\/])(?:stubs?|headers?|dependencies|deps|third[-_ ]?party|vendor)(?:[\\/]|$)/i;

/** Works out the job for a mod that has no project file, from where its files lie. */
export function planFolder(
  folder: string,
  layout: Layout,
  options: Options,
  purpose: Settings['purpose'],
  files: FileTree,
): Plan {
  const { currentFolder } = options;
  const given = requireImports(currentFolder, options.imports, files);
  const found = foldersWithSources(folder, layout, given, files);
  const listings = purpose === 'build' ? withoutTestsFolder(found, folder, files) : found;
  const named = [...sourceFoldersOf(given, files), ...layout.importFolders];
  const roots = new Map([...listings.map(({ path }) => path), ...named].map((path) => [path, rootOf(path, files)]));

  // With no sources to build, a folder of compiled scripts is one to run.
  const isCompiled = listings.length === 0 && files.list(folder).withExtension('.pex').length > 0;
  const usual = isCompiled ? folder : layout.output;
  const output = options.output === undefined ? usual : files.resolve(currentFolder, options.output);
  const dataFolder = dataFolderOf(folder, files);
  const places: ModPlaces = {
    repository: isWithin(dataFolder, folder) ? dataFolder : folder,
    folder: dataFolder,
    output,
    cache: cachePathOf(folder, output, 'build', files),
    plugins: requirePlugins(currentFolder, options.plugins, files),
  };
  const own = new ModData(files, given, places);
  if (listings.length === 0 && !options.allowsNoScripts && !own.plugins.some((path) => PLUGIN_TEXT.test(path)))
    throw inputError('no-input', `there are no .psc files in ${folder}; sedge init makes a new mod`);

  const guessing = { imports: distinctRoots([...roots.values()]), flagsFile: undefined, output };
  const [game, gameReason] = tellGame(options, cluesOf(layout, own, [...roots.keys()], options, files)) ?? [
    guessGame(
      layout.games,
      listings.flatMap(scriptsIn),
      (each) => settingsFrom(each, guessing, options, purpose),
      files,
    ),
    'guessed from the scripts; --game overrides',
  ];

  const borrowed = borrowedFolders(listings, folder, layout, roots, game);
  const built = listings.filter((listing) => !borrowed.includes(listing));
  const local = [...built.map(({ path }) => path), ...named, ...borrowed.map(({ path }) => path)];
  const install = findGameInstall(game, local, options.gameFolder, options.environment, files);
  const imports = distinctRoots([
    ...(game.syntax.extended ? built.flatMap((listing) => rootsOfLooseFragments(listing, files)) : []),
    ...[...local, ...install.sources].map((path) => roots.get(path) ?? { path, namespace: '' }),
  ]);

  const diagnostics: Diagnostic[] = [];
  const scripts = withoutNamesakes(
    (built.length > 0 ? built : listings).flatMap(scriptsIn),
    imports,
    files,
    diagnostics,
  );
  const flagsFile = findFlagsFile(options.flags, [currentFolder, ...local, ...install.sources], files, game);
  const settings = settingsFrom(game, { imports, flagsFile, output }, options, purpose);
  const data = install.data ? new ModData(files, given, places, install.data) : own;
  return { settings, scripts, data, game, gameReason, folder, projectFile: undefined, diagnostics };
}

/** A release may have its sources only in its archive. */
function foldersWithSources(folder: string, layout: Layout, imports: readonly string[], files: FileTree): Listing[] {
  const under = ({ sourceFolders }: Layout): Listing[] =>
    sourceFolders.flatMap((source) => files.walk(source)).filter(holdsScripts);
  const loose = backupsLast(under(layout), folder);
  const isTests = ({ path }: Listing): boolean => /^tests(?:[\\/]|$)/i.test(relative(folder, path));
  if (!loose.every(isTests)) return loose;
  const archives = archivesIn(files, dataFolderOf(folder, files)).filter((archive) => !imports.includes(archive));
  return [...archives.flatMap((archive) => unlessFaulty(() => under(findLayout(archive, files))) ?? []), ...loose];
}

/**
 * Mods keep copies of the game's scripts, and stubs of libraries, in a subfolder to compile against. Shipping those
 * would override the real ones.
 */
function borrowedFolders(
  listings: readonly Listing[],
  folder: string,
  layout: Layout,
  roots: ReadonlyMap<string, ImportRoot>,
  game: GameProfile,
): Listing[] {
  const engine = new Declarations(game.engineApi());
  const isOfLibrary = (key: string): boolean => {
    const owner = packagesOf(game).find(key)?.package;
    return owner?.role === 'library' && !owner.mod;
  };
  const copies = listings.filter((listing) => {
    const root = roots.get(listing.path);
    if (layout.sourceFolders.includes(listing.path) || !root) return false;
    if (STUBS_FOLDER.test(relative(folder, root.path))) return true;
    if (root.path !== listing.path || root.namespace) return false;
    const keys = listing.withExtension('.psc').map((name) => basename(name.toLowerCase(), '.psc'));
    return keys.some((key) => engine.has(key)) || keys.filter(isOfLibrary).length * 2 > keys.length;
  });
  return listings.filter(({ path }) => copies.some((copy) => (path + sep).startsWith(copy.path + sep)));
}

function cluesOf(layout: Layout, data: ModData, imports: readonly string[], options: Options, files: FileTree): Clue[] {
  const { output } = data.places as ModPlaces;
  const compiled = (): string[] => [output, ...data.archives()].flatMap((path) => files.findFolder(path, '.') ?? []);
  return [
    ['from the game folder', () => gameOfPaths([options.gameFolder ?? ''])],
    ['from the plugin', () => gameOfPlugins(data.plugins, files)],
    ['from the imports', () => gameOfImports(imports, files)],
    ['from the compiled scripts; --game overrides', () => gameOfCompiledScripts(compiled(), files)],
    ['from the settings menu; --game overrides', () => gameOfMenus(layout, data, files)],
    ['from the folder layout', () => (layout.games.length === 1 ? layout.games[0] : undefined)],
  ];
}

/** Only among the games that the layout leaves open, since the words of a menu are weaker evidence. */
function gameOfMenus({ dataFolder, games }: Layout, data: ModData, files: FileTree): GameProfile | undefined {
  if (games.length === 1) return undefined;
  const [{ folders }] = findMcmPaths({ files, path: dataFolder, onlyFile: undefined, dataFolder, data });
  const texts = folders.flatMap(({ config }) => (config && unlessFaulty(() => files.text(config).source.text)) ?? []);
  return games.find(({ id }) => id === rulesOfConfigs(texts)?.game);
}
