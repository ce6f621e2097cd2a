// The extenders' functions for what an actor wears and holds. Unlike the game's, they never give an actor what it
// lacks, and they pass over None and all else that they cannot do without an error.

import { crc32 } from '../../data/archives/checksums';
import type { Feature } from '../core/feature';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import type { World } from '../core/world';
import { nameOf } from '../forms/form';
import { modsOnItem } from './crafting';
import { equip, equipmentOf, HANDS, heldIn, maskAt, unequip, wornIn } from './equipment';
import { inventoryOf } from './inventory';
import { isTwoHanded, WEAPON } from './weapons';

/** As SKSE numbers them, from 0 for the item's usual one. */
const EXTENDER_HANDS = [undefined, HANDS.right, HANDS.left];
/** F4SE's slots go on after the armor's. These hold the weapons, by their type. */
const WEAPON_SLOTS = [32, 33, 34, 35, 36, 37, 37, 38, 39, 41, 42, 43];
const SLOT_COUNT = 44;
const NO_MODEL = { model: null, modelName: '', materialSwap: null, texture: null };

const countOf = (actor: Form, item: Form): number => inventoryOf(actor).get(item) ?? 0;

/** A checksum of the name, so that a renamed item has another. 0 for what is not carried, such as a spell. */
function itemId(actor: Form, item: Form | undefined): number {
  if (!item || countOf(actor, item) === 0) return 0;
  return crc32(new TextEncoder().encode(nameOf(item)), item.ref?.id ?? item.id & 0xffffff) | 0;
}

function equipCarried(_world: World, actor: Form, item: Form | null, handNumber: number): void {
  if (!item) return;
  const hand = EXTENDER_HANDS[handNumber];
  // One that is in the other hand is not moved: there must be a second.
  const needed = hand !== undefined && equipmentOf(actor).includes(item) ? 2 : 1;
  if (countOf(actor, item) >= needed) equip(actor, item, hand);
}

/** This one does move an only weapon to the other hand. */
function equipById(world: World, actor: Form, item: Form | null, id: number, handNumber: number): void {
  if (!item || id === 0) return;
  if (item.is('Ammo')) equipCarried(world, actor, item, handNumber);
  else if (id === itemId(actor, item)) equip(actor, item, EXTENDER_HANDS[handNumber]);
}

/** The game counts all that is equipped as in the right hand, but for a second weapon. */
function unequipCarried(_world: World, actor: Form, item: Form | null, handNumber: number): void {
  if (!item || countOf(actor, item) === 0) return;
  const hand = EXTENDER_HANDS[handNumber];
  const fitsEitherHand = (item.is('Weapon') || item.is('Scroll')) && !isTwoHanded(item);
  if (fitsEitherHand && hand !== undefined) unequip(actor, item, [hand]);
  else if (hand !== HANDS.left) unequip(actor, item);
}

function inSlot(world: World, actor: Form, slot: number): Form | undefined {
  const fills = (item: Form): boolean => item.is('Weapon') && WEAPON_SLOTS[WEAPON.of(item).type] === slot;
  return wornIn(actor, maskAt(world, slot))[0] ?? equipmentOf(actor).find(fills);
}

export const EXTENDER_EQUIPMENT: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: methods('Actor', {
    EquipItemEx: equipCarried,
    EquipItemById: equipById,
    UnequipItemEx: unequipCarried,
    // Any number but those of the left hand and the voice is the right hand.
    GetEquippedObject: (_, self, hand) =>
      heldIn(self, hand === HANDS.left || hand === HANDS.voice ? hand : HANDS.right),
    GetEquippedItemId: (_, self, hand) => (hand < 0 ? 0 : itemId(self, heldIn(self, hand))),
    GetWornForm: (_, self, mask) => wornIn(self, mask)[0],
    GetWornItemId: (_, self, mask) => itemId(self, wornIn(self, mask)[0]),
    GetWornItem: (world, self, slot) =>
      slot >= 0 && slot < SLOT_COUNT ? { ...NO_MODEL, item: inSlot(world, self, slot) ?? null } : null,
    GetWornItemMods(world, self, slot) {
      const item = inSlot(world, self, slot);
      return item && modsOnItem(self, item);
    },
  }),
};
