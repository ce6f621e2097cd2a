import {
  about,
  type ConditionSource,
  general,
  like,
  likeOfParameter,
  returnsParameter,
  using,
} from '../core/condition-functions';
import { FIND_RELATED } from '../core/conditions';
import type { Feature } from '../core/feature';
import { Form } from '../core/objects';
import { baseOf, gameForm } from '../core/stand-ins';
import { isAmong } from '../forms/conditions';
import { hasFlag } from '../forms/flags';
import { keywordsOf } from '../forms/keywords';
import { liveReferences } from '../places/placement';
import { raceOf } from './actor';
import { ACTOR_BASE, levelOf } from './actor-bases';
import { actorValue, HEALTH, keyOfForm, shareOfValue } from './actor-values';
import { enemiesOf } from './combat';
import { factionRank, factionsOf } from './factions';
import { isSpared, KILLER } from './life';

type Given = Form | null;

/** Skyrim's ActorTypeUndead. */
const UNDEAD_KEYWORD = 0x13796;
const VALUE = 'Actor.GetActorValue ObjectReference.GetValue';
const SHARE_OF_VALUE = 'Actor.GetActorValuePercentage ObjectReference.GetValuePercentage';

const sexOf = (actor: Form): string => (ACTOR_BASE.of(baseOf(actor)).sex === 1 ? 'Female' : 'Male');
const classOf = (actor: Form): Given => ACTOR_BASE.of(baseOf(actor)).actorClass;
const sharesFaction = (one: Form, other: Form): boolean =>
  factionsOf(one).some((faction) => factionRank(other, faction) >= 0);

/** Without damage, and without what magic lends. */
const permanentValue = about('ObjectReference', ({ subject }, value: Given | string) => {
  if (!(typeof value === 'string' || value instanceof Form)) return 0;
  const { base, permanent } = actorValue(subject, typeof value === 'string' ? value.toLowerCase() : keyOfForm(value));
  return base + permanent;
});

/** `GetIsRace` asks it of the subject and `GetPCIsRace` of the player. */
function trait(name: string, of: (actor: Form) => unknown): Record<string, ConditionSource> {
  return {
    [`GetIs${name}`]: about('Actor', ({ subject }, wanted) => wanted !== null && of(subject) === wanted),
    [`GetPCIs${name}`]: general(({ world }, wanted) => wanted !== null && of(world.player) === wanted),
  };
}

/** `SameRace` compares the subject with another, and `SameRaceAsPC` with the player. */
function likeness(name: string, isSame: (one: Form, other: Form) => boolean): Record<string, ConditionSource> {
  return {
    [`Same${name}`]: about('Actor', ({ subject }, other: Given) => !!other?.is('Actor') && isSame(subject, other)),
    [`Same${name}AsPC`]: about('Actor', ({ subject, world }) => isSame(subject, world.player)),
  };
}

/** By the condition function, the native of `Actor` that takes and gives the same. */
const LIKE_NATIVES = {
  GetAlarmed: 'IsAlarmed',
  GetArrestingActor: 'IsArrestingTarget',
  GetCombatState: 'GetCombatState',
  GetDead: 'IsDead',
  GetFactionRelation: 'GetFactionReaction',
  GetFlyingState: 'GetFlyingState',
  GetHighestRelationshipRank: 'GetHighestRelationshipRank',
  GetInFaction: 'IsInFaction',
  GetInIronSights: 'IsInIronSights',
  GetIsAlerted: 'IsAlerted',
  GetIsFlying: 'IsFlying',
  GetIsGhost: 'IsGhost',
  GetLevel: 'GetLevel',
  GetLightLevel: 'GetLightLevel',
  GetLowestRelationshipRank: 'GetLowestRelationshipRank',
  GetNoBleedoutRecovery: 'GetNoBleedoutRecovery',
  GetPlayerTeammate: 'IsPlayerTeammate',
  GetRelationshipRank: 'GetRelationshipRank',
  GetUnconscious: 'IsUnconscious',
  HasAssociationTypeAny: 'HasAssociation',
  HasFamilyRelationship: 'HasFamilyRelationship',
  HasFamilyRelationshipAny: 'HasFamilyRelationship',
  HasParentRelationship: 'HasParentRelationship',
  IsAllowedToFly: 'IsAllowedToFly',
  IsBeingRidden: 'IsBeingRidden',
  IsBleedingOut: 'IsBleedingOut',
  IsBribedbyPlayer: 'IsBribed',
  IsChild: 'IsChild',
  IsCommandedActor: 'IsCommandedActor',
  IsEssential: 'IsEssential',
  IsGuard: 'IsGuard',
  IsHostileToActor: 'IsHostileToActor',
  IsInCombat: 'IsInCombat',
  IsIntimidatedbyPlayer: 'IsIntimidated',
  IsRidingMount: 'IsOnMount',
  IsRunning: 'IsRunning',
  IsSneaking: 'IsSneaking',
  IsSprinting: 'IsSprinting',
  IsTrespassing: 'IsTrespassing',
  IsWeaponMagicOut: 'IsWeaponDrawn',
};

