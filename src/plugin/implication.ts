// What can be told of conditions with no world to ask. Each answer is certain or else no: two conditions are compared
// only if they ask the very same question and compare its answer with plain numbers.

import { formKey } from './form-ids';
import type { Condition } from './types/conditions';

/** Conditions joined by OR. A list holds if each of its clauses does. */
export type Clause = readonly Term[];

export interface Term {
  readonly condition: Condition;
  /** What it runs on. */
  readonly subject: string;
  /** The same for two that always get the same answer. Undefined if its answer is drawn by lot. */
  readonly question: string | undefined;
}

function keyOf(value: Condition['parameter1']): string {
  return typeof value === 'object' ? formKey(value) : String(value ?? '').toLowerCase();
}

function termOf(condition: Condition): Term {
  const { runOn, reference, parameter3, swapsSubjects, usesAliases, usesPackageData, value } = condition;
  const subject = [runOn, keyOf(reference), parameter3, swapsSubjects].join();
  const given = [condition.parameter1, condition.parameter2, condition.text1, condition.text2].map(keyOf);
  const global = condition.usesGlobal ? keyOf(value) : '';
  const question = JSON.stringify([condition.function, subject, given, usesAliases, usesPackageData, global]);
  const isFickle = typeof condition.function !== 'string' || /random/i.test(condition.function);
  return { condition, subject, question: isFickle ? undefined : question };
}

export function clausesOf(conditions: readonly Condition[]): Clause[] {
  const clauses: Term[][] = [];
  for (const [index, condition] of conditions.entries()) {
    if (!conditions[index - 1]?.isOr) clauses.push([]);
    clauses.at(-1)?.push(termOf(condition));
  }
  return clauses;
}

/** Where a global is compared with, both terms have the same one, so any number can stand for it. */
function limitOf({ condition }: Term): number {
  return typeof condition.value === 'number' ? condition.value : 0;
}

function accepts(term: Term, answer: number): boolean {
  const { comparison } = term.condition;
  const limit = limitOf(term);
  if (typeof comparison !== 'string') return true;
  if (comparison === '!=') return answer !== limit;
  return comparison.includes(answer === limit ? '=' : answer < limit ? '<' : '>');
}

/** One answer of each kind that two terms can tell apart. None if they ask different questions. */
function samplesFor(one: Term, other: Term): number[] {
  if (one.question === undefined || one.question !== other.question) return [];
  const [a, b] = [limitOf(one), limitOf(other)];
  return [-Infinity, a, (a + b) / 2, b, Infinity];
}

function termImplies(given: Term, wanted: Term): boolean {
  const samples = samplesFor(given, wanted);
  return samples.length > 0 && samples.every((answer) => !accepts(given, answer) || accepts(wanted, answer));
}

/** Whether `wanted` holds whenever `given` does. */
export function implies(given: readonly Clause[], wanted: readonly Clause[]): boolean {
  return wanted.every((clause) =>
    given.some((known) => known.every((term) => clause.some((other) => termImplies(term, other)))),
  );
}

function demandsIdentity({ condition }: Term): boolean {
  return condition.function === 'GetIsID' && condition.comparison === '==' && condition.value === 1;
}

function excludes(one: Term, other: Term): boolean {
  if (one.subject === other.subject && demandsIdentity(one) && demandsIdentity(other))
    return one.question !== other.question;
  const samples = samplesFor(one, other);
  return samples.length > 0 && !samples.some((answer) => accepts(one, answer) && accepts(other, answer));
}

/** Two clauses that cannot both hold, if there are any. */
export function contradiction(clauses: readonly Clause[]): readonly [Clause, Clause] | undefined {
  for (const [index, clause] of clauses.entries()) {
    const earlier = clauses.find(
      (other, at) => at < index && other.every((one) => clause.every((term) => excludes(one, term))),
    );
    if (earlier) return [earlier, clause];
  }
  return undefined;
}
