import { Token } from '../syntax/tokens';
import { forEachLine } from './lexemes';
import { targetAt } from './pointing';
import type { Occurrence } from './recorder';
import type { ScriptView } from './script-view';

/** Each is asked about by itself, which takes a time that grows with the script. */
export const MOST_PROBED = 200;

/**
 * Every place where a script names an entity, in the order of the text. The parser drops a line that is half typed,
 * so the names on such a line are resolved one by one. `key` is the entity's name, in lower case.
 */
export function mentionsOf(view: ScriptView, key: string, identity: string): Occurrence[] {
  const parsed = view.occurrencesOf(key, identity);
  const { source, context } = view;
  if (!context.hasSyntaxErrors) return parsed;
  const resolved = new Set(view.occurrences.map(({ end }) => end));
  const lastPart = key.slice(key.lastIndexOf(':') + 1);
  const unresolved: number[] = [];
  forEachLine(source.text, context.library.lexicon, (line) => {
    for (const { token, name, end } of line)
      if (token === Token.Identifier && name.key === lastPart && !resolved.has(end)) unresolved.push(end);
  });
  const probed = unresolved.slice(0, MOST_PROBED).flatMap((offset): Occurrence[] => {
    const { start = 0, end = 0, entity } = targetAt(view, offset) ?? {};
    return entity && entity.kind !== 'arrayMethod' && view.identify(entity) === identity
      ? [{ start, end, entity, role: 'read' }]
      : [];
  });
  return [...parsed, ...probed].sort((a, b) => a.start - b.start);
}