export const ACTOR_CONDITIONS: Feature = {
  hooks: [
    FIND_RELATED.on((relation, subject) =>
      relation === 'CombatTarget' ? enemiesOf(subject)[0] : relation === 'Killer' ? KILLER.peek(subject) : null,
    ),
  ],
  conditions: {
    ...Object.fromEntries(Object.entries(LIKE_NATIVES).map(([name, native]) => [name, like(`Actor.${native}`)])),
    ...trait('Race', raceOf),
    ...trait('Sex', sexOf),
    ...trait('Class', classOf),
    ...likeness('Race', (one, other) => raceOf(one) === raceOf(other)),
    ...likeness('Sex', (one, other) => sexOf(one) === sexOf(other)),
    ...likeness('Faction', sharesFaction),
    GetIsPlayableRace: using('Race.IsPlayable', 'Actor', (ask, { subject }) => ask(raceOf(subject))),
    GetIsVoiceType: using('ObjectReference.GetVoiceType', 'ObjectReference', (ask, { subject }, named: Given) =>
      isAmong(ask(subject) as Given, named),
    ),
    IsUnique: about('Actor', ({ subject }) => ACTOR_BASE.of(baseOf(subject)).isUnique),
    IsUndead: about('Actor', ({ subject, world }) =>
      keywordsOf(subject).has(gameForm(world, UNDEAD_KEYWORD, 'Keyword')),
    ),
    IsSwimming: about('Actor', ({ subject }) => hasFlag(subject, 'swimming')),
    IsProtected: about('Actor', ({ subject }) => isSpared(subject, 'protected')),
    LevelMinusPCLevel: about('Actor', ({ subject, world }) => levelOf(baseOf(subject)) - levelOf(baseOf(world.player))),
    GetPlayerTeammateCount: general(
      ({ world }) => liveReferences(world).filter((one) => hasFlag(one, 'teammate')).length,
    ),

    GetActorValue: like(VALUE),
    GetValue: like(VALUE),
    GetBaseActorValue: like('Actor.GetBaseActorValue'),
    GetBaseValue: like('ObjectReference.GetBaseValue'),
    GetActorValuePercent: like(SHARE_OF_VALUE),
    GetValuePercent: like(SHARE_OF_VALUE),
    GetPermanentActorValue: permanentValue,
    GetPermanentValue: permanentValue,
    GetHealthPercentage: about('Actor', ({ subject }) => shareOfValue(subject, HEALTH)),
    GetStaminaPercentage: about('Actor', ({ subject }) => shareOfValue(subject, 'stamina')),

    // The native tells one who is not listed from one who is listed with -1, and the condition does not.
    GetFactionRank: using('Actor.GetFactionRank', 'Actor', (ask, { subject }, faction: Given) =>
      Math.max(-1, (ask(subject, faction) as number | undefined) ?? -1),
    ),
    GetPCInFaction: using('Actor.IsInFaction', undefined, (ask, { world }, faction: Given) =>
      ask(world.player, faction),
    ),
    GetPCExpelled: likeOfParameter('Faction.IsPlayerExpelled'),
    GetPCEnemyofFaction: general((_, faction: Given) => !!faction && hasFlag(faction, 'hates player')),
    GetIsCrimeFaction: returnsParameter('Actor.GetCrimeFaction'),
    HasAssociationType: using('Actor.HasAssociation', 'Actor', (ask, { subject }, other: Given, type: Given) => {
      return other && ask(subject, type, other);
    }),

    GetDeadCount: likeOfParameter('ActorBase.GetDeadCount'),
    IsKiller: returnsParameter('Actor.GetKiller'),
    IsCombatTarget: about('Actor', ({ subject }, other: Given) => !!other && enemiesOf(other)[0] === subject),
    GetCombatTargetHasKeyword: about('Actor', ({ subject }, keyword: Form) => {
      const [target] = enemiesOf(subject);
      return target !== undefined && keywordsOf(target).has(keyword);
    }),
  },
};
