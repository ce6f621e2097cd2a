// The condition functions that any form answers, and those that ask the clock or the dice.

import { CONDITION_FORM } from '../../plugin/types/basics';
import type { Answer, Question } from '../core/condition-functions';
import { about, general, like, likeOfParameter } from '../core/condition-functions';
import { eventOf, holds } from '../core/conditions';
import type { Feature } from '../core/feature';
import { Form } from '../core/objects';
import { soundBaseOf } from '../core/stand-ins';
import { daysPassed, hourOfDay } from '../time/calendar';
import { goldValueOf } from './form';
import { spread } from './form-lists';
import { keywordsOf } from './keywords';

/** The numbers by which conditions name the kinds of form, as runs of consecutive engine classes; a dash has no class. */
const OBJECT_TYPES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    0: 'Activator Armor Book Container Door Ingredient Light MiscObject Static - TreeObject - Weapon ActorBase',
    14: 'LeveledActor Spell Enchantment Potion LeveledItem Key Ammo Flora Furniture',
    32: 'Projectile TalkingActivator Explosion - - - FormList Perk - - MovableStatic - - - Quest',
    53: 'Faction Holotape',
    67: 'MagicEffect - - Keyword Location',
    79: 'Shout',
    90: 'Apparatus - Hazard - - - - SoulGem - - Scroll',
    109: 'Component',
    116: 'Terminal',
  }).flatMap(([first, names]) => names.split(' ').map((name, index) => [name, Number(first) + index] as const)),
);

/** Conditions mostly ask about a reference's base, and a perk's may be given the base itself. */
function isOrCopies(subject: Form, wanted: Form | null): boolean {
  return subject === wanted || (wanted !== null && subject.base === wanted);
}

/** Whether a form is the one that is named, or is in the list that is. */
export function isAmong(form: Form | null | undefined, named: Form | null): boolean {
  return named !== null && spread(named).some((one) => one === form);
}

function isInList(subject: Form, list: Form | null): boolean {
  return isAmong(subject, list) || isAmong(subject.base, list);
}

/** Real ones are two or three deep, and a damaged one may name itself. */
const DEEPEST_CONDITION_FORM = 8;

function holdsFor({ context, subject }: Question, owner: Form | null): Answer {
  const { depth = 0 } = context;
  const shared = owner?.as(CONDITION_FORM);
  if (!owner || !shared || depth >= DEEPEST_CONDITION_FORM) return undefined;
  const quest = owner.world.forms.find(shared.quest) ?? context.quest;
  return holds(shared.conditions, { ...context, owner, subject, quest, depth: depth + 1 });
}

const EVENT_TESTS: Readonly<Record<string, (member: Form, given: Form | null) => boolean | number>> = {
  GetIsID: isOrCopies,
  IsInList: isInList,
  HasKeyword: (member, keyword) => keywordsOf(member).has(keyword as Form),
  GetItemValue: goldValueOf,
};

export const FORM_CONDITIONS: Feature = {
  conditions: {
    GetGlobalValue: likeOfParameter('GlobalVariable.GetValue'),
    HasKeyword: like('Form.HasKeyword'),
    PlayerKnows: likeOfParameter('Form.PlayerKnows'),
    GetIsID: about('Form', ({ subject }, base: Form | null) => isOrCopies(subject, base)),
    GetIsReference: about('Form', ({ subject }, reference: Form | null) => subject === reference),
    IsInList: about('Form', ({ subject }, list: Form | null) => isInList(subject, list)),
    IsActor: about('Form', ({ subject }) => subject.is('Actor')),
    GetIsObjectType: about('Form', ({ subject }, type: number) => {
      const { className } = soundBaseOf(subject) ?? subject;
      const actual = OBJECT_TYPES.get(className === 'Actor' ? 'ActorBase' : className);
      return actual === undefined ? undefined : actual === type;
    }),
    GetEventData: general(({ context }, query: string, given: Form | null) => {
      const [test = '', name = ''] = query.split(':');
      const member = eventOf(context)?.members[name];
      if (member instanceof Form) return EVENT_TESTS[test]?.(member, given) ?? 0;
      return test === 'GetValue' ? (member ?? 0) : 0;
    }),
    IsTrueForConditionForm: about('Form', holdsFor),
    GetRandomPercent: general(({ world }) => world.random.below(100)),
    GetCurrentTime: general(({ world }) => hourOfDay(world)),
    GetDayOfWeek: general(({ world }) => Math.floor(daysPassed(world)) % 7),
    GetRealHoursPassed: likeOfParameter('Game.GetRealHoursPassed'),
  },
};
