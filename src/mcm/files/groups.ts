import type { Json } from './json';

export interface Condition {
  readonly operator: 'OR' | 'AND' | 'NOT' | 'ONLY';
  /** Each is a number. */
  readonly groups: readonly Json[];
  readonly parts: readonly Condition[];
}

/** The groups that a page defines. */
export interface Groups {
  readonly states: ReadonlyMap<number, boolean>;
  readonly countOn: number;
}

/** Of two controls with one group, the later counts. Group 0 is none. */
export function groupsOf(controls: readonly (readonly [group: number, isOn: boolean])[]): Groups {
  const states = new Map(controls.filter(([group]) => group > 0));
  return { states, countOn: [...states.values()].filter(Boolean).length };
}

/** MCM Helper pools the operands of several operators in one object, under the last. */
export function readCondition(json: Json): Condition {
  const operands = json.type === 'object' ? json.members.map(([, value]) => value) : [json];
  const listed = operands.flatMap((operand) => (operand.type === 'array' ? operand.items : operand));
  return {
    operator: (json.members.at(-1)?.[0].value ?? 'OR') as Condition['operator'],
    groups: listed.filter(({ type }) => type === 'number'),
    parts: listed.filter(({ type }) => type === 'object').map(readCondition),
  };
}

/** `isUndefinedOn` decides for a group that no control of the page defines. */
export function holds(condition: Condition, groups: Groups, isUndefinedOn: boolean): boolean {
  const named = condition.groups.map(({ value }) => value as number);
  const states = [
    ...named.map((group) => groups.states.get(group) ?? isUndefinedOn),
    ...condition.parts.map((part) => holds(part, groups, isUndefinedOn)),
  ];
  if (condition.operator === 'OR') return states.includes(true);
  if (condition.operator === 'NOT') return !states.includes(true);
  if (states.includes(false)) return false;
  if (condition.operator === 'AND') return true;
  return (
    condition.parts.length === 0 && new Set(named.filter((group) => groups.states.has(group))).size === groups.countOn
  );
}

export function groupsNamedIn({ groups, parts }: Condition): Json[] {
  return [...groups, ...parts.flatMap(groupsNamedIn)];
}
