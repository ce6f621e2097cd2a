import { Token } from '../syntax/tokens';
import { forEachLine } from './lexemes';
import type { ScriptView } from './script-view';

/**
 * The lines on which a name is written but could not be resolved: in a string, which the game may look up as it
 * runs, or in code that has an error. `keys` are its spellings in lower case.
 */
export function unresolvedLines(view: ScriptView, keys: readonly string[], inStrings: boolean): number[] {
  const { source, context, occurrences } = view;
  const resolved = new Set(occurrences.map(({ end }) => end));
  const hasErrors = context.reporter.errorCount > 0;
  const lines = new Set<number>();
  forEachLine(source.text, context.library.lexicon, (line) => {
    for (const { token, start, end, name } of line) {
      const isLeft =
        token === Token.StringLiteral
          ? inStrings && !resolved.has(end - 1) && keys.includes(source.text.slice(start + 1, end - 1).toLowerCase())
          : hasErrors && token === Token.Identifier && !resolved.has(end) && keys.includes(name.key);
      if (isLeft) lines.add(source.lineAt(start));
    }
  });
  return [...lines];
}
