import { CELL, type Owned, REFERENCES } from '../../plugin/types/places';
import { factionRank } from '../actors/factions';
import type { Feature } from '../core/feature';
import { getters, methods, required, setters, tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { baseOf } from '../core/stand-ins';
import { countItems, money, removeItem } from '../items/inventory';
import { cellOf } from '../places/placement';

/** An actor base, a faction or, after Skyrim, an actor. Of a reference or a cell. */
export const OWNED: Part<Form, { owner: Form | null }> = new Part('owned', (form) => ({
  owner: form.world.forms.find(form.as<Owned>(CELL, ...REFERENCES)?.owner) ?? null,
}));

/** A reference that has no owner is its cell's owner's. */
function ownerOf(reference: Form): Form | null {
  return OWNED.of(reference).owner ?? OWNED.of(cellOf(reference)).owner;
}

function actsFor(actor: Form, owner: Form | null): boolean {
  return owner !== null && (owner === actor || owner === baseOf(actor) || factionRank(actor, owner) >= 0);
}

export function owns(actor: Form, reference: Form): boolean {
  return actsFor(actor, ownerOf(reference));
}

export function isOffLimits(actor: Form, reference: Form): boolean {
  return ownerOf(reference) !== null && !owns(actor, reference);
}

const BOUNTY = new Part<Form, { violent: number; nonViolent: number }>('bounty', () => ({ violent: 0, nonViolent: 0 }));

const bountyOf = (faction: Form): number => BOUNTY.of(faction).violent + BOUNTY.of(faction).nonViolent;

/** Who owns what, and the bounties of factions. */
export const CRIME: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [OWNED],
  natives: [
    ...methods(['ObjectReference', 'Cell'], {
      ...tabulate(
        { GetFactionOwner: 'Faction', GetActorRefOwner: 'Actor' },
        (className) => (_, self) => (OWNED.of(self).owner?.is(className) ? OWNED.of(self).owner : null),
      ),
      GetActorOwner(_, self) {
        const { owner } = OWNED.of(self);
        const base = owner?.is('Actor') ? baseOf(owner) : owner;
        return base?.is('ActorBase') ? base : null;
      },
      ...setters(OWNED, { SetActorOwner: 'owner', SetFactionOwner: 'owner', SetActorRefOwner: 'owner' }),
    }),
    ...methods('ObjectReference', {
      HasOwner: (_, self) => OWNED.of(self).owner !== null,
      HasActorRefOwner: (_, self) => OWNED.of(self).owner?.is('Actor'),
      IsOwnedBy: (world, self, actor) => owns(required(world, actor, 'actor'), self),
      IsOffLimits: (world, self) => isOffLimits(world.player, self),
    }),
    ...methods('Actor', {
      // Unlike IsOwnedBy, it does not look at the cell's owner.
      IsOwner: (world, self, reference) => actsFor(self, OWNED.of(required(world, reference, 'reference')).owner),
      WouldBeStealing: (world, self, reference) => isOffLimits(self, required(world, reference, 'reference')),
    }),
    ...methods('Faction', {
      ...getters(BOUNTY, { GetCrimeGoldViolent: 'violent', GetCrimeGoldNonViolent: 'nonViolent' }),
      ...setters(BOUNTY, { SetCrimeGoldViolent: 'violent', SetCrimeGold: 'nonViolent' }),
      GetCrimeGold: (_, self) => bountyOf(self),
      ModCrimeGold(_, self, by, isViolent) {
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
