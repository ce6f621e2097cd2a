import { basename, dirname, sep } from 'node:path';
import { findGame } from '../games/games';
import { Memory } from './batch/memory';
import { findLayout, holdsScripts } from './build/layout';
import { planBuild } from './build/plan-build';
import { CompiledScripts } from './compiled-scripts';
import { FileReader } from './disk/files';
import { type Folders, hasExtension, kindOf } from './disk/folders';
import { distinctRoots, rootOf } from './imports/import-roots';
import type { Options, Plan } from './plan';
import { scriptsIn } from './plan-compile';

/** The games that have menu XML and no Papyrus. */
const MENU_GAMES = ['oblivion', 'fallout3', 'newvegas'];
const TESTS_FOLDER = 'Tests';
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
  const isMenuGame = MENU_GAMES.includes(options.game?.toLowerCase() ?? '') && !findGame(options.game ?? '');
  const papyrusOptions = { ...options, game: isMenuGame ? undefined : options.game, allowsNoScripts: true };
  const owner = isOtherFile ? dataFolderAround(path) : ownerOfTests(path, folders);
  const plan = withTestsFolder(await planBuild(owner ?? written, papyrusOptions, 'check', folders), folders);
  if (!owner) return new Mod(path, options, plan, memory);
  const scripts = plan.scripts.filter((script) => (script + sep).startsWith(path + sep));
  return new Mod(path, options, { ...plan, scripts, wholeProject: plan.scripts }, memory);
}

/** The mod whose folder of tests the path is, or is in. */
function ownerOfTests(path: string, folders: Folders): string | undefined {
  for (let folder = path; kindOf(folder) && folder !== dirname(folder); folder = dirname(folder)) {
    if (basename(folder).toLowerCase() !== TESTS_FOLDER.toLowerCase()) continue;
    const owner = dirname(folder);
    const hasSources = findLayout(owner, folders).sourceFolders.every((source) => !path.startsWith(source + sep));
    const isOwnMod = kindOf(path) === 'folder' && findLayout(path, folders).sourceFolders[0] !== path;
    return (hasSources || folders.list(owner).withExtension('.ppj').length === 1) &&
      !isOwnMod &&
      !hasExtension(path, '.ppj')
      ? owner
      : undefined;
  }
  return undefined;
}

/** Tests, and the scripts that only they use, may be kept in a folder of their own, which a build never sees. */
function withTestsFolder(plan: Plan, folders: Folders): Plan {
  const { settings, scripts, wholeProject } = plan;
  const tests = testFoldersOf(plan, folders)
    .flatMap((folder) => folders.walk(folder))
    .filter(holdsScripts);
  const known = new Set(wholeProject ?? scripts);
  const added = [...new Set(tests.flatMap(scriptsIn))].filter((path) => !known.has(path));
  if (added.length === 0) return plan;
  const reader = new FileReader();
  const roots = tests.map(({ path }) => rootOf(path, folders, reader));
  return {
    ...plan,
    settings: { ...settings, imports: distinctRoots([...roots, ...settings.imports]) },
    scripts: wholeProject ? scripts : [...scripts, ...added],
    wholeProject: wholeProject && [...wholeProject, ...added],
  };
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
