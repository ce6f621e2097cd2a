import { SKILLS, SKYRIM_VALUES } from '../../plugin/types/actor-values';
import { ACTOR_VALUE } from '../../plugin/types/basics';
import { sameName } from '../../text/caseless';
import { ScriptError } from '../../vm/natives';
import { ACTOR_BASE } from '../actors/actor-bases';
import { actorValue, adjustValue, currentValue, keyOfForm, keyOfName, maximumValue } from '../actors/actor-values';
import type { Feature } from '../core/feature';
import { getters, globals, methods, required, setters } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { baseOf } from '../core/stand-ins';
import { raiseStoryEvent } from '../core/story-events';
import type { World } from '../core/world';
import { withPerks } from '../magic/perk-entries';
import { EXPERIENCE } from './progress';
import { experienceForLevel, numberSetting } from './settings';

interface ValueInfo {
  key: string;
  useMult: number;
  useOffset: number;
  improveMult: number;
  improveOffset: number;
  /** The player's, towards the next level of a skill. */
  experience: number;
  legendaryLevel: number;
}

const HIGHEST_SKILL = 100;
/** A level is kept in two bytes. */
const HIGHEST_LEVEL = 0xffff;

/** Without the game's master every skill has these rates, which is a guess. */
const INFO = new Part<Form, ValueInfo>('actor value info', (info) => {
  const rate = (index: number, guess: number): number => info.as(ACTOR_VALUE)?.skillCurve[index] ?? guess;
  return {
    key: info.editorId.replace(/^AV/, '').toLowerCase(),
    useMult: rate(0, 1),
    useOffset: rate(1, 0),
    improveMult: rate(2, 2),
    improveOffset: rate(3, 0),
    experience: 0,
    legendaryLevel: 0,
  };
});

function infoNamed({ forms }: World, name = ''): Form | undefined {
  const known = SKYRIM_VALUES.find((value) => sameName(value, name));
  return known ? (forms.findByEditorId(`AV${known}`) ?? forms.create('ActorValueInfo', `AV${known}`)) : undefined;
}

const isSkill = (key: string): boolean => SKILLS.some((skill) => skill.toLowerCase() === key);

function skillNamed(world: World, name: string): ValueInfo {
  if (!isSkill(keyOfName(name))) throw new ScriptError(`${name} is not a skill`);
  return INFO.of(infoNamed(world, name) as Form);
}

const costOfLevel = (world: World, { improveMult, improveOffset }: ValueInfo, level: number): number =>
  improveMult * level ** numberSetting(world, 'fSkillUseCurve') + improveOffset;

function practise(world: World, skill: ValueInfo, use: number): void {
  const value = actorValue(world.player, skill.key);
  skill.experience += withPerks(world.player, 'modSkillUse', use) * skill.useMult + skill.useOffset;
  while (value.base >= 0 && value.base < HIGHEST_SKILL && skill.experience >= costOfLevel(world, skill, value.base)) {
    skill.experience -= costOfLevel(world, skill, value.base);
    value.base++;
    announceSkill(world, skill.key);
  }
}

function announceSkill(world: World, key: string): void {
  const index = SKYRIM_VALUES.findIndex((name) => sameName(name, key));
  raiseStoryEvent(world, { type: 'SKIL', members: { V1: index } });
}

function incrementSkill(world: World, skill: string | Form | null, levels = 1): void {
  const key = typeof skill === 'string' ? skillNamed(world, skill).key : keyOfForm(required(world, skill, 'value'));
  const room = Math.max(0, HIGHEST_SKILL - actorValue(world.player, key).base);
  adjustValue(world.player, key, 'base', Math.min(levels, room));
  if (levels > 0 && room > 0) announceSkill(world, key);
}

function onActor(read: (actor: Form, key: string) => number) {
  return (_world: World, info: Form, actor: Form | null) => (actor ? read(actor, INFO.of(info).key) : 0);
}

/** SKSE answers these for a skill, and does nothing for any other value. */
function forSkills<Table extends Record<string, (world: World, info: Form, given: never) => unknown>>(
  table: Table,
): Table {
  const guarded = Object.entries(table).map(([name, run]) => [
    name,
    (world: World, info: Form, given: never) => (isSkill(INFO.of(info).key) ? run(world, info, given) : undefined),
  ]);
  return Object.fromEntries(guarded);
}

const infoWithId = (world: World, id: number): Form | undefined => infoNamed(world, SKYRIM_VALUES[id]);

/** The player's skills and experience. */
export const SKILL_NATIVES: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...globals('Game', {
      AdvanceSkill: (world, name: string, use: number) => practise(world, skillNamed(world, name), use),
      IncrementSkill: incrementSkill,
      IncrementSkillBy: incrementSkill,
      RewardPlayerXP(world, amount: number) {
        const base = ACTOR_BASE.of(baseOf(world.player));
        EXPERIENCE.set(
          world,
          Math.max(EXPERIENCE.of(world), experienceForLevel(world, base.level)) +
            Math.max(0, withPerks(world.player, 'modExp', amount)),
        );
        while (
          base.level > 0 &&
          base.level < HIGHEST_LEVEL &&
          EXPERIENCE.of(world) >= experienceForLevel(world, base.level + 1)
        )
          raiseStoryEvent(world, { type: 'LEVL', members: { V1: ++base.level } });
      },
    }),
    ...globals('ActorValueInfo', {
      GetActorValueInfoByName: infoNamed,
      GetAVIByName: infoNamed,
      GetActorValueInfoByID: infoWithId,
      GetAVIByID: infoWithId,
    }),
    ...methods('ActorValueInfo', {
      IsSkill: (_, info) => isSkill(INFO.of(info).key),
      GetSkillLegendaryLevel: (_, info) => (isSkill(INFO.of(info).key) ? INFO.of(info).legendaryLevel : -1),
      ...forSkills({
        ...getters(INFO, {
          GetSkillUseMult: 'useMult',
          GetSkillOffsetMult: 'useOffset',
          GetSkillImproveMult: 'improveMult',
          GetSkillImproveOffset: 'improveOffset',
          GetSkillExperience: 'experience',
        }),
        ...setters(INFO, {
          SetSkillUseMult: 'useMult',
          SetSkillOffsetMult: 'useOffset',
          SetSkillImproveMult: 'improveMult',
          SetSkillImproveOffset: 'improveOffset',
          SetSkillExperience: 'experience',
          SetSkillLegendaryLevel: 'legendaryLevel',
        }),
        AddSkillExperience: (world, info, use: number) => practise(world, INFO.of(info), use),
        GetExperienceForLevel: (world, info, level: number) => costOfLevel(world, INFO.of(info), level),
      }),
      GetCurrentValue: onActor(currentValue),
      GetMaximumValue: onActor(maximumValue),
      GetBaseValue: onActor((actor, key) => actorValue(actor, key).base),
    }),
  ],
};
