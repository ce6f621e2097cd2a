// What spells, scrolls, potions, ingredients and enchantments are made of, and which of them an actor or an item has.

import type { Condition } from '../../plugin/types/conditions';
import {
  castType,
  MAGIC_EFFECT as EFFECT_RECORD,
  ENCHANTMENT,
  INGREDIENT,
  POTION,
  SCROLL,
  SPELL,
  type WithEffects,
} from '../../plugin/types/magic';
import { raceOf } from '../actors/actor';
import type { ValueKey } from '../actors/actor-values';
import { keyInRecord } from '../actors/actor-values';
import { aliasesHolding } from '../core/events';
import type { Feature } from '../core/feature';
import { getters, methods, tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { Part, surviving } from '../core/part';
import { baseOf, findAs } from '../core/stand-ins';
import { mayBe } from '../references/object-reference';
import { abilitiesFromPerks } from './perk-entries';

const MAGIC_ITEMS = ['Spell', 'Scroll', 'Potion', 'Ingredient', 'Enchantment'] as const;

/** As SKSE's functions take them, and as `MAGIC_EFFECT` holds them. */
export const EFFECT_FLAGS = { hostile: 0x1, recovers: 0x2, detrimental: 0x4, survivesDeath: 0x10000000 } as const;

export interface ItemEffect {
  readonly effect: Form | null;
  magnitude: number;
  area: number;
  /** In seconds. */
  duration: number;
  /** Nothing reads it, but it is part of the save format. */
  readonly hasConditions: boolean;
}

/** Of a spell, scroll, potion, ingredient or enchantment. */
export interface MagicItemState {
  readonly effects: ItemEffect[];
  /** An ability or a disease: it acts for as long as an actor has it. */
  isConstant: boolean;
  isFood: boolean;
  isPoison: boolean;
}

export interface MagicEffectState {
  flags: number;
  /** The actor value that it changes. */
  value: ValueKey | null;
  /** Those that a test gave it. */
  readonly scripts: string[];
  /** A test's word on whether its conditions hold. */
  conditionsHold?: boolean;
}

/** The archetypes that change an actor value. */
const MODIFIERS: readonly unknown[] = ['valueModifier', 'absorb', 'dualValueModifier', 'peakValueModifier'];
const CONSTANT_SPELLS: readonly unknown[] = ['ability', 'disease', 'addiction'];

function listedEffects(item: Form): WithEffects['effects'] {
  return item.as<WithEffects>(SPELL, SCROLL, POTION, INGREDIENT, ENCHANTMENT)?.effects ?? [];
}

/** Those that a spell or the like puts on one of its effects. */
export function conditionsOfEntry(item: Form, index: number): readonly Condition[] {
  return listedEffects(item)[index]?.conditions ?? [];
}

export function isMagic(form: Form): boolean {
  return MAGIC_ITEMS.some((className) => form.is(className));
}

export function isDisease(item: Form): boolean {
  return item.as(SPELL)?.type === 'disease';
}

export const MAGIC_ITEM: Part<Form, MagicItemState> = new Part('magic item', (item) => {
  return {
    effects: listedEffects(item).map(({ effect, magnitude, area, duration, conditions }) => ({
      effect: findAs(item.world, effect, 'MagicEffect') ?? null,
      magnitude,
      area,
      duration,
      hasConditions: conditions.length > 0,
    })),
    isConstant: CONSTANT_SPELLS.includes(item.as(SPELL)?.type),
    isFood: item.as(POTION)?.food ?? false,
    isPoison: item.as(POTION)?.poison ?? false,
  };
});

export const MAGIC_EFFECT: Part<Form, MagicEffectState> = new Part('magic effect', (effect) => {
  const { flags = 0, archetype, actorValue } = effect.as(EFFECT_RECORD) ?? {};
  const value = MODIFIERS.includes(archetype) ? keyInRecord(effect.world, actorValue) : undefined;
  return { flags, value: value ?? null, scripts: [] };
});

/** The spells and shouts that scripts have given an actor. */
export const ADDED_SPELLS: Part<Form, Set<Form>> = new Part('spells', () => new Set());

/** Those that the record of an actor base or a race lists. */
export function innateSpells(owner: Form): Form[] {
  return owner.world.forms.findAll(owner.values?.spells);
}

export function spellsOf(actor: Form): Set<Form> {
  const lent = aliasesHolding(actor).flatMap(({ definition }) => definition?.spells ?? []);
  return new Set([
    ...innateSpells(baseOf(actor)),
    ...innateSpells(raceOf(actor)),
    ...actor.world.forms.findAll(lent),
    ...abilitiesFromPerks(actor),
    ...surviving(ADDED_SPELLS.of(actor)),
  ]);
}

export function hasEffectFlag(effect: Form | null, flag: number): boolean {
  return effect !== null && (MAGIC_EFFECT.of(effect).flags & flag) !== 0;
}

export function isHostile(item: Form): boolean {
  return MAGIC_ITEM.of(item).effects.some(({ effect }) => hasEffectFlag(effect, EFFECT_FLAGS.hostile));
}

export const ENCHANTED: Part<Form, { enchantment: Form | null }> = new Part('enchanted', (item) => ({
  enchantment: findAs(item.world, item.values?.enchantment, 'Enchantment') ?? null,
}));

const effectsOf = (item: Form): ItemEffect[] => MAGIC_ITEM.of(item).effects;

const SIZES = { Magnitude: 'magnitude', Area: 'area', Duration: 'duration' } as const;

const sizeNatives = Object.entries(SIZES).flatMap(([name, size]) =>
  methods(MAGIC_ITEMS, {
    [`GetNthEffect${name}`]: (_, item, index: number) => effectsOf(item)[index]?.[size],
    [`SetNthEffect${name}`]: (_, item, index: number, value: number) =>
      Object.assign(effectsOf(item)[index] ?? {}, { [size]: value }),
    [`GetEffect${name}s`]: (_, item) => effectsOf(item).map((entry) => entry[size]),
  }),
);

export const MAGIC_ITEM_NATIVES: Feature = {
  games: ['skyrim', 'fallout4'],
  recordParts: [MAGIC_ITEM, MAGIC_EFFECT, ENCHANTED],
  natives: [
    ...methods(MAGIC_ITEMS, {
      IsHostile: (_, item) => isHostile(item),
      GetNumEffects: (_, item) => effectsOf(item).length,
      GetNthEffectMagicEffect: (_, item, index) => effectsOf(item)[index]?.effect,
      GetMagicEffects: (_, item) => effectsOf(item).map(({ effect }) => effect),
      ...getters(MAGIC_ITEM, { IsFood: 'isFood', IsPoison: 'isPoison' }),
    }),
    ...sizeNatives,
    ...methods('MagicEffect', {
      IsEffectFlagSet: (_, effect, flag) => (MAGIC_EFFECT.of(effect).flags & flag) === flag,
      ...tabulate({ SetEffectFlag: true, ClearEffectFlag: false }, (isSet) => (_, effect, flag: number) => {
        const state = MAGIC_EFFECT.of(effect);
        state.flags = isSet ? state.flags | flag : state.flags & ~flag;
      }),
      GetCastingType: (_, effect) => castType.numberOf(effect.as(EFFECT_RECORD)?.castType ?? 'fireAndForget'),
    }),
    // A reference answers only with what a script or the player has put on it, never with its base's.
    ...methods(['Armor', 'Weapon', 'ObjectReference', 'Form'], getters(ENCHANTED, { GetEnchantment: 'enchantment' })),
    ...methods(['Armor', 'Weapon', 'Form'], {
      SetEnchantment: (_, item, enchantment) =>
        mayBe(item, 'Armor', 'Weapon', 'Explosion') && ENCHANTED.set(item, { enchantment }),
    }),
    ...methods('ObjectReference', {
      SetEnchantment: (_, self, enchantment) =>
        mayBe(baseOf(self), 'Armor', 'Weapon') && ENCHANTED.set(self, { enchantment }),
    }),
  ],
};
