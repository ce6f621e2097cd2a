import { eventsNamedBy } from '../../semantics/checked-names';
import type { Context } from '../../semantics/context';
import type { Type } from '../../semantics/types';
import { Token } from '../../syntax/tokens';
import { type Cursor, labelOf } from '../cursor';
import { localEntity } from '../entities';
import { TAKES_A_NAME } from '../names-in-strings';
import { type CallInProgress, callAt } from '../pointing';
import type { Probe } from '../probe';
import type { ScriptView } from '../script-view';
import { type Candidate, entityCandidate, keywordCandidates, Rank, wordCandidate } from './candidate';
import {
  functionCandidates,
  guardCandidates,
  isGlobal,
  memberCandidates,
  propertyCandidates,
  providersOf,
  structMemberCandidates,
} from './members';
import { snippetCandidates } from './snippets';
import { scriptCandidates, type TypeQuery, typeCandidates } from './types';

const STATEMENT_WORDS = [Token.If, Token.While, Token.Return, Token.LockGuard, Token.TryLockGuard];
const TYPE_PARTS = [Token.Identifier, Token.Colon, Token.OpenBracket, Token.CloseBracket];
const VALUE_WORDS = [Token.True, Token.False, Token.None, Token.New];
/** The words that go on with a block, by the word that closes it. */
const CONTINUATIONS: ReadonlyMap<Token, readonly Token[]> = new Map([
  [Token.EndIf, [Token.ElseIf, Token.Else]],
  [Token.EndTryLockGuard, [Token.ElseTryLockGuard, Token.Else]],
]);

/** What can be written at a place in a function's body. */
export function bodyCandidates(view: ScriptView, cursor: Cursor, probe: Probe, query: TypeQuery): Candidate[] {
  const { context } = view;
  const { before } = cursor;
  const [first, last] = [before[0]?.token, before.at(-1)?.token];
  if (cursor.place === 'string') return nameCandidates(context, cursor, probe, callAt(view, cursor.offset, cursor));
  if (last === undefined) {
    const closer = view.blockAt(cursor.typed.start)?.closer ?? Token.EndFunction;
    const ownCloser = closer === Token.EndFunction && probe.fn.node.isEvent ? Token.EndEvent : closer;
    const words = [...STATEMENT_WORDS, ...(CONTINUATIONS.get(closer) ?? []), ownCloser];
    return [
      ...valueCandidates(context, probe),
      ...keywordCandidates(context, words),
      ...snippetCandidates(context, STATEMENT_WORDS),
      ...typeCandidates(query),
    ];
  }
  if (last === Token.Dot) {
    const receiver = probe.receiver(before, before.length - 1);
    return receiver ? memberCandidates(context, receiver) : [];
  }
  if (last === Token.As || last === Token.Is || last === Token.New) return typeCandidates(query);
  if (first === Token.LockGuard || first === Token.TryLockGuard || first === Token.ElseTryLockGuard) {
    return guardCandidates(context);
  }
  if (endsValue(last)) {
    // After a type comes a new name, which nothing should be put in place of.
    const isAfterType = before.every(({ token }) => token === first || TYPE_PARTS.includes(token));
    return isAfterType && endsValue(first) ? [] : keywordCandidates(context, [Token.As, Token.Is]);
  }
  return [
    ...labelCandidates(callAt(view, cursor.offset, cursor)),
    ...valueCandidates(context, probe),
    ...keywordCandidates(context, VALUE_WORDS),
    ...scriptCandidates(query),
  ];
}

function endsValue(token: Token | undefined): boolean {
  if (token === undefined) return false;
  const isLiteral = token >= Token.IntLiteral && token <= Token.StringLiteral;
  const isWord = (token >= Token.Int && token <= Token.Var) || (token >= Token.Length && token <= Token.False);
  return (
    isLiteral || isWord || token === Token.Identifier || token === Token.CloseParen || token === Token.CloseBracket
  );
}

/** Whatever a bare name can stand for, in the order in which the compiler looks. */
function valueCandidates(context: Context, { fn, locals }: Probe): Candidate[] {
  const { self } = context;
  const hasSelf = !isGlobal(fn.node);
  const scripts = providersOf(context, self.key);
  const data = hasSelf
    ? [
        ...propertyCandidates(context, scripts, true),
        ...self.node.variables.map((node) => entityCandidate(context, { kind: 'variable', node, owner: self })),
        ...(context.parentOf(self) ? ['Self', 'Parent'] : ['Self']).map(wordCandidate),
      ]
    : [];
  return [
    ...locals.map((local) => entityCandidate(context, localEntity(local, fn.node, self), Rank.Local)),
    ...data,
    ...functionCandidates(context, scripts, true, (node, owner) => (isGlobal(node) ? owner === self : hasSelf)),
    ...functionCandidates(context, context.importedScripts(), true, isGlobal),
  ];
}

/** At the start of an argument, the parameters that are not given yet. */
function labelCandidates(call: CallInProgress | undefined): Candidate[] {
  if (call?.callee.kind !== 'function' || call.args.at(-1)?.length !== 0) return [];
  const labels = call.args.slice(0, -1).map(labelOf);
  return call.callee.node.parameters
    .slice(labels.filter((label) => !label).length)
    .filter(({ name }) => !labels.includes(name.key))
    .map(({ name }) => ({
      label: `${name.text} =`,
      kind: 'parameter',
      rank: Rank.Inherited,
      insert: [`${name.text} = `, ''],
    }));
}

/** In a string that must hold the name of a state, an event or a struct's member. */
function nameCandidates(context: Context, { before }: Cursor, probe: Probe, call?: CallInProgress): Candidate[] {
  if (!call) return [];
  const { callee, active, args, nameIndex } = call;
  if (callee.kind === 'arrayMethod') {
    const isName = callee.method.parameters[active]?.takes === 'memberName';
    return isName ? structMemberCandidates(context, callee.array.element as Type) : [];
  }
  const receiver = before[nameIndex - 1]?.token === Token.Dot ? probe.receiver(before, nameIndex - 1) : undefined;
  const object = receiver && 'value' in receiver ? receiver.value.type : context.selfType;
  const { name, parameters } = callee.node;
  const checkedAs = parameters[active]?.type.name.keyword ?? Token.Identifier;
  if (checkedAs >= Token.CustomEventName) {
    const subject = active > 0 ? probe.typeOf(args.at(-2) ?? []) : object;
    if (checkedAs === Token.StructVarName) return structMemberCandidates(context, subject.element ?? subject);
    const names = subject.kind === 'object' ? eventsNamedBy(checkedAs, context.lineageOf(subject.name)) : [];
    return Array.from(names, (label) => ({ label, kind: 'event', rank: Rank.Own }));
  }
  const [kind, position] = TAKES_A_NAME.get(name.key) ?? [];
  if (!kind || position !== active || object.kind !== 'object') return [];
  const { scripts } = context.lineageOf(object.name);
  if (kind === 'property') return propertyCandidates(context, scripts, true);
  if (kind === 'function') return functionCandidates(context, scripts.slice(0, 1), true, (fn) => !isGlobal(fn));
  return scripts.flatMap((owner) =>
    owner.whole.node.states.map((node) => entityCandidate(context, { kind, node, owner })),
  );
}
