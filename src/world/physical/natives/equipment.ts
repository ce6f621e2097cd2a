import { type Feature, methods } from '../../feature';
import { keywordsOf } from '../../form-facts';
import type { Form } from '../../objects';
import type { World } from '../../world';
import { ACTOR_BASE, baseOf } from '../actors';
import { changeOutfit, equip, equipmentOf, HANDS, heldIn, SHIELD_MASK, unequip, wornIn } from '../equipment';
import { waysOf } from '../game-ways';
import { FIRST_SLOT, maskOfSlot, WEAPON } from '../gear';
import { ADDED_SPELLS } from '../magic';
import { required, spread } from '../support';
import { modsOnItem } from './crafting';

/** What GetEquippedItemType returns for what is no weapon, and for the one weapon whose type it renumbers. */
const HELD_TYPES: Readonly<Record<string, number>> = { Spell: 9, Scroll: 9, Armor: 10, Light: 11 };
const CROSSBOW = { weaponType: 9, heldType: 12 };
/** The hands as SKSE's EquipItemEx numbers them, from 0 for the default. */
const EXTENDER_HANDS = [undefined, HANDS.right, HANDS.left];

const item = (world: World, given: Form | null): Form => required(world, given, 'item');
const baseItem = (form: Form): Form => (form.is('ObjectReference') ? baseOf(form) : form);

function heldType(held: Form | undefined): number {
  if (!held?.is('Weapon')) return HELD_TYPES[held?.className ?? ''] ?? 0;
  const { type } = WEAPON.of(held);
  return type === CROSSBOW.weaponType ? CROSSBOW.heldType : type;
}

function handAt(world: World, index: number): number {
  return !waysOf(world).hasLeftHand && index === 0 ? HANDS.right : index;
}

function maskAt(world: World, slot: number): number {
  return maskOfSlot(slot - waysOf(world).firstSlot + FIRST_SLOT);
}

function equipKnown(world: World, actor: Form, spell: Form | null, hand?: number): void {
  ADDED_SPELLS.of(actor).add(required(world, spell, 'spell'));
  equip(actor, spell as Form, hand);
}

export const EQUIPMENT: Feature = {
  natives: [
    ...methods<Form>('Actor', {
      EquipItem: (world, self, given: Form | null) => equip(self, item(world, given)),
      EquipItemEx: (world, self, given: Form | null, hand: number) =>
        equip(self, item(world, given), EXTENDER_HANDS[hand]),
      // Items of one base are all alike here, so the base's id serves for theirs.
      EquipItemById: (world, self, given: Form | null, id: number, hand: number) =>
        (item(world, given).id | 0) === id && equip(self, item(world, given), EXTENDER_HANDS[hand]),
      GetEquippedItemId: (_, self, hand: number) => heldIn(self, hand)?.id,
      GetWornItemId: (_, self, mask: number) => wornIn(self, mask)[0]?.id,
      EquipSpell: equipKnown,
      EquipShout: equipKnown,
      UnequipItem: (world, self, given: Form | null) => unequip(self, baseItem(item(world, given))),
      UnequipItemEx(world, self, given: Form | null, number: number) {
        const hand = EXTENDER_HANDS[number];
        unequip(self, item(world, given), hand === undefined ? undefined : [hand]);
      },
      UnequipSpell: (world, self, spell: Form | null, hand: number) => unequip(self, item(world, spell), [hand]),
      UnequipShout: (world, self, shout: Form | null) => unequip(self, item(world, shout)),
      UnequipItemSlot(world, self, slot: number) {
        for (const worn of wornIn(self, maskAt(world, slot))) unequip(self, worn);
      },
      UnequipAll(_, self) {
        for (const worn of equipmentOf(self)) unequip(self, worn);
      },
      IsEquipped: (world, self, given: Form | null) =>
        spread(item(world, given)).some((one) => equipmentOf(self).includes(baseItem(one))),
      WornHasKeyword(world, self, given: Form | null) {
        const keyword = required(world, given, 'keyword');
        return equipmentOf(self).some((worn) => keywordsOf(worn).has(keyword));
      },
      GetWornForm: (_, self, mask: number) => wornIn(self, mask)[0],
      GetWornItem: (world, self, slot: number) => ({ item: wornIn(self, maskAt(world, slot))[0] }),
      GetWornItemMods: (world, self, slot: number) =>
        wornIn(self, maskAt(world, slot)).flatMap((worn) => modsOnItem(self, worn)),
      GetEquippedArmorInSlot: (_, self, slot: number) => wornIn(self, maskOfSlot(slot))[0],
      GetEquippedShield: (_, self) => wornIn(self, SHIELD_MASK)[0],
      GetEquippedWeapon: (world, self, which: boolean | number) =>
        heldIn(self, typeof which === 'number' ? handAt(world, which) : which ? HANDS.left : HANDS.right),
      GetEquippedItemType: (world, self, hand: number) => heldType(heldIn(self, handAt(world, hand))),
      GetEquippedObject: (_, self, hand: number) => heldIn(self, hand),
      GetEquippedSpell: (_, self, hand: number) => heldIn(self, hand),
      GetEquippedShout: (_, self) => heldIn(self, HANDS.voice),
      SetOutfit(world, self, given: Form | null, isForSleep: boolean) {
        const outfit = required(world, given, 'outfit');
        if (isForSleep) ACTOR_BASE.of(baseOf(self)).sleepOutfit = outfit;
        else changeOutfit(self, outfit);
      },
    }),
  ],
};
