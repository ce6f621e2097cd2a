import type { Checker } from '../check/checker';
import { pathKey } from '../host/paths';
import { type Diagnostic, InputError, unlessFaulty } from '../text/diagnostic';
import type { Posting } from './findings-board';
import type { OpenDocument } from './workspace/documents';
import type { Project } from './workspace/project';
import type { Workspace } from './workspace/workspace';

/** A folder with more scripts than this is a game, not a mod, and only its open scripts are checked. */
const MOST_SCRIPTS_SWEPT = 3000;

/** A part of `sedge check`, whose findings replace those that it gave before. */
export interface Task {
  readonly author: string;
  /** It is about many files and cannot be interrupted, so it may hold up a key. */
  readonly isLong?: boolean;
  run(): Posting;
}

/** They are loaded late, since a script's first findings should not wait for them. */
async function checkers(): Promise<readonly Checker[]> {
  return (await import('../check/checkers')).CHECKERS;
}

export function authorOf(path: string): string {
  return `file ${pathKey(path)}`;
}

function task(project: Project, author: string, check: () => readonly Diagnostic[]): Task {
  const read: Posting['read'] = (path) =>
    /\.(?:es[pml]|pex)$/i.test(path) ? undefined : unlessFaulty(() => project.text(path))?.source;
  const findings = (): readonly Diagnostic[] => {
    try {
      return check();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return [error.diagnostic];
    }
  };
  const placed = (finding: Diagnostic): Diagnostic =>
    finding.file ? finding : { ...finding, file: project.plan.folder };
  return { author, run: () => ({ author, findings: findings().map(placed), read }) };
}

/** Generating code costs a third as much again and seldom finds anything, so it is left out while the user types. */
function scriptTask(project: Project, path: string, isTyping: boolean): Task {
  return task(project, authorOf(path), () => {
    const view = project.view(path);
    if (!isTyping) project.emit(view);
    return project.findings(view);
  });
}

/** What `sedge check FILE` says of an open file. */
export async function documentTask(
  workspace: Workspace,
  { path, isScript }: OpenDocument,
  isTyping: boolean,
): Promise<Task> {
  const project = await workspace.projectOf(path);
  if (workspace.builtIn.gameOf(path)) return task(project, authorOf(path), () => []);
  if (isScript) return scriptTask(project, path, isTyping);
  const kinds = await checkers();
  return task(project, authorOf(path), () => {
    const mod = project.mod(path);
    const findings = kinds.flatMap((checker) => {
      const files = mod.onlyFile ? checker.find(mod) : [];
      return files.length > 0 ? checker.check(mod, files) : [];
    });
    return findings.filter(({ file }) => pathKey(file) === pathKey(path));
  });
}

/** What `sedge check` says of the files of a mod that are not open. */
export async function projectTasks({ documents }: Workspace, project: Project): Promise<Task[]> {
  const { scripts, diagnostics } = project.plan;
  const closed = scripts.length > MOST_SCRIPTS_SWEPT ? [] : scripts.filter((path) => !documents.at(path));
  const others = (await checkers()).map((checker) =>
    task(project, `${checker.noun} ${project.id}`, () => {
      const mod = project.mod();
      const files = checker.find(mod);
      const findings = files.length > 0 ? checker.check(mod, files) : [];
      return findings.filter(({ file }) => documents.at(file)?.isScript !== false);
    }),
  );
  return [
    task(project, `plan ${project.id}`, () => [...diagnostics, ...project.plan.data.findings()]),
    ...closed.map((path) => scriptTask(project, path, false)),
    ...others.map((other) => ({ ...other, isLong: true })),
  ];
}
