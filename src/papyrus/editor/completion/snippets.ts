import type { Context } from '../../semantics/context';
import { keywordsOf, keywordText, Token } from '../../syntax/tokens';
import { type Candidate, Rank } from './candidate';

/** In the protocol's notation, where `$1` is the first place to fill in and `$0` the last. */
const SNIPPETS: readonly (readonly [opener: Token, label: string, text: string])[] = [
  [Token.If, 'If … EndIf', 'If #{1:condition}\n\t$0\nEndIf'],
  [Token.If, 'If … Else … EndIf', 'If #{1:condition}\n\t$2\nElse\n\t$0\nEndIf'],
  [Token.While, 'While … EndWhile', 'While #{1:condition}\n\t$0\nEndWhile'],
  [Token.While, 'While … over an array', 'Int #{1:i} = 0\nWhile $1 < #{2:items}.Length\n\t$0\n\t$1 += 1\nEndWhile'],
  [Token.LockGuard, 'LockGuard … EndLockGuard', 'LockGuard #{1:guard}\n\t$0\nEndLockGuard'],
  [Token.TryLockGuard, 'TryLockGuard … EndTryLockGuard', 'TryLockGuard #{1:guard}\n\t$0\nEndTryLockGuard'],
  [Token.Function, 'Function … EndFunction', 'Function #{1:Name}($2)\n\t$0\nEndFunction'],
  [Token.Event, 'Event … EndEvent', 'Event #{1:OnInit}($2)\n\t$0\nEndEvent'],
  [Token.State, 'State … EndState', 'State #{1:Name}\n\t$0\nEndState'],
  [Token.Struct, 'Struct … EndStruct', 'Struct #{1:Name}\n\t$0\nEndStruct'],
  [Token.Group, 'Group … EndGroup', 'Group #{1:Name}\n\t$0\nEndGroup'],
  [Token.Property, 'Property … Auto', '#{1:Int} Property #{2:Name} Auto$0'],
  [
    Token.Property,
    'Property … EndProperty',
    '#{1:Int} Property #{2:Name}\n\t$1 Function Get()\n\t\tReturn $3\n\tEndFunction\n\tFunction Set($1 value)\n\t\t$0\n\tEndFunction\nEndProperty',
  ],
];

/** Whole blocks, for those of the opening words that the game has. */
export function snippetCandidates({ game }: Context, openers: readonly Token[]): Candidate[] {
  const known = new Set(keywordsOf(game.syntax).values());
  return SNIPPETS.filter(([opener]) => openers.includes(opener) && known.has(opener)).map(([opener, label, text]) => ({
    label,
    kind: 'snippet',
    rank: Rank.Keyword,
    // The table has # for $ before a brace, which would look like a slip in a string that is no template.
    snippet: { trigger: keywordText(opener), text: text.replaceAll('#{', '${') },
  }));
}
