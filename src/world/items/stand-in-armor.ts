import { formKey } from '../../plugin/form-ids';
import { QUEST } from '../../plugin/types/quests';
import { unlessFaulty } from '../../text/diagnostic';
import { entryOf } from '../../text/maps';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { rulesOf } from '../core/rules';
import type { Session } from '../core/session';
import { gameForm } from '../core/stand-ins';

/** The keywords by which Skyrim sorts what is worn: their ids, by their editor ids. */
export const ARMOR_KEYWORDS = {
  ArmorLight: 0x6bbd3,
  ArmorHeavy: 0x6bbd2,
  ArmorClothing: 0x6bbe8,
  ArmorJewelry: 0x6bbe9,
  ArmorCuirass: 0x6c0ec,
  ArmorBoots: 0x6c0ed,
  ArmorHelmet: 0x6c0ee,
  ArmorGauntlets: 0x6c0ef,
  ArmorShield: 0x965b2,
  ClothingBody: 0xa8657,
  ClothingRing: 0x10cd09,
  ClothingHead: 0x10cd11,
  ClothingFeet: 0x10cd12,
  ClothingHands: 0x10cd13,
} as const;

interface ArmorKind {
  readonly words: RegExp;
  readonly slot: number;
  readonly keywords: readonly (keyof typeof ARMOR_KEYWORDS)[];
}

/** The first that fits counts: robes may be hooded, and the name of any garment may start with Clothes. */
const KINDS: readonly ArmorKind[] = [
  { words: /cuirass/i, slot: 32, keywords: ['ArmorCuirass'] },
  { words: /helmet/i, slot: 31, keywords: ['ArmorHelmet'] },
  { words: /gauntlets/i, slot: 33, keywords: ['ArmorGauntlets'] },
  { words: /shield/i, slot: 39, keywords: ['ArmorShield'] },
  { words: /clothes.*boots|shoes/i, slot: 37, keywords: ['ArmorClothing', 'ClothingFeet'] },
  { words: /boots/i, slot: 37, keywords: ['ArmorBoots'] },
  { words: /gloves/i, slot: 33, keywords: ['ArmorClothing', 'ClothingHands'] },
  { words: /circlet/i, slot: 42, keywords: ['ArmorJewelry'] },
  { words: /amulet|necklace/i, slot: 35, keywords: ['ArmorJewelry'] },
  { words: /Ring(?![a-z])/, slot: 36, keywords: ['ArmorJewelry', 'ClothingRing'] },
  { words: /(Hood|Hat)(?![a-z])/, slot: 31, keywords: ['ArmorClothing', 'ClothingHead'] },
  { words: /robe|clothes/i, slot: 32, keywords: ['ArmorClothing', 'ClothingBody'] },
];

/** The names of the properties that the plugins fill with each form, by the form's key. */
const PROPERTY_NAMES = new Part<Session, Map<string, string[]>>('property names', ({ installed }) => {
  const names = new Map<string, string[]>();
  for (const record of installed.plugins.loadOrder.plugins.flatMap(({ records }) => records)) {
    const values = unlessFaulty(() => record.values);
    const aliases = (values && record.as(QUEST)?.aliases) ?? [];
    const scripts = [...(values?.scripts ?? []), ...aliases.flatMap((alias) => alias.scripts)];
    for (const { name, value } of scripts.flatMap(({ properties }) => properties)) {
      const key = value.type === 'object' && value.form && formKey(value.form);
      if (key) entryOf(names, key, () => []).push(name);
    }
  }
  return names;
});

/**
 * A guess at armor of a master that is not at hand. The Creation Kit fills a property with the form of the same
 * editor id, so a property's name is mostly that id, and the game's ids say what a piece is: ArmorIronCuirass.
 */
function kindOf(form: Form): ArmorKind | undefined {
  if (!form.isStandIn || form.className !== 'Armor' || !rulesOf(form.world).namesArmorByKind) return undefined;
  const names = PROPERTY_NAMES.of(form.world.session).get(form.key) ?? [];
  return KINDS.find(({ words }) => names.some((name) => words.test(name)));
}

export function guessedSlot(armor: Form): number | undefined {
  return kindOf(armor)?.slot;
}

export function guessedKeywords(form: Form): Form[] {
  return kindOf(form)?.keywords.map((name) => gameForm(form.world, ARMOR_KEYWORDS[name], 'Keyword')) ?? [];
}
