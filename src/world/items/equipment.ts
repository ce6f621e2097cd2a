// What actors wear and hold. An item is equipped only while it is carried; a spell or a shout need not be.

import { ACTOR_BASE } from '../actors/actor-bases';
import { announce } from '../core/events';
import type { Feature } from '../core/feature';
import { Hook } from '../core/feature';
import type { WorldNative } from '../core/natives';
import { methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import { Part, surviving } from '../core/part';
import { rulesOf } from '../core/rules';
import { baseOf } from '../core/stand-ins';
import type { World } from '../core/world';
import { spread } from '../forms/form-lists';
import { keywordsOf } from '../forms/keywords';
import { ARMOR, FIRST_SLOT, maskOfSlot } from './armor';
import {
  addItem,
  carriedReferences,
  countItems,
  inventoryOf,
  OUTFIT,
  outfitOf,
  partsOfOutfit,
  persistentReference,
  RUNNING_OUT,
  removeItem,
} from './inventory';
import { isThrown, isTwoHanded, WEAPON } from './weapons';

export const EQUIPMENT_CHANGED: Hook<[actor: Form]> = new Hook();
/** An actor eats or drinks something. */
export const CONSUMED: Hook<[actor: Form, item: Form]> = new Hook();
/** An actor reads a book that it carries. The answer is whether that uses the book up. */
export const BOOK_READ: Hook<[reader: Form, book: Form], boolean> = new Hook();

/** As Skyrim's functions number them. Whatever is only worn has no hand. Fallout 4's third is for grenades. */
export const HANDS = { left: 0, right: 1, voice: 2, none: -1 } as const;
export const SHIELD_MASK: number = maskOfSlot(39);

/** Each equipped form, with the hands that it is in. */
const EQUIPMENT = new Part<Form, Map<Form, Set<number>>>('equipment', (actor) => {
  const worn = outfitOf(actor).filter((part) => countItems(actor, part) > 0);
  return new Map(worn.map((part) => [part, new Set(handsFor(part, undefined))]));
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
  if (isThrown(item)) return [HANDS.voice];
  if (isTwoHanded(item)) return [HANDS.left, HANDS.right];
  if (item.is('Weapon') || item.is('Spell') || item.is('Scroll')) return [wanted ?? HANDS.right];
  if (item.is('Shout')) return [HANDS.voice];
  const isShield = item.is('Armor') && (ARMOR.of(item).slotMask & SHIELD_MASK) !== 0;
  return [item.is('Light') || (isShield && rulesOf(item.world).hasLeftHand) ? HANDS.left : HANDS.none];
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
  if (['Potion', 'Ingredient', 'Book', 'MiscObject'].some((className) => item.is(className))) {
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
  EQUIPMENT_CHANGED.call(actor.world, actor);
}

/** Clutter can be neither worn nor used up, but its scripts hear of each try: mods make tools of it in that way. */
function use(actor: Form, item: Form): void {
  announceEquipping(actor, item, 'Equipped');
  if (item.is('MiscObject')) return;
  if (item.is('Book')) {
    for (const carried of carriedReferences(actor, item)) announce(carried, 'OnRead');
    if (!BOOK_READ.call(actor.world, actor, item).includes(true)) return;
  } else CONSUMED.call(actor.world, actor, item);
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
  EQUIPMENT_CHANGED.call(actor.world, actor);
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

const item = (world: World, given: Form | null): Form => required(world, given, 'item');
const baseItem = (form: Form): Form => (form.is('ObjectReference') ? baseOf(form) : form);

function handAt(world: World, index: number): number {
  return !rulesOf(world).hasLeftHand && index === 0 ? HANDS.right : index;
}

export function maskAt(world: World, slot: number): number {
  return maskOfSlot(slot - rulesOf(world).firstSlot + FIRST_SLOT);
}

export const EQUIPMENT_NATIVES: Feature = {
  games: ['skyrim', 'fallout4'],
  hooks: [RUNNING_OUT.on(unequip)],
  natives: [
    ...methods('Actor', {
      EquipItem: (world, self, given) => equip(self, item(world, given)),
      UnequipItem: (world, self, given) => unequip(self, baseItem(item(world, given))),
      UnequipSpell: (world, self, spell, hand) => unequip(self, item(world, spell), [hand]),
      UnequipShout: (world, self, shout) => unequip(self, item(world, shout)),
      UnequipItemSlot(world, self, slot) {
        for (const worn of wornIn(self, maskAt(world, slot))) unequip(self, worn);
      },
      UnequipAll(_, self) {
        for (const worn of equipmentOf(self)) unequip(self, worn);
      },
      IsEquipped: (world, self, given) =>
        spread(item(world, given)).some((one) => equipmentOf(self).includes(baseItem(one))),
      WornHasKeyword(world, self, given) {
        const keyword = required(world, given, 'keyword');
        return equipmentOf(self).some((worn) => keywordsOf(worn).has(keyword));
      },
      GetEquippedArmorInSlot: (_, self, slot) => wornIn(self, maskOfSlot(slot))[0],
      GetEquippedShield: (_, self) => wornIn(self, SHIELD_MASK)[0],
      GetEquippedWeapon: (world, self, which: boolean | number) =>
        heldIn(self, typeof which === 'number' ? handAt(world, which) : which ? HANDS.left : HANDS.right),
      GetEquippedSpell: (_, self, hand) => heldIn(self, hand),
      GetEquippedShout: (_, self) => heldIn(self, HANDS.voice),
      SetOutfit(world, self, given, isForSleep) {
        const outfit = required(world, given, 'outfit');
        if (isForSleep) ACTOR_BASE.of(baseOf(self)).sleepOutfit = outfit;
        else changeOutfit(self, outfit);
      },
    }),
    ...methods('Outfit', {
      GetNumParts: (_, outfit) => partsOfOutfit(outfit).length,
      GetNthPart: (_, outfit, index) => partsOfOutfit(outfit)[index],
    }),
  ],
};

/** `others` numbers what is no weapon, by its class, and `weapons` the types whose numbers are not their own. */
function heldTypes(others: Readonly<Record<string, number>>, weapons: Readonly<Record<number, number>>): WorldNative[] {
  return methods('Actor', {
    GetEquippedItemType(world, self, index) {
      if (index < 0 || (rulesOf(world).hasLeftHand && index > HANDS.right)) return -1;
      const held = heldIn(self, handAt(world, index));
      if (!held?.is('Weapon')) return others[held?.className ?? ''] ?? 0;
      return weapons[WEAPON.of(held).type] ?? WEAPON.of(held).type;
    },
  });
}

/** A crossbow is 12, as its own number was taken. */
export const SKYRIM_HELD_TYPES: Feature = {
  games: ['skyrim'],
  natives: heldTypes({ Spell: 9, Scroll: 9, Armor: 10, Light: 11 }, { 9: 12 }),
};

export const FALLOUT4_HELD_TYPES: Feature = {
  games: ['fallout4'],
  natives: heldTypes({ Spell: 24, Scroll: 24, Armor: 25, Light: 26 }, {}),
};
