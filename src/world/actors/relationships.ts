import { ASSOCIATION, RELATIONSHIP, relationshipRank as rankChoice } from '../../plugin/types/actors';
import { entryOf } from '../../text/maps';
import { ScriptError } from '../../vm/natives';
import type { Feature } from '../core/feature';
import { methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import type { WorldPart } from '../core/part';
import { Part, surviving } from '../core/part';
import { baseOf, findAs } from '../core/stand-ins';
import { raiseStoryEvent } from '../core/story-events';
import { ACTOR_BASE } from './actor-bases';

export interface Relationship {
  /** From -4, archnemesis, to 4, lover. */
  rank: number;
  /** Of the two bases, the one that the association names first. */
  readonly parent: Form | null;
  readonly association: Form | null;
}

export const HIGHEST_RANK = 4;

/** The game keeps these between bases, and both of a pair share one. */
const RELATIONSHIPS: WorldPart<Map<Form, Map<Form, Relationship>>> = new Part('relationships', (world) => {
  const all = new Map<Form, Map<Form, Relationship>>();
  for (const record of world.plugins.loadOrder.recordsOf(RELATIONSHIP.signature)) {
    const listed = record.as(RELATIONSHIP);
    const [parent, child] = [findAs(world, listed?.parent, 'ActorBase'), findAs(world, listed?.child, 'ActorBase')];
    if (!listed || !parent || !child) continue;
    const association = findAs(world, listed.association, 'AssociationType') ?? null;
    link(all, parent, child, { rank: HIGHEST_RANK - rankChoice.numberOf(listed.rank), parent, association });
  }
  return all;
});

function link(all: Map<Form, Map<Form, Relationship>>, one: Form, other: Form, relationship: Relationship): void {
  entryOf(all, one, () => new Map()).set(other, relationship);
  entryOf(all, other, () => new Map()).set(one, relationship);
}

/** All of an actor's, or only that with `other`. */
export function relationshipsOf(actor: Form, other?: Form | null): Relationship[] {
  const known = RELATIONSHIPS.of(actor.world).get(baseOf(actor));
  if (!known) return [];
  return other ? [known.get(baseOf(other)) ?? []].flat() : [...surviving(known).values()];
}

export function relationshipRank(actor: Form, other: Form): number {
  return relationshipsOf(actor, other)[0]?.rank ?? 0;
}

export function setRelationshipRank(actor: Form, other: Form, rank: number): void {
  const [known] = relationshipsOf(actor, other);
  const parent = baseOf(actor);
  const old = known?.rank ?? 0;
  if (old !== rank)
    raiseStoryEvent(actor.world, { type: 'CHRR', members: { R1: actor, R2: other, V1: old, V2: rank } });
  if (known) known.rank = rank;
  else link(RELATIONSHIPS.of(actor.world), parent, baseOf(other), { rank, parent, association: null });
}

const ranksHeld = (self: Form): number[] => relationshipsOf(self).map(({ rank }) => rank);

function isFamily(association: Form | null): boolean {
  return association !== null && (association.as(ASSOCIATION)?.family ?? true);
}

export const RELATIONSHIP_NATIVES: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: methods('Actor', {
    GetRelationshipRank: (world, self, other) => relationshipRank(self, required(world, other, 'actor')),
    SetRelationshipRank(world, self, other, rank) {
      if (Math.abs(rank) > HIGHEST_RANK) throw new ScriptError(`${rank} is not a relationship rank (-4 to 4)`);
      setRelationshipRank(self, required(world, other, 'actor'), rank);
    },
    GetHighestRelationshipRank: (_, self) => ranksHeld(self).sort((a, b) => b - a)[0],
    GetLowestRelationshipRank: (_, self) => ranksHeld(self).sort((a, b) => a - b)[0],
    MakePlayerFriend({ player }, self) {
      if (ACTOR_BASE.of(baseOf(self)).isUnique && relationshipRank(self, player) === 0)
        setRelationshipRank(self, player, 1);
    },
    HasAssociation: (_, self, type, other) =>
      type !== null && relationshipsOf(self, other).some(({ association }) => association === type),
    HasFamilyRelationship: (_, self, other) =>
      relationshipsOf(self, other).some(({ association }) => isFamily(association)),
    HasParentRelationship: (world, self, other) =>
      relationshipsOf(self, required(world, other, 'actor')).some(
        (one) => one.parent === baseOf(self) && one.association,
      ),
  }),
};
