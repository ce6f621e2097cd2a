/**
 * Where a mod's files are, and what lies under them. This is the one place that stacks the layers of its Data: the
 * mod's own folders, then its imports, then the game. An editor's unsaved text lies over all of them in the file tree,
 * and the packages are asked when none of them has a script.
 *
 * Each part is worked out when it is first needed, so a build that reaches only sources pays for none of it.
 */
import { basename, dirname, join, relative } from 'node:path';
import { archivesIn, DataFolder, findDataFolders, type Layer } from '../data/data-folder';
import type { FileTree } from '../data/file-tree';
import { isWithin } from '../host/paths';
import { decodeLatin1 } from '../text/bytes';
import { type Diagnostic, fileDiagnostic, inputError, unlessFaulty } from '../text/diagnostic';
import { readCache } from './build-cache';
import { CompiledImports } from './imports/compiled-imports';
import { layersOf } from './imports/dependencies';
import { ImportFolders } from './imports/import-folders';
import { spareRoots } from './imports/spare-scripts';
import { isBackup } from './layout';
import { pluginNameOf, pluginsIn, pluginsLoading } from './plugins/plugin-files';

const SCRIPTS_IN_DATA = /[\\/](?:source[\\/]scripts|scripts(?:[\\/]source(?:[\\/](?:user|base))?)?)$/i;

export interface ModPlaces {
  /** The folder that the mod's other files are looked for under. */
  readonly repository: string;
  /** The folder may be a whole disk, so nothing below it is searched. */
  readonly isBare?: boolean;
  /** The folder that would be merged into the game's Data. */
  readonly folder: string;
  /** Where its compiled scripts go, and the cache that says which of those a build wrote. */
  readonly output: string;
  readonly cache: string;
  /** The plugins that the user named. */
  readonly plugins: readonly string[];
}

interface Plugins {
  readonly loaded: readonly string[];
  readonly passedOver: readonly string[];
}

export class ModData {
  /** Undefined for a job that is no mod, such as `compile`'s. */
  readonly places: ModPlaces | undefined;
  private readonly files: FileTree;
  private readonly imports: readonly string[];
  private readonly gameData: string | undefined;
  private knownFolders: readonly string[] | undefined = undefined;
  private knownPlugins: Plugins | undefined = undefined;
  private knownStack: DataFolder | undefined = undefined;

  constructor(files: FileTree, imports: readonly string[], places?: ModPlaces, gameData?: string) {
    this.files = files;
    this.imports = imports;
    this.places = places;
    this.gameData = gameData;
  }

  /** The mod's Data folder, then the others in its repository that look like one and are no import. */
  get folders(): readonly string[] {
    const { places, files, imports } = this;
    if (!places || places.isBare) return places ? [places.folder] : [];
    const isImported = (folder: string): boolean =>
      imports.some(
        (path) => isWithin(path, folder) && !isWithin(path, places.folder) && !isWithin(path, places.repository),
      );
    // A release's archives would otherwise stand in for scripts that have since been deleted.
    const isRelease = (folder: string): boolean =>
      basename(folder).toLowerCase() === 'dist' && pluginsIn(folder, files).length === 0;
    const others = (): string[] =>
      findDataFolders(files, places.repository).filter((folder) => !isImported(folder) && !isRelease(folder));
    this.knownFolders ??= [...new Set([places.folder, ...others()])];
    return this.knownFolders;
  }

  /** Those of `folders` that hold what the mod ships, and not its tests' fixtures or its author's old copies. */
  get shippedFolders(): string[] {
    const repository = this.places?.repository ?? '';
    const isAside = (folder: string): boolean =>
      isBackup(folder, repository) || /(?:^|[\\/])tests?(?:[\\/]|$)/i.test(relative(repository, folder));
    return this.folders.filter((folder, index) => index === 0 || !isAside(folder));
  }

  get ownLayers(): Layer[] {
    return this.shippedFolders.map((root) => ({ root }));
  }

  get importedLayers(): Layer[] {
    return layersOf(this.imports, this.files);
  }

  /** Where its masters are looked for: each import, the mod that an imported folder of scripts is of, and the game. */
  get masterFolders(): string[] {
    const { places, gameData } = this;
    const imported = this.importedLayers.flatMap(({ root }) => [root, root.replace(SCRIPTS_IN_DATA, '')]);
    return [...new Set([...imported.filter((root) => root !== places?.folder), ...(gameData ? [gameData] : [])])];
  }

  /** The files that the mod's plugins come from. */
  get plugins(): readonly string[] {
    return this.choosePlugins().loaded;
  }

  /** Every `.pex` in reach. With `includesLeftovers`, even one that a build wrote from a script which is now gone. */
  compiledScripts(includesLeftovers = false): CompiledImports {
    let leftovers: ReadonlySet<string> | undefined;
    const isLeftOver = (path: string): boolean => {
      leftovers ??= includesLeftovers ? new Set() : this.builtFiles();
      return leftovers.has(path);
    };
    return new CompiledImports(this.files, () => this.stack(), isLeftOver);
  }

