import type { Syntax } from '../../games/profile';
import type { TokenStream } from './token-stream';
import { keywordText, Token } from './tokens';
import { type Flags, Modifier, type Word } from './tree';

const NO_WORDS: readonly Word[] = [];
export const NO_FLAGS: Flags = { modifiers: Modifier.None, user: NO_WORDS, requiredGuards: NO_WORDS };

const AUTO = Modifier.Auto | Modifier.AutoReadOnly;
const RESTRICTIONS = Modifier.Access | Modifier.RequiresGuard;
const MEMBER_ACCESS = RESTRICTIONS | Modifier.SelfOnly;
const STRIPPABLE = Modifier.DebugOnly | Modifier.BetaOnly;

/** The kinds of declaration, as messages name them. */
export type FlagOwner =
  'a script' | 'a variable' | 'a struct member' | 'a property' | 'a function' | 'an event' | 'a group' | 'a guard';

const ALLOWED_MODIFIERS: Readonly<Record<FlagOwner, Modifier>> = {
  'a script': Modifier.Native | Modifier.Const | STRIPPABLE,
  'a variable': Modifier.Const | Modifier.RequiresGuard,
  'a struct member': Modifier.None,
  'a property': AUTO | Modifier.Const | MEMBER_ACCESS,
  'a function': Modifier.Global | Modifier.Native | STRIPPABLE | MEMBER_ACCESS,
  'an event': Modifier.Native,
  'a group': Modifier.None,
  'a guard': Modifier.ProtectsFunctionLogic,
};

export function allowedModifiers(owner: FlagOwner, syntax: Syntax): Modifier {
  return owner === 'a script' && !syntax.extended ? Modifier.None : ALLOWED_MODIFIERS[owner];
}

/** The modifiers and user flags at the end of a declaration's first line. */
export function parseFlags(tokens: TokenStream, owner: FlagOwner): Flags {
  if (tokens.atLineEnd()) return NO_FLAGS;
  const allowed = allowedModifiers(owner, tokens.syntax);
  let modifiers = Modifier.None;
  let user: Word[] | undefined;
  let requiredGuards = NO_WORDS;
  while (!tokens.lineFailed) {
    const { token } = tokens;
    if (token === Token.Identifier) {
      user ??= [];
      user.push(tokens.identifier('a flag'));
      continue;
    }
    if (token < Token.Auto || token > Token.RequiresGuard) break;
    const modifier = 1 << (token - Token.Auto);
    const problem = !(allowed & modifier)
      ? `cannot be put on ${owner}`
      : conflict(modifier, modifiers, user !== undefined && tokens.syntax.orderedFlags);
    if (problem) tokens.fail(`${keywordText(token)} ${problem}`, tokens, 'bad-flag');
    if (allowed & modifier) modifiers |= modifier;
    tokens.next();
    if (token !== Token.RequiresGuard) continue;
    if (!tokens.is(Token.OpenParen)) tokens.expected("'(' and the name of a guard");
    requiredGuards = tokens.guardList();
  }
  return { modifiers, user: user && !tokens.lineFailed ? user : NO_WORDS, requiredGuards };
}

function conflict(modifier: Modifier, earlier: Modifier, followsUserFlag: boolean): string | undefined {
  if (earlier & modifier) return 'is given twice';
  if (followsUserFlag) return 'must come before flags such as Hidden';
  if (modifier & AUTO && earlier & AUTO) return 'cannot be added: a property is Auto or AutoReadOnly';
  if (modifier & RESTRICTIONS && earlier & RESTRICTIONS) {
    return 'cannot be added: only one of Private, Protected, Internal and RequiresGuard is allowed';
  }
  return undefined;
}
