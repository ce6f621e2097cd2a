import { group } from '../schema/group';
import { brief, list } from '../schema/lists';
import { link, type Members, optional, repeated, required, sinceFallout4, skyrim } from '../schema/members';
import { derived, described, withDefault } from '../schema/notation';
import { flags, struct, unused } from '../schema/parts';
import { type RecordType, type RecordValues, record } from '../schema/record-type';
import { byGame, type Choice, choice, f32, form, i32, packed, shownText, u16, u32, words } from '../schema/value-types';
import { type ActorValue, actorValue } from './actor-values';
import { CONDITIONS, type Conditions } from './conditions';
import type { Scripted } from './scripts';
import {
  BOUNDS,
  DESCRIPTION,
  DESTRUCTION,
  type Described,
  EQUIP_TYPE,
  ICONS,
  ITEM_SOUNDS,
  KEYWORDS,
  type Link,
  MODEL,
  NAME,
  type Named,
  OPTIONAL_DESCRIPTION,
  SCRIPTS,
  soundLevel,
  type WithKeywords,
} from './shared';

export type CastType = 'constant' | 'fireAndForget' | 'concentration' | 'scroll';
export type Delivery = 'self' | 'contact' | 'aimed' | 'targetActor' | 'targetLocation';
export type SpellType = 'spell' | 'disease' | 'power' | 'lesserPower' | 'ability' | 'poison' | 'addiction' | 'voice';

export const castType: Choice<CastType> = choice(u32, ['constant', 'fireAndForget', 'concentration', 'scroll']);
export const delivery: Choice<Delivery> = choice(u32, ['self', 'contact', 'aimed', 'targetActor', 'targetLocation']);
export const spellType: Choice<SpellType> = choice(u32, {
  spell: 0,
  disease: 1,
  power: 2,
  lesserPower: 3,
  ability: 4,
  poison: 5,
  addiction: 10,
  voice: 11,
});

export const SKYRIM_ARCHETYPES: Choice<string> = choice(
  u32,
  words(`valueModifier script dispel cureDisease absorb dualValueModifier calm demoralize frenzy disarm commandSummoned
  invisibility light - - lock open boundWeapon summon detectLife telekinesis paralysis reanimate soulTrap turnUndead guide
  werewolfFeed cureParalysis cureAddiction curePoison concussion valueAndParts accumulateMagnitude stagger
  peakValueModifier cloak werewolf slowTime rally enhanceWeapon spawnHazard etherealize banish spawnScriptedReference
  disguise grabActor vampireLord`),
);
export const FALLOUT4_ARCHETYPES: Choice<string> = choice(
  u32,
  words(`valueModifier script dispel cureDisease absorb dualValueModifier calm demoralize frenzy disarm commandSummoned
  invisibility light darkness nightEye lock open boundWeapon summon detectLife telekinesis paralysis reanimate soulTrap
  turnUndead guide - cureParalysis cureAddiction curePoison concussion valueAndParts accumulateMagnitude stagger
  peakValueModifier cloak - slowTime rally enhanceWeapon spawnHazard etherealize banish spawnScriptedReference disguise
  damage immunity permanentReanimate jetpack chameleon`),
);

export interface MagicEffect extends RecordValues, Named, Described, Scripted, WithKeywords, Conditions {
  readonly flags: number;
  readonly hostile: boolean;
  /** What it changed is put back when it ends. */
  readonly recovers: boolean;
  readonly detrimental: boolean;
  readonly noDuration: boolean;
  readonly noRecast: boolean;
  readonly dispelsByKeyword: boolean;
  readonly survivesDeath: boolean;
  readonly baseCost: number;
  /** What its archetype works with: a cloak's spell, a summons' actor, a peak modifier's keyword. */
  readonly associated: Link;
  readonly skill: ActorValue;
  readonly resistedBy: ActorValue;
  readonly light: Link;
  readonly hitShader: Link;
  readonly enchantShader: Link;
  readonly skillLevel: number;
  readonly area: number;
  readonly castTime: number;
  readonly secondWeight: number;
  readonly archetype: string | number;
  readonly actorValue: ActorValue;
  readonly projectile: Link;
  readonly explosion: Link;
  readonly castType: CastType | number;
  readonly delivery: Delivery | number;
  readonly secondActorValue: ActorValue;
  readonly castingArt: Link;
  readonly hitArt: Link;
  readonly impacts: Link;
  readonly skillUseMultiplier: number;
  readonly enchantArt: Link;
  readonly equipAbility: Link;
  readonly imageSpaceModifier: Link;
  readonly perk: Link;
}

