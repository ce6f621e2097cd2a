import { ARMOR as ARMOR_RECORD, type Worn, weightClass as weightClasses } from '../../plugin/types/items';
import { sameName } from '../../text/caseless';
import type { Feature } from '../core/feature';
import { getters, globals, methods, setters, tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { takenAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { IMPLIED_KEYWORDS, keywordsOf } from '../forms/keywords';
import { mayBe } from '../references/object-reference';
import { ARMOR_KEYWORDS, guessedKeywords, guessedSlot } from './stand-in-armor';

export interface ArmorState {
  slotMask: number;
  /** 0 for light, 1 heavy and 2 neither. */
  weightClass: number;
  rating: number;
}

export const FIRST_SLOT = 30;
const LAST_SLOT = 61;
const NO_WEIGHT_CLASS = 2;

/** Of armor, an armor addon or a race. */
export const ARMOR: Part<Form, ArmorState> = new Part('armor', (armor) => {
  const { slots, weightClass = NO_WEIGHT_CLASS } = (armor.values ?? {}) as Partial<Worn>;
  return {
    slotMask: slots ?? maskOfSlot(guessedSlot(armor) ?? 0),
    weightClass: weightClasses.numberOf(weightClass),
    rating: Math.trunc(armor.as(ARMOR_RECORD)?.rating ?? 0),
  };
});

/** 0 for a number that is no slot. */
export function maskOfSlot(slot: number): number {
  return slot >= FIRST_SLOT && slot <= LAST_SLOT ? 1 << (slot - FIRST_SLOT) : 0;
}

/** SKSE tells the kind of a piece of armor, or of a weapon, by a keyword's name. An absent master's has only its id. */
export function hasGameKeyword(item: Form, editorId: string, id: number): boolean {
  return [...keywordsOf(item)].some((keyword) =>
    keyword.isStandIn ? keyword.id === id : sameName(keyword.editorId, editorId),
  );
}

const ARMOR_QUESTIONS = {
  IsLightArmor: 'ArmorLight',
  IsHeavyArmor: 'ArmorHeavy',
  IsClothing: 'ArmorClothing',
  IsJewelry: 'ArmorJewelry',
  IsCuirass: 'ArmorCuirass',
  IsBoots: 'ArmorBoots',
  IsHelmet: 'ArmorHelmet',
  IsGauntlets: 'ArmorGauntlets',
  IsShield: 'ArmorShield',
  IsClothingBody: 'ClothingBody',
  IsClothingRing: 'ClothingRing',
  IsClothingHead: 'ClothingHead',
  IsClothingFeet: 'ClothingFeet',
  IsClothingHands: 'ClothingHands',
} as const;

/** F4SE declares the functions of slots on Form, and they do nothing for a form that has none. */
function changeMask(armor: Form, change: (mask: number) => number): number {
  if (!mayBe(armor, 'Armor', 'ArmorAddon', 'Race')) return 0;
  const state = ARMOR.of(armor);
  state.slotMask = change(state.slotMask);
  return state.slotMask;
}

function modRating(_world: World, armor: Form, by: number): void {
  ARMOR.of(armor).rating = Math.max(0, ARMOR.of(armor).rating + by);
}

function addonsOf(armor: Form): Form[] {
  const links = armor.as(ARMOR_RECORD)?.addons.map(({ addon }) => addon);
  return armor.world.forms.findAll(links).map((addon) => takenAs(addon, 'ArmorAddon'));
}

export const ARMOR_NATIVES: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [ARMOR],
  hooks: [IMPLIED_KEYWORDS.on(guessedKeywords)],
  natives: [
    ...methods('Armor', {
      ...getters(ARMOR, {
        GetWeightClass: 'weightClass',
        GetArmorRating: 'rating',
        GetAR: 'rating',
      }),
      ...setters(ARMOR, {
        SetArmorRating: 'rating',
        SetAR: 'rating',
      }),
      SetWeightClass: (_, armor, weightClass) =>
        weightClass >= 0 && weightClass <= NO_WEIGHT_CLASS && Object.assign(ARMOR.of(armor), { weightClass }),
      ModArmorRating: modRating,
      ModAR: modRating,
      GetArmorAddons: (_, armor) => addonsOf(armor),
      GetNumArmorAddons: (_, armor) => addonsOf(armor).length,
      GetNthArmorAddon: (_, armor, index) => addonsOf(armor)[index],
      ...tabulate(ARMOR_QUESTIONS, (name) => (_, armor) => hasGameKeyword(armor, name, ARMOR_KEYWORDS[name])),
    }),
    ...methods(['Armor', 'ArmorAddon', 'Form'], {
      ...getters(ARMOR, { GetSlotMask: 'slotMask' }),
      SetSlotMask: (_, armor, slots) => changeMask(armor, () => slots),
      AddSlotToMask: (_, armor, slots) => changeMask(armor, (mask) => mask | slots),
      RemoveSlotFromMask: (_, armor, slots) => changeMask(armor, (mask) => mask & ~slots),
    }),
    // The extenders let 29 through, and shifting by -1 gives the last slot's bit.
    ...['Armor', 'Form'].flatMap((script) =>
      globals(script, { GetMaskForSlot: (_, slot: number) => maskOfSlot(slot === FIRST_SLOT - 1 ? LAST_SLOT : slot) }),
    ),
  ],
};
