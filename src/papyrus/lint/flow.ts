import type { CheckedFunction, Step, Value } from '../semantics/checked';
import type { Context } from '../semantics/context';
import { isNothing } from '../semantics/types';

/** `unreachable-code` and `missing-return`. */
export function lintFlow(context: Context, { node, body, returnType }: CheckedFunction): void {
  // An empty body is a stub for a state or a child script to fill in.
  if (reachesEnd(context, body) && !isNothing(returnType) && body.length > 0) {
    const message = `${node.name.text} can reach its end without returning ${context.describe(returnType)}, and its caller then gets None`;
    context.reporter.warning('missing-return', node, message);
  }
}

function isAlwaysTrue(condition: Value): boolean {
  return condition.kind === 'constant' && Boolean(condition.value);
}

/** Reports the first statement of the block that cannot be reached. */
function reachesEnd(context: Context, steps: readonly Step[]): boolean {
  const last = steps.findIndex((step) => !completes(context, step));
  const stranded = last < 0 ? undefined : steps[last + 1];
  // A last Return after branches that all return is a safety net, not a mistake.
  const isSafetyNet = stranded?.kind === 'return' && stranded === steps.at(-1) && steps[last]?.kind !== 'return';
  if (stranded && !isSafetyNet)
    context.reporter.warning(
      'unreachable-code',
      stranded.source,
      'this can never run: the code before it always returns or loops for ever',
    );
  return last < 0;
}

function completes(context: Context, step: Step): boolean {
  switch (step.kind) {
    case 'return':
      return false;
    case 'choice':
      return [...step.arms.map((arm) => arm.body), step.otherwise]
        .map((steps) => reachesEnd(context, steps))
        .includes(true);
    case 'loop':
      reachesEnd(context, step.body);
      // Papyrus has no Break.
      return !isAlwaysTrue(step.condition);
    case 'lock':
      return reachesEnd(context, step.body);
    default:
      return true;
  }
}
