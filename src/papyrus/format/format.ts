/**
 * The formatter. It scans a script again and changes only the blanks between tokens and the letter case of keywords, so
 * it can lose no comment and reorder no code. It never adds, removes or joins a line: a game's log and a review's remarks
 * still name the right ones. The result is a list of replacements, which an editor can apply in part.
 */
import type { GameProfile } from '../../games/profile';
import type { Replacement } from '../../text/advice';
import { byPosition, type Diagnostic } from '../../text/diagnostic';
import { Reporter } from '../../text/reporter';
import type { SourceFile } from '../../text/source-file';
import type { Lexicon } from '../syntax/lexicon';
import { parseScript } from '../syntax/parser';
import { TokenStream } from '../syntax/token-stream';
import { keywordText, Token } from '../syntax/tokens';
import { Layout } from './layout';
import type { Style } from './style';

const LOWER_CASE_WORDS: readonly Token[] = [Token.As, Token.Is, Token.New, Token.Extends];

/** The replacements in the order of the text, or else the script's first syntax error. */
export function formatScript(
  source: SourceFile,
  game: GameProfile,
  lexicon: Lexicon,
  style: Style,
): Replacement[] | Diagnostic {
  const reporter = new Reporter(source);
  parseScript(reporter, lexicon, 'bodies');
  return (
    reporter.diagnostics.sort(byPosition)[0] ?? new Formatter(new TokenStream(reporter, lexicon), game, style).run()
  );
}

function continuesBlock(token: Token): boolean {
  return token === Token.Else || token === Token.ElseIf || token === Token.ElseTryLockGuard;
}

function closesBlock(token: Token): boolean {
  return (
    (token >= Token.ElseIf && token <= Token.EndEvent) ||
    token === Token.EndProperty ||
    token === Token.EndState ||
    token === Token.EndStruct ||
    token === Token.EndGroup
  );
}

function opensBlock(token: Token): boolean {
  switch (token) {
    case Token.If:
    case Token.While:
    case Token.LockGuard:
    case Token.TryLockGuard:
    case Token.Function:
    case Token.Event:
    case Token.Property:
    case Token.State:
    case Token.Struct:
    case Token.Group:
      return true;
    default:
      return continuesBlock(token);
  }
}

function endsValue(token: Token): boolean {
  return (
    token === Token.Identifier ||
    token === Token.CloseParen ||
    token === Token.CloseBracket ||
    (token >= Token.IntLiteral && token <= Token.StringLiteral) ||
    (token >= Token.Int && token <= Token.Var) ||
    (token >= Token.Length && token <= Token.False)
  );
}

function hugsBrackets(token: Token): boolean {
  return (
    token === Token.Identifier ||
    token === Token.Length ||
    token === Token.RequiresGuard ||
    token === Token.LockGuard ||
    token === Token.TryLockGuard ||
    token === Token.ElseTryLockGuard
  );
}

class Formatter {
  private readonly tokens: TokenStream;
  private readonly game: GameProfile;
  private readonly style: Style;
  private readonly layout: Layout;
  private depth = 0;
  private isInFunction = false;
  // The rest is about the current line.
  private previous = Token.Newline;
  private isAfterSign = false;
  private opens = false;
  private isHeading = false;
  private brackets = 0;
  /** A name with namespaces counts as one. */
  private words = 0;

  constructor(tokens: TokenStream, game: GameProfile, style: Style) {
    this.tokens = tokens;
    this.game = game;
    this.style = style;
    this.layout = new Layout(tokens.text, style.indent);
  }

