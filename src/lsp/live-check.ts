import { Outline } from '../papyrus/syntax/outline';
import type { Checker } from '../project/check/checker';
import { type Diagnostic, InputError, unlessFaulty } from '../text/diagnostic';
import type { FindingsBoard } from './findings-board';
import type { OpenDocument } from './workspace/documents';
import { pathKey } from './workspace/paths';
import type { Project } from './workspace/project';
import type { Workspace } from './workspace/workspace';

/** How long the keys must rest before the rest of the mod is checked. */
const PAUSE_MS = 200;
/** A folder with more scripts than this is a game, not a mod, and only its open scripts are checked. */
const MOST_SCRIPTS_SWEPT = 3000;

function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** They are loaded late, since a script's first findings should not wait for them. */
async function checkers(): Promise<readonly Checker[]> {
  return (await import('../project/check/checkers')).CHECKERS;
}

/** One check whose findings replace those that it gave before. */
interface Task {
  readonly author: string;
  run(): readonly Diagnostic[];
}

function scriptAuthor(path: string): string {
  return `script ${pathKey(path)}`;
}

/** Runs `sedge check` as the user types: the file in hand at once, and whatever that can affect in the next pause. */
export class LiveCheck {
  private readonly workspace: Workspace;
  private readonly board: FindingsBoard;
  private readonly onFailure: (error: unknown) => void;
  private readonly edited = new Set<OpenDocument>();
  /** What other files could see of each open script when they were last checked. */
  private readonly outlines = new WeakMap<OpenDocument, string>();
  /** The authors whose findings are up to date. */
  private readonly current = new Set<string>();
  private isWide = true;
  private timer: NodeJS.Timeout | undefined = undefined;
  /** Rises with each change, which ends a sweep that is under way. */
  private round = 0;
  /** Is called after a change that can alter what names in other open scripts stand for. */
  onWideChange: () => void = () => {};
  onFirstCheck: (() => void) | undefined = undefined;

  constructor(workspace: Workspace, board: FindingsBoard, onFailure: (error: unknown) => void) {
    this.workspace = workspace;
    this.board = board;
    this.onFailure = onFailure;
  }

  noteEdit(document: OpenDocument): void {
    if (this.edited.size === 0) this.checkOnceCaughtUp().catch(this.onFailure);
    this.edited.add(document);
    this.current.delete(scriptAuthor(document.path));
    this.sweepLater();
  }

  /** Something has changed that any file may depend on. */
  noteWideChange(): void {
    this.isWide = true;
    this.sweepLater();
  }

  /** Edits that have already arrived are taken in first, so that a burst is not checked key by key. */
  private async checkOnceCaughtUp(): Promise<void> {
    for (let seen = -1; seen !== this.round; ) {
      seen = this.round;
      // Messages are handed over one a turn.
      await nextTurn();
    }
    await this.checkEdited();
  }

  private sweepLater(): void {
    const round = ++this.round;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.sweep(round).catch(this.onFailure), PAUSE_MS);
  }

  /** Brings the findings of the files that were typed in up to date. */
  async checkEdited(): Promise<void> {
    const documents = [...this.edited];
    this.edited.clear();
    for (const document of documents) {
      const { path, isScript } = document;
      if (this.workspace.documents.at(path) !== document) continue;
      const project = await this.workspace.projectOf(path);
      const tasks = isScript ? [this.scriptTask(project, path, true)] : await this.otherTasks(project, path);
      for (const task of tasks) this.run(project, task, path);
    }
    // Not before the findings are on their way.
    setTimeout(() => this.settle());
  }

  private settle(): void {
    this.workspace.watch();
    this.onFirstCheck?.();
    this.onFirstCheck = undefined;
  }

  private async sweep(round: number): Promise<void> {
    const { workspace, current } = this;
    const open = workspace.documents.all().filter(({ isScript }) => isScript);
    for (const document of open) {
      const outline = new Outline(unlessFaulty(() => document.file)?.source.text ?? '').visibleText();
      if (outline !== this.outlines.get(document)) this.isWide = true;
      this.outlines.set(document, outline);
    }
    const projects = await workspace.allProjects();
    const { isWide } = this;
    this.isWide = false;
    if (isWide) current.clear();
    if (isWide) for (const project of projects) project.forgetNeighbours();

    const tasks = new Map<string, [Project, Task]>();
    const add = (project: Project, task: Task): void => {
      if (!tasks.has(task.author)) tasks.set(task.author, [project, task]);
    };
    for (const { path } of open) {
      const project = await workspace.projectOf(path);
      add(project, this.scriptTask(project, path));
    }
    for (const project of projects) {
      const { scripts, diagnostics } = project.plan;
      add(project, { author: `plan ${project.id}`, run: () => diagnostics });
      for (const task of await this.otherTasks(project)) add(project, task);
      if (scripts.length <= MOST_SCRIPTS_SWEPT)
        for (const path of scripts) add(project, this.scriptTask(project, path));
    }
    if (round !== this.round) return;
    this.board.keepOnly(new Set(tasks.keys()));
    this.settle();
    if (isWide) this.onWideChange();

    for (const [project, task] of tasks.values()) {
      if (current.has(task.author)) continue;
      this.run(project, task);
      current.add(task.author);
      await nextTurn();
      if (round !== this.round) return;
    }
    workspace.watch();
  }

  /** Generating code costs a third as much again and seldom finds anything, so it waits for a pause. */
  private scriptTask(project: Project, path: string, isUrgent = false): Task {
    const run = (): Diagnostic[] => {
      if (this.workspace.builtIn.gameOf(path)) return [];
      const view = project.view(path);
      if (!isUrgent) project.emit(view);
      return project.findings(view);
    };
    return { author: scriptAuthor(path), run };
  }

  /** A task for each kind of file that the mod has; with `only`, for the kind of that file. */
  private async otherTasks(project: Project, only?: string): Promise<Task[]> {
    const mod = project.mod();
    return (await checkers()).flatMap((checker) => {
      const files = unlessFaulty(() => checker.find(mod)) ?? [];
      const isWanted = files.some((file) => only === undefined || pathKey(file) === pathKey(only));
      return isWanted ? { author: `${checker.noun} ${project.id}`, run: () => checker.check(mod, files) } : [];
    });
  }

  private run(project: Project, { author, run }: Task, awaited?: string): void {
    let findings: readonly Diagnostic[];
    try {
      findings = run();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      findings = [error.diagnostic];
    }
    const placed = findings.map((finding) => (finding.file ? finding : { ...finding, file: project.plan.folder }));
    const isText = (path: string): boolean => !/\.(?:es[pml]|pex)$/i.test(path);
    const read = (path: string) => (isText(path) ? unlessFaulty(() => project.reader.text(path))?.source : undefined);
    this.board.post(author, placed, read, awaited);
  }
}
