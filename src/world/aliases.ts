import type { AliasFill } from '../plugin/model';
import { surviving } from './containers';
import { RELAYS } from './events';
import { keywordsOf } from './form-facts';
import { AliasObject, type Form } from './objects';
import { type ObjectPart, Part } from './part';
import { refreshConstantEffects } from './physical/effects';
import { addItem, listedItems } from './physical/inventory';
import { checkProximity } from './physical/proximity';
import { placeReference, uniqueActorOf } from './references';
import { takenAs } from './stand-ins';
import type { World } from './world';

/** A reference or location alias holds at most one. */
const HELD: ObjectPart<Set<Form>> = new Part('held', () => new Set());
/** The keywords that a reference has only through its aliases. */
const LENT_KEYWORDS: ObjectPart<Set<Form>> = new Part('lent keywords', () => new Set());
/** The ids of the aliases that a test has added to a quest. */
export const ADDED_ALIASES: ObjectPart<number[]> = new Part('added aliases', () => []);

export function aliasesOf(quest: Form): AliasObject[] {
  const ids = [...(quest.details('quest')?.aliases.map(({ id }) => id) ?? []), ...(ADDED_ALIASES.peek(quest) ?? [])];
  return ids.map((id) => quest.world.forms.alias(quest, id));
}

export function heldBy(alias: AliasObject): Form[] {
  return [...surviving(HELD.peek(alias) ?? new Set<Form>())];
}

export function aliasesHolding(form: Form): AliasObject[] {
  return [...(RELAYS.peek(form) ?? [])].filter((relay) => relay instanceof AliasObject);
}

export function addToAlias(alias: AliasObject, form: Form): void {
  if (HELD.of(alias).has(form)) return;
  HELD.of(alias).add(form);
  applyAlias(alias, form);
  checkProximity(alias.world);
}

export function removeFromAlias(alias: AliasObject, form: Form): void {
  if (HELD.peek(alias)?.delete(form)) withdrawAlias(alias, form);
}

/** Gives a reference the alias's keywords, spells, factions and items, and relays its events to the alias. */
export function applyAlias(alias: AliasObject, form: Form): void {
  const { definition, world } = alias;
  RELAYS.of(form).add(alias);
  if (!definition || !form.is('ObjectReference')) return;
  for (const keyword of world.forms.findAll(definition.keywords)) {
    if (!keywordsOf(form).has(keyword)) LENT_KEYWORDS.of(form).add(keyword);
    keywordsOf(form).add(keyword);
  }
  for (const [item, count] of listedItems(form, definition.inventory)) addItem(form, item, count);
  if (definition.spells.length > 0) refreshConstantEffects(takenAs(form, 'Actor'));
}

/** The items stay, as in the game. */
export function withdrawAlias(alias: AliasObject, form: Form): void {
  const { definition, world } = alias;
  RELAYS.peek(form)?.delete(alias);
  const kept = world.forms.findAll(aliasesHolding(form).flatMap((other) => other.definition?.keywords ?? []));
  for (const keyword of world.forms.findAll(definition?.keywords)) {
    if (!kept.includes(keyword) && LENT_KEYWORDS.of(form).delete(keyword)) keywordsOf(form).delete(keyword);
  }
  if (definition?.spells.length) refreshConstantEffects(form);
}

/** With no form, empties it. */
export function forceAlias(alias: AliasObject, form?: Form | null): void {
  for (const old of heldBy(alias)) if (old !== form) removeFromAlias(alias, old);
  if (form) addToAlias(alias, form);
}

/** An alias that is filled by conditions stays empty: they are not evaluated. */
export function fillAliases(quest: Form): void {
  for (const alias of aliasesOf(quest)) {
    const { definition, world } = alias;
    const form = definition && filling(world, definition.fill);
    if (form) takenAs(form, definition.kind === 'location' ? 'Location' : 'ObjectReference');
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
