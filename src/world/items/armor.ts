import { NO_WEIGHT_CLASS } from '../../plugin/form-data';
import type { Feature } from '../core/feature';
import { getters, globals, methods, setters, tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { fieldsOf } from '../core/record-fields';
import { takenAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { IMPLIED_KEYWORDS, keywordsOf } from '../forms/keywords';
import { ARMOR_KEYWORDS, guessedKeywords, guessedSlot } from './stand-in-armor';

export interface ArmorState {
  slotMask: number;
  /** 0 for light, 1 heavy and 2 neither. */
  weightClass: number;
  rating: number;
}

export const FIRST_SLOT = 30;
const LAST_SLOT = 61;

export const ARMOR: Part<Form, ArmorState> = new Part('armor', (armor) => ({
  slotMask: armor.details('armor')?.slotMask ?? addonSlots(armor) ?? maskOfSlot(guessedSlot(armor) ?? 0),
  weightClass: armor.details('armor')?.weightClass ?? NO_WEIGHT_CLASS,
  rating: Math.trunc((fieldsOf(armor)?.at('DNAM', 0)?.i32() ?? 0) / 100),
}));

function addonSlots(addon: Form): number | undefined {
  const fields = fieldsOf(addon);
  return (fields?.first('BOD2') ?? fields?.first('BODT'))?.u32();
}

/** 0 for a number that is no slot. */
export function maskOfSlot(slot: number): number {
  return slot >= FIRST_SLOT && slot <= LAST_SLOT ? 1 << (slot - FIRST_SLOT) : 0;
}

const ARMOR_QUESTIONS = Object.fromEntries(Object.entries(ARMOR_KEYWORDS).map(([name, id]) => [`Is${name}`, id]));

/** SKSE tells the kind of a piece of armor, or of a weapon, by a keyword of Skyrim's. */
export function hasKeywordWithId(id: number): (world: World, item: Form) => boolean {
  return (_, item) => [...keywordsOf(item)].some((keyword) => keyword.id === id);
}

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

export const ARMOR_NATIVES: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [ARMOR],
  hooks: [IMPLIED_KEYWORDS.on(guessedKeywords)],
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
  ],
};
