import { basename, dirname } from 'node:path';
import type { FileTree } from '../../data/file-tree';
import type { Listing } from '../../data/listing';
import { baseName, hasExtension } from '../../data/paths';
import { findGame } from '../../games/games';
import type { GameProfile } from '../../games/profile';
import { isWithin } from '../../host/paths';
import { type Diagnostic, fileDiagnostic, inputError, isError, type Severity } from '../../text/diagnostic';
import { entryOf } from '../../text/maps';
import { requireImports, sourceFoldersOf } from '../imports/dependencies';
import { findFlagsFile } from '../imports/flags-lookup';
import { gameOfFlagsFile, gameOfImports, gameOfPaths, gameOfPlugins } from '../imports/game-evidence';
import { findGameInstall } from '../imports/game-install';
import { ImportFolders } from '../imports/import-folders';
import { distinctRoots, type ImportRoot, rootOf, rootOfScript } from '../imports/import-roots';
import { type ToldGame, tellGame } from '../imports/tell-game';
import { backupsLast, dataFolderOf, findLayout, holdsScripts, scriptsIn } from '../layout';
import { cachePathOf, ModData, type ModPlaces, requirePlugins } from '../mod-data';
import { type Options, type Plan, settingsFrom } from '../plan';
import { scriptKey } from '../plan-compile';
import { withoutNamesakes } from '../script-names';
import type { Settings } from '../settings';
import { AuthorPaths, whyAbsent } from './author-paths';
import type { FolderSetting, PackSetting, ProjectFile, Setting } from './project-file';
import { readProjectFile } from './read-project';

const REMOTE = /^https?:\/\//i;
/** How the folders of the games' and their extenders' sources are usually named. Only a message depends on it. */
const GAME_SOURCES = /skyrim|fallout|starfield|skse|f4se|sfse|vanilla|\b(?:base|data)\b/i;

/** Works out the job that a `.ppj` describes. `named` is the folder in which it was found, if the user did not name it. */
export function planProject(
  path: string,
  options: Options,
  purpose: Settings['purpose'],
  files: FileTree,
  named: string = dirname(path),
): Plan {
  const project = readProjectFile(files.text(path).source, options.environment, options.gameFolder);
  const dataFolder = dataFolderOf(dirname(path), files);
  return new ProjectPlanner(project, options, files, isWithin(dataFolder, named) ? dataFolder : named).plan(purpose);
}

class ProjectPlanner {
  private readonly project: ProjectFile;
  private readonly options: Options;
  private readonly files: FileTree;
  private readonly base: string;
  private readonly repository: string;
  private readonly author: AuthorPaths;
  private readonly diagnostics: Diagnostic[];
  /** The imports that cannot be used here, as they are written. */
  private readonly lacking: string[] = [];
  /** Folders of the clone that such an import may have meant. */
  private readonly standIns: string[] = [];
  private readonly walks = new Map<string, readonly Listing[]>();

  constructor(project: ProjectFile, options: Options, files: FileTree, repository: string) {
    this.project = project;
    this.options = options;
    this.files = files;
    this.base = dirname(project.path);
    this.repository = repository;
    this.author = new AuthorPaths(project, repository, files);
    this.diagnostics = [...project.warnings];
  }

