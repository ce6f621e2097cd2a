// Who calls whom, and what extends what. An item that the editor sends back may be in a file that it never opened.
import type {
  CallHierarchyIncomingCall,
  CallHierarchyItem,
  CallHierarchyOutgoingCall,
  Range,
  TextDocumentPositionParams,
} from 'vscode-languageserver';
import { SymbolKind } from 'vscode-languageserver-types';
import { scriptEntity } from '../../papyrus/editor/entities';
import { mentionsOf } from '../../papyrus/editor/mentions';
import type { ScriptView } from '../../papyrus/editor/script-view';
import { type Section, sectionsOf } from '../../papyrus/editor/structure';
import type { Entity } from '../../papyrus/semantics/observer';
import { unlessFaulty } from '../../text/diagnostic';
import { entryOf } from '../../text/maps';
import type { ScriptRequest, Session } from '../request';
import { pathOfUri } from '../workspace/paths';
import { locationOf } from './locations';
import { descendantsOf, entityAt, viewsNaming } from './navigation';

/** A type hierarchy's items have the same shape. */
type Item = CallHierarchyItem;

interface ItemData {
  /** The script from which the user asked, and so the mod in which to look. */
  readonly home: string;
}

interface ItemRequest extends ScriptRequest, ItemData {
  readonly entity: Entity;
}

/** A function with a body, and the state or the property that holds it. */
interface Routine {
  readonly section: Section;
  readonly holder: string | undefined;
}

function routinesOf(view: ScriptView): Routine[] {
  return sectionsOf(view).flatMap((section): Routine[] =>
    section.entity.kind === 'function'
      ? [{ section, holder: undefined }]
      : section.children
          .filter(({ entity }) => entity.kind === 'function')
          .map((child) => ({ section: child, holder: section.entity.node.name.text })),
  );
}

function described(entity: Entity, home: string, holder?: string): Pick<Item, 'name' | 'kind' | 'detail' | 'data'> {
  const { node, owner } = entity;
  const data: ItemData = { home };
  if (entity.kind !== 'function') return { name: node.name.text, kind: SymbolKind.Class, data };
  const detail = holder ? `${owner.name}, in ${holder}` : owner.name;
  return { name: node.name.text, kind: entity.node.isEvent ? SymbolKind.Event : SymbolKind.Function, detail, data };
}

async function itemsOf({ workspace, view }: ScriptRequest, entities: readonly Entity[], home: string): Promise<Item[]> {
  const items: Item[] = [];
  for (const entity of entities) {
    const location = await locationOf(workspace, view.context, entity);
    if (location) items.push({ ...described(entity, home), ...location, selectionRange: location.range });
  }
  return items;
}

/** Makes a handler for the requests that follow an item. */
export function aboutItem<Answer>(
  session: Session,
  feature: (request: ItemRequest) => Promise<Answer[]> | Answer[],
): (params: { item: Item }) => Promise<Answer[] | null> {
  return async ({ item }) => {
    const path = pathOfUri(item.uri);
    if (!path) return null;
    const home = (item.data as ItemData | undefined)?.home ?? path;
    const project = await session.workspace.projectOf(home);
    const view = unlessFaulty(() => project.view(path));
    if (!view) return null;
    const ruler = session.workspace.documents.rulerOf(view.source);
    const entity = view.occurrenceAt(ruler.offset(item.selectionRange.start))?.entity;
    // A handler of another script's event, and a property's accessor, declare no name of their own.
    const routine = routinesOf(view).find(
      ({ section }) => section.entity.node.start === ruler.offset(item.selectionRange.start),
    );
    const subject = routine?.section.entity ?? entity;
    return subject ? feature({ ...session, project, view, ruler, home, entity: subject }) : null;
  };
}

export function prepareCalls(request: ScriptRequest, params: TextDocumentPositionParams): Promise<Item[]> | undefined {
  const { view, ruler } = request;
  const offset = ruler.offset(params.position);
  const declared = routinesOf(view).find(
    ({
      section: {
        entity: { node },
      },
    }) => node.start <= offset && offset <= node.end,
  );
  const entity = declared?.section.entity ?? entityAt(request, params);
  return entity?.kind === 'function' ? itemsOf(request, [entity], view.source.path) : undefined;
}

/** A call of a function may run any of its overrides, so they share their callers. */
export function incomingCalls(request: ItemRequest): CallHierarchyIncomingCall[] {
  const { entity, home, workspace } = request;
  const identity = request.view.identify(entity);
  return [...viewsNaming(request, entity)].flatMap((view) => {
    const calls = mentionsOf(view, entity.node.name.key, identity).filter(({ role }) => role !== 'declaration');
    const ruler = workspace.documents.rulerOf(view.source);
    return (calls.length > 0 ? routinesOf(view) : []).flatMap(({ section, holder }) => {
      const fromRanges = calls
        .filter(({ start }) => start > section.entity.node.end && start < section.end)
        .map((call) => ruler.range(call));
      const place = { uri: ruler.uri, range: ruler.range(section), selectionRange: ruler.range(section.entity.node) };
      return fromRanges.length > 0
        ? { from: { ...described(section.entity, home, holder), ...place }, fromRanges }
        : [];
    });
  });
}

export async function outgoingCalls(request: ItemRequest): Promise<CallHierarchyOutgoingCall[]> {
  const { view, ruler, entity, home } = request;
  const section = routinesOf(view).find((routine) => routine.section.entity.node === entity.node)?.section;
  const callees = new Map<string, { callee: Entity; fromRanges: Range[] }>();
  for (const occurrence of view.occurrences) {
    const { start, entity: callee } = occurrence;
    if (!section || start <= entity.node.end || start >= section.end || callee.kind !== 'function') continue;
    entryOf(callees, `${callee.owner.key} ${callee.node.name.key}`, () => ({
      callee,
      fromRanges: [] as Range[],
    })).fromRanges.push(ruler.range(occurrence));
  }
  const calls: CallHierarchyOutgoingCall[] = [];
  for (const { callee, fromRanges } of callees.values())
    for (const to of await itemsOf(request, [callee], home)) calls.push({ to, fromRanges });
  return calls;
}

/** From a script's name, that script; from anywhere else, the script in hand. */
export function prepareTypes(request: ScriptRequest, params: TextDocumentPositionParams): Promise<Item[]> {
  const { context, source } = request.view;
  const entity = entityAt(request, params);
  return itemsOf(request, [entity?.kind === 'script' ? entity : scriptEntity(context.self)], source.path);
}

export function supertypes(request: ItemRequest): Promise<Item[]> {
  const { view, entity, home } = request;
  return itemsOf(request, view.context.lineageOf(entity.owner.key).scripts.slice(1, 2).map(scriptEntity), home);
}

export function subtypes(request: ItemRequest): Promise<Item[]> {
  const { key } = request.entity.owner;
  // The way down from one of the engine's classes to the mod's scripts may lead through others.
  const children = descendantsOf(request, key).flatMap((script) => {
    const { scripts } = request.view.context.lineageOf(script.key);
    return scripts[scripts.findIndex((each) => each.key === key) - 1] ?? [];
  });
  return itemsOf(
    request,
    [...new Map(children.map((script) => [script.key, scriptEntity(script)])).values()],
    request.home,
  );
}