export const MAGIC_EFFECT: RecordType<MagicEffect> = record(
  'MGEF',
  'magicEffects',
  {},
  SCRIPTS,
  NAME,
  link('MDOB', 'menuObject'),
  KEYWORDS,
  required(
    'DATA',
    flags('flags', u32, {
      hostile: 0x1,
      recovers: 0x2,
      detrimental: 0x4,
      snapsToNavmesh: 0x8,
      noHitEvent: 0x10,
      dispelsByKeyword: 0x100,
      noDuration: 0x200,
      noMagnitude: 0x400,
      noArea: 0x800,
      effectsPersist: 0x1000,
      gory: 0x4000,
      hidden: 0x8000,
      noRecast: 0x20000,
      powerScalesMagnitude: 0x200000,
      powerScalesDuration: 0x400000,
      painless: 0x4000000,
      noHitEffect: 0x8000000,
      survivesDeath: 0x10000000,
    }),
    { baseCost: f32, associated: form(), skill: actorValue, resistedBy: actorValue },
    { counterEffectsCount: derived(u16, ({ counterEffects }: { counterEffects: unknown[] }) => counterEffects.length) },
    unused(2),
    { light: form('LIGH'), taperWeight: f32, hitShader: form('EFSH'), enchantShader: form('EFSH') },
    { skillLevel: u32, area: u32, castTime: f32, taperCurve: f32, taperDuration: f32, secondWeight: f32 },
    { archetype: byGame(SKYRIM_ARCHETYPES, FALLOUT4_ARCHETYPES), actorValue },
    { projectile: form('PROJ'), explosion: form('EXPL'), castType, delivery, secondActorValue: actorValue },
    { castingArt: form('ARTO'), hitArt: form('ARTO'), impacts: form('IPDS'), skillUseMultiplier: f32 },
    { dualCastArt: form('DUAL'), dualCastScale: withDefault(f32, 1), enchantArt: form('ARTO') },
    { hitVisuals: form('RFCT'), enchantVisuals: form('RFCT'), equipAbility: form('SPEL') },
    { imageSpaceModifier: form('IMAD'), perk: form('PERK'), soundLevel, aiScore: f32, aiDelay: f32 },
  ),
  repeated('ESCE', 'counterEffects', form('MGEF')),
  required('SNDD', {
    sounds: packed(
      struct({ when: choice(u32, ['draw', 'charge', 'ready', 'release', 'loop', 'hit']), sound: form('SNDR') }),
    ),
  }),
  required('DNAM', { description: shownText() }),
  CONDITIONS,
);

export interface Effect extends Conditions {
  readonly effect: Link;
  readonly magnitude: number;
  readonly area: number;
  /** In seconds. */
  readonly duration: number;
}

export interface WithEffects {
  readonly effects: readonly Effect[];
}

const EFFECTS: Members<WithEffects> = list(
  'effects',
  group(
    required('EFID', { effect: form('MGEF') }),
    required('EFIT', { magnitude: f32, area: u32, duration: described(u32, 'In seconds.') }),
    CONDITIONS,
  ).with({ name: 'effect', shorthand: brief('effect') }),
);

export interface Spell extends RecordValues, Named, Described, WithKeywords, WithEffects {
  readonly equipType: Link;
  readonly cost: number;
  readonly type: SpellType | number;
  readonly chargeTime: number;
  readonly castType: CastType | number;
  readonly delivery: Delivery | number;
  /** Skyrim's halves its cost. */
  readonly perk: Link;
}

/** An ability or a disease is always at work. */
const usualCast = ({ type }: Spell): CastType =>
  type === 'ability' || type === 'disease' ? 'constant' : 'fireAndForget';
const CASTING = required(
  'SPIT',
  { cost: u32 },
  flags('flags', u32, {
    manualCost: 0x1,
    startingSpell: 0x20000,
    areaIgnoresSight: 0x80000,
    ignoresResistance: 0x100000,
    noAbsorbOrReflect: 0x200000,
    noDualCastChange: 0x800000,
  }),
  {
    type: spellType,
    chargeTime: f32,
    castType: derived(castType, usualCast),
    delivery,
    castDuration: f32,
    range: f32,
    perk: form('PERK'),
  },
);