  plan(purpose: Settings['purpose']): Plan {
    const { project, options, files, base, diagnostics } = this;
    const given = [
      ...project.imports.flatMap((setting) => this.importFolder(setting) ?? []),
      // Unlike the other flags, these yield to the project, as they do in Bethesda's compiler.
      ...requireImports(options.currentFolder, options.imports, files),
    ];
    const named = [...new Set([...sourceFoldersOf(given, files), ...this.standIns])];
    const places = this.places();
    const [game, gameReason] = this.gameOfProject(named, new ModData(files, given, places));
    const toRoot = (path: string): ImportRoot => (game.syntax.extended ? rootOf(path, files) : { path, namespace: '' });
    const namedRoots = named.map(toRoot);
    const install = findGameInstall(game, named, options.gameFolder, options.environment, files);

    const reachable = [...namedRoots, toRoot(base)];
    const filled = project.folders
      .flatMap((setting) => this.sourceFolders(setting, named, reachable))
      .filter(holdsScripts);
    const searched = new ImportFolders(reachable, files);
    const listed = project.scripts.flatMap((setting) => this.script(setting, searched, named) ?? []);
    const rivals = subfoldersWithRivals(filled, toRoot);
    const homes = [
      ...filled.filter((listing) => !rivals.includes(listing)).map(({ path }) => toRoot(path)),
      ...listed.map((path) => rootOfScript(path, files)),
    ];
    const imports = distinctRoots([
      ...homes.filter((home) => !namedRoots.some((root) => root.path === home.path)),
      // Pyro imports the project's own folder before the others.
      ...(this.isImportable(game) && !named.includes(base) ? [toRoot(base)] : []),
      ...namedRoots,
      ...rivals.map(({ path }) => toRoot(path)),
      ...install.sources.map(toRoot),
    ]);

    const scripts = withoutNamesakes([...listed, ...filled.flatMap(scriptsIn)], imports, files, diagnostics);
    if (scripts.length === 0 && !project.packs && !diagnostics.some(isError))
      throw inputError('no-input', 'this project has no scripts; name some under Folders or Scripts', project.path, 1);
    const flagsFolders = [...new Set([base, ...named, ...install.sources, options.currentFolder])];
    const flagsFile =
      options.flags === undefined
        ? findFlagsFile(this.flags(), flagsFolders, files, game, { file: project.path, line: project.flags?.line ?? 0 })
        : findFlagsFile(options.flags, flagsFolders, files, game);
    const merged: Options = {
      ...options,
      assembly: options.assembly ?? project.assembly,
      optimize: options.optimize ?? project.optimize,
      release: options.release ?? project.release,
      final: options.final ?? project.final,
    };
    const settings = settingsFrom(game, { imports, flagsFile, output: places.output }, merged, purpose);
    const data = new ModData(files, given, places, install.data);
    diagnostics.sort((a, b) => a.line - b.line);
    return {
      settings,
      scripts,
      data,
      game,
      gameReason,
      folder: base,
      projectFile: this.withPacksInClone(),
      diagnostics,
    };
  }

  private places(): ModPlaces {
    const { project, options, files, base, repository } = this;
    const output = this.output();
    return {
      repository,
      folder: basename(output).toLowerCase() === 'scripts' ? dirname(output) : dataFolderOf(base, files),
      output,
      cache: cachePathOf(base, output, basename(project.path), files),
      plugins: requirePlugins(options.currentFolder, options.plugins, files),
    };
  }

  /** Whether the project's own folder holds a script, or a namespace. */
  private isImportable({ syntax }: GameProfile): boolean {
    const { files, base } = this;
    const listing = files.list(base);
    const isNamespace = (folder: string): boolean => rootOf(folder, files).path === base;
    return holdsScripts(listing) || (syntax.extended && files.subfolders(listing).some(isNamespace));
  }

  private gameOfProject(imports: readonly string[], data: ModData): ToldGame {
    const { project, files } = this;
    const told = tellGame(this.options, [
      ['from the project', () => project.game && this.gameNamedBy(project.game)],
      ['from the flags file', () => gameOfFlagsFile(project.flags?.text)],
      [
        'from the imports',
        () => gameOfImports([...imports, this.base], files) ?? gameOfPaths(project.imports.map(({ text }) => text)),
      ],
      ['from the plugin', () => gameOfPlugins(data.plugins, files)],
    ]);
    if (told) return told;
    throw inputError(
      'unknown-game',
      'cannot tell which game this is for; add Game="sse", "fo4" or "sf1" to PapyrusProject',
      project.path,
      1,
    );
  }

