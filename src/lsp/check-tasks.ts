import type { Checker } from '../check/checker';
import { isEcho } from '../check/echoes';
import { pathKey } from '../host/paths';
import { isSilenced } from '../project/preferences';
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

/** A mod, with the test of which findings are shown in it. */
interface Scope {
  readonly project: Project;
  isShown(finding: Diagnostic): boolean;
}

/** A script that is being typed is often broken, and the scripts that use it are no worse for that. */
async function scopeOf({ documents }: Workspace, project: Project): Promise<Scope> {
  const { ignored } = await project.preferences();
  const isChecked = (path: string): boolean => project.owns(path) || documents.at(path) !== undefined;
  return { project, isShown: (finding) => !isSilenced(finding, ignored) && !isEcho(finding, isChecked) };
}

function task({ project, isShown }: Scope, author: string, check: () => readonly Diagnostic[]): Task {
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
  return { author, run: () => ({ author, findings: findings().filter(isShown).map(placed), read }) };
}

/** Generating code costs a third as much again and seldom finds anything, so it is left out while the user types. */
function scriptTask(scope: Scope, path: string, isTyping: boolean): Task {
  const { project } = scope;
  return task(scope, authorOf(path), () => {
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
  const scope = await scopeOf(workspace, project);
  if (workspace.builtIn.gameOf(path)) return task(scope, authorOf(path), () => []);
  if (isScript) return scriptTask(scope, path, isTyping);
  const kinds = await checkers();
  return task(scope, authorOf(path), () => {
    const mod = project.mod(path);
    const findings = kinds.flatMap((checker) => {
      const files = mod.onlyFile ? checker.find(mod) : [];
      return files.length > 0 ? checker.check(mod, files) : [];
    });
    return findings.filter(({ file }) => pathKey(file) === pathKey(path));
  });
}

/** What `sedge check` says of the files of a mod that are not open. */
export async function projectTasks(workspace: Workspace, project: Project): Promise<Task[]> {
  const { documents } = workspace;
  const scope = await scopeOf(workspace, project);
  const { fault } = await project.preferences();
  const { scripts, diagnostics } = project.plan;
  const closed = scripts.length > MOST_SCRIPTS_SWEPT ? [] : scripts.filter((path) => !documents.at(path));
  const others = (await checkers()).map((checker) =>
    task(scope, `${checker.noun} ${project.id}`, () => {
      const mod = project.mod();
      const files = checker.find(mod);
      const findings = files.length > 0 ? checker.check(mod, files) : [];
      return findings.filter(({ file }) => documents.at(file)?.isScript !== false);
    }),
  );
  return [
    task(scope, `plan ${project.id}`, () => [
      ...diagnostics,
      ...(fault ? [fault] : []),
      ...project.plan.data.findings(),
    ]),
    ...closed.map((path) => scriptTask(scope, path, false)),
    ...others.map((other) => ({ ...other, isLong: true })),
  ];
}
