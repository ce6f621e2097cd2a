import { Outline } from '../papyrus/syntax/outline';
import { unlessFaulty } from '../text/diagnostic';
import { authorOf, documentTask, projectTasks, type Task } from './check-tasks';
import type { FindingsBoard } from './findings-board';
import type { OpenDocument } from './workspace/documents';
import type { Workspace } from './workspace/workspace';

/** How long the keys must rest before the rest of the mod is checked. */
const PAUSE_MS = 200;
const PAUSE_FOR_LONG_TASKS_MS = 800;

export interface CheckListener {
  /** What names in the open scripts stand for may have changed. */
  onWideChange(): void;
  onFailure(error: unknown): void;
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Decides when to check what: the file in hand at once, and whatever that can affect in the next pause. */
export class LiveCheck {
  private readonly workspace: Workspace;
  private readonly board: FindingsBoard;
  private readonly listener: CheckListener;
  private readonly edited = new Set<OpenDocument>();
  /** What other files could see of each open script when they were last checked. */
  private readonly outlines = new WeakMap<OpenDocument, string>();
  /** The authors whose findings are up to date. */
  private readonly current = new Set<string>();
  /** Something has changed that any file may depend on. */
  private isWide = true;
  private timer: NodeJS.Timeout | undefined = undefined;
  /** Rises with each change, which ends a sweep that is under way. */
  private round = 0;

  constructor(workspace: Workspace, board: FindingsBoard, listener: CheckListener) {
    this.workspace = workspace;
    this.board = board;
    this.listener = listener;
  }

  noteEdit(document: OpenDocument): void {
    const { edited, current, workspace } = this;
    if (edited.size === 0) this.checkOnceCaughtUp().catch(this.listener.onFailure);
    edited.add(document);
    // A config depends on its settings, and a menu on its prefabs.
    const affected = document.isScript ? [document] : workspace.documents.all().filter((other) => other !== document);
    for (const { path } of affected) current.delete(authorOf(path));
    this.sweepLater();
  }

  noteWideChange(): void {
    this.isWide = true;
    this.sweepLater();
  }

  /** Brings the findings of the files that were typed in up to date. */
  async checkEdited(): Promise<void> {
    const documents = [...this.edited];
    this.edited.clear();
    for (const document of documents) {
      if (this.workspace.documents.at(document.path) !== document) continue;
      this.board.post((await documentTask(this.workspace, document, true)).run(), document);
    }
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
    this.timer = setTimeout(() => this.sweep(round).catch(this.listener.onFailure), PAUSE_MS);
  }

  private async sweep(round: number): Promise<void> {
    const { workspace, current } = this;
    const open = workspace.documents.all();
    const projects = await workspace.allProjects();
    const reshaped = open.filter((document) => document.isScript && this.hasNewOutline(document));
    if (this.isWide || reshaped.length > 0) {
      this.isWide = false;
      current.clear();
      for (const project of projects) project.forgetNeighbours();
      this.listener.onWideChange();
    }

    const tasks: Task[] = [];
    for (const document of open) tasks.push(await documentTask(workspace, document, false));
    for (const project of projects) tasks.push(...(await projectTasks(workspace, project)));
    if (round !== this.round) return;
    this.board.keepOnly(new Set(tasks.map(({ author }) => author)));

    const longTasksBegin = performance.now() + PAUSE_FOR_LONG_TASKS_MS - PAUSE_MS;
    for (const { author, isLong, run } of tasks.filter((task) => !current.has(task.author))) {
      if (isLong) await new Promise((resolve) => setTimeout(resolve, Math.max(0, longTasksBegin - performance.now())));
      else await nextTurn();
      if (round !== this.round) return;
      current.add(author);
      try {
        this.board.post(run());
      } catch (error) {
        this.listener.onFailure(error);
      }
    }
  }

  private hasNewOutline(document: OpenDocument): boolean {
    const earlier = this.outlines.get(document);
    const outline = new Outline(unlessFaulty(() => document.file)?.source.text ?? '').visibleText();
    this.outlines.set(document, outline);
    return outline !== earlier;
  }
}
