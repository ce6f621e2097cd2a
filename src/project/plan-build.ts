import { basename, dirname, sep } from 'node:path';
import { Folders, hasExtension, kindOf, type Listing } from '../data/file-tree';
import { EngineApi } from '../games/engine-api';
import type { GameProfile } from '../games/profile';
import { FileReader } from '../host/write';
import { rulesOfConfigs } from '../mcm/rules';
import { type Diagnostic, inputError, unlessFaulty } from '../text/diagnostic';
import { guessGame } from './guess-game';
import { findFlagsFile } from './imports/flags-lookup';
import { gameOfCompiledScripts, gameOfImports, gameOfPaths, gameOfPlugins } from './imports/game-evidence';
import { findGameSources } from './imports/game-install';
import { distinctRoots, type ImportRoot, rootOf } from './imports/import-roots';
import { type Clue, tellGame } from './imports/tell-game';
import { findLayout, holdsScripts, type Layout } from './layout';
import { type Options, type Plan, settingsFrom } from './plan';
import { requireImportFolders, scriptsIn } from './plan-compile';
import { findPluginTexts, PLUGIN_TEXT } from './plugins/plugin-files';
import { withoutNamesakes } from './script-names';
import type { Settings } from './settings';
import { withoutTestsFolder } from './test-folders';

type Purpose = Settings['purpose'];

/** Works out the job for a mod's folder, a project file, or one script of a mod. */
export async function planBuild(written: string, options: Options, purpose: Purpose, folders: Folders): Promise<Plan> {
  const path = folders.resolve(options.currentFolder, written);
  const kind = kindOf(path);
  if (!kind) throw inputError('no-input', `${written} does not exist`);
  if (kind === 'file' && hasExtension(path, '.psc')) {
    const plan =
      (await planOfProjectWith(path, options, purpose, folders)) ??
      (await planBuild(projectAround(dirname(path), folders), options, purpose, folders));
    return { ...plan, scripts: [path], wholeProject: plan.scripts };
  }
  if (kind === 'file' && PLUGIN_TEXT.test(path)) return planBuild(dirname(path), options, purpose, folders);
  if (kind === 'file' && !hasExtension(path, '.ppj'))
    throw inputError('no-input', `${written} is not a folder, a .ppj or a .psc file`);

  const layout = kind === 'folder' ? findLayout(path, folders) : undefined;
  const projectFile = layout ? findProjectFile([path, ...layout.sourceFolders], folders) : path;
  if (projectFile) return (await import('./ppj/plan-project')).planProject(projectFile, options, purpose, folders);
  return planFolder(path, layout as Layout, options, purpose, folders);
}

/** The nearest project file above a script that lists it. Those that cannot be read are passed over. */
async function planOfProjectWith(
  script: string,
  options: Options,
  purpose: Purpose,
  folders: Folders,
): Promise<Plan | undefined> {
  // A watch follows every folder that `folders` has listed, and these reach up to the root of the disk.
  const above = new Folders();
  for (let folder = dirname(script); folder !== dirname(folder); folder = dirname(folder)) {
    const listing = unlessFaulty(() => above.list(folder));
    for (const path of listing?.withExtension('.ppj').map((name) => listing.child(name)) ?? []) {
      const { planProject } = await import('./ppj/plan-project');
      const plan = unlessFaulty(() => planProject(path, options, purpose, folders));
      if (plan?.scripts.includes(script)) return plan;
    }
  }
  return undefined;
}

/** The mod that a source folder belongs to. */
function projectAround(folder: string, folders: Folders): string {
  const { dataFolder } = findLayout(folder, folders);
  return dataFolder === folder ? rootOf(folder, folders, new FileReader(), false).path : dataFolder;
}

function findProjectFile(places: readonly string[], folders: Folders): string | undefined {
  for (const listing of places.map((place) => folders.list(place))) {
    const names = listing.withExtension('.ppj');
    if (names.length > 1)
      throw inputError('no-input', `${listing.path} has several project files; name one of ${names.join(', ')}`);
    if (names[0]) return listing.child(names[0]);
  }
  return undefined;
}

