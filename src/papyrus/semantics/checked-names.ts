import type { Advice } from '../../text/advice';
import { Token } from '../syntax/tokens';
import type { Expression, FunctionNode, Word } from '../syntax/tree';
import { invalidValue, type Value } from './checked';
import type { Context } from './context';
import type { FunctionScope } from './function-scope';
import type { Lineage } from './lineage';
import { customEventNames, eventNames, type Script } from './script';
import { STRING, type Type, UNKNOWN } from './types';
import { findStructMember } from './variables';

/** The text of an argument that must be a string written out. Reports any other. */
export function writtenString({ context }: FunctionScope, value: Value, node: Expression): string | undefined {
  if (value.kind === 'constant' && typeof value.value === 'string') return value.value;
  if (value.type !== UNKNOWN) {
    context.error('needs-literal', node, 'this name is checked when compiling, so it must be a string written out');
  }
  return undefined;
}

/**
 * An argument of the type CustomEventName, ScriptEventName or StructVarName. It names something of
 * `subject`, the type of the argument before it or else of the object that is called.
 */
export function checkNameArgument(
  scope: FunctionScope,
  kind: Token,
  value: Value,
  node: Expression,
  subject: Type,
): Value {
  const { context } = scope;
  const name = writtenString(scope, value, node);
  if (name === undefined || subject === UNKNOWN) return invalidValue(value.at);
  if (kind === Token.StructVarName) {
    findStructMember(scope, { type: subject }, name, node);
    return value;
  }

  const key = name.toLowerCase();
  const lineage = subject.kind === 'object' ? context.lineageOf(subject.name) : undefined;
  if (kind === Token.ScriptEventName) {
    const find = (script: Script): FunctionNode | undefined => script.findFunction(key);
    const event =
      lineage && (lineage.findFunction(key) ?? context.fromExtender(lineage.scripts, find, node, 'unknown-event'));
    if (event?.node.isEvent) {
      context.observer?.note(node, { kind: 'function', ...event });
      return value;
    }
  } else {
    const owner = lineage?.scripts.find((script) => script.whole.customEvents.has(key));
    if (owner) {
      context.observer?.note(node, { kind: 'customEvent', node: owner.whole.customEvents.get(key) as Word, owner });
      // The engine knows a custom event by the script that declares it too.
      return { kind: 'constant', type: STRING, at: value.at, value: `${owner.key}_${name}`, length: 0 };
    }
  }
  if (!lineage || !context.explainsAbsence(lineage, node)) {
    const noun = kind === Token.ScriptEventName ? 'event' : 'custom event';
    const advice =
      lineage &&
      (context.reporter.suggest(name, eventsNamedBy(kind, lineage)) ?? lostEventHint(context, lineage.scripts));
    context.error('unknown-event', node, `${context.describe(subject)} has no ${noun} ${name}`, advice);
  }
  return invalidValue(value.at);
}

/** For an event that none of the scripts declares. */
export function lostEventHint(context: Context, scripts: readonly Script[]): Advice | undefined {
  const compiled = scripts.find((script) => context.isCompiled(script));
  return (
    compiled && {
      hint: `${compiled.name} is imported as a .pex, which shows only the custom events that it sends itself, so import its .psc`,
    }
  );
}

/** The names that an argument of the type ScriptEventName or CustomEventName can have. */
export function eventsNamedBy(kind: Token, { scripts }: Lineage): string[] {
  return scripts.flatMap(kind === Token.ScriptEventName ? eventNames : customEventNames);
}
