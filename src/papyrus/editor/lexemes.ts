import type { Name } from '../../text/names';
import type { Span } from '../../text/reporter';
import type { Lexicon } from '../syntax/lexicon';
import { Scanner } from '../syntax/scanner';
import { Token } from '../syntax/tokens';

/** A token that is kept. The name is that of an identifier or a keyword. */
export interface Lexeme extends Span {
  readonly token: Token;
  readonly name: Name;
}

class QuietScanner extends Scanner {
  protected override reportScanError(): void {}
}

export function isWord({ token }: Lexeme): boolean {
  return token === Token.Identifier || token >= Token.Int;
}

/** The tokens of each line that has any. A continued line is one. `from` must not be inside a token or a comment. */
export function forEachLine(text: string, lexicon: Lexicon, visit: (line: Lexeme[]) => void, from = 0): void {
  const scanner = new QuietScanner(text, lexicon);
  let line: Lexeme[] = [];
  for (scanner.rewind(from); scanner.token !== Token.EndOfFile; scanner.next()) {
    const { token, start, end, name } = scanner;
    if (token !== Token.Newline) line.push({ token, start, end, name });
    else {
      visit(line);
      line = [];
    }
  }
  if (line.length > 0) visit(line);
}
