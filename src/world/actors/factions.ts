import { ACTOR_BASE } from '../../plugin/types/actors';
import { FACTION } from '../../plugin/types/basics';
import { entryOf } from '../../text/maps';
import { aliasesHolding } from '../core/events';
import type { Feature } from '../core/feature';
import { methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import { Part, surviving } from '../core/part';
import { baseOf, findAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { flagGetters, flagSetters } from '../forms/flags';

/** The rank of an actor that is not listed at all. One that is listed with -1 is no member either. */
const NOT_LISTED = -2;

/** As scripts number them. */
export const REACTIONS = { neutral: 0, enemy: 1, ally: 2, friend: 3 } as const;

export interface Relation {
  modifier: number;
  reaction: number;
}

export const RANKS: Part<Form, Map<Form, number>> = new Part('faction ranks', (actor) => {
  const listed = baseOf(actor).as(ACTOR_BASE)?.factions ?? [];
  return new Map(
    listed.flatMap(({ faction, rank }) => {
      const form = findAs(actor.world, faction, 'Faction');
      return form ? [[form, rank] as const] : [];
    }),
  );
});

const RELATIONS = new Part<Form, Map<Form, Relation>>('faction relations', (faction) => {
  return new Map(
    (faction.as(FACTION)?.relations ?? []).flatMap(({ faction: other, modifier, reaction }) => {
      const form = faction.world.forms.find(other);
      return form
        ? [[form, { modifier, reaction: typeof reaction === 'number' ? reaction : REACTIONS[reaction] }] as const]
        : [];
    }),
  );
});

/** With the factions that it has from its aliases. */
export function ranksOf(actor: Form): Map<Form, number> {
  const ranks = new Map(surviving(RANKS.of(actor)));
  for (const ref of aliasesHolding(actor).flatMap(({ definition }) => definition?.factions ?? [])) {
    const faction = findAs(actor.world, ref, 'Faction');
    if (faction) ranks.set(faction, Math.max(0, ranks.get(faction) ?? 0));
  }
  return ranks;
}

export function factionRank(actor: Form, faction: Form): number {
  return ranksOf(actor).get(faction) ?? NOT_LISTED;
}

export function setFactionRank(actor: Form, faction: Form, rank: number): void {
  // The game keeps a rank in one signed byte.
  RANKS.of(actor).set(faction, (rank << 24) >> 24);
}

export function addToFaction(actor: Form, faction: Form): void {
  if (factionRank(actor, faction) < 0) setFactionRank(actor, faction, 0);
}

export function factionsOf(actor: Form): Form[] {
  return [...ranksOf(actor)].flatMap(([faction, rank]) => (rank >= 0 ? faction : []));
}

/** To be changed in place. */
export function relationOf(faction: Form, other: Form): Relation {
  const relations = RELATIONS.of(faction);
  return entryOf(relations, other, () => ({ modifier: 0, reaction: REACTIONS.neutral }));
}

/** Of several reactions the friendliest counts, but enmity beats indifference. */
export function reactionTo(factions: readonly Form[], actor: Form): number {
  const others = factionsOf(actor);
  const reactions = factions.flatMap((own) => others.map((other) => RELATIONS.of(own).get(other)?.reaction));
  const { ally, friend, enemy, neutral } = REACTIONS;
  return [ally, friend, enemy].find((reaction) => reactions.includes(reaction)) ?? neutral;
}

const asRank = (bound: number): number => Math.max(-128, Math.min(127, bound));
const faction = (world: World, given: Form | null): Form => required(world, given, 'faction');
const actor = (world: World, given: Form | null): Form => required(world, given, 'actor');

function setReactions(one: Form, other: Form, ownReaction: number, othersReaction: number): void {
  relationOf(one, other).reaction = ownReaction;
  relationOf(other, one).reaction = othersReaction;
}

const { neutral, enemy, ally, friend } = REACTIONS;

/** Membership of factions, and how they react to one another. Bounties are in interaction/crime.ts. */
export const FACTIONS: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [RANKS],
  natives: [
    ...methods('Actor', {
      AddToFaction: (world, self, given) => addToFaction(self, faction(world, given)),
      IsInFaction: (world, self, given) => factionRank(self, faction(world, given)) >= 0,
      GetFactionRank: (world, self, given) => factionRank(self, faction(world, given)),
      SetFactionRank: (world, self, given, rank) => setFactionRank(self, faction(world, given), rank),
      ModFactionRank(world, self, given, by) {
        const joined = faction(world, given);
        setFactionRank(self, joined, (ranksOf(self).get(joined) ?? 0) + by);
      },
      RemoveFromFaction: (world, self, given) => RANKS.of(self).delete(faction(world, given)),
      RemoveFromAllFactions: (_, self) => RANKS.of(self).clear(),
      GetFactions: (_, self, lowest, highest) =>
        [...ranksOf(self)].flatMap(([joined, rank]) =>
          rank >= asRank(lowest) && rank <= asRank(highest) ? joined : [],
        ),
      GetFactionReaction: (world, self, other) => reactionTo(factionsOf(self), actor(world, other)),
    }),
    ...methods('Faction', {
      GetReaction: (world, self, other) => relationOf(self, faction(world, other)).modifier,
      SetReaction(world, self, other, modifier) {
        relationOf(self, faction(world, other)).modifier = modifier;
      },
      ModReaction(world, self, other, by) {
        relationOf(self, faction(world, other)).modifier += by;
      },
      GetFactionReaction: (world, self, other) => reactionTo([self], actor(world, other)),
      SetAlly: (world, self, other, isFriend, isBefriended) =>
        setReactions(self, faction(world, other), isFriend ? friend : ally, isBefriended ? friend : ally),
      SetEnemy: (world, self, other, isNeutral, isIgnored) =>
        setReactions(self, faction(world, other), isNeutral ? neutral : enemy, isIgnored ? neutral : enemy),
      ...flagGetters({ IsPlayerEnemy: 'hates player', IsPlayerExpelled: 'expelled player' }),
      ...flagSetters({ SetPlayerEnemy: 'hates player', SetPlayerExpelled: 'expelled player' }),
    }),
  ],
};
