import { NO_WEIGHT_CLASS } from '../../plugin/form-data';
import type { Form } from '../objects';
import { Part } from '../part';
import { fieldsOf, formInField } from '../record-fields';
import { guessedSlot } from './stand-in-armor';

export interface ArmorState {
  slotMask: number;
  /** 0 for light, 1 heavy and 2 neither. */
  weightClass: number;
  rating: number;
}

/** As Skyrim has them. Of Fallout 4's weapons only the ammunition is read. */
export interface WeaponState {
  /** 1 to 4 are held in one hand, 5 and 6 in two; 7 is a bow, 8 a staff and 9 a crossbow. */
  type: number;
  damage: number;
  speed: number;
  reach: number;
  ammo: Form | null;
}

export const FIRST_SLOT = 30;
const LAST_SLOT = 61;
const SWORD = 1;

export const ARMOR: Part<Form, ArmorState> = new Part('armor', (armor) => ({
  slotMask: armor.details('armor')?.slotMask ?? addonSlots(armor) ?? maskOfSlot(guessedSlot(armor) ?? 0),
  weightClass: armor.details('armor')?.weightClass ?? NO_WEIGHT_CLASS,
  rating: Math.trunc((fieldsOf(armor)?.at('DNAM', 0)?.i32() ?? 0) / 100),
}));

function addonSlots(addon: Form): number | undefined {
  const fields = fieldsOf(addon);
  return (fields?.first('BOD2') ?? fields?.first('BODT'))?.u32();
}

export const WEAPON: Part<Form, WeaponState> = new Part('weapon', (weapon) => {
  const { world } = weapon;
  const fields = fieldsOf(weapon);
  const guessed = { type: SWORD, damage: 0, speed: 1, reach: 1, ammo: null };
  if (!fields) return guessed;
  if (fields.context.format.actorValuesAreForms)
    return { ...guessed, ammo: world.forms.find(fields.form('DNAM')) ?? null };
  return {
    type: fields.at('DNAM', 0)?.u8() ?? SWORD,
    damage: fields.at('DATA', 6)?.skip(2).u16() ?? 0,
    speed: fields.at('DNAM', 4)?.f32() ?? 1,
    reach: fields.at('DNAM', 8)?.f32() ?? 1,
    ammo: null,
  };
});

export const ENCHANTED: Part<Form, { enchantment: Form | null }> = new Part('enchanted', (item) => ({
  enchantment: formInField(item, 'EITM', 'Enchantment'),
}));

/** 0 for a number that is no slot. */
export function maskOfSlot(slot: number): number {
  return slot >= FIRST_SLOT && slot <= LAST_SLOT ? 1 << (slot - FIRST_SLOT) : 0;
}

export function isTwoHanded(item: Form): boolean {
  return item.is('Weapon') && [5, 6, 7, 9].includes(WEAPON.of(item).type);
}