  private gameNamedBy({ text, line }: Setting): GameProfile {
    const game = findGame(text);
    if (game) return game;
    throw inputError('bad-project', `Game must be one of sse, tes5, fo4, sf1, not ${text}`, this.project.path, line);
  }

  private flags(): string | undefined {
    const { flags } = this.project;
    return flags && ((this.author.isElsewhere(flags) && this.author.likelyInClone(flags)) || flags.text);
  }

  private importFolder(setting: Setting): string | undefined {
    const { files, author } = this;
    const { text } = setting;
    if (REMOTE.test(text)) {
      const advice = 'if its scripts are not built in, download it and import its folder instead';
      this.lacking.push(text);
      this.report('warning', 'unsupported', setting, `the remote import ${text} is not fetched; ${advice}`);
      return undefined;
    }
    const isElsewhere = author.isElsewhere(setting);
    const path = files.findFolder(this.base, (isElsewhere && author.inClone(setting)) || text);
    if (path) return path;
    this.lacking.push(text);
    const standIn = isElsewhere ? author.likelyInClone(setting) : undefined;
    if (standIn && files.kindOf(standIn) === 'folder') this.standIns.push(standIn);
    const effect = GAME_SOURCES.test(text)
      ? "the engine's own classes come from an installed game or the built-in API instead"
      : 'scripts that need it will not compile, unless its scripts are built in';
    this.report('warning', 'missing-import', setting, `the import ${text} ${whyAbsent(setting)}; ${effect}`);
    return undefined;
  }

  /** A Folder is a path from the project or from an import, or else a namespace. */
  private sourceFolders(setting: FolderSetting, imports: readonly string[], roots: readonly ImportRoot[]): Listing[] {
    const { files, author } = this;
    const isRemote = REMOTE.test(setting.text);
    const isElsewhere = !isRemote && author.isElsewhere(setting);
    const written = (isElsewhere && author.likelyInClone(setting)) || setting.text;
    const [path] = [
      ...[this.base, ...imports].flatMap((base) => files.findFolder(base, written) ?? []),
      ...roots.flatMap((root) => namespaceFolder(root, written, files) ?? []),
    ];
    if (path) return setting.recurses ? backupsLast(files.walk(path), path) : [files.list(path)];
    const fault = `the folder ${setting.text} ${isRemote ? 'is remote, and Sedge does not fetch folders' : whyAbsent(setting)}`;
    // The author builds in a folder of their own, and has put its scripts into the repository in another shape.
    const isOnlyOne = isElsewhere && this.project.folders.length + this.project.scripts.length === 1;
    const sources = isOnlyOne ? findLayout(this.repository, files).sourceFolders : [];
    const found = sources.flatMap((source) => backupsLast(files.walk(source), source)).filter(holdsScripts);
    if (found.length > 0) this.report('warning', 'missing-folder', setting, `${fault}; using ${sources.join(', ')}`);
    else this.report('error', 'missing-folder', setting, fault);
    return found;
  }

  /** As in Pyro, a Script that is in no import by its path is looked for by its file name in the folders below each. */
  private script(setting: Setting, searched: ImportFolders, imports: readonly string[]): string | undefined {
    const { files, author } = this;
    const { text } = setting;
    const fileName = hasExtension(text, '.psc') ? text : `${text}.psc`;
    const asFile = { ...setting, text: fileName };
    const written = (author.isElsewhere(asFile) && author.likelyInClone(asFile)) || fileName;
    const path =
      (/[\\/]/.test(text) ? files.findFile(this.base, written) : undefined) ??
      searched.pathOf(scriptKey(text)) ??
      this.findBelow([...imports, this.base, this.repository], baseName(fileName.replaceAll(':', '/')).toLowerCase());
    if (path) return path;
    const elsewhere =
      this.lacking.length > 0 ? `; it may be in an import that is missing: ${this.lacking.join(', ')}` : '';
    const places = [...new Set(searched.places)].join(', ');
    this.report('error', 'unknown-script', setting, `cannot find the script ${text} (searched ${places})${elsewhere}`);
    return undefined;
  }

