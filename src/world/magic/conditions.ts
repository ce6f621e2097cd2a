import { about, general, like } from '../core/condition-functions';
import type { Feature } from '../core/feature';
import type { Form } from '../core/objects';
import { keywordsOf } from '../forms/keywords';
import { HAND_OF_SOURCE } from '../items/conditions';
import { heldIn } from '../items/equipment';
import { activeEffects } from './effects';
import { ENCHANTED, isDisease, MAGIC_ITEM, spellsOf } from './magic-items';

/** On itself, or on any of its effects. */
function magicHasKeyword(item: Form | undefined, keyword: Form): boolean {
  const forms = item ? [item, ...MAGIC_ITEM.of(item).effects.map(({ effect }) => effect)] : [];
  return forms.some((form) => form && keywordsOf(form).has(keyword));
}

function spellIn(actor: Form, source: string): Form | undefined {
  const held = heldIn(actor, HAND_OF_SOURCE[source] ?? Number.NaN);
  return held?.is('Spell') || held?.is('Shout') ? held : undefined;
}

export const MAGIC_CONDITIONS: Feature = {
  conditions: {
    HasSpell: like('Actor.HasSpell'),
    HasShout: like('Actor.HasSpell'),
    HasPerk: like('Actor.HasPerk'),
    HasMagicEffect: like('Actor.HasMagicEffect'),
    HasMagicEffectKeyword: like('Actor.HasMagicEffectWithKeyword'),
    IsSpellTarget: about(
      'Actor',
      ({ subject }, spell: Form) => activeEffects(subject, ({ item }) => item === spell).length > 0,
    ),
    GetDisease: about('Actor', ({ subject }) => [...spellsOf(subject)].some(isDisease)),
    HasEquippedSpell: about('Actor', ({ subject }, source: string) => spellIn(subject, source) !== undefined),
    IsCurrentSpell: about('Actor', ({ subject }, spell: Form, source: string) => spellIn(subject, source) === spell),
    SpellHasKeyword: about('Actor', ({ subject }, source: string, keyword: Form) =>
      magicHasKeyword(spellIn(subject, source), keyword),
    ),
    EPMagic_SpellHasKeyword: general(({ context }, keyword: Form) => magicHasKeyword(context.item, keyword)),
    EPTemperingItemHasKeyword: general(
      ({ context: { item } }, keyword: Form) => !!item && keywordsOf(item).has(keyword),
    ),
    EPTemperingItemIsEnchanted: general(({ context: { item } }) => !!item && ENCHANTED.of(item).enchantment !== null),
  },
};
