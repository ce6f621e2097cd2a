import type { SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver';
import type { Occurrence } from '../../papyrus/editor/recorder';
import type { Context } from '../../papyrus/semantics/context';
import type { Entity } from '../../papyrus/semantics/observer';
import { hasModifier, Modifier } from '../../papyrus/syntax/tree';
import type { ScriptRequest } from '../request';

const TYPES = [
  'class',
  'struct',
  'function',
  'method',
  'event',
  'property',
  'variable',
  'parameter',
  'enumMember',
  'namespace',
] as const;
const MODIFIERS = ['declaration', 'readonly', 'static', 'defaultLibrary', 'modification'] as const;

export const LEGEND: SemanticTokensLegend = { tokenTypes: [...TYPES], tokenModifiers: [...MODIFIERS] };

const TYPE_OF: Readonly<Record<Entity['kind'], (typeof TYPES)[number]>> = {
  script: 'class',
  struct: 'struct',
  function: 'method',
  customEvent: 'event',
  property: 'property',
  member: 'property',
  variable: 'variable',
  local: 'variable',
  guard: 'variable',
  parameter: 'parameter',
  state: 'enumMember',
  group: 'namespace',
};

function typeOf(entity: Entity): number {
  if (entity.kind === 'function' && entity.node.isEvent) return TYPES.indexOf('event');
  const isGlobal = entity.kind === 'function' && hasModifier(entity.node, Modifier.Global);
  return TYPES.indexOf(isGlobal ? 'function' : TYPE_OF[entity.kind]);
}

/** The bits are in the order of MODIFIERS. */
function modifiersOf({ library }: Context, { entity, role }: Occurrence): number {
  const flags = entity.kind !== 'script' && 'flags' in entity.node ? entity.node.flags.modifiers : Modifier.None;
  const isReadOnly = entity.kind === 'local' ? entity.local.isConst : flags & (Modifier.Const | Modifier.AutoReadOnly);
  return (
    (role === 'declaration' ? 1 : 0) |
    (isReadOnly ? 2 : 0) |
    (flags & Modifier.Global ? 4 : 0) |
    (library.engine.has(entity.owner.key) ? 8 : 0) |
    (role === 'write' ? 16 : 0)
  );
}

/** Colours names by what they stand for. Keywords, strings and comments are left to the editor's grammar. */
export function semanticTokens({ view, ruler }: ScriptRequest): SemanticTokens {
  const data: number[] = [];
  let previous = { line: 0, character: 0 };
  for (const occurrence of view.occurrences) {
    const { start, end } = ruler.range(occurrence);
    if (start.line !== end.line || view.source.text[occurrence.start - 1] === '"') continue;
    const lines = start.line - previous.line;
    const characters = start.character - (lines === 0 ? previous.character : 0);
    data.push(
      lines,
      characters,
      end.character - start.character,
      typeOf(occurrence.entity),
      modifiersOf(view.context, occurrence),
    );
    previous = start;
  }
  return { data };
}
