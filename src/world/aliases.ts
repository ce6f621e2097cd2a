import type { AliasFill } from '../plugin/model';
import { RELAYS } from './events';
import type { AliasObject, Form } from './objects';
import { type ObjectPart, Part } from './part';
import { placeReference, uniqueActorOf } from './references';
import type { World } from './world';

/** A reference or location alias holds at most one. */
const HELD: ObjectPart<Set<Form>> = new Part('held', () => new Set());
/** The ids of the aliases that a test has added to a quest. */
export const ADDED_ALIASES: ObjectPart<number[]> = new Part('added aliases', () => []);

export function aliasesOf(quest: Form): AliasObject[] {
  const ids = [...(quest.details('quest')?.aliases.map(({ id }) => id) ?? []), ...(ADDED_ALIASES.peek(quest) ?? [])];
  return ids.map((id) => quest.world.forms.alias(quest, id));
}

export function heldBy(alias: AliasObject): Form[] {
  return [...(HELD.peek(alias) ?? [])];
}

export function addToAlias(alias: AliasObject, form: Form): void {
  HELD.of(alias).add(form);
  RELAYS.of(form).add(alias);
}

export function removeFromAlias(alias: AliasObject, form: Form): void {
  HELD.peek(alias)?.delete(form);
  RELAYS.peek(form)?.delete(alias);
}

/** With no form, empties it. */
export function forceAlias(alias: AliasObject, form?: Form | null): void {
  for (const old of heldBy(alias)) removeFromAlias(alias, old);
  if (form) addToAlias(alias, form);
}

/** An alias that is filled by conditions stays empty: they are not evaluated. */
export function fillAliases(quest: Form): void {
  for (const alias of aliasesOf(quest)) {
    const { definition, world } = alias;
    const form = definition && filling(world, definition.fill);
    const expected = form && world.program.findClass(definition.kind === 'location' ? 'Location' : 'ObjectReference');
    if (expected) form.assume(expected);
    if (definition) forceAlias(alias, form);
  }
}

function filling(world: World, fill: AliasFill): Form | undefined {
  if (fill.type === 'search' || fill.type === 'none') return undefined;
  const form = world.forms.find(fill.type === 'external' ? fill.quest : fill.form);
  if (!form || fill.type === 'forced') return form;
  if (fill.type === 'external') return heldBy(world.forms.alias(form, fill.alias))[0];
  return fill.type === 'unique-actor' ? uniqueActorOf(form) : placeReference(form, world.player);
}