export const SPELL: RecordType<Spell> = record(
  'SPEL',
  'spells',
  {},
  BOUNDS,
  NAME,
  KEYWORDS,
  link('MDOB', 'menuObject'),
  EQUIP_TYPE,
  DESCRIPTION,
  CASTING,
  EFFECTS,
);

export const SCROLL: RecordType<Spell> = record(
  'SCRL',
  'scrolls',
  { games: ['skyrim'] },
  BOUNDS,
  NAME,
  KEYWORDS,
  link('MDOB', 'menuObject'),
  EQUIP_TYPE,
  DESCRIPTION,
  MODEL,
  DESTRUCTION,
  ITEM_SOUNDS,
  required('DATA', { value: i32, weight: f32 }),
  CASTING,
  EFFECTS,
);

export interface Enchantment extends RecordValues, Named, WithEffects {
  readonly cost: number;
  readonly castType: CastType | number;
  readonly delivery: Delivery | number;
  readonly baseEnchantment: Link;
  readonly wornRestrictions: Link;
}

export const ENCHANTMENT: RecordType<Enchantment> = record(
  'ENCH',
  'enchantments',
  {},
  BOUNDS,
  NAME,
  required(
    'ENIT',
    { cost: i32 },
    flags('flags', u32, { manualCost: 0x1, extendsOnRecast: 0x4 }),
    { castType, charge: i32, delivery, type: withDefault(choice(u32, { enchantment: 6, staff: 12 }), 'enchantment') },
    { chargeTime: f32, baseEnchantment: form('ENCH'), wornRestrictions: form('FLST') },
  ),
  EFFECTS,
);

export interface Potion extends RecordValues, Named, WithKeywords, WithEffects {
  readonly food: boolean;
  readonly medicine: boolean;
  readonly poison: boolean;
  readonly addiction: Link;
  readonly useSound: Link;
}

export const POTION: RecordType<Potion> = record(
  'ALCH',
  'potions',
  {},
  SCRIPTS,
  BOUNDS,
  NAME,
  KEYWORDS,
  skyrim(OPTIONAL_DESCRIPTION),
  MODEL,
  DESTRUCTION,
  ICONS,
  ITEM_SOUNDS,
  EQUIP_TYPE,
  sinceFallout4(link('CUSD', 'craftingSound', 'SNDR'), DESCRIPTION),
  required('DATA', { weight: f32 }),
  required(
    'ENIT',
    { value: i32 },
    flags('flags', u32, { manualValue: 0x1, food: 0x2, medicine: 0x10000, poison: 0x20000 }),
    {
      addiction: form(),
      addictionChance: f32,
      useSound: form('SNDR'),
    },
  ),
  sinceFallout4(optional('DNAM', { addictionName: shownText() })),
  EFFECTS,
);

export const INGREDIENT: RecordType<RecordValues & WithEffects & { readonly food: boolean }> = record(
  'INGR',
  'ingredients',
  {},
  SCRIPTS,
  BOUNDS,
  NAME,
  KEYWORDS,
  MODEL,
  ICONS,
  DESTRUCTION,
  EQUIP_TYPE,
  ITEM_SOUNDS,
  required('DATA', { value: i32, weight: f32 }),
  required(
    'ENIT',
    { effectsValue: i32 },
    flags('flags', u32, { manualValue: 0x1, food: 0x2, referencesPersist: 0x100 }),
  ),
  EFFECTS,
);

export interface Shout extends RecordValues, Named {
  readonly words: readonly { readonly word: Link; readonly spell: Link; readonly recoverySeconds: number }[];
}

export const SHOUT: RecordType<Shout> = record(
  'SHOU',
  'shouts',
  { games: ['skyrim'] },
  NAME,
  link('MDOB', 'menuObject'),
  EQUIP_TYPE,
  DESCRIPTION,
  repeated('SNAM', 'words', struct({ word: form('WOOP'), spell: form('SPEL'), recoverySeconds: f32 })),
);

export const WORD_OF_POWER: RecordType = record(
  'WOOP',
  'wordsOfPower',
  { games: ['skyrim'] },
  NAME,
  required('TNAM', { translation: shownText() }),
);