function planFolder(folder: string, layout: Layout, options: Options, purpose: Purpose, folders: Folders): Plan {
  const reader = new FileReader();
  const found = layout.sourceFolders.flatMap((source) => folders.walk(source)).filter(holdsScripts);
  const listings = purpose === 'build' ? withoutTestsFolder(found, folder, reader) : found;
  if (listings.length === 0 && !options.allowsNoScripts && !hasPluginText(folder, folders))
    throw inputError('no-input', `there are no .psc files in ${folder}; sedge init makes a new mod`);
  const named = [...requireImportFolders(options, folders), ...layout.importFolders];
  const roots = new Map(
    [...listings.map(({ path }) => path), ...named].map((path) => [path, rootOf(path, folders, reader)]),
  );
  const rootsOf = (paths: readonly string[]): ImportRoot[] =>
    paths.map((path) => roots.get(path) ?? { path, namespace: '' });
  // With no sources to build, a folder of compiled scripts is one to run.
  const isCompiled = listings.length === 0 && folders.list(folder).withExtension('.pex').length > 0;
  const usual = isCompiled ? folder : layout.output;
  const output = options.output === undefined ? usual : folders.resolve(options.currentFolder, options.output);

  const [game, gameReason] = tellGame(options, cluesOf(layout, [...roots.keys()], output, options, folders)) ?? [
    guessGame(layout.games, listings.flatMap(scriptsIn), (candidate) =>
      settingsFrom(
        candidate,
        { imports: distinctRoots([...roots.values()]), flagsFile: undefined, output },
        options,
        purpose,
      ),
    ),
    'guessed from the scripts; --game overrides',
  ];

  const engine = new EngineApi(game.engineApi);
  const copies = listings.filter(
    (listing) => !layout.sourceFolders.includes(listing.path) && holdsCopiesOfEngine(listing, roots, engine),
  );
  const own = listings.filter(({ path }) => !copies.some((copy) => (path + sep).startsWith(copy.path + sep)));
  const borrowed = listings.filter((listing) => !own.includes(listing));
  const local = [...own.map(({ path }) => path), ...named, ...borrowed.map(({ path }) => path)];
  const installed = findGameSources(game, local, options.gameFolder, options.environment, folders);
  const imports = distinctRoots(rootsOf([...local, ...installed]));

  const diagnostics: Diagnostic[] = [];
  const scripts = withoutNamesakes((own.length > 0 ? own : listings).flatMap(scriptsIn), imports, diagnostics);
  const flagsFile = findFlagsFile(options.flags, [options.currentFolder, ...local, ...installed], folders, game);
  const settings = settingsFrom(game, { imports, flagsFile, output }, options, purpose);
  return { settings, scripts, game, gameReason, folder, projectFile: undefined, diagnostics };
}

function hasPluginText(folder: string, folders: Folders): boolean {
  return findPluginTexts({ dataFolder: folders.findFolder(folder, 'Data') ?? folder, folders }).length > 0;
}

/** Mods keep copies of the game's scripts in a subfolder to compile against. Shipping those would override the game's. */
function holdsCopiesOfEngine(listing: Listing, roots: ReadonlyMap<string, ImportRoot>, engine: EngineApi): boolean {
  const root = roots.get(listing.path);
  if (root?.path !== listing.path || root.namespace) return false;
  return listing.withExtension('.psc').some((name) => engine.has(basename(name.toLowerCase(), '.psc')));
}

function cluesOf(
  layout: Layout,
  imports: readonly string[],
  output: string,
  options: Options,
  folders: Folders,
): Clue[] {
  return [
    ['from the game folder', () => gameOfPaths([options.gameFolder ?? ''])],
    ['from the plugin', () => gameOfPlugins(layout.dataFolder, folders)],
    ['from the imports', () => gameOfImports(imports, folders)],
    [
      'from the compiled scripts; --game overrides',
      () => (kindOf(output) === 'folder' ? gameOfCompiledScripts(output, folders) : undefined),
    ],
    ['from the settings menu; --game overrides', () => gameOfMenus(layout, folders)],
    ['from the folder layout', () => (layout.games.length === 1 ? layout.games[0] : undefined)],
  ];
}

/** Only among the games that the layout leaves open, since the words of a menu are weaker evidence. */
function gameOfMenus({ dataFolder, games }: Layout, folders: Folders): GameProfile | undefined {
  const parent = games.length > 1 && folders.findFolder(dataFolder, 'MCM/Config');
  if (!parent) return undefined;
  const paths = folders.subfolders(folders.list(parent)).flatMap((path) => folders.findFile(path, 'config.json') ?? []);
  const reader = new FileReader();
  const rules = rulesOfConfigs(paths.flatMap((path) => unlessFaulty(() => reader.text(path).source.text) ?? []));
  return games.find(({ id }) => id === rules?.game);
}
