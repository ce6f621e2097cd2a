import type { Form } from '../objects';
import { Part } from '../part';
import { formInField } from '../record-fields';
import { baseOf } from './actors';
import { factionRank } from './factions';
import { cellOf } from './placement';

/** An actor base, a faction or, after Skyrim, an actor. Of a reference or a cell. */
export const OWNED: Part<Form, { owner: Form | null }> = new Part('owned', (form) => ({
  owner: formInField(form, 'XOWN', 'Form'),
}));

/** A reference that has no owner is its cell's owner's. */
function ownerOf(reference: Form): Form | null {
  return OWNED.of(reference).owner ?? OWNED.of(cellOf(reference)).owner;
}

export function owns(actor: Form, reference: Form): boolean {
  const owner = ownerOf(reference);
  return owner !== null && (owner === actor || owner === baseOf(actor) || factionRank(actor, owner) >= 0);
}

export function isOffLimits(actor: Form, reference: Form): boolean {
  return ownerOf(reference) !== null && !owns(actor, reference);
}
