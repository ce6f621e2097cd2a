import { basename, dirname } from 'node:path';
import { hasExtension, kindOf } from '../../data/file-tree';
import { Watcher } from '../../host/watch';
import { Memory } from '../../project/batch/memory';
import type { Options, Plan } from '../../project/plan';
import { InputError, unlessFaulty } from '../../text/diagnostic';
import { BuiltInFiles } from './built-in-files';
import { Documents } from './documents';
import { isWithin, pathKey } from './paths';
import { Planner } from './planner';
import { Project } from './project';

const PLANNING_INPUT = /\.(?:ppj|flg|es[pml])$/i;
/** What builds and editors write beside a mod's files. */
const BY_PRODUCT = /^[.#]|~$|^\d+$|\.(?:pex|pas|tmp|log|zip|cache)$/i;

/** The open documents and the mods that they are in, kept in step with the disk. */
export class Workspace {
  readonly documents: Documents = new Documents();
  readonly builtIn: BuiltInFiles;
  readonly options: Options;
  /** The folders that the user has opened. */
  roots: readonly string[] = [];
  /** Is called when a file that matters has changed on disk. */
  onDiskChange: () => void = () => {};
  private readonly memory = new Memory();
  private readonly watcher = new Watcher(this.memory);
  private readonly planner: Planner;
  private readonly projects = new Map<string, Project>();
  private readonly homes = new Map<string, Project>();
  private readonly changed = new Set<string>();

  constructor(options: Options) {
    this.options = options;
    this.planner = new Planner(options, this.memory);
    this.builtIn = new BuiltInFiles(options.environment);
    this.memory.texts.unsaved = (path) => this.documents.at(path)?.file;
    this.memory.listener = (path) => {
      if (BY_PRODUCT.test(basename(path))) return;
      this.changed.add(path);
      this.onDiskChange();
    };
  }

  /** The project that a file is analysed in. */
  async projectOf(path: string): Promise<Project> {
    this.takeInChanges();
    const key = pathKey(path);
    const project = this.homes.get(key) ?? this.knownHome(path) ?? (await this.open(path));
    this.homes.set(key, project);
    return project;
  }

  /** Those of the open documents, and those in the opened folders. Any other is let go. */
  async allProjects(): Promise<Project[]> {
    this.takeInChanges();
    const inUse = new Set<Project>();
    for (const { path } of this.documents.all()) inUse.add(await this.projectOf(path));
    const isLeft = (project: Project): boolean => !inUse.has(project) && !this.rootOf(project.plan.folder);
    for (const known of [this.projects, this.homes])
      for (const [key, project] of known) if (isLeft(project)) known.delete(key);
    for (const root of this.roots) {
      const isCovered = [...this.projects.values()].some(
        ({ plan }) => isWithin(root, plan.folder) && plan.scripts.length,
      );
      if (isCovered || this.projects.has(pathKey(root)) || !this.planner.isMod(root)) continue;
      this.keep(await this.planned(root, () => this.planner.of(root)));
    }
    return [...this.projects.values()];
  }

  /** Whether a file is not the user's to change: it is only imported, or it comes with Sedge. */
  isReadOnly(project: Project, path: string): boolean {
    return project.imports(path) || this.builtIn.gameOf(path) !== undefined;
  }

  /** The editor has changed a text, or given it back to the disk. */
  noteEdit(path: string): void {
    for (const project of new Set([...this.projects.values(), ...this.homes.values()])) project.forget(path);
  }

  /** For a change that the editor reports, which on some file systems the watcher cannot see. */
  noteChangeOnDisk(path: string): void {
    this.memory.folders.forget(dirname(path));
    this.memory.forgetFile(path);
  }

  /** Starts to follow the folders that have been read since the last call. */
  watch(): void {
    this.watcher.extend();
  }

  /** Everything is worked out again when it is next needed. */
  replan(): void {
    this.projects.clear();
    this.homes.clear();
  }

  private takeInChanges(): void {
    const paths = [...this.changed];
    this.changed.clear();
    for (const path of paths) {
      if (this.changesPlans(path)) this.replan();
      else this.noteEdit(path);
    }
  }

  private changesPlans(path: string): boolean {
    const kind = kindOf(path);
    const projects = [...this.projects.values()];
    if (!hasExtension(path, '.psc')) {
      const wasFolder = !kind && projects.some(({ plan }) => plan.scripts.some((script) => isWithin(path, script)));
      const wasImport =
        !kind && projects.some(({ plan }) => plan.settings.imports.some((root) => isWithin(path, root.path)));
      return PLANNING_INPUT.test(path) || kind === 'folder' || wasFolder || wasImport;
    }
    // Many editors save by replacing the file, so only a script that has come or gone counts.
    return projects.some(
      (project) => project.reaches(path) && (project.owns(path) || project.imports(path)) !== (kind === 'file'),
    );
  }

  private rootOf(path: string): string | undefined {
    return this.roots.filter((root) => isWithin(root, path)).sort((a, b) => b.length - a.length)[0];
  }

  private knownHome(path: string): Project | undefined {
    const projects = [...this.projects.values()];
    const game = this.builtIn.gameOf(path);
    if (game)
      return projects.find(({ plan }) => plan.game === game) ?? this.projectFrom(this.planner.bare(path, [], game));
    // An import is opened by going to a definition, which is no reason to treat it as a mod, unless it lies beside this one.
    const isNeighbour = ({ plan }: Project): boolean => this.rootOf(path) !== undefined && !isWithin(plan.folder, path);
    const importer = projects.find((project) => project.imports(path) && !isNeighbour(project));
    return projects.find((project) => project.owns(path)) ?? importer;
  }

  private async open(path: string): Promise<Project> {
    // It may have been created a moment ago, and the watcher not have said so yet.
    this.memory.folders.forget(dirname(path));
    const fresh = await this.planned(path, () => this.planner.around(path, this.rootOf(path)));
    const earlier = this.projects.get(fresh.id);
    if (earlier && !fresh.owns(path)) return earlier;
    if (earlier) {
      this.replan();
      this.onDiskChange();
    }
    return this.keep(fresh);
  }

  private async planned(path: string, plan: () => Promise<Plan>): Promise<Project> {
    try {
      return this.projectFrom(await plan());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const fault = { ...error.diagnostic, file: error.diagnostic.file || path };
      // The folder is listed so that it is watched, and the file's mending is seen.
      unlessFaulty(() => this.memory.folders.list(dirname(fault.file)));
      return this.projectFrom(this.planner.bare(path, [fault]));
    }
  }

  private projectFrom(plan: Plan): Project {
    return new Project(plan, this.options, this.memory, this.documents);
  }

  private keep(project: Project): Project {
    const kept = this.projects.get(project.id) ?? project;
    this.projects.set(kept.id, kept);
    return kept;
  }
}
