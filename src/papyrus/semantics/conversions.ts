import { Op } from '../../pex/opcodes';
import type { Advice } from '../../text/advice';
import type { Span } from '../../text/reporter';
import type { Value } from './checked';
import type { Context } from './context';
import { BOOL, FLOAT, INT, isNumeric, isReference, NONE, STRING, type Type, UNKNOWN, VAR, VOID } from './types';

function inherits(context: Context, child: Type, ancestor: Type): boolean {
  return child.kind === 'object' && ancestor.kind === 'object' && context.lineageOf(child.name).includes(ancestor.name);
}

/** Whether a value converts with no cast written. */
export function convertsImplicitly(context: Context, from: Type, to: Type): boolean {
  if (from === to || from === UNKNOWN || to === UNKNOWN) return true;
  if (from === VOID) return false;
  if (to === BOOL || to === STRING) return true;
  if (to === FLOAT) return from === INT;
  if (to === VAR) return from.kind !== 'array';
  return from === NONE ? isReference(to) : inherits(context, from, to);
}

/** Whether `as` and `is` can ask for the conversion. */
export function convertsExplicitly(context: Context, from: Type, to: Type): boolean {
  if (from === NONE && isReference(to)) return false;
  if (convertsImplicitly(context, from, to)) return true;
  if (from === VAR) return to.kind !== 'array';
  if (isNumeric(to)) return isNumeric(from) || from === BOOL || from === STRING;
  if (from.element && to.element) {
    return context.game.syntax.dynamicArrays && convertsExplicitly(context, from.element, to.element);
  }
  return inherits(context, to, from);
}

/** Wraps the value in a cast, unless it has the type already. */
export function coerce(value: Value, type: Type, at: number = value.at): Value {
  if (value.type === type || value.type === UNKNOWN) return value;
  return { kind: 'operation', type, at, op: Op.Cast, operands: [value], form: 'implicit' };
}

/** Converts a value for a place that takes `type`, and reports at `span` if it cannot. */
export function convert(context: Context, value: Value, type: Type, span: Span, place: string): Value {
  if (value.type === type) return value;
  const isNone = value.type === VOID && isReference(type) && context.game.rules.voidFitsReferences;
  if (
    !isNone &&
    !convertsImplicitly(context, value.type, type) &&
    !reportsMissingAncestor(context, span, value.type, type)
  ) {
    const [wanted, given] = [context.describe(type), context.describe(value.type)];
    const advice = convertsExplicitly(context, value.type, type) ? castAdvice(context, span, wanted) : undefined;
    context.error('type-mismatch', span, `${place} must be ${wanted}, but this is ${given}`, advice);
  }
  return coerce(value, type);
}

function castAdvice({ reporter }: Context, { start, end }: Span, type: string): Advice {
  // A cast binds more tightly than any operator, and cannot follow another.
  const outsideCalls = reporter.source.text.slice(start, end).replace(/\([^()]*\)/g, '');
  const [open, close] = /^[\w.:[\]]*$/.test(outsideCalls) ? ['', ''] : ['(', ')'];
  const replacements = [
    { start, end: start, text: open },
    { start: end, end, text: `${close} as ${type}` },
  ].filter(({ text }) => text);
  return { hint: `add "as ${type}" to convert it`, fix: { title: `Add "as ${type}"`, replacements } };
}

/** Two scripts cannot be called unrelated while part of their ancestry is missing. */
export function reportsMissingAncestor(context: Context, span: Span, first: Type, second: Type): boolean {
  if (first.kind !== 'object' || second.kind !== 'object') return false;
  return [first, second].some((type) => {
    const lineage = context.lineageOf(type.name);
    return (lineage.missing !== undefined || lineage.isCircular) && context.explainsAbsence(lineage, span);
  });
}
