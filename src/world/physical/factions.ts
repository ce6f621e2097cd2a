import { REACTIONS } from '../../plugin/form-data';
import { entryOf } from '../../text/maps';
import { aliasesHolding } from '../aliases';
import { surviving } from '../containers';
import type { Form } from '../objects';
import { Part } from '../part';
import { findAs } from '../stand-ins';
import { baseOf } from './actors';

/** The rank of an actor that is not listed at all. One that is listed with -1 is no member either. */
const NOT_LISTED = -2;

export interface Relation {
  modifier: number;
  reaction: number;
}

export const RANKS: Part<Form, Map<Form, number>> = new Part('faction ranks', (actor) => {
  const listed = baseOf(actor).details('actor-base')?.factions ?? [];
  return new Map(
    listed.flatMap(({ faction, rank }) => {
      const form = findAs(actor.world, faction, 'Faction');
      return form ? [[form, rank] as const] : [];
    }),
  );
});

const RELATIONS = new Part<Form, Map<Form, Relation>>('faction relations', (faction) => {
  return new Map(
    (faction.details('faction')?.relations ?? []).flatMap(({ faction: other, modifier, reaction }) => {
      const form = faction.world.forms.find(other);
      return form ? [[form, { modifier, reaction }] as const] : [];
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
