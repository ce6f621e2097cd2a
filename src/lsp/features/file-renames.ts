import { basename, dirname, join, relative, sep } from 'node:path';
import type { RenameFilesParams, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { hasExtension } from '../../data/paths';
import { isWithin } from '../../host/paths';
import { lastPart, scriptEntity } from '../../papyrus/editor/entities';
import type { ScriptView } from '../../papyrus/editor/script-view';
import { keywordsOf } from '../../papyrus/syntax/tokens';
import { unlessFaulty } from '../../text/diagnostic';
import { entryOf } from '../../text/maps';
import { namespaceOf } from '../../text/names';
import type { Span } from '../../text/reporter';
import type { SourceFile } from '../../text/source-file';
import type { Session } from '../request';
import { pathOfUri } from '../workspace/paths';
import type { Project } from '../workspace/project';

interface Move {
  readonly view: ScriptView;
  /** With its namespaces. */
  readonly newName: string;
}

/** The edits that keep a mod whole when the user renames or moves a script's file, or a namespace's folder. */
export async function willRenameFiles(session: Session, { files }: RenameFilesParams): Promise<WorkspaceEdit | null> {
  const { workspace } = session;
  const byProject = new Map<Project, Map<string, Move>>();
  for (const [from, to] of files.map(({ oldUri, newUri }) => [pathOfUri(oldUri), pathOfUri(newUri)])) {
    if (!from || !to) continue;
    const isScript = hasExtension(from, '.psc');
    for (const project of isScript ? [await workspace.projectOf(from)] : await workspace.allProjects()) {
      for (const path of project.plan.scripts.filter((script) => isWithin(from, script))) {
        const move = moveOf(project, path, join(to, relative(from, path)));
        if (move) entryOf(byProject, project, () => new Map()).set(move.view.context.self.key, move);
      }
    }
  }
  const changes: Record<string, TextEdit[]> = {};
  for (const [project, moves] of byProject) await addEdits(session, project, moves, changes);
  return Object.keys(changes).length > 0 ? { changes } : null;
}

/** Undefined if the script's name stays, or could not be what the new path says. */
function moveOf(project: Project, from: string, to: string): Move | undefined {
  const view = hasExtension(to, '.psc') ? unlessFaulty(() => project.view(from)) : undefined;
  if (!view) return undefined;
  const { self, game } = view.context;
  const namespaces = self.name.split(':').slice(0, -1);
  const root = namespaces.reduce((folder) => dirname(folder), dirname(from));
  // A folder that holds a root may be renamed freely, and a namespace need not have a folder of its name.
  const isPlain = relative(root, dirname(from)).toLowerCase() === namespaces.join(sep).toLowerCase();
  const moved =
    game.syntax.extended && isPlain && isWithin(root, to)
      ? relative(root, dirname(to)).split(sep).filter(Boolean)
      : namespaces;
  const parts = [...moved, basename(to).slice(0, -'.psc'.length)];
  const newName = parts.join(':');
  const keywords = keywordsOf(game.syntax);
  const isName = parts.every((part) => /^[a-z_]\w*$/i.test(part) && !keywords.has(part.toLowerCase()));
  // A rename from the text has changed the script's name already, when it comes to move the file.
  const isNamedAsFile = lastPart(self.key) === basename(from).slice(0, -'.psc'.length).toLowerCase();
  const isTaken = newName.toLowerCase() !== self.key && view.context.hasScript(newName.toLowerCase());
  return isName && isNamedAsFile && !isTaken && newName !== self.name ? { view, newName } : undefined;
}

async function addEdits(
  { workspace, warn }: Session,
  project: Project,
  moves: ReadonlyMap<string, Move>,
  changes: Record<string, TextEdit[]>,
): Promise<void> {
  const edit = (source: SourceFile, span: Span, newText: string): void => {
    const ruler = workspace.documents.rulerOf(source);
    if (source.text.slice(span.start, span.end) === newText) return;
    changes[ruler.uri] ??= [];
    changes[ruler.uri]?.push({ range: ruler.range(span), newText });
  };
  const names = new RegExp(`\\b(?:${[...moves.keys()].map(lastPart).join('|')})\\b`, 'i');
  for (const { source, context, occurrences } of project.viewsMatching(names)) {
    const home = context.self.key;
    const newHome = namespaceOf(moves.get(home)?.newName.toLowerCase() ?? home);
    for (const { entity, start, end } of occurrences.filter(({ entity }) => entity.kind === 'script')) {
      const { key, name } = entity.owner;
      const fullName = moves.get(key)?.newName ?? name;
      const newNamespace = namespaceOf(fullName.toLowerCase());
      const isShort = key.includes(':') && end - start === lastPart(key).length;
      // A short name holds while the two scripts share a namespace, or an Import still reaches it.
      const staysShort =
        isShort &&
        (newNamespace === newHome || (newNamespace === namespaceOf(key) && newNamespace !== namespaceOf(home)));
      if (moves.has(key) || (isShort && !staysShort))
        edit(source, { start, end }, staysShort ? lastPart(fullName) : fullName);
    }
  }

  const { outsideNames } = await import('./outside-names');
  for (const { view, newName } of moves.values()) {
    const entity = scriptEntity(view.context.self);
    const { changed, left } = outsideNames(project, view.context, entity);
    for (const mention of changed) edit(mention.source, mention, newName);
    if (left.length > 0)
      warn(`${entity.node.name.text} is also named in places that the rename does not change: ${left.join('; ')}.`);
  }
}
