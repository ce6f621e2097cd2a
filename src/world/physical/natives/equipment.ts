import { type Feature, globals, methods } from '../../feature';
import { keywordsOf } from '../../form-facts';
import type { Form } from '../../objects';
import type { World } from '../../world';
import { ACTOR_BASE, baseOf } from '../actors';
import { spellOfTome } from '../books';
import { changeOutfit, equip, equipmentOf, HANDS, heldIn, SHIELD_MASK, unequip, wornIn } from '../equipment';
import { flagGetters } from '../flags';
import { ARMOR, ENCHANTED, maskOfSlot, WEAPON } from '../gear';
import { ADDED_SPELLS } from '../magic';
import { ARMOR_KEYWORDS } from '../stand-in-armor';
import { formsInField, getters, required, setters, spread, tabulate } from '../support';
import { modsOnItem } from './crafting';

/** What GetEquippedItemType returns for what is no weapon, and for the one weapon whose type it renumbers. */
const HELD_TYPES: Readonly<Record<string, number>> = { Spell: 9, Scroll: 9, Armor: 10, Light: 11 };
const CROSSBOW = { weaponType: 9, heldType: 12 };
/** The hands as SKSE's EquipItemEx numbers them, from 0 for the default. */
const EXTENDER_HANDS = [undefined, HANDS.right, HANDS.left];

/** SKSE answers these by a keyword of Skyrim's, whose id is given. */
const WEAPON_KEYWORDS = {
  IsSword: 0x1e711,
  IsWarAxe: 0x1e712,
  IsDagger: 0x1e713,
  IsMace: 0x1e714,
  IsBow: 0x1e715,
  IsStaff: 0x1e716,
  IsWarhammer: 0x6d930,
  IsGreatsword: 0x6d931,
  IsBattleaxe: 0x6d932,
};

const ARMOR_QUESTIONS = Object.fromEntries(Object.entries(ARMOR_KEYWORDS).map(([name, id]) => [`Is${name}`, id]));

const hasKeywordWithId = (id: number) => (_world: World, item: Form) =>
  [...keywordsOf(item)].some((keyword) => keyword.id === id);

const item = (world: World, given: Form | null): Form => required(world, given, 'item');
const baseItem = (form: Form): Form => (form.is('ObjectReference') ? baseOf(form) : form);

function heldType(held: Form | undefined): number {
  if (!held?.is('Weapon')) return HELD_TYPES[held?.className ?? ''] ?? 0;
  const { type } = WEAPON.of(held);
  return type === CROSSBOW.weaponType ? CROSSBOW.heldType : type;
}

/** Fallout 4 has one weapon in hand, at index 0, where Skyrim's 0 is the left hand. */
function handAt(world: World, index: number): number {
  return world.game.runtime.registersScripts && index === 0 ? HANDS.right : index;
}

/** Skyrim numbers its slots from 30, and Fallout 4 from 0. */
function maskAt(world: World, slot: number): number {
  return maskOfSlot(world.game.runtime.registersScripts && slot < 30 ? slot + 30 : slot);
}

function equipKnown(world: World, actor: Form, spell: Form | null, hand?: number): void {
  ADDED_SPELLS.of(actor).add(required(world, spell, 'spell'));
  equip(actor, spell as Form, hand);
}

function changeMask(armor: Form, change: (mask: number) => number): number {
  const state = ARMOR.of(armor);
  state.slotMask = change(state.slotMask);
  return state.slotMask;
}

function modRating(_world: World, armor: Form, by: number): void {
  ARMOR.of(armor).rating += by;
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
    ...methods<Form>(
      'Armor',
      {
        ...getters(ARMOR, {
          GetSlotMask: 'slotMask',
          GetWeightClass: 'weightClass',
          GetArmorRating: 'rating',
          GetAR: 'rating',
        }),
        ...setters(ARMOR, {
          SetSlotMask: 'slotMask',
          SetWeightClass: 'weightClass',
          SetArmorRating: 'rating',
          SetAR: 'rating',
        }),
        ModArmorRating: modRating,
        ModAR: modRating,
        AddSlotToMask: (_, armor, slots: number) => changeMask(armor, (mask) => mask | slots),
        RemoveSlotFromMask: (_, armor, slots: number) => changeMask(armor, (mask) => mask & ~slots),
        ...tabulate(ARMOR_QUESTIONS, hasKeywordWithId),
      },
      'immediate',
    ),
    ...globals('Armor', { GetMaskForSlot: (_, slot: number) => maskOfSlot(slot) }, 'immediate'),
    ...methods<Form>(
      'Weapon',
      {
        ...getters(WEAPON, {
          GetWeaponType: 'type',
          GetBaseDamage: 'damage',
          GetSpeed: 'speed',
          GetReach: 'reach',
          GetAmmo: 'ammo',
        }),
        ...setters(WEAPON, { SetWeaponType: 'type', SetBaseDamage: 'damage', SetSpeed: 'speed', SetReach: 'reach' }),
        ...tabulate(WEAPON_KEYWORDS, hasKeywordWithId),
      },
      'immediate',
    ),
    ...methods<Form>(['Armor', 'Weapon', 'ObjectReference'], {
      ...getters(ENCHANTED, { GetEnchantment: 'enchantment' }),
      ...setters(ENCHANTED, { SetEnchantment: 'enchantment' }),
    }),
    ...methods<Form>('Book', { ...flagGetters({ IsRead: 'read' }), GetSpell: (_, book) => spellOfTome(book) }),
    ...methods<Form>('Outfit', {
      GetNumParts: (_, outfit) => formsInField(outfit, 'INAM').length,
      GetNthPart: (_, outfit, index: number) => formsInField(outfit, 'INAM')[index],
    }),
  ],
};