  /** The sources that lie anywhere in the mod's repository. It is searched when one is first asked for. */
  spareScripts(codePage: string | undefined): (() => ImportFolders) | undefined {
    const { places, files } = this;
    if (!places || places.isBare) return undefined;
    let scripts: ImportFolders | undefined;
    return () => {
      scripts ??= new ImportFolders(spareRoots(places.repository, files), files, codePage);
      return scripts;
    };
  }

  /** What was found and is not used: plugins that were passed over, and archives that cannot be opened. */
  findings(): Diagnostic[] {
    const advice = 'so it is not loaded or checked; name it with --plugin if it is part of the mod';
    const message = `this plugin lies apart from the mod's others, ${advice}`;
    const { passedOver } = this.choosePlugins();
    return [
      ...passedOver.map((path) => fileDiagnostic('warning', 'plugin-passed-over', message, path)),
      ...this.damagedArchives(),
    ];
  }

  /** The mod's own, and those in which a script has been looked for. */
  damagedArchives(): Diagnostic[] {
    const own = new DataFolder(this.files, this.ownLayers);
    Array.from(own.listingsOf(''));
    const faults = new Map([...own.faults, ...(this.knownStack?.faults ?? [])].map((fault) => [fault.file, fault]));
    return Array.from(faults.values(), (fault) =>
      this.excused(fault, this.shippedFolders.includes(dirname(fault.file))),
    );
  }

  /** The archives of the mod's own Data folder, or the one that it is. */
  archives(): string[] {
    return this.places ? archivesIn(this.files, this.places.folder) : [];
  }

  /** Another's archive, or one that Git has not fetched, is no fault of the mod. */
  private excused(fault: Diagnostic, isOwn: boolean): Diagnostic {
    const start = unlessFaulty(() => decodeLatin1(this.files.open(fault.file).read(0, 32))) ?? '';
    if (start.startsWith('version https://git-lfs'))
      return { ...fault, severity: 'warning', message: 'this is only a pointer to the archive; run git lfs pull' };
    return isOwn && fault.code === 'damaged-asset' ? fault : { ...fault, severity: 'warning' };
  }

  private stack(): DataFolder {
    const { places, gameData } = this;
    this.knownStack ??= new DataFolder(this.files, [
      ...(places ? [{ root: places.folder, mounts: { scripts: places.output } }] : []),
      ...this.ownLayers,
      ...this.importedLayers,
      ...(gameData ? [{ root: gameData }] : []),
    ]);
    return this.knownStack;
  }

  /** A mod whose sources are all gone is run from what was built, so nothing of it is left over. */
  private builtFiles(): Set<string> {
    const cache = this.places && readCache(this.places.cache);
    const hasSources = [...(cache?.scripts ?? [])].some(([path, { isTest }]) => !isTest && this.files.kindOf(path));
    return new Set(hasSources ? cache?.written.keys() : []);
  }

  /** One folder's plugins are loaded, since those of several are usually variants, of which a player installs one. */
  private choosePlugins(): Plugins {
    if (this.knownPlugins) return this.knownPlugins;
    const { files, places } = this;
    const named = places?.plugins ?? [];
    const inFolder = (folder: string): string[] => [...pluginsIn(folder, files), ...pluginsLoading(folder, files)];
    const [own = [], ...others] = this.shippedFolders.map(inFolder);
    const found = own.length > 0 || named.length > 0 ? own : (others.find((paths) => paths.length > 0) ?? []);
    const keyOf = (path: string): string => pluginNameOf(path).toLowerCase();
    const byName = new Map([...found, ...named].map((path) => [keyOf(path), path]));
    const isCovered = (path: string): boolean => {
      const namesake = byName.get(keyOf(path));
      return namesake !== undefined && (namesake === path || named.includes(namesake) || files.isSame(namesake, path));
    };
    const passedOver = this.folders.flatMap(inFolder).filter((path) => !isCovered(path));
    this.knownPlugins = { loaded: [...byName.values()], passedOver };
    return this.knownPlugins;
  }
}

/** The plugins that the user named, each of which must exist. One that has a text file is made from that. */
export function requirePlugins(currentFolder: string, written: readonly string[] = [], files: FileTree): string[] {
  return written.map((each) => {
    const path = files.findFile(currentFolder, `${each}.jsonc`) ?? files.findFile(currentFolder, each);
    if (!path) throw inputError('no-input', `the plugin ${each} does not exist`);
    if (/\.es[pml](?:\.jsonc)?$/i.test(path)) return path;
    throw inputError(
      'bad-option',
      `--plugin takes an .esp, .esm or .esl, or the text of one, and not ${basename(path)}`,
    );
  });
}

/** An archive cannot be written into, so the cache of one is kept with its output. */
export function cachePathOf(folder: string, output: string, name: string, files: FileTree): string {
  return join(files.archiveOf(folder) ? output : folder, '.sedge', `${name}.cache`);
}
