import { surviving } from '../containers';
import type { Form } from '../objects';
import { Part } from '../part';
import { formsInField } from '../record-fields';
import { ACTOR_BASE, baseOf } from './actors';
import { read } from './books';
import { applyMagic, refreshConstantEffects } from './effects';
import { waysOf } from './game-ways';
import { ARMOR, isTwoHanded, maskOfSlot } from './gear';
import { addItem, carriedReferences, countItems, inventoryOf, persistentReference, removeItem } from './inventory';
import { resolveLeveled } from './leveled';
import { announce } from './support';

/** As Skyrim's functions number them. Whatever is only worn has no hand. */
export const HANDS = { left: 0, right: 1, voice: 2, none: -1 } as const;
export const SHIELD_MASK: number = maskOfSlot(39);

/** Each equipped form, with the hands that it is in. */
const EQUIPMENT = new Part<Form, Map<Form, Set<number>>>('equipment', (actor) => {
  const worn = outfitOf(actor).filter((part) => countItems(actor, part) > 0);
  return new Map(worn.map((part) => [part, new Set(handsFor(part, undefined))]));
});
/** With its leveled lists resolved, once for each actor. */
const OUTFIT = new Part<Form, Set<Form>>('outfit', (actor) => {
  const { outfit } = ACTOR_BASE.of(baseOf(actor));
  const parts = outfit ? formsInField(outfit, 'INAM') : [];
  return new Set(parts.flatMap((part) => resolveLeveled(part, 1)).map(([item]) => item));
});

export function equipmentOf(actor: Form): Form[] {
  return [...surviving(EQUIPMENT.of(actor)).keys()];
}

export function heldIn(actor: Form, hand: number): Form | undefined {
  return equipmentOf(actor).find((item) => EQUIPMENT.of(actor).get(item)?.has(hand));
}

export function wornIn(actor: Form, slotMask: number): Form[] {
  return equipmentOf(actor).filter((item) => item.is('Armor') && (ARMOR.of(item).slotMask & slotMask) !== 0);
}

function handsFor(item: Form, wanted: number | undefined): number[] {
  if (isTwoHanded(item)) return [HANDS.left, HANDS.right];
  if (item.is('Weapon') || item.is('Spell') || item.is('Scroll')) return [wanted ?? HANDS.right];
  if (item.is('Shout')) return [HANDS.voice];
  const isShield = item.is('Armor') && (ARMOR.of(item).slotMask & SHIELD_MASK) !== 0;
  return [item.is('Light') || (isShield && waysOf(item.world).hasLeftHand) ? HANDS.left : HANDS.none];
}

function displacedBy(actor: Form, item: Form, hands: readonly number[]): Form[] {
  const held = hands.flatMap((hand) => (hand === HANDS.none ? [] : (heldIn(actor, hand) ?? [])));
  const worn = item.is('Armor') ? wornIn(actor, ARMOR.of(item).slotMask) : [];
  const quivers = item.is('Ammo') ? equipmentOf(actor).filter((other) => other.is('Ammo')) : [];
  return [...held, ...worn, ...quivers].filter((other) => other !== item);
}

/** An actor that lacks the item is given one. What can be eaten or drunk is used up. */
export function equip(actor: Form, given: Form, hand?: number): void {
  const isKnown = given.is('Spell') || given.is('Shout');
  if (!isKnown && countItems(actor, given) === 0) addItem(actor, given, 1);
  const item = given.is('ObjectReference') ? baseOf(given) : given;
  if (item.is('Potion') || item.is('Ingredient') || item.is('Book')) {
    use(actor, item);
    return;
  }
  const hands = handsFor(item, hand);
  const already = EQUIPMENT.of(actor).get(item);
  if (hands.every((one) => already?.has(one))) return;
  for (const other of displacedBy(actor, item, hands)) unequip(actor, other, hands);
  const fillsBoth = isKnown || countItems(actor, item) > 1;
  EQUIPMENT.of(actor).set(item, new Set([...(fillsBoth ? (already ?? []) : []), ...hands]));
  announceEquipping(actor, item, 'Equipped');
  refreshConstantEffects(actor);
}

function use(actor: Form, item: Form): void {
  announceEquipping(actor, item, 'Equipped');
  if (item.is('Book')) {
    for (const carried of carriedReferences(actor, item)) announce(carried, 'OnRead');
    if (!read(actor, item)) return;
  } else applyMagic(item, actor, actor);
  removeItem(actor, item, 1, null);
}

/** With `hands`, one of a pair stays in the other hand. */
export function unequip(actor: Form, item: Form, hands?: readonly number[]): void {
  const held = EQUIPMENT.of(actor).get(item);
  if (!held) return;
  const before = held.size;
  if (hands && !isTwoHanded(item) && !item.is('Armor') && !held.has(HANDS.none))
    for (const hand of hands) held.delete(hand);
  else held.clear();
  if (held.size === before) return;
  if (held.size === 0) EQUIPMENT.of(actor).delete(item);
  announceEquipping(actor, item, 'Unequipped');
  refreshConstantEffects(actor);
}

function announceEquipping(actor: Form, item: Form, change: 'Equipped' | 'Unequipped'): void {
  // Skyrim has the first name and Fallout 4 the second.
  for (const event of [`OnObject${change}`, `OnItem${change}`])
    announce(actor, event, item, persistentReference(actor, item));
  const [carried] = carriedReferences(actor, item);
  if (carried) announce(carried, `On${change}`, actor);
}

/** Changes the outfit of the actor's base, and dresses the actor in it. */
export function changeOutfit(actor: Form, outfit: Form): void {
  // What it began with must be settled before the outfit changes.
  inventoryOf(actor);
  equipmentOf(actor);
  for (const part of outfitOf(actor)) removeItem(actor, part, 1, null);
  ACTOR_BASE.of(baseOf(actor)).outfit = outfit;
  OUTFIT.clear(actor);
  for (const part of outfitOf(actor)) equip(actor, part);
}

/** What an actor begins with, and wears. */
export function outfitOf(actor: Form): Form[] {
  return actor.is('Actor') ? [...surviving(OUTFIT.of(actor))] : [];
}
