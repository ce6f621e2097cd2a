import { ACTOR_BASE as ACTOR_RECORD } from '../../plugin/types/actors';
import type { Link } from '../../plugin/types/shared';
import type { Feature } from '../core/feature';
import { getters, methods, setters } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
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
  const record = base.as(ACTOR_RECORD);
  const linked = (link: Link, className: string): Form | null => findAs(world, link, className) ?? null;
  return {
    race: linked(record?.race, 'Race') ?? usualRace(world, false),
    isUnique: record?.unique ?? base.isStandIn,
    sex: record?.female ? 1 : 0,
    level: record?.level ?? 1,
    deadCount: 0,
    actorClass: linked(record?.class, 'Class'),
    voiceType: linked(record?.voice, 'VoiceType'),
    combatStyle: linked(record?.combatStyle, 'CombatStyle'),
    giftFilter: linked(record?.giftFilter, 'FormList'),
    outfit: linked(record?.outfit, 'Outfit'),
    sleepOutfit: linked(record?.sleepOutfit, 'Outfit'),
    height: record?.height ?? 1,
    weight: record?.bodyWeight ?? 50,
  };
});

export function levelOf(base: Form): number {
  const { level } = ACTOR_BASE.of(base);
  if (!base.as(ACTOR_RECORD)?.scalesWithPlayer) return level;
  return Math.max(1, Math.floor(level * ACTOR_BASE.of(baseOf(base.world.player)).level));
}

/** A leveled list is no actor base, and ends the chain. */
function templatesOf(base: Form): Form[] {
  const chain = new Set<Form>();
  const templateOf = (of: Form): Form | undefined => findAs(of.world, of.as(ACTOR_RECORD)?.template, 'ActorBase');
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
      Math.round(ACTOR_BASE.of(base).level * (base.as(ACTOR_RECORD)?.scalesWithPlayer ? 1000 : 1)),
    GetUniqueActor: (_, base) => (ACTOR_BASE.of(base).isUnique ? uniqueActorOf(base) : null),
    GetTemplate: (_, base, isTopmost = true) => templatesOf(base).at(isTopmost ? -1 : 0),
    GetOutfit: (_, base, isForSleep) => ACTOR_BASE.of(base)[isForSleep ? 'sleepOutfit' : 'outfit'],
    SetOutfit(_, base, outfit, isForSleep) {
      ACTOR_BASE.of(base)[isForSleep ? 'sleepOutfit' : 'outfit'] = outfit;
    },
  }),
};
