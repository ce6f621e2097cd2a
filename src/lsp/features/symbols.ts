import type { DocumentSymbol, FoldingRange, SymbolInformation } from 'vscode-languageserver';
import { SymbolKind } from 'vscode-languageserver-types';
import { membersOf } from '../../papyrus/editor/declarations';
import { declarationText } from '../../papyrus/editor/describe';
import { scriptEntity } from '../../papyrus/editor/entities';
import { type Section, sectionsOf } from '../../papyrus/editor/structure';
import { parseSignatures } from '../../papyrus/semantics/imported-script';
import type { Entity } from '../../papyrus/semantics/observer';
import { Lexicon } from '../../papyrus/syntax/lexicon';
import { Token } from '../../papyrus/syntax/tokens';
import { unlessFaulty } from '../../text/diagnostic';
import { hasInOrder } from '../../text/suggest';
import type { ScriptRequest, Session } from '../request';

const MOST_WORKSPACE_SYMBOLS = 1000;

const KINDS: Readonly<Record<Entity['kind'], SymbolKind>> = {
  script: SymbolKind.Class,
  function: SymbolKind.Function,
  customEvent: SymbolKind.Event,
  property: SymbolKind.Property,
  variable: SymbolKind.Variable,
  member: SymbolKind.Field,
  guard: SymbolKind.Key,
  parameter: SymbolKind.Variable,
  local: SymbolKind.Variable,
  struct: SymbolKind.Struct,
  state: SymbolKind.Namespace,
  group: SymbolKind.Package,
};

function nameAndKind(entity: Entity): Pick<DocumentSymbol, 'name' | 'kind'> {
  const { text } = entity.node.name;
  if (entity.kind !== 'function' || !entity.node.isEvent) return { name: text, kind: KINDS[entity.kind] };
  const { sender } = entity.node;
  return { name: sender ? `${sender.name.text}.${text}` : text, kind: SymbolKind.Event };
}

export function documentSymbols({ view, ruler, client }: ScriptRequest): DocumentSymbol[] | SymbolInformation[] {
  const { context, source } = view;
  if (!context.self.key) return [];
  const symbolOf = (section: Section): DocumentSymbol => ({
    ...nameAndKind(section.entity),
    detail: declarationText(context, section.entity),
    range: ruler.range(section),
    selectionRange: ruler.range(section.entity.node),
    children: section.children.map(symbolOf),
  });
  const script = symbolOf({
    start: 0,
    end: source.text.length,
    entity: scriptEntity(context.self),
    children: sectionsOf(view),
  });
  if (client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport) return [script];
  const flattened = (
    { name, kind, range, children = [] }: DocumentSymbol,
    containerName?: string,
  ): SymbolInformation[] => [
    { name, kind, containerName, location: { uri: ruler.uri, range } },
    ...children.flatMap((child) => flattened(child, name)),
  ];
  return flattened(script);
}

/** The declarations of the open mods whose names have the query's letters in order. */
export async function workspaceSymbols({ workspace }: Session, query: string): Promise<SymbolInformation[]> {
  const letters = query.toLowerCase().replace(/[^\w:]/g, '');
  const exact: SymbolInformation[] = [];
  const loose: SymbolInformation[] = [];
  for (const { plan, text } of await workspace.allProjects()) {
    const lexicon = new Lexicon(plan.game.syntax);
    for (const path of plan.scripts) {
      if (exact.length >= MOST_WORKSPACE_SYMBOLS) break;
      const source = unlessFaulty(() => text(path))?.source;
      const script = source && parseSignatures(source, lexicon);
      if (!source || !script?.key) continue;
      const ruler = workspace.documents.rulerOf(source);
      for (const entity of [scriptEntity(script), ...membersOf(script)]) {
        const { key } = entity.node.name;
        const list = key.includes(letters) ? exact : hasInOrder(key, letters) ? loose : undefined;
        if (!list || list.length >= MOST_WORKSPACE_SYMBOLS) continue;
        const containerName = entity.kind === 'script' ? undefined : script.name;
        list.push({
          ...nameAndKind(entity),
          containerName,
          location: { uri: ruler.uri, range: ruler.range(entity.node) },
        });
      }
    }
  }
  return [...exact, ...loose].slice(0, MOST_WORKSPACE_SYMBOLS);
}

/** Each block folds up to the line before its closing word, which stays in sight. */
export function foldingRanges({ view, ruler }: ScriptRequest): FoldingRange[] {
  const lineOf = (offset: number): number => ruler.position(offset).line;
  const ofSection = ({ start, end, children }: Section): FoldingRange[] => [
    { startLine: lineOf(start), endLine: lineOf(end) - 1 },
    ...children.flatMap(ofSection),
  ];
  const statements = view.extents
    .filter(({ closer }) => closer < Token.EndFunction)
    .map(({ start, end }) => ({ startLine: lineOf(start - 1), endLine: lineOf(end) - 1 }));
  return [...sectionsOf(view).flatMap(ofSection), ...statements].filter(
    ({ startLine, endLine }) => endLine > startLine,
  );
}
