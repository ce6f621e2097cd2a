import { Token } from '../syntax/tokens';
import { forEachLine, type Lexeme } from './lexemes';
import { MOST_PROBED } from './mentions';
import { targetAt } from './pointing';
import type { ScriptView } from './script-view';

/**
 * The lines on which a name is written but could not be resolved: in a string, which the game may look up as it
 * runs, or in code that has an error. `keys` are its spellings in lower case.
 */
export function unresolvedLines(view: ScriptView, keys: readonly string[], inStrings: boolean): number[] {
  const { source, context, occurrences } = view;
  const resolved = new Set(occurrences.map(({ end }) => end));
  const hasErrors = context.reporter.errorCount > 0;
  const left: Lexeme[] = [];
  forEachLine(source.text, context.library.lexicon, (line) => {
    for (const lexeme of line) {
      const { token, start, end, name } = lexeme;
      const isLeft =
        token === Token.StringLiteral
          ? inStrings && !resolved.has(end - 1) && keys.includes(source.text.slice(start + 1, end - 1).toLowerCase())
          : hasErrors && token === Token.Identifier && !resolved.has(end) && keys.includes(name.key);
      if (isLeft) left.push(lexeme);
    }
  });
  const unknown = left.filter(
    ({ token, end }, index) => token !== Token.Identifier || index >= MOST_PROBED || !targetAt(view, end),
  );
  return [...new Set(unknown.map(({ start }) => source.lineAt(start)))];
}
