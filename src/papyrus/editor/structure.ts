import type { Span } from '../../text/reporter';
import type { Entity } from '../semantics/observer';
import { Token } from '../syntax/tokens';
import { type BlockExtent, hasModifier, Modifier } from '../syntax/tree';
import { membersOf } from './declarations';
import { endOfWord } from './pointing';
import type { ScriptView } from './script-view';

/** A declaration from its first word to its last, with those that it holds. */
export interface Section extends Span {
  readonly entity: Entity;
  readonly children: Section[];
}

function closerOf(entity: Entity): Token | undefined {
  switch (entity.kind) {
    case 'function':
      return hasModifier(entity.node, Modifier.Native) ? undefined : Token.EndFunction;
    case 'property':
      return entity.node.getter || entity.node.setter ? Token.EndProperty : undefined;
    case 'state':
      return Token.EndState;
    case 'struct':
      return Token.EndStruct;
    case 'group':
      return Token.EndGroup;
    default:
      return undefined;
  }
}

/** The outline of a script, in the order of its text. */
export function sectionsOf(view: ScriptView): Section[] {
  const { source, context } = view;
  const { self } = context;
  const accessors = self.node.properties.flatMap(({ getter, setter }) => [getter ?? [], setter ?? []].flat());
  const entities = [...membersOf(self), ...accessors.map((node): Entity => ({ kind: 'function', node, owner: self }))];
  const blocks = view.extents.toSorted((a, b) => a.start - b.start || b.end - a.end);
  const top: Section[] = [];
  const open: Section[] = [];
  let next = 0;
  for (const entity of entities.sort((a, b) => a.node.start - b.node.start)) {
    const { node } = entity;
    while ((blocks[next]?.start ?? Number.POSITIVE_INFINITY) < node.end) next++;
    const block = blocks[next]?.closer === closerOf(entity) ? blocks[next] : undefined;
    const line = source.lineAt(node.start);
    const lineStart = source.startOfLine(line);
    const lineText = source.text.slice(lineStart, source.startOfLine(line + 1));
    const start = Math.min(node.start, lineStart + lineText.length - lineText.trimStart().length);
    const end = Math.max(node.end, block ? endOfBlock(source.text, block) : lineStart + lineText.trimEnd().length);
    const section = { start, end, entity, children: [] };
    while ((open.at(-1)?.end ?? Number.POSITIVE_INFINITY) < end) open.pop();
    (open.at(-1)?.children ?? top).push(section);
    if (block) open.push(section);
  }
  return top;
}

/** After its closing word; if that is missing, after its last line. */
function endOfBlock(text: string, { start, end }: BlockExtent): number {
  const after = endOfWord(text, end);
  return /^end/i.test(text.slice(end, after)) ? after : start - 1 + text.slice(start - 1, end).trimEnd().length;
}
