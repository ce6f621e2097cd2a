import type { Span } from '../../text/reporter';
import type { Context } from '../semantics/context';
import type { Entity } from '../semantics/observer';
import type { Script } from '../semantics/script';
import { Token } from '../syntax/tokens';
import { type Cursor, cursorAt, labelOf, type OpenCall, openCall } from './cursor';
import { type Signature, signatureOfCallee } from './describe';
import { scriptEntity } from './entities';
import { type Callee, Probe } from './probe';
import type { ScriptView } from './script-view';

export interface Target extends Span {
  readonly entity: Entity | Callee;
}

export interface CallInProgress extends OpenCall {
  readonly callee: Callee;
  readonly signature: Signature;
  /** The parameter that the cursor's argument is for; past the last if there is none. */
  readonly active: number;
}

/** What the name under the cursor stands for, even on a line that does not parse. */
export function targetAt(view: ScriptView, offset: number): Target | undefined {
  const occurrence = view.occurrenceAt(offset);
  if (occurrence) return occurrence;
  const { text } = view.source;
  const end = endOfWord(text, offset);
  const cursor = cursorAt(view, end);
  if (cursor?.place !== 'code' || cursor.typed.start === end) return undefined;

  const { start } = cursor.typed;
  const name = { text: text.slice(start, end), key: text.slice(start, end).toLowerCase(), keyword: 0 };
  const line = [...cursor.before, { token: Token.Identifier, start, end, name }];
  const probe = Probe.at(view, offset);
  const isCall = /^[ \t]*\(/.test(text.slice(end, end + 40));
  const isLabel = /^[ \t]*=(?!=)/.test(text.slice(end, end + 40));
  const call = isLabel ? callAt(view, end, cursor) : undefined;
  if (call) return labelTarget(call, { start, end }, name.key);
  const found = isCall ? probe?.callee(line, line.length - 1) : probe?.entity(line, line.length - 1, '');
  const script = found || line.at(-2)?.token === Token.Dot ? undefined : scriptNamed(view.context, name.key);
  const entity = script ? scriptEntity(script) : found;
  return entity && { start, end, entity };
}

function labelTarget({ callee }: CallInProgress, span: Span, key: string): Target | undefined {
  if (callee.kind !== 'function') return undefined;
  const node = callee.node.parameters.find(({ name }) => name.key === key);
  return node && { ...span, entity: { kind: 'parameter', node, owner: callee.owner, fn: callee.node } };
}

function scriptNamed(context: Context, key: string): Script | undefined {
  if (key === 'self') return context.self;
  return key === 'parent' ? context.lineage.scripts[1] : context.script(key);
}

export function endOfWord(text: string, offset: number): number {
  const rest = /\w*/y;
  rest.lastIndex = offset;
  rest.test(text);
  return Math.max(offset, rest.lastIndex);
}

/** The innermost call that the cursor is among the arguments of. */
export function callAt(
  view: ScriptView,
  offset: number,
  cursor: Cursor | undefined = cursorAt(view, offset),
): CallInProgress | undefined {
  const call = cursor && openCall(cursor.before);
  const callee = call && Probe.at(view, offset)?.callee(cursor.before, call.nameIndex);
  if (!call || !callee) return undefined;
  const signature = signatureOfCallee(view.context, callee);
  const label = labelOf(call.args.at(-1) ?? []);
  const labelled = signature.parameters.findIndex(({ key }) => key === label);
  return { ...call, callee, signature, active: labelled < 0 ? call.args.length - 1 : labelled };
}
