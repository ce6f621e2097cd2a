import type { Fields } from './fields';
import type { CastType, Effect, MagicDetails, MagicEffectDetails, SpellType } from './model';

export const CAST_TYPES: readonly CastType[] = ['constant', 'fire-and-forget', 'concentration', 'scroll'];
const SPELL_TYPES: Readonly<Record<number, SpellType>> = {
  1: 'disease',
  2: 'power',
  3: 'lesser-power',
  4: 'ability',
  5: 'poison',
  10: 'addiction',
  11: 'voice',
};
const POTION_FLAGS = { food: 0x2, poison: 0x20000 };
export const EFFECT_FLAGS = { hostile: 0x1, recovers: 0x2, detrimental: 0x4, survivesDeath: 0x10000000 } as const;

export function readMagicItem(fields: Fields, signature: string): MagicDetails {
  const spellType = fields.at('SPIT', 8)?.u32();
  const flags = signature === 'ALCH' ? (fields.at('ENIT', 4)?.u32() ?? 0) : 0;
  return {
    kind: 'magic',
    effects: fields.runs('EFID').flatMap(readEffect),
    spellType: spellType === undefined ? undefined : (SPELL_TYPES[spellType] ?? 'spell'),
    castType: castType((signature === 'ENCH' ? fields.at('ENIT', 8) : fields.at('SPIT', 16))?.u32()),
    isFood: (flags & POTION_FLAGS.food) !== 0,
    isPoison: (flags & POTION_FLAGS.poison) !== 0,
  };
}

function readEffect(fields: Fields): Effect[] {
  const magicEffect = fields.form('EFID');
  const sizes = fields.first('EFIT');
  if (!magicEffect || !sizes) return [];
  return [
    {
      magicEffect,
      magnitude: sizes.f32(),
      area: sizes.u32(),
      duration: sizes.u32(),
      hasConditions: fields.has('CTDA'),
    },
  ];
}

export function readMagicEffect(fields: Fields): MagicEffectDetails {
  const { format, formOf } = fields.context;
  const flags = fields.at('DATA', 0)?.u32() ?? 0;
  const actorValue = fields.at('DATA', 68)?.i32() ?? -1;
  return {
    kind: 'magic-effect',
    flags,
    isHostile: (flags & EFFECT_FLAGS.hostile) !== 0,
    isDetrimental: (flags & EFFECT_FLAGS.detrimental) !== 0,
    recovers: (flags & EFFECT_FLAGS.recovers) !== 0,
    archetype: fields.at('DATA', 64)?.u32() ?? 0,
    actorValue: actorValue === -1 ? undefined : format.actorValuesAreForms ? formOf(actorValue >>> 0) : actorValue,
    castType: castType(fields.at('DATA', 80)?.u32()),
  };
}

function castType(number: number | undefined): CastType {
  return CAST_TYPES[number ?? -1] ?? 'fire-and-forget';
}
