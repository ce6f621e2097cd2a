import type { FlagTarget } from '../../../games/flags';
import { allowedModifiers, type FlagOwner } from '../../syntax/flags';
import { Token } from '../../syntax/tokens';
import { type Cursor, chainStart } from '../cursor';
import type { Lexeme } from '../lexemes';
import type { ScriptView } from '../script-view';
import { type Candidate, keywordCandidates, Rank, wordCandidate } from './candidate';
import { guardCandidates } from './members';
import { overrideCandidates, remoteEventCandidates } from './overrides';
import { snippetCandidates } from './snippets';
import { scriptCandidates, type TypeQuery, typeCandidates } from './types';

const TOP_WORDS = [
  Token.Function,
  Token.Event,
  Token.State,
  Token.Auto,
  Token.Import,
  Token.Struct,
  Token.Group,
  Token.CustomEvent,
  Token.Guard,
];

const FLAG_TARGETS: Readonly<Record<FlagOwner, readonly FlagTarget[]>> = {
  'a script': ['script'],
  'a variable': ['variable'],
  'a struct member': ['structvar'],
  'a property': ['property', 'variable'],
  'a function': ['function'],
  'an event': ['function'],
  'a group': ['group'],
  'a guard': [],
};

/** The name, with its namespaces, that ends at an index of the line. */
export function qualifiedKey(line: readonly Lexeme[], last: number): string {
  const parts = line.slice(chainStart(line, last), last + 1).filter(({ token }) => token !== Token.Colon);
  return parts.map(({ name }) => name.key).join(':');
}

/** What can be written outside a function's body. */
export function declarationCandidates(view: ScriptView, cursor: Cursor, query: TypeQuery): Candidate[] {
  const { context } = view;
  const { before } = cursor;
  const last = before.at(-1)?.token;
  const has = (token: Token): boolean => before.some((lexeme) => lexeme.token === token);
  if (last === undefined) return lineStartCandidates(view, cursor, query);
  if (last === Token.Extends || last === Token.Import) return scriptCandidates(query);
  if (has(Token.RequiresGuard) && (last === Token.OpenParen || last === Token.Comma)) return guardCandidates(context);
  if (last === Token.Assign) return keywordCandidates(context, [Token.True, Token.False, Token.None]);
  if (last === Token.Scriptname)
    return [{ label: query.catalogue.nameFor(view.source.path), kind: 'script', rank: Rank.Own }];
  if (has(Token.Scriptname)) {
    const canExtend = !has(Token.Extends) && last === Token.Identifier;
    return [...(canExtend ? [wordCandidate('extends')] : []), ...flagCandidates(view, 'a script')];
  }
  if (has(Token.Function) || has(Token.Event)) return headingCandidates(view, cursor, query);
  if (has(Token.Property)) return last === Token.Property ? [] : flagCandidates(view, 'a property');
  if (has(Token.Group)) return last === Token.Group ? [] : flagCandidates(view, 'a group');
  if (has(Token.Guard)) return last === Token.Guard ? [] : flagCandidates(view, 'a guard');
  if (last === Token.Auto) return keywordCandidates(context, [Token.State]);
  if ((before[0] as Lexeme).token > Token.Var) return [];

  const isInStruct = view.blockAt(cursor.typed.start, Token.EndStruct) !== undefined;
  const isAfterType = last === Token.CloseBracket || chainStart(before, before.length - 1) === 0;
  if (!isAfterType) return flagCandidates(view, isInStruct ? 'a struct member' : 'a variable');
  return isInStruct ? [] : keywordCandidates(context, [Token.Property, Token.Function]);
}

function lineStartCandidates(view: ScriptView, cursor: Cursor, query: TypeQuery): Candidate[] {
  const { context } = view;
  if (!context.self.key) {
    return [
      { ...wordCandidate('Scriptname'), insert: [`Scriptname ${query.catalogue.nameFor(view.source.path)}`, ''] },
    ];
  }
  const closer = view.blockAt(cursor.typed.start)?.closer;
  const holdsFunctions = closer === undefined || closer === Token.EndState;
  const words = closer === undefined ? TOP_WORDS : [closer];
  const openers = closer === Token.EndProperty ? [Token.Function] : holdsFunctions ? [Token.Function, Token.Event] : [];
  const blocks =
    closer === undefined ? [...TOP_WORDS, Token.Property] : closer === Token.EndGroup ? [Token.Property] : openers;
  return [
    ...(holdsFunctions ? overrideCandidates(view, cursor) : []),
    ...keywordCandidates(context, [...words, ...openers]),
    // An empty line lists what can be overridden, which these would only bury.
    ...snippetCandidates(context, query.prefix ? blocks : []),
    ...typeCandidates(query),
  ];
}

/** On the first line of a function or an event. */
function headingCandidates(view: ScriptView, cursor: Cursor, query: TypeQuery): Candidate[] {
  const { context } = view;
  const { before } = cursor;
  const { token: last } = before.at(-1) as Lexeme;
  if (before.some(({ token }) => token === Token.CloseParen)) {
    return flagCandidates(view, before[0]?.token === Token.Event ? 'an event' : 'a function');
  }
  if (last === Token.OpenParen || last === Token.Comma) return typeCandidates(query);
  if (last === Token.Function) {
    const property = context.self.node.properties.findLast(({ start }) => start < cursor.offset);
    const declaredBetween = context.self.node.functions.some(
      ({ start }) => start > (property?.start ?? 0) && start < cursor.typed.start,
    );
    // Until its first function is written, the parser cannot tell that a property has a block.
    const isAccessor = property?.broken ? !declaredBetween : view.blockAt(cursor.typed.start, Token.EndProperty);
    return isAccessor ? ['Get', 'Set'].map(wordCandidate) : overrideCandidates(view, cursor, last);
  }
  if (last === Token.Event) {
    return [
      ...overrideCandidates(view, cursor, last),
      ...(context.game.syntax.extended ? scriptCandidates(query) : []),
    ];
  }
  const sender = last === Token.Dot ? context.script(qualifiedKey(before, before.length - 2)) : undefined;
  return sender ? remoteEventCandidates(context, sender) : [];
}

function flagCandidates({ context, flags }: ScriptView, owner: FlagOwner): Candidate[] {
  const allowed = allowedModifiers(owner, context.game.syntax);
  const modifiers: Token[] = [];
  for (let token = Token.Auto; token <= Token.RequiresGuard; token++) {
    if (allowed & (1 << (token - Token.Auto))) modifiers.push(token);
  }
  const user = [...flags.values()].filter(({ targets }) =>
    FLAG_TARGETS[owner].some((target) => targets.includes(target)),
  );
  return [...keywordCandidates(context, modifiers), ...user.map(({ name }) => wordCandidate(name))];
}
