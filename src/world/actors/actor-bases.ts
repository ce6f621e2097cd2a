import type { Feature } from '../core/feature';
import { getters, methods, setters } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { fieldsOf, formInField } from '../core/record-fields';
import { ACTOR_BASE_MADE_UP, baseOf, findAs } from '../core/stand-ins';
import { flagGetters, flagSetters, setFlag } from '../forms/flags';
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

/** A leveled list is no actor base, and ends the chain. */
function templatesOf(base: Form): Form[] {
  const chain = new Set<Form>();
  const templateOf = (of: Form): Form | undefined => findAs(of.world, of.details('actor-base')?.template, 'ActorBase');
  for (let next = templateOf(base); next?.is('ActorBase') && !chain.has(next); next = templateOf(next)) chain.add(next);
  return [...chain];
}

/** A base is never both. */
function spare(base: Form, as: 'essential' | 'protected', isSet: boolean): void {
  if (isSet) setFlag(base, as === 'essential' ? 'protected' : 'essential', false);
  setFlag(base, as, isSet);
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
  natives: methods('ActorBase', {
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
      SetVoiceType: 'voiceType',
      SetHeight: 'height',
      SetWeight: 'weight',
    }),
    ...flagGetters({ IsEssential: 'essential', IsProtected: 'protected', IsInvulnerable: 'invulnerable' }),
    ...flagSetters({ SetInvulnerable: 'invulnerable' }),
    SetEssential: (_, base, isSet) => spare(base, 'essential', isSet),
    SetProtected: (_, base, isSet) => spare(base, 'protected', isSet),
    SetClass: (_, base, actorClass) => actorClass && Object.assign(ACTOR_BASE.of(base), { actorClass }),
    SetCombatStyle: (_, base, combatStyle) => combatStyle && Object.assign(ACTOR_BASE.of(base), { combatStyle }),
    GetLevel: (_, base) => levelOf(base),
    // A record that follows the player's level holds its multiplier in thousandths.
    GetLevelExact: (_, base) =>
      Math.round(ACTOR_BASE.of(base).level * (base.details('actor-base')?.scalesWithPlayer ? 1000 : 1)),
    GetUniqueActor: (_, base) => (ACTOR_BASE.of(base).isUnique ? uniqueActorOf(base) : null),
    GetTemplate: (_, base, isTopmost = true) => templatesOf(base).at(isTopmost ? -1 : 0),
    GetOutfit: (_, base, isForSleep) => ACTOR_BASE.of(base)[isForSleep ? 'sleepOutfit' : 'outfit'],
    SetOutfit(_, base, outfit, isForSleep) {
      ACTOR_BASE.of(base)[isForSleep ? 'sleepOutfit' : 'outfit'] = outfit;
    },
  }),
};
