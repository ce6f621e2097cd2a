import type { Syntax } from '../../games/profile';
import type { Advice } from '../../text/advice';

/** The order matters: several tests are for a range. */
export enum Token {
  Identifier,
  EndOfFile,
  Newline,
  /** A character that the scanner has already reported. */
  Invalid,
  IntLiteral,
  FloatLiteral,
  StringLiteral,
  DocComment,
  OpenParen,
  CloseParen,
  OpenBracket,
  CloseBracket,
  Comma,
  Dot,
  Colon,
  Not,

  Or,
  And,
  Equal,
  NotEqual,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  Plus,
  Minus,
  Times,
  Divide,
  Modulo,

  Assign,
  PlusAssign,
  MinusAssign,
  TimesAssign,
  DivideAssign,
  ModuloAssign,

  // Keywords from here on. First the types.
  Int,
  Float,
  Bool,
  String,
  Var,
  CustomEventName,
  ScriptEventName,
  StructVarName,

  // Modifiers.
  Auto,
  AutoReadOnly,
  Global,
  Native,
  Const,
  DebugOnly,
  BetaOnly,
  Private,
  Protected,
  Internal,
  SelfOnly,
  ProtectsFunctionLogic,
  RequiresGuard,

  As,
  Is,
  New,
  Length,
  None,
  True,
  False,
  If,
  While,
  Return,
  LockGuard,
  TryLockGuard,
  Extends,

  // Words that end a run of statements.
  ElseIf,
  Else,
  EndIf,
  EndWhile,
  EndLockGuard,
  ElseTryLockGuard,
  EndTryLockGuard,
  EndFunction,
  EndEvent,

  // Words that belong outside functions.
  Function,
  Event,
  EndProperty,
  EndState,
  State,
  Property,
  Scriptname,
  Import,
  Struct,
  EndStruct,
  Group,
  EndGroup,
  CustomEvent,
  Guard,
}

const EXTENDED_KEYWORDS: readonly Token[] = [
  Token.Var,
  Token.CustomEventName,
  Token.ScriptEventName,
  Token.StructVarName,
  Token.Const,
  Token.DebugOnly,
  Token.BetaOnly,
  Token.Is,
  Token.Struct,
  Token.EndStruct,
  Token.Group,
  Token.EndGroup,
  Token.CustomEvent,
];

const GUARD_KEYWORDS: readonly Token[] = [
  Token.Private,
  Token.Protected,
  Token.Internal,
  Token.SelfOnly,
  Token.ProtectsFunctionLogic,
  Token.RequiresGuard,
  Token.LockGuard,
  Token.TryLockGuard,
  Token.EndLockGuard,
  Token.ElseTryLockGuard,
  Token.EndTryLockGuard,
  Token.Guard,
];

export function keywordText(token: Token): string {
  return Token[token] as string;
}

/** The keywords of one game, in lower case; a later game's keywords are ordinary names in an earlier one. */
export function keywordsOf(syntax: Syntax): Map<string, Token> {
  const keywords = new Map<string, number>();
  for (let token = Token.Int; token <= Token.Guard; token++) {
    if (!syntax.extended && EXTENDED_KEYWORDS.includes(token)) continue;
    if (!syntax.guards && GUARD_KEYWORDS.includes(token)) continue;
    keywords.set(keywordText(token).toLowerCase(), token);
  }
  return keywords;
}

/** For a word that is a keyword only in a later game. */
export function laterGameHint(key: string, syntax: Syntax): Advice | undefined {
  const spells = (token: Token): boolean => keywordText(token).toLowerCase() === key;
  if (!syntax.extended && EXTENDED_KEYWORDS.some(spells)) return { hint: 'only Fallout 4 and Starfield have that' };
  if (!syntax.guards && GUARD_KEYWORDS.some(spells)) return { hint: 'only Starfield has that' };
  return undefined;
}
