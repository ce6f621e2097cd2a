// A condition as one line, much as the Creation Kit lists it:
//
//   [Subject.]Function(parameter, parameter) >= value [OR]
//
// Whatever the line cannot say stands beside it, in an object that has the line under `if`.

import type { Shorthand } from '../schema/group';
import type { Derived, Json, Plain } from '../schema/json';
import type { Parsing, Showing } from '../schema/notation';
import { anyOf } from '../schema/settings';

export const COMPARISONS = ['==', '!=', '>', '>=', '<', '<='] as const;
export type Comparison = (typeof COMPARISONS)[number];
export const SUBJECTS = [
  'Subject',
  'Target',
  'Reference',
  'CombatTarget',
  'LinkedRef',
  'Alias',
  'PackageData',
  'Event',
  'CommandTarget',
  'EventCamera',
  'Killer',
] as const;
export type Subject = (typeof SUBJECTS)[number];

/** The setting that a subject takes in brackets. */
const SUBJECT_ARGUMENTS: Readonly<Record<string, string | undefined>> = {
  Reference: 'reference',
  LinkedRef: 'reference',
  Alias: 'parameter3',
  PackageData: 'parameter3',
  Event: 'parameter3',
};
/** What can stand for a reference among the parameters, with the flag that says so. */
const STAND_INS: Readonly<Record<string, string | undefined>> = {
  Alias: 'usesAliases',
  PackageData: 'usesPackageData',
};

const BARE = String.raw`[^\s(),'=!<>]+`;
const WORD = `(?:'(?:[^']|'')*'|${BARE})`;
const TERM = String.raw`(?:\w+\(\s*${WORD}\s*\)|${WORD})`;
const LINE = new RegExp(
  String.raw`^\s*(?:(${TERM})\.)?(\w+)\s*(?:\(\s*(?:(${TERM})\s*(?:,\s*(${TERM})\s*)?)?\)\s*)?([=!<>]=|[<>])\s*(${WORD})(?:\s+(OR|AND))?\s*$`,
  'i',
);
const WRAPPED = new RegExp(String.raw`^(\w+)\(\s*(${WORD})\s*\)$`);
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
/** The pattern goes back over a line, so a long one is refused unread. */
const LONGEST_LINE = 1000;
const EXAMPLE = 'GetStage(MyQuest) >= 10, or Target.GetIsID(MyActor) == 1 OR';

function showWord(value: Plain | undefined): string {
  if (typeof value !== 'string') return value === null ? 'None' : Object.is(value, -0) ? '-0' : `${value}`;
  const isBare = new RegExp(`^${BARE}$`).test(value) && parseWord(value) === value;
  return isBare ? value : `'${value.replaceAll("'", "''")}'`;
}

function parseWord(word: string): Plain {
  if (word.startsWith("'")) return word.slice(1, -1).replaceAll("''", "'");
  return NUMBER.test(word) ? Number(word) : /^none$/i.test(word) ? null : word;
}

function subjectNamed(word: string): Subject | undefined {
  return SUBJECTS.find((subject) => subject.toLowerCase() === word.toLowerCase());
}

const canStandIn = (kind: string | undefined): boolean => kind === 'reference' || kind === 'package';

