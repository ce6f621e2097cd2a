import type { FileTree } from '../../data/file-tree';
import { hasExtension } from '../../data/paths';
import { isWithin, pathKey } from '../../host/paths';
import { Watch } from '../../host/watch';
import type { Options, Plan } from '../../project/plan';
import { InputError } from '../../text/diagnostic';
import { BuiltInFiles } from './built-in-files';
import { Documents } from './documents';
import { Planner } from './planner';
import { Project } from './project';

/** The files whose text a project reads anew as it needs it. Any other change makes the plans doubtful. */
const READ_AFRESH = /\.(?:psc|json|ini|txt|xml|md|dds|tai|fnt|tex)$/i;

/** The open documents and the mods that they are in, kept in step with the disk. */
export class Workspace {
  readonly documents: Documents = new Documents();
  readonly builtIn: BuiltInFiles;
  readonly options: Options;
  /** The folders that the user has opened. */
  roots: readonly string[] = [];
  /** Is called when a file that matters has changed on disk. */
  onDiskChange: () => void = () => {};
  private readonly watch = new Watch();
  readonly files: FileTree = this.watch.files;
  private readonly planner: Planner;
  private readonly projects = new Map<string, Project>();
  private readonly homes = new Map<string, Project>();

  constructor(options: Options) {
    this.options = options;
    this.planner = new Planner(options, this.files);
    this.builtIn = new BuiltInFiles(options.environment);
    this.files.overlay = (path) => this.documents.at(path)?.file;
    void this.watch.follow((paths) => this.takeIn(paths));
  }

  /** The project that a file is analysed in. */
  async projectOf(path: string): Promise<Project> {
    this.takeIn(this.watch.take());
    const key = pathKey(path);
    const project = this.homes.get(key) ?? this.knownHome(path) ?? (await this.open(path));
    this.homes.set(key, project);
    return project;
  }

  /** Those of the open documents, and those in the opened folders. Any other is let go. */
  async allProjects(): Promise<Project[]> {
    this.takeIn(this.watch.take());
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
    this.watch.noteChange(path);
  }

  /** Everything is worked out again when it is next needed. */
  replan(): void {
    this.projects.clear();
    this.homes.clear();
  }

  private takeIn(changed: readonly string[]): void {
    for (const path of changed) {
      if (this.changesPlans(path)) this.replan();
      else this.noteEdit(path);
    }
    if (changed.length > 0) this.onDiskChange();
  }

  private changesPlans(path: string): boolean {
    if (!hasExtension(path, '.psc')) return !READ_AFRESH.test(path);
    const kind = this.files.kindOf(path);
    const projects = [...this.projects.values()];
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
    this.files.forgetEntry(path);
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
      return this.projectFrom(this.planner.bare(path, [fault]));
    }
  }

  private projectFrom(plan: Plan): Project {
    return new Project(plan, this.options, this.files, this.documents);
  }

  private keep(project: Project): Project {
    const kept = this.projects.get(project.id) ?? project;
    this.projects.set(kept.id, kept);
    return kept;
  }
}
