import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Range, RenameParams, TextDocumentPositionParams, WorkspaceEdit } from 'vscode-languageserver';
import { openFiles } from '../../host/files';
import { isConfined, lastPart, originOf, sourceOf } from '../../papyrus/editor/entities';
import { mentionsOf } from '../../papyrus/editor/mentions';
import { targetAt } from '../../papyrus/editor/pointing';
import { type Renaming, rehearse } from '../../papyrus/editor/rehearsal';
import { UNIVERSAL_EVENTS } from '../../papyrus/lint/events';
import type { Entity } from '../../papyrus/semantics/observer';
import { keywordsOf } from '../../papyrus/syntax/tokens';
import { entryOf } from '../../text/maps';
import type { Span } from '../../text/reporter';
import type { SourceFile } from '../../text/source-file';
import { refusal } from '../connection';
import type { ScriptRequest } from '../request';
import { needsCopy } from '../workspace/built-in-files';
import { viewsNaming } from './navigation';

/** A script's namespaces are not renamed with it. */
function ownPart({ end }: Span, entity: Entity): Span {
  return { start: end - lastPart(entity.node.name.text).length, end };
}

function isUniversalEvent(name: string): boolean {
  return UNIVERSAL_EVENTS.some((event) => event.toLowerCase() === name.toLowerCase());
}

/** The first declaration of the name under the cursor, and the name's place. Throws if it is not the mod's to rename. */
function renameable(request: ScriptRequest, { position }: TextDocumentPositionParams): { entity: Entity; span: Span } {
  const { view, ruler, project, workspace } = request;
  const occurrence = targetAt(view, ruler.offset(position));
  const isSpecial =
    occurrence &&
    /^(?:self|parent)$/i.test(view.source.text.slice(occurrence.start, occurrence.end)) &&
    occurrence.entity.kind === 'script';
  if (!occurrence || occurrence.entity.kind === 'arrayMethod' || isSpecial)
    throw refusal('There is no name here that can be renamed.');
  const entity = originOf(view.context, occurrence.entity);
  const { text } = entity.node.name;
  const source = sourceOf(view.context, entity.owner);
  if (needsCopy(source, workspace.files) || workspace.isReadOnly(project, source.path)) {
    const subject = entity.kind === 'script' ? text : `${text} belongs to ${entity.owner.name}, which`;
    throw refusal(`${subject} is imported and not part of this mod, so it cannot be renamed.`);
  }
  if (workspace.isReadOnly(project, view.source.path))
    throw refusal('This script is imported, and not part of the mod.');
  if (entity.kind === 'function' && isUniversalEvent(text)) throw refusal(`The game calls ${text} by its name.`);
  return { entity, span: ownPart(occurrence, entity) };
}

export function prepareRename(request: ScriptRequest, params: TextDocumentPositionParams): Range {
  return request.ruler.range(renameable(request, params).span);
}

export async function rename(request: ScriptRequest, params: RenameParams): Promise<WorkspaceEdit> {
  const { entity } = renameable(request, params);
  const newName = params.newName.trim();
  checkNewName(request, entity, newName);
  const identity = request.view.identify(entity);
  const scripts = Array.from(viewsNaming(request, entity, newName), (view) => ({
    view,
    spans: mentionsOf(view, entity.node.name.key, identity).map((occurrence) => ownPart(occurrence, entity)),
  }));
  const renaming = { entity, newName, scripts };
  const conflict = rehearse(renaming);
  if (conflict) {
    const { file, line, message } = conflict;
    throw refusal(`${entity.node.name.text} cannot be renamed: in ${basename(file)}, line ${line}, ${message}.`);
  }
  // They bring the readers of plugins and menus with them, which the server does not start with.
  const [{ outsideNames }, { warningsOf }] = [await import('./outside-names'), await import('./rename-warnings')];
  const outside = isConfined(entity)
    ? { changed: [], left: [], guessed: [] }
    : outsideNames(request.project, request.view.context, entity);
  const places = new Map(scripts.map(({ view, spans }) => [view.source, spans]));
  for (const mention of outside.changed) entryOf(places, mention.source, () => []).push(ownPart(mention, entity));
  const edit = editOf(request, renaming, places);
  for (const warning of warningsOf(request, renaming, outside)) request.warn(warning);
  return edit;
}

function checkNewName({ view: { context } }: ScriptRequest, entity: Entity, newName: string): void {
  if (!/^[a-z_]\w*$/i.test(newName))
    throw refusal('A name has only letters, digits and _, and does not start with a digit.');
  const key = newName.toLowerCase();
  if (keywordsOf(context.game.syntax).has(key)) throw refusal(`${newName} is a keyword.`);
  if (entity.kind === 'function' && isUniversalEvent(key)) throw refusal(`${newName} is an event that the game sends.`);
  const { key: oldKey } = entity.owner;
  const scriptKey = oldKey.slice(0, -lastPart(oldKey).length) + key;
  if (entity.kind === 'script' && scriptKey !== oldKey && context.hasScript(scriptKey)) {
    throw refusal(`There is already a script named ${newName}.`);
  }
}

function editOf(
  { workspace: { documents }, client, view: home }: ScriptRequest,
  { entity, newName }: Renaming,
  places: ReadonlyMap<SourceFile, readonly Span[]>,
): WorkspaceEdit {
  const edits = [...places]
    .filter(([, spans]) => spans.length > 0)
    .map(([source, spans]) => {
      const ruler = documents.rulerOf(source);
      return {
        textDocument: { uri: ruler.uri, version: documents.at(source.path)?.text.version ?? null },
        edits: spans.map((span) => ({ range: ruler.range(span), newText: newName })),
      };
    });
  const support = client.workspace?.workspaceEdit;
  const { path } = sourceOf(home.context, entity.owner);
  const newPath = join(dirname(path), newName + path.slice(-'.psc'.length));
  if (entity.kind === 'script' && newPath !== path && openFiles().kindOf(path)) {
    if (support && !support.resourceOperations?.includes('rename'))
      throw refusal('This editor cannot rename the file of a script.');
    if (openFiles().kindOf(newPath) && newPath.toLowerCase() !== path.toLowerCase())
      throw refusal(`${newPath} already exists.`);
    return {
      documentChanges: [
        ...edits,
        { kind: 'rename', oldUri: documents.uriOf(path), newUri: pathToFileURL(newPath).href },
      ],
    };
  }
  if (support?.documentChanges) return { documentChanges: edits };
  return { changes: Object.fromEntries(edits.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}
