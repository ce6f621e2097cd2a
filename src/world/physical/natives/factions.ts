import { REACTIONS } from '../../../plugin/form-data';
import { ScriptError } from '../../../vm/natives';
import { type Feature, methods } from '../../feature';
import { getters, setters } from '../../native-tables';
import type { Form } from '../../objects';
import { Part } from '../../part';
import { fieldsOf } from '../../record-fields';
import type { World } from '../../world';
import { ACTOR_BASE, baseOf } from '../actors';
import {
  addToFaction,
  factionRank,
  factionsOf,
  RANKS,
  ranksOf,
  reactionTo,
  relationOf,
  setFactionRank,
} from '../factions';
import { flagGetters, flagSetters } from '../flags';
import { countItems, removeItem } from '../inventory';
import { HIGHEST_RANK, relationshipRank, relationshipsOf, setRelationshipRank } from '../relationships';
import { required } from '../support';
import { money } from './inventory';

const FAMILY_ASSOCIATION = 0x1;

const BOUNTY = new Part<Form, { violent: number; nonViolent: number }>('bounty', () => ({ violent: 0, nonViolent: 0 }));

const bountyOf = (faction: Form): number => BOUNTY.of(faction).violent + BOUNTY.of(faction).nonViolent;
const faction = (world: World, given: Form | null): Form => required(world, given, 'faction');
const actor = (world: World, given: Form | null): Form => required(world, given, 'actor');
const ranksHeld = (self: Form): number[] => relationshipsOf(self).map(({ rank }) => rank);

function setReactions(one: Form, other: Form, ownReaction: number, othersReaction: number): void {
  relationOf(one, other).reaction = ownReaction;
  relationOf(other, one).reaction = othersReaction;
}

function isFamily(association: Form | null): boolean {
  return association !== null && ((fieldsOf(association)?.at('DATA', 0)?.u32() ?? 1) & FAMILY_ASSOCIATION) !== 0;
}

const { neutral, enemy, ally, friend } = REACTIONS;

/** Factions, and relationships between actors. */
export const FACTIONS: Feature = {
  natives: [
    ...methods<Form>('Actor', {
      AddToFaction: (world, self, given: Form | null) => addToFaction(self, faction(world, given)),
      IsInFaction: (world, self, given: Form | null) => factionRank(self, faction(world, given)) >= 0,
      GetFactionRank: (world, self, given: Form | null) => factionRank(self, faction(world, given)),
      SetFactionRank: (world, self, given: Form | null, rank: number) =>
        setFactionRank(self, faction(world, given), rank),
      ModFactionRank(world, self, given: Form | null, by: number) {
        const joined = faction(world, given);
        setFactionRank(self, joined, (ranksOf(self).get(joined) ?? 0) + by);
      },
      RemoveFromFaction: (world, self, given: Form | null) => RANKS.of(self).delete(faction(world, given)),
      RemoveFromAllFactions: (_, self) => RANKS.of(self).clear(),
      GetFactions: (_, self, lowest: number, highest: number) =>
        [...ranksOf(self)].flatMap(([joined, rank]) => (rank >= lowest && rank <= highest ? joined : [])),
      GetFactionReaction: (world, self, other: Form | null) => reactionTo(factionsOf(self), actor(world, other)),

      GetRelationshipRank: (world, self, other: Form | null) => relationshipRank(self, actor(world, other)),
      SetRelationshipRank(world, self, other: Form | null, rank: number) {
        if (Math.abs(rank) > HIGHEST_RANK) throw new ScriptError(`${rank} is not a relationship rank (-4 to 4)`);
        setRelationshipRank(self, actor(world, other), rank);
      },
      GetHighestRelationshipRank: (_, self) => ranksHeld(self).sort((a, b) => b - a)[0],
      GetLowestRelationshipRank: (_, self) => ranksHeld(self).sort((a, b) => a - b)[0],
      MakePlayerFriend({ player }, self) {
        if (ACTOR_BASE.of(baseOf(self)).isUnique && relationshipRank(self, player) === 0)
          setRelationshipRank(self, player, 1);
      },
      HasAssociation: (_, self, type: Form | null, other: Form | null) =>
        type !== null && relationshipsOf(self, other).some(({ association }) => association === type),
      HasFamilyRelationship: (_, self, other: Form | null) =>
        relationshipsOf(self, other).some(({ association }) => isFamily(association)),
      HasParentRelationship: (world, self, other: Form | null) =>
        relationshipsOf(self, actor(world, other)).some((one) => one.parent === baseOf(self) && one.association),
    }),
    ...methods<Form>('Faction', {
      GetReaction: (world, self, other: Form | null) => relationOf(self, faction(world, other)).modifier,
      SetReaction(world, self, other: Form | null, modifier: number) {
        relationOf(self, faction(world, other)).modifier = modifier;
      },
      ModReaction(world, self, other: Form | null, by: number) {
        relationOf(self, faction(world, other)).modifier += by;
      },
      GetFactionReaction: (world, self, other: Form | null) => reactionTo([self], actor(world, other)),
      SetAlly: (world, self, other: Form | null, isFriend: boolean, isBefriended: boolean) =>
        setReactions(self, faction(world, other), isFriend ? friend : ally, isBefriended ? friend : ally),
      SetEnemy: (world, self, other: Form | null, isNeutral: boolean, isIgnored: boolean) =>
        setReactions(self, faction(world, other), isNeutral ? neutral : enemy, isIgnored ? neutral : enemy),
      ...flagGetters({ IsPlayerEnemy: 'hates player', IsPlayerExpelled: 'expelled player' }),
      ...flagSetters({ SetPlayerEnemy: 'hates player', SetPlayerExpelled: 'expelled player' }),
      ...getters(BOUNTY, { GetCrimeGoldViolent: 'violent', GetCrimeGoldNonViolent: 'nonViolent' }),
      ...setters(BOUNTY, { SetCrimeGoldViolent: 'violent', SetCrimeGold: 'nonViolent' }),
      GetCrimeGold: (_, self) => bountyOf(self),
      ModCrimeGold(_, self, by: number, isViolent: boolean) {
        const kind = isViolent ? 'violent' : 'nonViolent';
        BOUNTY.of(self)[kind] = Math.max(0, BOUNTY.of(self)[kind] + by);
      },
      CanPayCrimeGold: (world, self) => countItems(world.player, money(world)) >= bountyOf(self),
      PlayerPayCrimeGold(world, self) {
        removeItem(world.player, money(world), Math.max(0, bountyOf(self)), null);
        BOUNTY.clear(self);
      },
    }),
  ],
};
