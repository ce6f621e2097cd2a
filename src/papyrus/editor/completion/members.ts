import { whyNoAccess } from '../../semantics/access';
import { arrayMethodsOf } from '../../semantics/array-methods';
import type { Context } from '../../semantics/context';
import type { Script } from '../../semantics/script';
import type { Type } from '../../semantics/types';
import { isParent, isSelf } from '../../semantics/variables';
import { type FunctionNode, hasModifier, Modifier } from '../../syntax/tree';
import { signatureLine, signatureOfCallee } from '../describe';
import { knownAncestry } from '../entities';
import type { Receiver } from '../probe';
import { type Candidate, entityCandidate, Rank } from './candidate';

export function isGlobal(fn: FunctionNode): boolean {
  return hasModifier(fn, Modifier.Global);
}

/** The scripts whose functions an object has. */
export function providersOf(context: Context, key: string): readonly Script[] {
  const { library } = context;
  const scripts = knownAncestry(context, key);
  // A class that has the extender's members already has the first of them.
  const lacks = (script: Script, added: Script): boolean =>
    !script.findFunction([...added.whole.functions.keys()][0] ?? '');
  const additions = scripts.flatMap((script) => {
    const added = library.options.addsExtender ? library.additionsTo(script.key) : undefined;
    return added && lacks(script, added) ? [added] : [];
  });
  return [...scripts, ...additions, ...(library.stateFunctions ? [library.stateFunctions] : [])];
}

export function functionCandidates(
  context: Context,
  scripts: readonly Script[],
  onSelf: boolean,
  fits: (fn: FunctionNode, owner: Script) => boolean,
): Candidate[] {
  return scripts.flatMap((owner) =>
    [...owner.whole.functions.values()]
      .filter((node) => fits(node, owner) && !whyNoAccess(context, { node, owner }, onSelf))
      .map((node) => entityCandidate(context, { kind: 'function', node, owner }, rankOf(node, owner === scripts[0]))),
  );
}

/** An event can be called, but seldom is. */
function rankOf(fn: FunctionNode, isNearest: boolean): Rank {
  return fn.isEvent ? Rank.Keyword : isNearest ? Rank.Own : Rank.Inherited;
}

export function propertyCandidates(context: Context, scripts: readonly Script[], onSelf: boolean): Candidate[] {
  return scripts.flatMap((owner) =>
    [...owner.whole.properties.values()]
      .filter((node) => !whyNoAccess(context, { node, owner }, onSelf))
      .map((node) =>
        entityCandidate(context, { kind: 'property', node, owner }, owner === scripts[0] ? Rank.Own : Rank.Inherited),
      ),
  );
}

export function guardCandidates(context: Context): Candidate[] {
  const owner = context.self;
  return owner.node.guards.map((node) => entityCandidate(context, { kind: 'guard', node, owner }));
}

export function structMemberCandidates(context: Context, type: Type): Candidate[] {
  const found = type.kind === 'struct' ? context.struct(type) : undefined;
  if (!found) return [];
  const { node: struct, owner } = found;
  return struct.members.map((node) => entityCandidate(context, { kind: 'member', node, owner, struct }));
}

/** What can follow a dot. */
export function memberCandidates(context: Context, receiver: Receiver): Candidate[] {
  if ('script' in receiver) return functionCandidates(context, [receiver.script], true, isGlobal);
  const { value } = receiver;
  const { type } = value;
  if (type.kind === 'array') return arrayCandidates(context, type);
  if (type.kind !== 'object') return structMemberCandidates(context, type);
  const scripts = providersOf(context, type.name);
  const functions = functionCandidates(context, scripts, isSelf(value) || isParent(value), (fn) => !isGlobal(fn));
  return isParent(value) ? functions : [...propertyCandidates(context, scripts, isSelf(value)), ...functions];
}

function arrayCandidates(context: Context, array: Type): Candidate[] {
  const methods = arrayMethodsOf(context.game).filter(
    ({ parameters }) => array.element?.kind === 'struct' || parameters.every(({ takes }) => takes !== 'memberName'),
  );
  return [
    { label: 'Length', kind: 'property', rank: Rank.Local, detail: 'Int Property Length' },
    ...methods.map((method): Candidate => {
      const detail = signatureLine(signatureOfCallee(context, { kind: 'arrayMethod', method, array }));
      return { label: method.name, kind: 'function', rank: Rank.Own, detail };
    }),
  ];
}
