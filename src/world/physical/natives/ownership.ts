import { type Feature, methods } from '../../feature';
import type { Form } from '../../objects';
import { Part } from '../../part';
import { baseOf } from '../actors';
import { factionRank } from '../factions';
import { cellOf } from '../placement';
import { formInField, required, setters, tabulate } from '../support';

/** An actor base, a faction or, after Skyrim, an actor. Of a reference or a cell. */
const OWNED = new Part<Form, { owner: Form | null }>('owned', (form) => ({ owner: formInField(form, 'XOWN', 'Form') }));

/** A reference that has no owner is its cell's owner's. */
function ownerOf(reference: Form): Form | null {
  return OWNED.of(reference).owner ?? OWNED.of(cellOf(reference)).owner;
}

function owns(actor: Form, reference: Form): boolean {
  const owner = ownerOf(reference);
  return owner !== null && (owner === actor || owner === baseOf(actor) || factionRank(actor, owner) >= 0);
}

function isOffLimits(actor: Form, reference: Form): boolean {
  return ownerOf(reference) !== null && !owns(actor, reference);
}

export const OWNERSHIP: Feature = {
  natives: [
    ...methods<Form>(['ObjectReference', 'Cell'], {
      ...tabulate(
        { GetActorOwner: 'ActorBase', GetFactionOwner: 'Faction', GetActorRefOwner: 'Actor' },
        (className) => (_, self) => (OWNED.of(self).owner?.is(className) ? OWNED.of(self).owner : null),
      ),
      ...setters(OWNED, { SetActorOwner: 'owner', SetFactionOwner: 'owner', SetActorRefOwner: 'owner' }),
    }),
    ...methods<Form>('ObjectReference', {
      HasOwner: (_, self) => OWNED.of(self).owner !== null,
      HasActorRefOwner: (_, self) => OWNED.of(self).owner?.is('Actor'),
      IsOwnedBy: (world, self, actor: Form | null) => owns(required(world, actor, 'actor'), self),
      IsOffLimits: (world, self) => isOffLimits(world.player, self),
    }),
    ...methods<Form>('Actor', {
      IsOwner: (world, self, reference: Form | null) => owns(self, required(world, reference, 'reference')),
      WouldBeStealing: (world, self, reference: Form | null) =>
        isOffLimits(self, required(world, reference, 'reference')),
    }),
  ],
};
