import { CAST_TYPES } from '../../../plugin/magic';
import { surviving } from '../../containers';
import { type Feature, methods } from '../../feature';
import { keywordsOf } from '../../form-facts';
import { getters, tabulate } from '../../native-tables';
import type { Form, Transient } from '../../objects';
import { fieldsOf } from '../../record-fields';
import type { World } from '../../world';
import {
  ACTIVE_EFFECT,
  type ActiveEffect,
  activeEffects,
  applyMagic,
  dispel,
  dispelWhere,
  END_EFFECT,
  refreshConstantEffects,
  TICK_EFFECT,
} from '../effects';
import { unequip } from '../equipment';
import { strike } from '../hits';
import { ADDED_SPELLS, hasEffectFlag, type ItemEffect, isHostile, MAGIC_EFFECT, MAGIC_ITEM, spellsOf } from '../magic';
import { announce, required } from '../support';

const MAGIC_ITEMS = ['Spell', 'Scroll', 'Potion', 'Ingredient', 'Enchantment'];
const ON_SELF = 0;

const spell = (world: World, given: Form | null): Form => required(world, given, 'spell');
const effectsOf = (item: Form): ItemEffect[] => MAGIC_ITEM.of(item).effects;
const addedSpells = (actor: Form): Form[] => [...surviving(ADDED_SPELLS.of(actor))].filter((one) => one.is('Spell'));
const costOf = (_world: World, item: Form): number => fieldsOf(item)?.at('SPIT', 0)?.u32() ?? 0;

/** A spell that is aimed at nothing misses. One whose delivery is not known then falls on its source. */
function cast(item: Form, source: Form, caster: Form, aimedAt: Form | null): void {
  const delivery = fieldsOf(item)?.at('SPIT', 20)?.u32();
  const target = delivery === ON_SELF ? source : (aimedAt ?? (delivery === undefined ? source : null));
  announce(source, 'OnSpellCast', item);
  if (!target) return;
  const manner = [false, false, false, false];
  if (target !== source && isHostile(item))
    strike(target, { aggressor: caster, source: item, projectile: null, manner }, 0);
  applyMagic(item, target, caster);
}

function addSpell(world: World, actor: Form, given: Form | null): boolean {
  if (spellsOf(actor).has(spell(world, given))) return false;
  ADDED_SPELLS.of(actor).add(spell(world, given));
  refreshConstantEffects(actor);
  return true;
}

/** The spells of its base, its race and its aliases cannot be removed. */
function removeSpell(world: World, actor: Form, given: Form | null): boolean {
  if (!ADDED_SPELLS.of(actor).delete(spell(world, given))) return false;
  unequip(actor, spell(world, given));
  refreshConstantEffects(actor);
  return true;
}

function hasEffectKeyword(world: World, target: Form, given: Form | null): boolean {
  const keyword = required(world, given, 'keyword');
  return activeEffects(target, ({ effect }) => effect !== null && keywordsOf(effect).has(keyword)).length > 0;
}

const SIZES = { Magnitude: 'magnitude', Area: 'area', Duration: 'duration' } as const;

const sizeNatives = Object.entries(SIZES).flatMap(([name, size]) =>
  methods<Form>(
    MAGIC_ITEMS,
    {
      [`GetNthEffect${name}`]: (_, item, index: number) => effectsOf(item)[index]?.[size],
      [`SetNthEffect${name}`]: (_, item, index: number, value: number) =>
        Object.assign(effectsOf(item)[index] ?? {}, { [size]: value }),
      [`GetEffect${name}s`]: (_, item) => effectsOf(item).map((entry) => entry[size]),
    },
    'immediate',
  ),
);

const FACTS_OF_ACTIVE: Record<string, keyof ActiveEffect> = {
  GetBaseObject: 'effect',
  GetTargetActor: 'target',
  GetCasterActor: 'caster',
  GetMagnitude: 'magnitude',
  GetDuration: 'duration',
};

export const MAGIC: Feature = {
  tasks: [END_EFFECT, TICK_EFFECT],
  begin: ({ player }) => player.base?.record && refreshConstantEffects(player),
  natives: [
    ...methods<Form>('Actor', {
      AddSpell: addSpell,
      AddShout: addSpell,
      RemoveSpell: removeSpell,
      RemoveShout: removeSpell,
      HasSpell: (world, self, given: Form | null) => spellsOf(self).has(spell(world, given)),
      GetSpellCount: (_, self) => addedSpells(self).length,
      GetNthSpell: (_, self, index: number) => addedSpells(self)[index],
      DispelSpell(world, self, given: Form | null) {
        const dispelled = spell(world, given);
        return dispelWhere(self, ({ item }) => item === dispelled);
      },
      DispelAllSpells: (_, self) => dispelWhere(self, ({ isConstant }) => !isConstant),
      DoCombatSpellApply: (world, self, given: Form | null, target: Form | null) =>
        applyMagic(spell(world, given), required(world, target, 'target'), self),
      HasMagicEffect(world, self, given: Form | null) {
        const wanted = required(world, given, 'effect');
        return activeEffects(self, ({ effect }) => effect === wanted).length > 0;
      },
      HasMagicEffectWithKeyword: hasEffectKeyword,
    }),
    ...methods<Form>('ObjectReference', { HasEffectKeyword: hasEffectKeyword }),
    ...methods<Form>(['Spell', 'Scroll'], {
      Cast: (world, self, source: Form | null, target: Form | null) =>
        cast(self, required(world, source, 'source'), source as Form, target),
      RemoteCast: (world, self, source: Form | null, blamed: Form | null, target: Form | null) =>
        cast(self, required(world, source, 'source'), blamed ?? (source as Form), target),
      GetMagickaCost: costOf,
      GetEffectiveMagickaCost: costOf,
      GetCastTime: (_, self) => fieldsOf(self)?.at('SPIT', 12)?.f32(),
    }),
    ...methods<Form>(
      MAGIC_ITEMS,
      {
        IsHostile: (_, item) => isHostile(item),
        GetNumEffects: (_, item) => effectsOf(item).length,
        GetNthEffectMagicEffect: (_, item, index: number) => effectsOf(item)[index]?.effect,
        GetMagicEffects: (_, item) => effectsOf(item).map(({ effect }) => effect),
        ...getters(MAGIC_ITEM, { IsFood: 'isFood', IsPoison: 'isPoison' }),
      },
      'immediate',
    ),
    ...sizeNatives,
    ...methods<Form>(
      'MagicEffect',
      {
        IsEffectFlagSet: (_, effect, flag: number) => hasEffectFlag(effect, flag),
        ...tabulate({ SetEffectFlag: true, ClearEffectFlag: false }, (isSet) => (_, effect, flag: number) => {
          const state = MAGIC_EFFECT.of(effect);
          state.flags = isSet ? state.flags | flag : state.flags & ~flag;
        }),
        GetCastingType: (_, effect) =>
          CAST_TYPES.indexOf(effect.details('magic-effect')?.castType ?? 'fire-and-forget'),
      },
      'immediate',
    ),
    ...methods<Transient>('ActiveMagicEffect', { Dispel: (_, active) => dispel(active) }),
    // These still answer while an effect that has ended runs its last events.
    ...methods<Transient>(
      'ActiveMagicEffect',
      {
        ...tabulate(FACTS_OF_ACTIVE, (fact) => (_, active) => ACTIVE_EFFECT.of(active)[fact]),
        GetTimeElapsed: ({ machine }, active) => machine.clock.seconds('play') - ACTIVE_EFFECT.of(active).startedAt,
      },
      'immediate',
    ).map((native) => ({ ...native, allowsUnbound: true })),
  ],
};
