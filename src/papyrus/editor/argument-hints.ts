import type { Span } from '../../text/reporter';
import type { Expression, ParameterNode } from '../syntax/tree';
import type { ScriptView } from './script-view';

export interface ArgumentHint {
  /** Where the argument starts. */
  readonly offset: number;
  readonly parameter: ParameterNode;
}

/** Bethesda's names start with their kind and type, as in akActor and abSilent. */
const PREFIX = /^a?[bfiks](?=[A-Z])/;

/** The parameter of each argument in a stretch of a script, unless the argument already says the same. */
export function argumentHints({ calls }: ScriptView, { start, end }: Span): ArgumentHint[] {
  const hints = calls.flatMap(({ call, callee }) =>
    call.args.flatMap(({ label, value }, index) => {
      const parameter = callee.node.parameters[index];
      const isWanted =
        parameter && !label && value.start >= start && value.start <= end && !namesItself(value, parameter);
      return isWanted ? { offset: value.start, parameter } : [];
    }),
  );
  // The target of `a.F(1).b += 2` is checked twice.
  return [...new Map(hints.map((hint) => [hint.offset, hint])).values()].sort((a, b) => a.offset - b.offset);
}

function namesItself(value: Expression, { name }: ParameterNode): boolean {
  if (value.kind !== 'name' && value.kind !== 'member') return false;
  const stem = (text: string): string => text.replace(PREFIX, '').toLowerCase();
  return value.name.key === name.key || stem(value.name.text) === stem(name.text);
}
