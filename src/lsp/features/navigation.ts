import type { DocumentHighlight, Location, ReferenceParams, TextDocumentPositionParams } from 'vscode-languageserver';
import { DocumentHighlightKind } from 'vscode-languageserver-types';
import { isConfined, lastPart, located, overriddenBy, sourceOf } from '../../papyrus/editor/entities';
import { targetAt } from '../../papyrus/editor/pointing';
import type { ScriptView } from '../../papyrus/editor/script-view';
import type { Entity } from '../../papyrus/semantics/observer';
import type { ScriptRequest } from '../request';
import { needsCopy } from '../workspace/built-in-files';

function entityAt({ view, ruler }: ScriptRequest, { position }: TextDocumentPositionParams): Entity | undefined {
  const entity = targetAt(view, ruler.offset(position))?.entity;
  return entity?.kind === 'arrayMethod' ? undefined : entity;
}

/** The scripts of the mod in which an entity can be named. Only those whose text has one of the names are analysed. */
export function viewsNaming(
  { project, view }: ScriptRequest,
  entity: Entity,
  ...otherNames: string[]
): Iterable<ScriptView> {
  const names = [lastPart(entity.node.name.key), ...otherNames];
  return isConfined(entity) ? [view] : project.viewsMatching(new RegExp(`\\b(?:${names.join('|')})\\b`, 'i'), view);
}

function locationOf({ workspace, view: { context } }: ScriptRequest, entity: Entity): Location | undefined {
  const { node, owner } = located(entity);
  const source = sourceOf(context, owner);
  const path = needsCopy(source, workspace.files) ? workspace.builtIn.pathOf(context.game, owner, source) : source.path;
  if (path === undefined) return undefined;
  const ruler = workspace.documents.rulerOf(source, path);
  return { uri: ruler.uri, range: ruler.range(node) };
}

/** From a use, its declaration; from an override's own name, what it overrides. */
export function definition(request: ScriptRequest, params: TextDocumentPositionParams): Location[] | undefined {
  const { view, ruler } = request;
  const entity = entityAt(request, params);
  if (!entity) return undefined;
  const isDeclaration = view.occurrenceAt(ruler.offset(params.position))?.role === 'declaration';
  const location = locationOf(request, (isDeclaration && overriddenBy(view.context, entity)[0]) || entity);
  return location && [location];
}

export function references(request: ScriptRequest, params: ReferenceParams): Location[] | undefined {
  const entity = entityAt(request, params);
  if (!entity) return undefined;
  const { includeDeclaration } = params.context;
  const identity = request.view.identify(entity);
  const locations: Location[] = [];
  let hasOwner = false;
  for (const view of viewsNaming(request, entity)) {
    const ruler = request.workspace.documents.rulerOf(view.source);
    hasOwner ||= view.context.self.key === entity.owner.key;
    for (const occurrence of view.occurrencesOf(entity.node.name.key, identity)) {
      if (includeDeclaration || occurrence.role !== 'declaration')
        locations.push({ uri: ruler.uri, range: ruler.range(occurrence) });
    }
  }
  const imported = includeDeclaration && !hasOwner ? locationOf(request, entity) : undefined;
  return imported ? [imported, ...locations] : locations;
}

export function highlights(
  request: ScriptRequest,
  params: TextDocumentPositionParams,
): DocumentHighlight[] | undefined {
  const { view, ruler } = request;
  const entity = entityAt(request, params);
  return (
    entity &&
    view.occurrencesOf(entity.node.name.key, view.identify(entity)).map((occurrence) => ({
      range: ruler.range(occurrence),
      kind: occurrence.role === 'read' ? DocumentHighlightKind.Read : DocumentHighlightKind.Write,
    }))
  );
}
