import { type Feature, globals, methods } from '../../feature';
import { keywordsOf } from '../../form-facts';
import { getters, setters, tabulate } from '../../native-tables';
import type { Form } from '../../objects';
import { fieldsOf, formsInField } from '../../record-fields';
import { takenAs } from '../../stand-ins';
import type { World } from '../../world';
import { SKYRIM_VALUES } from '../actor-value-names';
import { spellOfTome } from '../books';
import { flagGetters } from '../flags';
import { ARMOR, ENCHANTED, maskOfSlot, WEAPON } from '../gear';
import { ARMOR_KEYWORDS } from '../stand-in-armor';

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

function changeMask(armor: Form, change: (mask: number) => number): number {
  const state = ARMOR.of(armor);
  state.slotMask = change(state.slotMask);
  return state.slotMask;
}

function modRating(_world: World, armor: Form, by: number): void {
  ARMOR.of(armor).rating += by;
}

function addonsOf(armor: Form): Form[] {
  return armor.world.forms.findAll(fieldsOf(armor)?.forms('MODL')).map((addon) => takenAs(addon, 'ArmorAddon'));
}

/** The facts of armor, weapons, books and outfits. */
export const GEAR: Feature = {
  natives: [
    ...methods<Form>(
      'Armor',
      {
        ...getters(ARMOR, {
          GetWeightClass: 'weightClass',
          GetArmorRating: 'rating',
          GetAR: 'rating',
        }),
        ...setters(ARMOR, {
          SetWeightClass: 'weightClass',
          SetArmorRating: 'rating',
          SetAR: 'rating',
        }),
        ModArmorRating: modRating,
        ModAR: modRating,
        GetArmorAddons: (_, armor) => addonsOf(armor),
        GetNumArmorAddons: (_, armor) => addonsOf(armor).length,
        GetNthArmorAddon: (_, armor, index: number) => addonsOf(armor)[index],
        ...tabulate(ARMOR_QUESTIONS, hasKeywordWithId),
      },
      'immediate',
    ),
    // F4SE declares these two groups on Form.
    ...methods<Form>(
      ['Armor', 'ArmorAddon', 'Form'],
      {
        ...getters(ARMOR, { GetSlotMask: 'slotMask' }),
        ...setters(ARMOR, { SetSlotMask: 'slotMask' }),
        AddSlotToMask: (_, armor, slots: number) => changeMask(armor, (mask) => mask | slots),
        RemoveSlotFromMask: (_, armor, slots: number) => changeMask(armor, (mask) => mask & ~slots),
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
        GetSkill: (_, weapon) => SKYRIM_VALUES[fieldsOf(weapon)?.at('DNAM', 76)?.i32() ?? -1],
        ...tabulate(WEAPON_KEYWORDS, hasKeywordWithId),
      },
      'immediate',
    ),
    ...methods<Form>(['Armor', 'Weapon', 'ObjectReference', 'Form'], {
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
