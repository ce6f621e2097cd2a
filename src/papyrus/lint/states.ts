import { Op } from '../../pex/opcodes';
import type { CheckedFunction, Constant } from '../semantics/checked';
import type { Context } from '../semantics/context';
import { spellings } from '../semantics/script';
import { isSelf } from '../semantics/variables';
import { forEachValue } from '../semantics/walk';
import type { Neighbourhood } from './events';

/** `undeclared-state`. */
export function lintStateChanges(
  { self, lineage, reporter }: Context,
  functions: readonly CheckedFunction[],
  neighbourhood: Neighbourhood,
): void {
  const targets: Constant[] = [];
  // A state that the script compares with GetState() is a marker, and needs no functions.
  const known = new Set(['']);
  for (const { body } of functions) {
    forEachValue(body, (value) => {
      if (value.kind === 'call' && value.callee.node.name.key === 'gotostate') {
        const [, object, state] = value.operands;
        if (object && isSelf(object) && state?.kind === 'constant') targets.push(state);
      } else if (value.kind === 'operation' && value.op === Op.CompareEq) {
        for (const operand of value.operands)
          if (operand.kind === 'constant') known.add(String(operand.value).toLowerCase());
      }
    });
  }
  const states = targets.length > 0 ? lineage.scripts.flatMap((script) => script.whole.node.states) : [];
  for (const { name } of states) known.add(name.key);

  for (const { value, at, length } of targets) {
    const name = String(value);
    const key = name.toLowerCase();
    if (known.has(key) || neighbourhood.descendantHasState(self.key, key)) continue;
    known.add(key);
    const advice = reporter.suggest(name, spellings(states)) ?? {
      hint: 'declare it, or write "" if that is the intent',
    };
    reporter.warning(
      'undeclared-state',
      { start: at, end: at + length },
      `there is no state ${name}, so this acts as the empty state`,
      advice,
    );
  }
}
