import { about, type ConditionSource, like, using } from '../core/condition-functions';
import type { Feature } from '../core/feature';
import type { Form } from '../core/objects';
import { isAmong } from '../forms/conditions';
import { hasFlag } from '../forms/flags';
import { keywordsOf } from '../forms/keywords';
import { equipmentOf, HANDS, heldIn, SHIELD_MASK, wornIn } from './equipment';
import { countItems } from './inventory';
import { isTwoHanded } from './weapons';

type Given = Form | null;

/** The hand that a condition's casting source means. */
export const HAND_OF_SOURCE: Readonly<Record<string, number | undefined>> = {
  Left: HANDS.left,
  Right: HANDS.right,
  Voice: HANDS.voice,
};

const weaponsOf = (actor: Form): Form[] => equipmentOf(actor).filter((item) => item.is('Weapon'));
const whileDrawn = (run: (actor: Form) => boolean | number): ConditionSource =>
  about('Actor', ({ subject }) => hasFlag(subject, 'weapon drawn') && run(subject));

export const ITEM_CONDITIONS: Feature = {
  conditions: {
    // None would count everything, and a condition whose form is gone must count nothing.
    GetItemCount: using('ObjectReference.GetItemCount', 'ObjectReference', (ask, { subject }, item: Given) => {
      return item && ask(subject, item);
    }),
    GetKeywordItemCount: about(
      'ObjectReference',
      ({ subject }, keyword: Given) => !!keyword && countItems(subject, keyword),
    ),
    GetComponentCount: like('ObjectReference.GetComponentCount'),
    GetInventoryValue: like('ObjectReference.GetInventoryValue'),
    GetGold: like('Actor.GetGoldAmount'),
    IsOverEncumbered: like('Actor.IsOverEncumbered'),
    GetEquipped: like('Actor.IsEquipped'),
    WornHasKeyword: like('Actor.WornHasKeyword'),
    WornApparelHasKeywordCount: about('Actor', ({ subject }, keyword: Form) => {
      return equipmentOf(subject).filter((item) => item.is('Armor') && keywordsOf(item).has(keyword)).length;
    }),
    GetEquippedItemType: using('Actor.GetEquippedItemType', 'Actor', (ask, { subject }, source: string) =>
      ask(subject, HAND_OF_SOURCE[source] ?? -1),
    ),
    IsWeaponInList: about('Actor', ({ subject }, list: Given) => weaponsOf(subject).some((one) => isAmong(one, list))),
    HasTwoHandedWeaponEquipped: about('Actor', ({ subject }) => weaponsOf(subject).some(isTwoHanded)),
    // Bare fists are 1 and a weapon is 2.
    IsWeaponOut: whileDrawn((actor) => (weaponsOf(actor).length > 0 ? 2 : 1)),
    IsShieldOut: whileDrawn((actor) => wornIn(actor, SHIELD_MASK).length > 0),
    IsTorchOut: about('Actor', ({ subject }) => heldIn(subject, HANDS.left)?.is('Light') ?? false),
  },
};
