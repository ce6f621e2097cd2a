/**
 * A misspelt keyword is the usual cause of a syntax error, and the errors that it leads to are seldom at the word. So a
 * script with errors is parsed again with each suspect word read as the keyword that it resembles. A reading that
 * removes errors is kept, and the word is reported in their place. A sound script never comes here.
 */
import { respelling } from '../../text/advice';
import { Reporter, type Span } from '../../text/reporter';
import { closestName } from '../../text/suggest';
import type { Lexicon } from './lexicon';
import { TokenStream } from './token-stream';
import { keywordsOf, keywordText, Token } from './tokens';
import type { BlockExtent } from './tree';

/** Each attempt parses the whole script. */
const MOST_ATTEMPTS = 8;
const MOST_LINES_BACK = 2000;

interface Slip extends Span {
  readonly keyword: Token;
}

class CorrectedStream extends TokenStream {
  slips: readonly Slip[] = [];

  override next(): void {
    super.next();
    for (const { start, keyword } of this.slips) if (start === this.start) this.token = keyword;
  }
}

/** `reporter` has the errors of a first parse. If a keyword explains some, they are replaced, and the better tree is returned. */
export function correctKeywords<Tree>(
  reporter: Reporter,
  lexicon: Lexicon,
  extents: BlockExtent[] | undefined,
  parse: (tokens: TokenStream) => Tree,
): Tree | undefined {
  const parseWith = (slips: readonly Slip[], into: Reporter, blocks?: BlockExtent[]): Tree =>
    parse(Object.assign(new CorrectedStream(into, lexicon, blocks), { slips }));
  const slips: Slip[] = [];
  let best = reporter;
  let suspects = suspectsOf(best, lexicon, slips);
  for (let attempts = 0; attempts < MOST_ATTEMPTS && suspects.length > 0; attempts++) {
    const suspect = suspects.pop() as Slip;
    const trial = new Reporter(reporter.source);
    parseWith([...slips, suspect], trial);
    if (firstErrorLine(trial) <= firstErrorLine(best) || trial.errorCount > best.errorCount) continue;
    slips.push(suspect);
    best = trial;
    suspects = suspectsOf(best, lexicon, slips);
  }
  if (slips.length === 0) return undefined;

  reporter.clear();
  extents?.splice(0);
  for (const slip of slips) {
    const word = reporter.source.text.slice(slip.start, slip.end);
    reporter.error('syntax', slip, `${word} is not a keyword`, respelling(word, keywordText(slip.keyword), true));
  }
  return parseWith(slips, reporter, extents);
}

function firstErrorLine({ diagnostics }: Reporter): number {
  return diagnostics[0]?.line ?? Number.POSITIVE_INFINITY;
}

/** In the order of the text: the words of the first error's line, and before it those that pass for a statement or a variable. */
function suspectsOf(errors: Reporter, lexicon: Lexicon, known: readonly Slip[]): Slip[] {
  if (errors.errorCount === 0) return [];
  const { source } = errors;
  const line = firstErrorLine(errors);
  const [from, lineStart, lineEnd] = [Math.max(1, line - MOST_LINES_BACK), line, line + 1].map((each) =>
    source.startOfLine(each),
  ) as [number, number, number];
  const keywords = keywordsOf(lexicon.syntax);
  const spellings = [...keywords].flatMap(([key, token]) => (token >= Token.If ? key : []));
  const tokens = new TokenStream(new Reporter(source), lexicon);
  tokens.quiet = true;
  const suspects: Slip[] = [];
  for (let startsLine = true; ; startsLine = tokens.is(Token.Newline)) {
    tokens.next();
    const { start, end } = tokens;
    if (start >= lineEnd || tokens.is(Token.EndOfFile)) return suspects;
    if (!tokens.is(Token.Identifier) || start < from || (start < lineStart && !startsLine)) continue;
    const following = tokens.peekCharacter();
    if ('.=['.includes(following) || known.some((slip) => slip.start === start)) continue;
    const keyword = keywords.get(closestName(source.text.slice(start, end), spellings) ?? '');
    if (keyword === undefined) continue;
    // Any other keyword, misspelt, would have failed its own line.
    const isQuiet =
      keyword >= Token.ElseIf ? keyword !== Token.Function && keyword !== Token.Event : keyword === Token.While;
    if (start >= lineStart || isQuiet) suspects.push({ start, end, keyword });
  }
}
