import { basename, dirname, sep } from 'node:path';
import type { FileTree, TextFile } from '../data/file-tree';
import { hasExtension } from '../data/paths';
import { openFiles } from '../host/files';
import { isMenuGame } from '../menus/profiles/profiles';
import { InputError, unlessFaulty } from '../text/diagnostic';
import { CompiledScripts } from './compiled-scripts';
import { topOf } from './layout';
import type { ModData, ModPlaces } from './mod-data';
import type { Options, Plan } from './plan';
import { planBuild } from './plan-build';
import { ownerOfTests, TESTS_FOLDER, withTests } from './test-folders';

/** The folders of Data that hold files which a command can be given one at a time. */
const HOLDS_CHECKED_FILES = /^(?:mcm|interface|menus|uio|fomod)$/i;

/** A mod as the commands that read it see it: its files, and its scripts if it has any. */
export class Mod {
  /** What the user named: a folder, an archive, a project file, or one file of the mod. */
  readonly path: string;
  /** The one file that is asked about, if the path is not the whole mod. */
  readonly onlyFile: string | undefined;
  /** The folder that would be merged into the game's Data. */
  readonly dataFolder: string;
  readonly data: ModData;
  readonly options: Options;
  /** Its list of scripts may be empty, and its game is then only a default unless `options.game` is set. */
  readonly plan: Plan;
  readonly files: FileTree;
  private compiled: CompiledScripts | undefined = undefined;

  constructor(path: string, options: Options, plan: Plan, files: FileTree) {
    this.path = path;
    this.onlyFile = isOneFile(path, files) ? path : undefined;
    this.options = options;
    this.plan = plan;
    this.files = files;
    this.data = plan.data;
    this.dataFolder = (plan.data.places as ModPlaces).folder;
  }

  get testFolders(): string[] {
    return testFoldersOf(this.plan, this.files);
  }

  get scripts(): CompiledScripts {
    this.compiled ??= new CompiledScripts(this.plan, this.files);
    return this.compiled;
  }

  /** Throws an InputError if the file cannot be read as text. */
  text(path: string): TextFile {
    return this.files.text(path, this.plan.settings.codePage);
  }
}

/** Throws an InputError if the path does not exist or its project file is faulty. */
export async function openMod(written: string, options: Options, files: FileTree = openFiles()): Promise<Mod> {
  const path = topOf(files.resolve(options.currentFolder, written), files);
  const isOtherFile = isOneFile(path, files) && !hasExtension(path, '.psc');
  const owner = isOtherFile ? dataFolderAround(path) : ownerOfTests(path, files);
  const planned = await planScripts(owner ?? written, options, files);
  const plan = withTests(planned, testFoldersOf(planned, files), files);
  if (!owner) return new Mod(path, options, plan, files);
  const scripts = plan.scripts.filter((script) => (script + sep).startsWith(path + sep));
  return new Mod(path, options, { ...plan, scripts, wholeProject: plan.scripts }, files);
}

function isOneFile(path: string, files: FileTree): boolean {
  return files.kindOf(path) === 'file' && !hasExtension(path, '.ppj') && !files.isArchive(path);
}

/** The game and its folder may be those of the mod's menus, and have no Papyrus. */
async function planScripts(path: string, options: Options, files: FileTree): Promise<Plan> {
  const plan = (changes: Partial<Options>): Promise<Plan> =>
    planBuild(path, { ...options, ...changes, allowsNoScripts: true }, 'check', files);
  if (isMenuGame(options.game ?? '')) return plan({ game: undefined, gameFolder: undefined });
  try {
    return await plan({});
  } catch (error) {
    const isOfGameFolder =
      error instanceof InputError && error.diagnostic.code === 'missing-folder' && options.gameFolder;
    const without = isOfGameFolder ? await plan({ gameFolder: undefined }) : undefined;
    if (without?.scripts.length !== 0) throw error;
    return without;
  }
}

function testFoldersOf({ folder, data, scripts }: Plan, files: FileTree): string[] {
  const { repository, folder: dataFolder } = data.places as ModPlaces;
  const isPacked = scripts.every((path) => files.archiveOf(path));
  const homes = new Set([folder, dataFolder, repository, ...(isPacked ? data.archives() : [])]);
  return [...homes].flatMap((home) => unlessFaulty(() => files.findFolder(home, TESTS_FOLDER)) ?? []);
}

function dataFolderAround(file: string): string {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (HOLDS_CHECKED_FILES.test(basename(folder))) return dirname(folder);
  }
  return dirname(file);
}