  run(): Replacement[] {
    const { tokens, layout } = this;
    for (let gapStart = 0; ; gapStart = tokens.end) {
      for (tokens.next(); tokens.is(Token.Newline); tokens.next()) this.endLine();
      const { token, start } = tokens;
      if (this.previous === Token.Newline || token === Token.EndOfFile) {
        const outer = this.depth - Number(closesBlock(token));
        layout.betweenLines(gapStart, start, this.depth, outer, continuesBlock(token));
        this.depth = outer;
      } else {
        // The rest of a block's first line must not look like its body.
        layout.withinLine(gapStart, start, this.depth + (this.opens ? 2 : 1), this.needsSpace(token, start > gapStart));
      }
      if (token === Token.EndOfFile) return layout.replacements;
      this.take(token);
    }
  }

  private endLine(): void {
    if (this.opens) this.depth++;
    this.isInFunction ||= this.opens && this.isHeading;
    this.previous = Token.Newline;
    this.opens = this.isHeading = false;
    this.brackets = this.words = 0;
  }

  private needsSpace(token: Token, hadSpace: boolean): boolean {
    const { previous } = this;
    // In Skyrim "- 1" is an instruction, and "-1" is not.
    if (this.isAfterSign)
      return (
        hadSpace && this.game.syntax.signedLiterals && (token === Token.IntLiteral || token === Token.FloatLiteral)
      );
    if (
      previous === Token.OpenParen ||
      previous === Token.OpenBracket ||
      previous === Token.Dot ||
      previous === Token.Colon ||
      previous === Token.Not
    )
      return false;
    if (token === Token.OpenParen) return !hugsBrackets(previous);
    return token < Token.CloseParen || token > Token.Colon;
  }

  private take(token: Token): void {
    const { tokens, previous } = this;
    if (token === Token.Identifier || token >= Token.Int) {
      if (previous !== Token.Colon) this.words++;
      const spelling = this.style.keywords === 'keep' ? undefined : this.standardSpelling(token);
      if (spelling)
        this.layout.replace(
          tokens.start,
          tokens.end,
          this.style.keywords === 'lower' ? spelling.toLowerCase() : spelling,
        );
      if (opensBlock(token)) this.opens = true;
      else if (token === Token.Native || token === Token.AutoReadOnly || token === Token.Auto) this.opens = false;
      if (token === Token.Function || token === Token.Event) this.isHeading = true;
      else if (token === Token.EndFunction || token === Token.EndEvent) this.isInFunction = false;
    } else if (token === Token.OpenParen) this.brackets++;
    else if (token === Token.CloseParen) this.brackets--;
    this.isAfterSign = token === Token.Minus && !endsValue(previous);
    this.previous = token;
  }

  /** Undefined for a word that stays as it is written. */
  private standardSpelling(token: Token): string | undefined {
    const { tokens, previous } = this;
    if (token === Token.Identifier) return this.isInFunction ? this.specialName() : this.userFlag();
    if (token >= Token.None && token <= Token.False) {
      // Bethesda's compilers compare an override's defaults as they are written, and -optimize makes text of a constant as it is written.
      const mayBecomeText = previous === Token.Plus || tokens.peekCharacter() === '+' || tokens.peekWord() === Token.As;
      if (this.isHeading || mayBecomeText) return undefined;
    }
    return LOWER_CASE_WORDS.includes(token) ? keywordText(token).toLowerCase() : keywordText(token);
  }

  private specialName(): string | undefined {
    const { tokens, previous } = this;
    const length = tokens.end - tokens.start;
    if ((length !== 'self'.length && length !== 'parent'.length) || previous === Token.Dot || previous === Token.Colon)
      return undefined;
    const { key } = tokens.name;
    const following = tokens.peekCharacter();
    if (key === 'self') return following === '(' || following === ':' ? undefined : 'Self';
    return key === 'parent' && following === '.' ? 'Parent' : undefined;
  }

  /** Hidden and its like are names, and flags only after all else that a declaration has. */
  private userFlag(): string | undefined {
    const { previous } = this;
    const followsName = endsValue(previous) || (previous >= Token.Auto && previous <= Token.RequiresGuard);
    return followsName && this.words > 2 && this.brackets === 0
      ? this.game.flags.get(this.tokens.name.key)?.name
      : undefined;
  }
}
