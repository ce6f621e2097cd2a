import type { CheckedFunction, CheckedScript, Step, Value } from './checked';

/** Every function of a script, in any state or property. */
export function functionsOf({ states, properties }: CheckedScript): CheckedFunction[] {
  const accessors = properties.flatMap(({ getter, setter }) => [getter ?? [], setter ?? []].flat());
  return [...accessors, ...states.flatMap((state) => state.functions)];
}

/** Whether the value or any part of it passes the test. Parts are visited in the order of their evaluation. */
export function someValue(value: Value, test: (part: Value) => boolean): boolean {
  switch (value.kind) {
    case 'operation':
    case 'call':
      return value.operands.some((operand) => someValue(operand, test)) || test(value);
    case 'and':
    case 'or':
      return someValue(value.left, test) || someValue(value.right, test) || test(value);
    default:
      return test(value);
  }
}

/** Visits each statement, and then those inside it. */
export function forEachStep(steps: readonly Step[], visit: (step: Step) => void): void {
  for (const step of steps) {
    visit(step);
    if (step.kind === 'loop' || step.kind === 'lock') forEachStep(step.body, visit);
    if (step.kind !== 'choice') continue;
    for (const arm of step.arms) forEachStep(arm.body, visit);
    forEachStep(step.otherwise, visit);
  }
}

/** Visits every value in the statements, and every part of each. */
export function forEachValue(steps: readonly Step[], visit: (value: Value) => void): void {
  const visitAll = (part: Value): boolean => {
    visit(part);
    return false;
  };
  forEachStep(steps, (step) => {
    for (const value of valuesOf(step)) someValue(value, visitAll);
  });
}

function valuesOf(step: Step): readonly Value[] {
  switch (step.kind) {
    case 'choice':
      return step.arms.map((arm) => arm.condition);
    case 'loop':
      return [step.condition];
    case 'lock':
      return [];
    case 'store':
      return [step.value, step.target];
    default:
      return step.value ? [step.value] : [];
  }
}
