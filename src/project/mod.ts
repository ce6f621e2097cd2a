import { basename, dirname, sep } from 'node:path';
import { type Folders, hasExtension, kindOf } from '../data/file-tree';
import { isMenuGame } from '../menus/profiles/profiles';
import { InputError } from '../text/diagnostic';
import { Memory } from './batch/memory';
import { CompiledScripts } from './compiled-scripts';
import { findLayout } from './layout';
import type { Options, Plan } from './plan';
import { planBuild } from './plan-build';
import { ownerOfTests, TESTS_FOLDER, withTests } from './test-folders';

/** The folders of Data that hold files which a command can be given one at a time. */
const DATA_SUBFOLDER = /^(?:mcm|interface|menus|uio)$/i;

/** A mod as the commands that read it see it: its files, and its scripts if it has any. */
export class Mod {
  /** What the user named: a folder, a project file, or one file of the mod. */
  readonly path: string;
  /** The one file that is asked about, if the path is neither a folder nor a project file. */
  readonly onlyFile: string | undefined;
  /** The folder that would be merged into the game's Data. */
  readonly dataFolder: string;
  readonly options: Options;
  /** Its list of scripts may be empty, and its game is then only a default unless `options.game` is set. */
  readonly plan: Plan;
  readonly memory: Memory;
  readonly folders: Folders;
  private compiled: CompiledScripts | undefined = undefined;

  constructor(path: string, options: Options, plan: Plan, memory: Memory) {
    this.path = path;
    this.onlyFile = kindOf(path) === 'file' && !hasExtension(path, '.ppj') ? path : undefined;
    this.options = options;
    this.plan = plan;
    this.memory = memory;
    this.folders = memory.folders;
    this.dataFolder = dataFolderOf(plan, memory.folders);
  }

  get testFolders(): string[] {
    return testFoldersOf(this.plan, this.folders);
  }

  get scripts(): CompiledScripts {
    this.compiled ??= new CompiledScripts(this.plan, this.memory);
    return this.compiled;
  }
}

/** Throws an InputError if the path does not exist or its project file is faulty. */
export async function openMod(written: string, options: Options, memory: Memory = new Memory()): Promise<Mod> {
  const { folders } = memory;
  const path = folders.resolve(options.currentFolder, written);
  const isOtherFile = kindOf(path) === 'file' && !hasExtension(path, '.psc') && !hasExtension(path, '.ppj');
  const owner = isOtherFile ? dataFolderAround(path) : ownerOfTests(path, folders);
  const planned = await planScripts(owner ?? written, options, folders);
  const plan = withTests(planned, testFoldersOf(planned, folders), folders);
  if (!owner) return new Mod(path, options, plan, memory);
  const scripts = plan.scripts.filter((script) => (script + sep).startsWith(path + sep));
  return new Mod(path, options, { ...plan, scripts, wholeProject: plan.scripts }, memory);
}

/** The game and its folder may be those of the mod's menus, and have no Papyrus. */
async function planScripts(path: string, options: Options, folders: Folders): Promise<Plan> {
  const plan = (changes: Partial<Options>): Promise<Plan> =>
    planBuild(path, { ...options, ...changes, allowsNoScripts: true }, 'check', folders);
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

function testFoldersOf(plan: Plan, folders: Folders): string[] {
  return [plan.folder, dataFolderOf(plan, folders)].flatMap((folder) => folders.findFolder(folder, TESTS_FOLDER) ?? []);
}

function dataFolderAround(file: string): string {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (DATA_SUBFOLDER.test(basename(folder))) return dirname(folder);
  }
  return dirname(file);
}

function dataFolderOf({ folder, projectFile, settings }: Plan, folders: Folders): string {
  if (projectFile && basename(settings.output).toLowerCase() === 'scripts') return dirname(settings.output);
  const { dataFolder } = findLayout(folder, folders);
  return (dataFolder === folder && folders.findFolder(folder, 'Data')) || dataFolder;
}
