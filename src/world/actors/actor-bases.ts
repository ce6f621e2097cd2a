import type { Feature } from '../core/feature';
import { getters, methods, setters } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { fieldsOf, formInField } from '../core/record-fields';
import { ACTOR_BASE_MADE_UP, baseOf, findAs } from '../core/stand-ins';
import { flagGetters, flagSetters } from '../forms/flags';
import { PLAYER_LEVEL } from '../forms/leveled-lists';
import { uniqueActorOf } from '../references/creation';
import { usualRace } from './races';

export interface ActorBaseState {
  race: Form | null;
  isUnique: boolean;
  /** 0 for male and 1 for female. */
  sex: number;
  level: number;
  deadCount: number;
  actorClass: Form | null;
  voiceType: Form | null;
  combatStyle: Form | null;
  giftFilter: Form | null;
  outfit: Form | null;
  sleepOutfit: Form | null;
  height: number;
  weight: number;
}

/** A stand-in is taken for a unique adult: the actors that scripts name mostly are. */
export const ACTOR_BASE: Part<Form, ActorBaseState> = new Part('actor base', (base) => {
  const { world } = base;
  const details = base.details('actor-base');
  const fields = fieldsOf(base);
  return {
    race: findAs(world, details?.race, 'Race') ?? usualRace(world, false),
    isUnique: details?.isUnique ?? base.isStandIn,
    sex: details?.isFemale ? 1 : 0,
    level: details?.level ?? 1,
    deadCount: 0,
    actorClass: formInField(base, 'CNAM', 'Class'),
    voiceType: formInField(base, 'VTCK', 'VoiceType'),
    combatStyle: formInField(base, 'ZNAM', 'CombatStyle'),
    giftFilter: formInField(base, 'GNAM', 'FormList'),
    outfit: formInField(base, 'DOFT', 'Outfit'),
    sleepOutfit: formInField(base, 'SOFT', 'Outfit'),
    height: fields?.at('NAM6', 0)?.f32() ?? 1,
    weight: fields?.at('NAM7', 0)?.f32() ?? 50,
  };
});

export function levelOf(base: Form): number {
  const { level } = ACTOR_BASE.of(base);
  if (!base.details('actor-base')?.scalesWithPlayer) return level;
  return Math.max(1, Math.floor(level * ACTOR_BASE.of(baseOf(base.world.player)).level));
}

export const ACTOR_BASES: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [ACTOR_BASE],
  hooks: [
    ACTOR_BASE_MADE_UP.on((base) => {
      ACTOR_BASE.of(base).isUnique = true;
    }),
    PLAYER_LEVEL.on((player) => levelOf(baseOf(player))),
  ],
  natives: methods<Form>('ActorBase', {
    ...getters(ACTOR_BASE, {
      GetRace: 'race',
      IsUnique: 'isUnique',
      GetSex: 'sex',
      GetDeadCount: 'deadCount',
      GetClass: 'actorClass',
      GetVoiceType: 'voiceType',
      GetCombatStyle: 'combatStyle',
      GetGiftFilter: 'giftFilter',
      GetHeight: 'height',
      GetWeight: 'weight',
    }),
    ...setters(ACTOR_BASE, {
      SetClass: 'actorClass',
      SetVoiceType: 'voiceType',
      SetCombatStyle: 'combatStyle',
      SetHeight: 'height',
      SetWeight: 'weight',
    }),
    ...flagGetters({ IsEssential: 'essential', IsProtected: 'protected', IsInvulnerable: 'invulnerable' }),
    ...flagSetters({ SetEssential: 'essential', SetProtected: 'protected', SetInvulnerable: 'invulnerable' }),
    GetLevel: (_, base) => levelOf(base),
    GetLevelExact: (_, base) => levelOf(base),
    GetUniqueActor: (_, base) => (ACTOR_BASE.of(base).isUnique ? uniqueActorOf(base) : null),
    GetTemplate: (_, base) => formInField(base, 'TPLT', 'ActorBase'),
    GetOutfit: (_, base, isForSleep: boolean) => ACTOR_BASE.of(base)[isForSleep ? 'sleepOutfit' : 'outfit'],
    SetOutfit(_, base, outfit: Form | null, isForSleep: boolean) {
      ACTOR_BASE.of(base)[isForSleep ? 'sleepOutfit' : 'outfit'] = outfit;
    },
  }),
};
