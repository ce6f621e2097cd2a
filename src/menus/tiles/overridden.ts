import { mayHoldText } from '../profiles/profile';
import type { Step, Trait } from './trait';

/**
 * Stops a trait from depending on links whose work a later `copy` throws away. Since lists are joined, that is how a
 * menu overrides a prefab's formula, and the links that it leaves behind would make cycles that are not real.
 */
export function releaseOverridden({ steps }: Trait): void {
  let depth = 0;
  let lastCopy = 0;
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at] as Step;
    const form = step.operation?.form;
    if (form === 'begin') depth++;
    else if (form === 'end' || form === 'abandon') depth--;
    else if (
      depth === 0 &&
      at > 0 &&
      step.operation?.operator.role === 'copy' &&
      (form === 'constant' || readsNumber(step))
    )
      lastCopy = at;
  }
  // Text outlives a later copy, so only links to numbers are let go.
  for (let at = 0; at < lastCopy; at++) if (readsNumber(steps[at] as Step)) steps[at]?.release();
}

function readsNumber({ from }: Step): boolean {
  return from !== undefined && !mayHoldText(from.name.key);
}