function shorten(shown: Map<string, Plain>, at: Showing): Plain {
  const known = at.format.conditionFunctions.find(at.values.function as string | number);
  const { comparison, runOn, usesGlobal } = at.values;
  if (!known || typeof comparison !== 'string' || typeof runOn !== 'string') return shown;
  const rest = new Map(shown);
  const take = (key: string): Plain | undefined => (rest.delete(key) ? shown.get(key) : undefined);
  const takeWord = (key: string): string => showWord(take(key) ?? (at.values[key] as Plain | undefined) ?? null);
  const standIn = Object.keys(STAND_INS).find((name) => at.values[STAND_INS[name] as string]);

  const words = known.parameters.map((kind, index) => {
    if (kind === 'text') return showWord(take(`text${index + 1}`) ?? null);
    const word = takeWord(`parameter${index + 1}`);
    if (!standIn || !canStandIn(kind)) return word;
    take(STAND_INS[standIn] as string);
    return `${standIn}(${word})`;
  });
  const argument = SUBJECT_ARGUMENTS[runOn];
  const inside = argument && rest.has(argument) ? takeWord(argument) : undefined;
  const isNamed = runOn === 'Reference' && inside !== undefined && !subjectNamed(inside);
  const subject = isNamed ? inside : inside === undefined ? runOn : `${runOn}(${inside})`;
  const call = known.name + (words.length > 0 ? `(${words.join(', ')})` : '');
  const line = `${runOn === 'Subject' ? '' : `${subject}.`}${call} ${comparison} ${takeWord('value')}${take('isOr') ? ' OR' : ''}`;
  for (const key of ['function', 'comparison', 'runOn', usesGlobal ? 'usesGlobal' : '']) take(key);
  return rest.size === 0 ? line : new Map([['if', line], ...rest]);
}

function expand(json: Json, at: Parsing): Json | undefined {
  const written = json.type === 'object' ? json.get('if') : json;
  if (!written) return json;
  const { text = '' } = written;
  const [isLine, subject, name = '', first, second, comparison = '', value = '', joiner] =
    (text.length <= LONGEST_LINE && LINE.exec(text)) || [];
  if (!isLine) return written.report(`this is not a condition; one is written as in ${EXAMPLE}`);
  const { conditionFunctions } = at.format;
  const known = conditionFunctions.find(name);
  if (!known)
    return written.report(
      `no condition function is named ${name}`,
      written.reporter.suggest(name, conditionFunctions.names),
    );
  const terms = [first, second].filter((term) => term !== undefined);
  if (terms.length !== known.parameters.length) {
    const takes = ['no parameters', 'one parameter', 'two parameters'][known.parameters.length];
    return written.report(
      `${known.name} takes ${takes}`,
      known.parameters.length ? { hint: `it is ${known.name}(${known.parameters.join(', ')})` } : undefined,
    );
  }

  const settings = json.toMap();
  settings.delete('if');
  const set = (key: string, given: Derived, label = key): unknown => settings.set(key, written.derive(given, label));
  set('function', known.name);
  set('comparison', comparison);
  set('value', parseWord(value), 'the value');
  set('usesGlobal', typeof parseWord(value) !== 'number');
  set('isOr', joiner?.toUpperCase() === 'OR');
  for (const [index, term] of terms.entries()) {
    const [, wrapper, inside = term] = WRAPPED.exec(term) ?? [];
    const [kind, word] = [known.parameters[index], parseWord(inside)];
    const flag = STAND_INS[subjectNamed(wrapper ?? '') ?? ''];
    if (wrapper && !(flag && canStandIn(kind))) return written.report(`${known.name} cannot take ${term}`);
    if (flag) set(flag, true);
    const label = `the ${index === 0 ? 'first' : 'second'} parameter of ${known.name}`;
    if (kind !== 'text') set(`parameter${index + 1}`, word, label);
    else if (word !== null) set(`text${index + 1}`, `${word}`, label);
    if (kind === 'text') at.locateCondition(`${word}`, written);
  }
  if (subject) {
    const [, wrapper = subject, inside] = WRAPPED.exec(subject) ?? [];
    const runOn = subjectNamed(wrapper);
    const argument = SUBJECT_ARGUMENTS[runOn ?? 'Reference'];
    if (inside !== undefined && !(runOn && argument)) return written.report(`a condition cannot run on ${subject}`);
    set('runOn', runOn ?? 'Reference');
    if (!runOn || inside !== undefined)
      set(argument as string, parseWord(inside ?? subject), 'what the condition runs on');
  }
  return written.derive(settings, 'a condition');
}

export const CONDITION_TEXT: Shorthand = {
  shorten,
  expand,
  schema(whole) {
    const line = { type: 'string', description: `A condition, as in ${EXAMPLE}.`, 'x-condition': true };
    return anyOf([line, { ...whole, properties: { if: line, ...(whole.properties as object) } }]);
  },
};