  private findBelow(folders: readonly string[], key: string): string | undefined {
    for (const folder of folders) {
      for (const listing of entryOf(this.walks, folder, () => backupsLast(this.files.walk(folder), folder))) {
        const name = listing.find(key);
        if (name) return listing.child(name);
      }
    }
    return undefined;
  }

  private output(): string {
    const { options, files, base, author } = this;
    const { output } = this.project;
    if (options.output !== undefined) return files.resolve(options.currentFolder, options.output);
    if (!output) return base;
    if (this.canMake(output)) return files.resolve(base, output.text);
    const inClone = author.inClone(output);
    if (inClone) return inClone;
    const standIn = files.resolve(base, 'Scripts');
    this.report(
      'warning',
      'missing-output',
      output,
      `the output folder ${output.text} ${whyAbsent(output)}; using ${standIn}`,
    );
    return standIn;
  }

  /** A path on a drive may be the author's even on Windows, where it must not be made from the root down. */
  private canMake(setting: Setting): boolean {
    const { files, base, author } = this;
    if (setting.unsetVariable || files.isForeign(setting.text)) return false;
    const path = files.resolve(base, setting.text);
    const isOnDrive = /^[a-z]:/i.test(setting.text) && !isWithin(this.repository, path);
    return !isOnDrive || !author.isElsewhere(setting) || files.kindOf(dirname(path)) !== undefined;
  }

  /** What cannot be matched is marked, and is a warning when the zip is made. */
  private withPacksInClone(): ProjectFile {
    const { project, author } = this;
    const placed = <Placed extends Setting>(setting: Placed, isHere: boolean): Placed => {
      const text = isHere ? undefined : author.inClone(setting);
      return text ? { ...setting, text, unsetVariable: undefined } : { ...setting, isElsewhere: !isHere };
    };
    const inClone = (pack: PackSetting): PackSetting => ({
      ...pack,
      output: pack.output && placed(pack.output, this.canMake(pack.output)),
      root: pack.root && placed(pack.root, !author.isElsewhere(pack.root)),
      entries: pack.entries.map((entry) => placed(entry, !this.files.isForeign(entry.text))),
    });
    return { ...project, packages: project.packages.map(inClone), zips: project.zips.map(inClone) };
  }

  private report(severity: Severity, code: string, { line }: Setting, message: string): void {
    this.diagnostics.push(fileDiagnostic(severity, code, message, this.project.path, line));
  }
}

/** The folders that hold another copy of a script of an earlier one, such as a backup. They must come after it. */
function subfoldersWithRivals(listings: readonly Listing[], toRoot: (path: string) => ImportRoot): Listing[] {
  const seen = new Set<string>();
  return [...new Set(listings)].filter((listing) => {
    const root = toRoot(listing.path);
    const prefix = (root.namespace + listing.path.slice(root.path.length)).replace(/^[\\/]/, '').replace(/[\\/]/g, ':');
    const keys = listing.withExtension('.psc').map((name) => `${prefix}:${name}`.toLowerCase());
    const hasRival = keys.some((key) => seen.has(key));
    for (const key of keys) seen.add(key);
    return hasRival;
  });
}

function namespaceFolder(root: ImportRoot, written: string, files: FileTree): string | undefined {
  if (!/^\w+(?:[\\/:]\w+)*[\\/]?$/.test(written) || files.isForeign(written)) return undefined;
  const parts = written.toLowerCase().split(/[\\/:]/);
  const mounted = root.namespace ? root.namespace.split(':') : [];
  if (mounted.some((part, index) => part !== parts[index])) return undefined;
  return files.findFolder(root.path, parts.slice(mounted.length).join('/'));
}
