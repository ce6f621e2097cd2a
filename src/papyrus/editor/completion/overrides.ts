import { UNIVERSAL_EVENTS } from '../../lint/events';
import type { Context } from '../../semantics/context';
import { whyNotOverridable } from '../../semantics/overrides';
import type { Member, Script } from '../../semantics/script';
import { resolveType } from '../../semantics/type-names';
import { NO_FLAGS } from '../../syntax/flags';
import { modifierWords, typeText } from '../../syntax/signature-text';
import { Token } from '../../syntax/tokens';
import { type FunctionNode, hasModifier, Modifier, type TypeNode } from '../../syntax/tree';
import type { Cursor } from '../cursor';
import { slotText } from '../describe';
import { knownAncestry, quietCopyOf } from '../entities';
import type { ScriptView } from '../script-view';
import { type Candidate, entityCandidate, Rank } from './candidate';
import { isGlobal } from './members';

type Speller = (type: TypeNode, owner: Script) => string;

/** The functions and events that can be declared again at the cursor, each written out to its closing word. */
export function overrideCandidates(view: ScriptView, cursor: Cursor, opener?: Token): Candidate[] {
  const { context } = view;
  const { self } = context;
  const block = view.blockAt(cursor.typed.start, Token.EndState);
  const stateKey = block && self.node.states.findLast(({ start }) => start < block.start)?.name.key;
  const siblings = block
    ? self.node.states.flatMap(({ name, functions }) => (name.key === stateKey ? functions : []))
    : self.node.functions;
  const taken = new Set(siblings.flatMap((fn) => (fn.sender || fn.start === cursor.typed.start ? [] : fn.name.key)));
  const isWanted = (fn: FunctionNode): boolean =>
    opener === undefined ? fn.isEvent || !hasModifier(fn, Modifier.Native) : fn.isEvent === (opener === Token.Event);

  const spell = typeSpeller(context);
  const candidates = knownAncestry(context, self.key)
    .slice(block ? 0 : 1)
    .flatMap((owner) => Array.from(owner.whole.functions.values(), (node) => ({ node, owner })))
    .filter((member) => isWanted(member.node) && canOverride(context, member))
    .map((member) => declaring(context, member, headingOf(member, spell, opener === undefined)));
  if (opener !== Token.Function && !context.game.rules.rootScript) {
    for (const label of UNIVERSAL_EVENTS) {
      const insert = withBody(`${opener ? '' : 'Event '}${label}()`, true);
      candidates.push({ label, kind: 'event', rank: Rank.Own, detail: `Event ${label}()`, insert });
    }
  }
  return candidates.filter(({ label }) => !taken.has(label.toLowerCase()));
}

function canOverride(context: Context, member: Member<FunctionNode>): boolean {
  const { node } = member;
  return !node.broken && !isGlobal(node) && !whyNotOverridable(context, { ...node, flags: NO_FLAGS }, member);
}

function parametersOf({ node, owner }: Member<FunctionNode>, spell: Speller): string[] {
  return node.parameters.map((parameter) => slotText(parameter, '', (type) => spell(type, owner)));
}

/** From the name on, unless `isWhole`. */
function headingOf(member: Member<FunctionNode>, spell: Speller, isWhole: boolean): string {
  const { node, owner } = member;
  const lead = [...(node.returnType ? [spell(node.returnType, owner)] : []), node.isEvent ? 'Event' : 'Function'];
  const flags = modifierWords({ ...node.flags, modifiers: node.flags.modifiers & ~Modifier.Native });
  return [...(isWhole ? lead : []), `${node.name.text}(${parametersOf(member, spell).join(', ')})`, ...flags].join(' ');
}

/** What can follow `Event Sender.`: the events that the sender is the first to declare. */
export function remoteEventCandidates(context: Context, owner: Script): Candidate[] {
  const ancestors = context.lineageOf(owner.key).scripts.slice(1);
  const spell = typeSpeller(context);
  const heading = (name: string, others: string[]): string =>
    `${name}(${[`${owner.name} akSender`, ...others].join(', ')})`;
  const events = [...owner.whole.functions.values()]
    .filter(({ isEvent, name }) => isEvent && !ancestors.some((script) => script.findFunction(name.key)))
    .map((node) => declaring(context, { node, owner }, heading(node.name.text, parametersOf({ node, owner }, spell))));
  const customEvents = owner.whole.node.customEvents.map((node) => ({
    ...entityCandidate(context, { kind: 'customEvent', node, owner }),
    insert: withBody(heading(node.name.text, ['Var[] akArgs']), true),
  }));
  return [...customEvents, ...events];
}

function declaring(context: Context, member: Member<FunctionNode>, heading: string): Candidate {
  const { isEvent } = member.node;
  const candidate = entityCandidate(context, { kind: 'function', ...member }, isEvent ? Rank.Own : Rank.Inherited);
  return { ...candidate, insert: withBody(heading, isEvent) };
}

function withBody(heading: string, isEvent: boolean): [string, string] {
  return [`${heading}\n\t`, `\n${isEvent ? 'EndEvent' : 'EndFunction'}`];
}

/** Writes a type of another script's declaration so that it means the same here, where the imports may differ. */
function typeSpeller(context: Context): Speller {
  const quiet = quietCopyOf(context);
  return (node, owner) => {
    if (node.name.keyword || quiet.hasScript(node.name.key)) return typeText(node);
    const type = resolveType(quiet, { ...node, isArray: false }, owner, node);
    if (type.kind === 'unknown') return typeText(node);
    const holder = type.kind === 'struct' ? quiet.struct(type)?.owner : undefined;
    const qualifier = holder && !quiet.lineage.includes(holder.key) ? `${holder.name}:` : '';
    return qualifier + quiet.describe(node.isArray ? type.array : type);
  };
}
