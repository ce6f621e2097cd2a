import { formKey } from '../../plugin/form-ids';
import { unlessFaulty } from '../../text/diagnostic';
import { entryOf } from '../../text/maps';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { rulesOf } from '../core/rules';
import type { Session } from '../core/session';
import { gameForm } from '../core/stand-ins';

/** The ids of the keywords by which Skyrim sorts what is worn. */
export const ARMOR_KEYWORDS = {
  LightArmor: 0x6bbd3,
  HeavyArmor: 0x6bbd2,
  Clothing: 0x6bbe8,
  Jewelry: 0x6bbe9,
  Cuirass: 0x6c0ec,
  Boots: 0x6c0ed,
  Helmet: 0x6c0ee,
  Gauntlets: 0x6c0ef,
  Shield: 0x965b2,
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
  { words: /cuirass/i, slot: 32, keywords: ['Cuirass'] },
  { words: /helmet/i, slot: 31, keywords: ['Helmet'] },
  { words: /gauntlets/i, slot: 33, keywords: ['Gauntlets'] },
  { words: /shield/i, slot: 39, keywords: ['Shield'] },
  { words: /clothes.*boots|shoes/i, slot: 37, keywords: ['Clothing', 'ClothingFeet'] },
  { words: /boots/i, slot: 37, keywords: ['Boots'] },
  { words: /gloves/i, slot: 33, keywords: ['Clothing', 'ClothingHands'] },
  { words: /circlet/i, slot: 42, keywords: ['Jewelry'] },
  { words: /amulet|necklace/i, slot: 35, keywords: ['Jewelry'] },
  { words: /Ring(?![a-z])/, slot: 36, keywords: ['Jewelry', 'ClothingRing'] },
  { words: /(Hood|Hat)(?![a-z])/, slot: 31, keywords: ['Clothing', 'ClothingHead'] },
  { words: /robe|clothes/i, slot: 32, keywords: ['Clothing', 'ClothingBody'] },
];

/** The names of the properties that the plugins fill with each form, by the form's key. */
const PROPERTY_NAMES = new Part<Session, Map<string, string[]>>('property names', ({ installed }) => {
  const names = new Map<string, string[]>();
  for (const record of installed.plugins.loadOrder.plugins.flatMap(({ records }) => records)) {
    const data = unlessFaulty(() => record.data);
    const aliases = data?.details.kind === 'quest' ? data.details.aliases : [];
    const scripts = [...(data?.scripts ?? []), ...aliases.flatMap((alias) => alias.scripts)];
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
