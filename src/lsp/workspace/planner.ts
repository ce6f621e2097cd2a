import { dirname, sep } from 'node:path';
import type { FileTree } from '../../data/file-tree';
import { hasExtension } from '../../data/paths';
import { findGame, GAMES } from '../../games/games';
import type { GameProfile } from '../../games/profile';
import { homeFolder } from '../../host/environment';
import { isWithin, pathKey } from '../../host/paths';
import { guessGame } from '../../project/guess-game';
import { sourceFoldersOf } from '../../project/imports/dependencies';
import { distinctRoots, rootOf, rootOfScript } from '../../project/imports/import-roots';
import { findLayout, holdsScripts, scriptsIn } from '../../project/layout';
import { openMod } from '../../project/mod';
import { cachePathOf, ModData } from '../../project/mod-data';
import { type Options, type Plan, settingsFrom } from '../../project/plan';
import type { Settings } from '../../project/settings';
import { type Diagnostic, InputError, unlessFaulty } from '../../text/diagnostic';

/** A mod's subfolders are searched for scripts, which in a home folder or a whole disk would never end. */
function isVast(folder: string): boolean {
  return folder === dirname(folder) || isWithin(folder, homeFolder(process.env) ?? sep);
}

/** Works out which mod a file is in. */
export class Planner {
  private readonly options: Options;
  private readonly files: FileTree;

  constructor(options: Options, files: FileTree) {
    this.options = options;
    this.files = files;
  }

  /** Throws an InputError as `sedge check PATH` would. */
  async of(path: string): Promise<Plan> {
    return (await openMod(path, this.options, this.files)).plan;
  }

  /** `root` is the workspace folder that holds the file, if one does. */
  async around(path: string, root: string | undefined): Promise<Plan> {
    const isScript = hasExtension(path, '.psc');
    if (!isScript && root && this.isMod(root)) return this.of(root);
    let folder = dirname(path);
    while (!this.files.kindOf(folder) && folder !== dirname(folder)) folder = dirname(folder);
    if (isVast(folder)) return this.bare(path);
    // A script that is not saved yet has the plan of those beside it.
    const plan = await this.of(this.files.kindOf(path) ? path : (scriptsIn(this.files.list(folder))[0] ?? folder));
    if (plan.projectFile || !isScript || !root || isVast(root) || isWithin(plan.folder, root)) return plan;
    if (findLayout(folder, this.files).dataFolder !== folder) return plan;

    // Nothing marks where this mod starts, so the folder that the user opened does.
    const wider = await this.of(root).catch((error) => (error instanceof InputError ? plan : Promise.reject(error)));
    return wider.scripts.some((script) => pathKey(script) === pathKey(path)) ? wider : plan;
  }

  /** Whether a folder says that it is one mod, and is not just a place where mods are kept. */
  isMod(folder: string): boolean {
    const listing = isVast(folder) ? undefined : unlessFaulty(() => this.files.list(folder));
    if (!listing) return false;
    if (holdsScripts(listing) || listing.withExtension('.ppj').length > 0) return true;
    return (unlessFaulty(() => findLayout(folder, this.files).sourceFolders[0]) ?? folder) !== folder;
  }

  /** A script's own folder and the imports that can be had, for when there is nothing better. It never fails. */
  bare(path: string, faults: readonly Diagnostic[] = [], given?: GameProfile): Plan {
    const { options, files } = this;
    const isFolder = this.files.kindOf(path) === 'folder';
    const folder = isFolder ? path : dirname(path);
    const named = (options.imports ?? []).flatMap((written) => files.findFolder(options.currentFolder, written) ?? []);
    const others = named.flatMap(
      (other) => unlessFaulty(() => sourceFoldersOf([other], files).map((each) => rootOf(each, files))) ?? [],
    );
    const own = isFolder ? { path, namespace: '' } : rootOfScript(path, files);
    const places = { imports: distinctRoots([own, ...others]), flagsFile: undefined, output: folder };
    const settingsFor = (game: GameProfile): Settings =>
      settingsFrom(game, places, { currentFolder: folder, environment: {} }, 'check');
    const scripts = given ? [] : (unlessFaulty(() => scriptsIn(files.list(folder))) ?? []);
    const guess = (): GameProfile =>
      unlessFaulty(() => guessGame(GAMES, scripts, settingsFor, files)) ?? (GAMES[0] as GameProfile);
    const game = given ?? findGame(options.game ?? '') ?? guess();
    return {
      settings: settingsFor(game),
      scripts,
      data: new ModData(files, named, {
        repository: folder,
        folder,
        output: folder,
        cache: cachePathOf(folder, folder, 'build', files),
        plugins: [],
        isBare: true,
      }),
      game,
      gameReason: '',
      folder,
      projectFile: undefined,
      diagnostics: faults,
    };
  }
}
