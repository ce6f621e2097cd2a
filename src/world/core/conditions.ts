// Evaluates a plugin's conditions. OR binds tighter than AND, so a list is a run of groups, each of which needs one
// member that holds. A list that does not hold gives a `Refusal`, which keeps the values that it met and can say why.
// Evaluating changes nothing, but that it may draw a random number and bring the forms that it names to life.

import { PLUGIN_FORMATS } from '../../plugin/formats';
import type { FormRef } from '../../plugin/model';
import type { Condition } from '../../plugin/types/conditions';
import { type Answer, type Argument, CONDITION_FUNCTIONS, CONDITION_STUBS, isTakenAs } from './condition-functions';
import { Hook } from './feature';
import { labelOf, writtenName } from './labels';
import { type AliasObject, Form, type GameObject, heldBy } from './objects';
import { findAs } from './stand-ins';
import { QUEST_EVENT, type StoryEvent } from './story-events';
import type { World } from './world';

/** Where a list of conditions stands, and what it is asked about. */
export interface ConditionContext {
  /** The record or alias that has the conditions, which notes are about. */
  readonly owner: GameObject;
  readonly subject: Form | undefined;
  readonly target?: Form | undefined;
  /** The quest whose aliases they name. */
  readonly quest?: Form | undefined;
  /** By default, the one that started the quest. */
  readonly event?: StoryEvent | undefined;
  /** The spell or the item that a perk's entry or a recipe is at work on. */
  readonly item?: Form | undefined;
  /** How many of Starfield's condition forms led to this list. */
  readonly depth?: number;
  readonly packageData?: (index: number) => Form | number | undefined;
}

/** Asks for what a condition runs on, if that is the subject's `CombatTarget`, `LinkedRef` or `Killer`. */
export const FIND_RELATED: Hook<[relation: string, subject: Form, keyword: Form | null], Form | null | undefined> =
  new Hook();

/** One condition that did not hold, with all that it was given. */
interface Miss {
  readonly condition: Condition;
  readonly given: readonly Argument[];
  /** Undefined if the function has none, and null if it needs one that is not there. */
  readonly subject: Form | null | undefined;
  /** Undefined if it is not simulated. */
  readonly actual: number | undefined;
  readonly wanted: number;
}

/** Why a list does not hold: its first group with no member that does. */
export class Refusal {
  /** The index of that group's last condition, which tells how near the list came to holding. */
  readonly position: number;
  private readonly context: ConditionContext;
  private readonly misses: readonly Miss[];

  constructor(context: ConditionContext, misses: readonly Miss[], position: number) {
    this.position = position;
    this.context = context;
    this.misses = misses;
  }

  /** As in `GetItemCount(Gold001) >= 500, but the player has 499`. */
  get reason(): string {
    return this.misses.map((miss) => missText(miss, this.context)).join('; or ');
  }

  /** How far the nearest of its values is from the one that was asked for. */
  get shortfall(): number {
    return Math.min(...this.misses.map(({ actual = 0, wanted }) => Math.abs(actual - wanted)));
  }

  /** It rests on a function that is not simulated, so the game might say otherwise. */
  get isGuess(): boolean {
    return this.misses.some(({ actual, subject }) => actual === undefined && subject !== null);
  }
}

/** Undefined if the conditions hold, as an empty list does. */
export function whyNot(conditions: readonly Condition[], context: ConditionContext): Refusal | undefined {
  let misses: Miss[] | undefined;
  let isMet = false;
  for (let index = 0; index < conditions.length; index++) {
    const condition = conditions[index] as Condition;
    const miss: Miss | undefined = isMet ? undefined : test(condition, context);
    isMet = !miss;
    if (miss) misses = misses ? [...misses, miss] : [miss];
    // Real lists often end with the flag set.
    if (condition.isOr && index + 1 < conditions.length) continue;
    if (misses && !isMet) return new Refusal(context, misses, index);
    misses = undefined;
    isMet = false;
  }
  return undefined;
}

export function holds(conditions: readonly Condition[], context: ConditionContext): boolean {
  return !whyNot(conditions, context);
}

export function eventOf({ event, quest }: ConditionContext): StoryEvent | undefined {
  return event ?? (quest && QUEST_EVENT.peek(quest));
}

const COMPARE: Readonly<Record<string, (actual: number, wanted: number) => boolean>> = {
  '==': (actual, wanted) => actual === wanted,
  '!=': (actual, wanted) => actual !== wanted,
  '>': (actual, wanted) => actual > wanted,
  '>=': (actual, wanted) => actual >= wanted,
  '<': (actual, wanted) => actual < wanted,
  '<=': (actual, wanted) => actual <= wanted,
};

function test(condition: Condition, context: ConditionContext): Miss | undefined {
  const { world } = context.owner;
  const name = String(condition.function);
  const simulated = CONDITION_FUNCTIONS.of(world.session).find(name);
  const given = argumentsOf(condition, context);
  const wanted = condition.usesGlobal ? globalValue(world, condition, context) : (condition.value as number);
  const subjectClass = simulated?.subjectClass;
  const subject = subjectClass === undefined ? undefined : (subjectOf(condition, context) ?? null);
  let answer: Answer = CONDITION_STUBS.peek(world.session)?.get(name);
  if (answer === undefined && subject === null) return { condition, given, subject, actual: undefined, wanted };
  if (answer === undefined && subject && !isOfClass(subject, subjectClass as string, condition)) answer = 0;
  answer ??= simulated?.run({ world, context, subject: subject as Form }, given[0] ?? null, given[1] ?? null);
  if (answer === undefined) {
    const text = `takes its condition ${callText(condition, given)} for 0, as that is not simulated`;
    world.note('guessed', context.owner, `${text}; StubFloat("${functionName(condition)}", 1.0) gives it a value`);
  }
  const actual = answer === undefined ? undefined : Math.fround(Number(answer));
  return COMPARE[condition.comparison]?.(actual ?? 0, wanted)
    ? undefined
    : { condition, given, subject, actual, wanted };
}

