import type { DocumentHighlight, Location, ReferenceParams, TextDocumentPositionParams } from 'vscode-languageserver';
import { DocumentHighlightKind } from 'vscode-languageserver-types';
import { membersOf } from '../../papyrus/editor/declarations';
import { isConfined, lastPart, located, overriddenBy, scriptEntity, typeEntityOf } from '../../papyrus/editor/entities';
import { mentionsOf } from '../../papyrus/editor/mentions';
import { targetAt } from '../../papyrus/editor/pointing';
import type { ScriptView } from '../../papyrus/editor/script-view';
import type { Entity } from '../../papyrus/semantics/observer';
import type { Script } from '../../papyrus/semantics/script';
import type { ScriptRequest } from '../request';
import { locationOf } from './locations';

export function entityAt({ view, ruler }: ScriptRequest, { position }: TextDocumentPositionParams): Entity | undefined {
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

async function locationsOf(
  { workspace, view }: ScriptRequest,
  entities: readonly (Entity | undefined)[],
): Promise<Location[]> {
  const locations = await Promise.all(entities.map((entity) => entity && locationOf(workspace, view.context, entity)));
  return locations.filter((location) => location !== undefined);
}

/** The mod's scripts that extend a script, however distantly. */
export function descendantsOf({ project, view: { context } }: ScriptRequest, key: string): Script[] {
  return project.scriptNames().flatMap((name) => {
    const other = name.toLowerCase();
    const lineage = context.lineageOf(other);
    return other !== key && lineage.includes(key) ? lineage.scripts.slice(0, 1) : [];
  });
}

/** From a use, its declaration; from an override's own name, what it overrides. */
export function definition(
  request: ScriptRequest,
  params: TextDocumentPositionParams,
): Promise<Location[]> | undefined {
  const { view, ruler } = request;
  const entity = entityAt(request, params);
  if (!entity) return undefined;
  const isDeclaration = view.occurrenceAt(ruler.offset(params.position))?.role === 'declaration';
  return locationsOf(request, [(isDeclaration && overriddenBy(view.context, entity)[0]) || entity]);
}

export function typeDefinition(
  request: ScriptRequest,
  params: TextDocumentPositionParams,
): Promise<Location[]> | undefined {
  const entity = entityAt(request, params);
  return entity && locationsOf(request, [typeEntityOf(request.view.context, entity)]);
}

/** Of a script, the mod's scripts that extend it. Of a function or a state, its versions in those scripts and in states. */
export function implementations(
  request: ScriptRequest,
  params: TextDocumentPositionParams,
): Promise<Location[]> | undefined {
  const entity = entityAt(request, params);
  if (!entity) return undefined;
  const { kind, node, owner } = located(entity);
  const descendants = descendantsOf(request, owner.key);
  if (kind === 'script') return locationsOf(request, descendants.map(scriptEntity));
  if (kind !== 'function' && kind !== 'state') return undefined;
  const isVersion = (other: Entity): boolean =>
    other.kind === kind &&
    other.node !== node &&
    other.node.name.key === node.name.key &&
    !(other.kind === 'function' && other.node.sender);
  const versions = [owner, ...descendants].flatMap(membersOf).filter(isVersion);
  return locationsOf(request, versions.length > 0 ? versions : [entity]);
}

export async function references(request: ScriptRequest, params: ReferenceParams): Promise<Location[] | undefined> {
  const entity = entityAt(request, params);
  if (!entity) return undefined;
  const { includeDeclaration } = params.context;
  const identity = request.view.identify(entity);
  const locations: Location[] = [];
  let hasOwner = false;
  for (const view of viewsNaming(request, entity)) {
    const ruler = request.workspace.documents.rulerOf(view.source);
    hasOwner ||= view.context.self.key === entity.owner.key;
    for (const occurrence of mentionsOf(view, entity.node.name.key, identity)) {
      if (includeDeclaration || occurrence.role !== 'declaration')
        locations.push({ uri: ruler.uri, range: ruler.range(occurrence) });
    }
  }
  const { jsonMentionsOf } = await import('../json/json-mentions');
  for (const mention of isConfined(entity) ? [] : jsonMentionsOf(request.project, entity)) {
    const ruler = request.workspace.documents.rulerOf(mention.source);
    locations.push({ uri: ruler.uri, range: ruler.range(mention) });
  }
  return includeDeclaration && !hasOwner ? [...(await locationsOf(request, [entity])), ...locations] : locations;
}

export function highlights(
  request: ScriptRequest,
  params: TextDocumentPositionParams,
): DocumentHighlight[] | undefined {
  const { view, ruler } = request;
  const entity = entityAt(request, params);
  return (
    entity &&
    mentionsOf(view, entity.node.name.key, view.identify(entity)).map((occurrence) => ({
      range: ruler.range(occurrence),
      kind: occurrence.role === 'read' ? DocumentHighlightKind.Read : DocumentHighlightKind.Write,
    }))
  );
}