/** Only a stand-in that the condition itself names is taken for what the function needs. */
function isOfClass(subject: Form, className: string, { runOn }: Condition): boolean {
  return runOn === 'Reference' || runOn === 'Alias' ? isTakenAs(subject, className) : subject.is(className);
}

function globalValue(world: World, { value }: Condition, context: ConditionContext): number {
  const global = findAs(world, value as FormRef | undefined, 'GlobalVariable') ?? null;
  const read = CONDITION_FUNCTIONS.of(world.session).find('GetGlobalValue');
  return Math.fround(Number(read?.run({ world, context, subject: world.player }, global, null) ?? 0));
}

function aliasOf({ quest }: ConditionContext, id: number): AliasObject | undefined {
  return quest && id >= 0 ? quest.world.forms.alias(quest, id) : undefined;
}

function heldIn(context: ConditionContext, id: number): Form | undefined {
  const alias = aliasOf(context, id);
  return alias && heldBy(alias)[0];
}

function formOnly(value: unknown): Form | undefined {
  return value instanceof Form ? value : undefined;
}

function subjectOf(condition: Condition, context: ConditionContext): Form | undefined {
  const { world } = context.owner;
  const { runOn, reference, parameter3, swapsSubjects } = condition;
  const subject = swapsSubjects ? context.target : context.subject;
  switch (runOn) {
    case 'Subject':
      return subject;
    case 'Target':
      return swapsSubjects ? context.subject : context.target;
    case 'Reference':
      return findAs(world, reference as FormRef | undefined, 'ObjectReference');
    case 'Alias':
      return heldIn(context, parameter3 as number);
    case 'PackageData':
      return formOnly(context.packageData?.(parameter3 as number));
    case 'Event':
      return formOnly(eventOf(context)?.members[parameter3]);
    default: {
      const keyword = findAs(world, reference as FormRef | undefined, 'Keyword') ?? null;
      return subject && formOnly(FIND_RELATED.call(world, String(runOn), subject, keyword).find(Boolean));
    }
  }
}

function argumentsOf(condition: Condition, context: ConditionContext): Argument[] {
  const { world } = context.owner;
  const { conditionFunctions, classes } = PLUGIN_FORMATS[world.game.id];
  return (conditionFunctions.find(condition.function)?.parameters ?? []).map((kind, index): Argument => {
    if (kind === 'text') return (index === 0 ? condition.text1 : condition.text2) ?? '';
    const written = index === 0 ? condition.parameter1 : condition.parameter2;
    if (typeof written === 'object') {
      const className = kind === 'reference' ? 'ObjectReference' : kind === 'value' ? 'ActorValue' : classes[kind];
      return (className ? findAs(world, written, className) : world.forms.find(written)) ?? null;
    }
    if (typeof written !== 'number') return written ?? null;
    if (kind === 'alias') return aliasOf(context, written) ?? null;
    if (kind !== 'reference' && kind !== 'package') return written;
    return (condition.usesAliases ? heldIn(context, written) : context.packageData?.(written)) ?? null;
  });
}

/** As a sentence has it. */
export function nameOf(object: GameObject): string {
  return object === object.world.player ? 'the player' : labelOf(object);
}

function numberText(value: number): string {
  return String(Number(value.toPrecision(7)));
}

function argumentText(argument: Argument): string {
  if (argument === null) return 'None';
  if (typeof argument === 'number') return numberText(argument);
  if (typeof argument === 'string') return writtenName(argument) ?? argument;
  return argument instanceof Form ? labelOf(argument) : argument.name || labelOf(argument);
}

function functionName(condition: Condition): string {
  return typeof condition.function === 'number' ? `function ${condition.function}` : condition.function;
}

function callText(condition: Condition, given: readonly Argument[]): string {
  const name = functionName(condition);
  return given.length > 0 ? `${name}(${given.map(argumentText).join(', ')})` : name;
}

/** The functions whose answer is an amount that the subject has. */
const AMOUNT = /Count$|Gold$|Value$|Level$/;

function missText({ condition, given, subject, actual, wanted }: Miss, context: ConditionContext): string {
  const { loadOrder } = context.owner.world.plugins;
  const global = typeof condition.value === 'object' ? loadOrder.find(condition.value) : undefined;
  const value = global?.editorId ? `${global.editorId} (${numberText(wanted)})` : numberText(wanted);
  const asked = `${callText(condition, given)} ${condition.comparison} ${value}`;
  if (subject === null && actual === undefined) return `${asked}, but ${absenceText(condition, context)}`;
  if (actual === undefined) return `${asked}, but that is not simulated, and is taken for 0`;
  if (!subject) return `${asked}, but it is ${numberText(actual)}`;
  return AMOUNT.test(String(condition.function))
    ? `${asked}, but ${nameOf(subject)} has ${numberText(actual)}`
    : `${asked}, but it is ${numberText(actual)} for ${nameOf(subject)}`;
}

function absenceText({ runOn, parameter3 }: Condition, context: ConditionContext): string {
  const alias = runOn === 'Alias' && aliasOf(context, parameter3 as number);
  if (alias) return `it runs on ${labelOf(alias)}, which is empty`;
  if (runOn === 'Event') return `it runs on the event's ${parameter3}, and there is none`;
  const what = String(runOn).replace(/\B[A-Z]/g, ' $&');
  return `it runs on the ${what.toLowerCase()}, and there is none`;
}
