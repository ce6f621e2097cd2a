// What can be carried, and the recipes that make it.

import { group } from '../schema/group';
import { brief, list } from '../schema/lists';
import { link, type Members, optional, required, sinceFallout4, skyrim, together, variants } from '../schema/members';
import { described, withDefault } from '../schema/notation';
import { flags, fromVersion, struct, unused } from '../schema/parts';
import { type RecordType, type RecordValues, record } from '../schema/record-type';
import {
  bits,
  bool,
  type Choice,
  choice,
  code,
  colour,
  counted,
  depending,
  f32,
  fixed,
  form,
  i32,
  packed,
  scaled,
  shownText,
  text,
  u8,
  u16,
  u32,
} from '../schema/value-types';
import { type ActorValue, skyrimValue } from './actor-values';
import { CONDITIONS, type Conditions } from './conditions';
import {
  BOUNDS,
  DESCRIPTION,
  DESTRUCTION,
  damages,
  EDITOR_FILTER,
  EQUIP_TYPE,
  ICONS,
  ITEM_SOUNDS,
  type ItemCount,
  items,
  KEYWORDS,
  type Link,
  MOD_COUNTS,
  MOD_LISTS,
  MODEL,
  type Model,
  model,
  NAME,
  OBJECT_TEMPLATE,
  OPTIONAL_DESCRIPTION,
  PROPERTIES,
  SCRIPTS,
  soundLevel,
  type Text,
} from './shared';

export interface Carried {
  /** In gold or caps. */
  readonly value: number;
  readonly weight: number;
}

const WORTH = { value: described(i32, 'In gold or caps.'), weight: f32 };
const PLAIN_ITEM = together(SCRIPTS, BOUNDS, NAME, MODEL, ICONS, DESTRUCTION, ITEM_SOUNDS, KEYWORDS);
const FEATURED = sinceFallout4(link('FIMD', 'featuredMessage', 'MESG'));
const UNPLAYABLE = { header: { unplayable: 0x4 } };

export interface Enchanted {
  readonly enchantment: Link;
  readonly charge: number;
}
const ENCHANTED: Members<Enchanted> = together(
  link('EITM', 'enchantment', 'ENCH', 'SPEL'),
  optional('EAMT', { charge: u16 }),
);
const BLOCKING = together(link('BIDS', 'bashImpacts', 'IPDS'), link('BAMT', 'blockMaterial', 'MATT'));
const itemCounts = packed(struct({ item: form(), count: withDefault(i32, 1) }));

export const MISC_ITEM: RecordType<RecordValues & Carried & { readonly components: readonly ItemCount[] }> = record(
  'MISC',
  'miscItems',
  UNPLAYABLE,
  PLAIN_ITEM,
  FEATURED,
  required('DATA', WORTH),
  sinceFallout4(optional('CVPA', { components: itemCounts }), optional('CDIX', { componentIndexes: packed(u8) })),
);

export const KEY: RecordType<RecordValues & Carried> = record(
  'KEYM',
  'keys',
  UNPLAYABLE,
  PLAIN_ITEM,
  required('DATA', WORTH),
);

export const soul: Choice<string> = choice(u8, ['none', 'petty', 'lesser', 'common', 'greater', 'grand']);

export const SOUL_GEM: RecordType<RecordValues & Carried & Readonly<Record<'soul' | 'capacity', string | number>>> =
  record(
    'SLGM',
    'soulGems',
    { games: ['skyrim'], header: { holdsPeople: 0x20000 } },
    PLAIN_ITEM,
    required('DATA', WORTH),
    required('SOUL', { soul }),
    required('SLCP', { capacity: soul }),
    link('NAM0', 'filledGem', 'SLGM'),
  );

export const APPARATUS: RecordType<RecordValues & Carried & { readonly quality: number }> = record(
  'APPA',
  'apparatus',
  { games: ['skyrim'] },
  PLAIN_ITEM,
  required('QUAL', { quality: i32 }),
  DESCRIPTION,
  required('DATA', WORTH),
);

export interface Book extends RecordValues, Carried {
  readonly teachesSkill: boolean;
  readonly cannotBeTaken: boolean;
  readonly teachesSpell: boolean;
  readonly teachesPerk: boolean;
  /** A spell or a perk, or a skill, which in Skyrim is a name. */
  readonly teaches: ActorValue;
}

const BOOK_FLAGS = flags('flags', u8, { teachesSkill: 0x1, cannotBeTaken: 0x2, teachesSpell: 0x4, teachesPerk: 0x10 });

export const BOOK: RecordType<Book> = record(
  'BOOK',
  'books',
  {},
  SCRIPTS,
  BOUNDS,
  NAME,
  MODEL,
  ICONS,
  required('DESC', { text: shownText('dlstrings') }),
  DESTRUCTION,
  ITEM_SOUNDS,
  KEYWORDS,
  FEATURED,
  skyrim(
    required(
      'DATA',
      BOOK_FLAGS,
      { type: choice(u8, { book: 0, note: 255 }) },
      unused(2),
      {
        teaches: depending({ skill: skyrimValue, spell: form('SPEL') }, ({ teachesSpell }: Book) =>
          teachesSpell ? 'spell' : 'skill',
        ),
      },
      WORTH,
    ),
    link('INAM', 'inventoryArt', 'STAT'),
  ),
  sinceFallout4(required('DATA', WORTH), required('DNAM', BOOK_FLAGS, { teaches: form(), textOffset: fixed(2, u32) })),
  required('CNAM', { description: shownText('dlstrings') }),
  sinceFallout4(link('INAM', 'inventoryArt', 'STAT')),
);

export interface Ammo extends RecordValues, Carried {
  readonly projectile: Link;
  readonly damage: number;
  /** Skyrim's: it is not a bolt. */
  readonly arrow: boolean;
}

export const AMMO: RecordType<Ammo> = record(
  'AMMO',
  'ammo',
  UNPLAYABLE,
  BOUNDS,
  NAME,
  MODEL,
  ICONS,
  DESTRUCTION,
  ITEM_SOUNDS,
  DESCRIPTION,
  KEYWORDS,
  skyrim(
    required(
      'DATA',
      { projectile: form('PROJ') },
      flags('flags', u32, { ignoresResistance: 0x1, npcsOnly: 0x2, arrow: 0x4 }),
      { damage: f32 },
      WORTH,
    ),
  ),
  sinceFallout4(
    required('DATA', WORTH),
    required(
      'DNAM',
      { projectile: form('PROJ') },
      flags('flags', u8, { ignoresResistance: 0x1, npcsOnly: 0x2 }),
      unused(3),
      { damage: f32, health: u32 },
    ),
  ),
  optional('ONAM', { shortName: shownText() }),
  sinceFallout4(model('casing', 'NAM1 NAM2 MODS MODC MODF')),
);

export const weightClass: Choice<'light' | 'heavy' | 'clothing'> = withDefault(
  choice(u32, ['light', 'heavy', 'clothing']),
  'clothing',
);

export interface Worn {
  /** Bit 0 is slot 30. */
  readonly slots: number;
  readonly weightClass: 'light' | 'heavy' | 'clothing' | number;
}

const SLOTS = { slots: described(bits(u32), 'A bit for each slot that it takes, from slot 30.') };
/** The first Skyrim had a longer field for the same. */
export const BODY: Members<Worn> = together(
  skyrim(
    variants('bodyField', {
      new: required('BOD2', SLOTS, { weightClass }),
      old: required('BODT', SLOTS, { bodyFlags: bits(u8) }, unused(3), { weightClass }),
    }),
  ),
  sinceFallout4(required('BOD2', SLOTS)),
);

export interface Armor extends RecordValues, Carried, Worn, Enchanted {
  readonly shield: boolean;
  readonly maleModel: Model | undefined;
  readonly femaleModel: Model | undefined;
  readonly icon: Text;
  readonly messageIcon: Text;
  readonly femaleIcon: Text;
  readonly femaleMessageIcon: Text;
  readonly addons: readonly { readonly addon: Link }[];
  readonly rating: number;
  readonly template: Link;
}

const ADDON = required('MODL', { addon: form('ARMA') });

export const ARMOR: RecordType<Armor> = record(
  'ARMO',
  'armor',
  { header: { unplayable: 0x4, shield: 0x40 } },
  SCRIPTS,
  BOUNDS,
  NAME,
  ENCHANTED,
  model('maleModel', 'MOD2 MO2T MO2S MO2C MO2F'),
  ICONS,
  model('femaleModel', 'MOD4 MO4T MO4S MO4C MO4F'),
  optional('ICO2', { femaleIcon: text }),
  optional('MIC2', { femaleMessageIcon: text }),
  BODY,
  DESTRUCTION,
  ITEM_SOUNDS,
  optional('BMCT', { ragdollTemplate: text }),
  EQUIP_TYPE,
  BLOCKING,
  link('RNAM', 'race', 'RACE'),
  KEYWORDS,
  DESCRIPTION,
  sinceFallout4(link('INRD', 'namingRules', 'INNR')),
  list('addons', group(sinceFallout4(required('INDX', { index: u16 })), ADDON).with({ shorthand: brief('addon') })),
  skyrim(required('DATA', WORTH), required('DNAM', { rating: scaled(i32, 100) })),
  sinceFallout4(
    required('DATA', WORTH, { health: u32 }),
    required('FNAM', { rating: u16, addonIndex: u16, stagger: u8 }, unused(3)),
    optional('DAMA', { resistances: damages }),
  ),
  link('TNAM', 'template', 'ARMO'),
  OBJECT_TEMPLATE,
);

export const weaponType: Choice<string> = choice(u8, [
  'handToHand',
  'sword',
  'dagger',
  'axe',
  'mace',
  'greatsword',
  'battleaxe',
  'bow',
  'staff',
  'crossbow',
]);
export const fallout4WeaponType: Choice<string> = choice(u8, [
  'handToHand',
  'sword',
  'dagger',
  'axe',
  'mace',
  'greatsword',
  'battleaxe',
  'bow',
  'staff',
  'gun',
  'grenade',
  'mine',
]);

export interface Weapon extends RecordValues, Carried, Enchanted {
  readonly equipType: Link;
  readonly firstPersonObject: Link;
  readonly type: string | number;
  readonly damage: number;
  readonly speed: number;
  readonly reach: number;
  readonly leastRange: number;
  readonly mostRange: number;
  readonly skill: ActorValue;
  readonly resistedBy: ActorValue;
  readonly stagger: number;
  readonly criticalDamage: number;
  readonly criticalMultiplier: number;
  readonly criticalOnDeath: boolean;
  readonly criticalEffect: Link;
  readonly template: Link;
  /** Fallout 4's. */
  readonly ammo: Link;
}

const one = withDefault(f32, 1);
const RUMBLE = { rumbleLeft: f32, rumbleRight: f32, rumbleSeconds: f32 };
const RANGE = { leastRange: f32, mostRange: f32 };
const sound = form('SNDR');
const SPECIAL_EDITION = 44;

export const WEAPON: RecordType<Weapon> = record(
  'WEAP',
  'weapons',
  UNPLAYABLE,
  SCRIPTS,
  BOUNDS,
  NAME,
  MODEL,
  ICONS,
  ENCHANTED,
  DESTRUCTION,
  EQUIP_TYPE,
  BLOCKING,
  ITEM_SOUNDS,
  KEYWORDS,
  DESCRIPTION,
  skyrim(
    model('scope', 'MOD3 MO3T MO3S MO3C MO3F'),
    link('EFSD', 'scopeEffect', 'EFSH'),
    optional('NNAM', { node: text }),
    link('INAM', 'impacts', 'IPDS'),
    link('WNAM', 'firstPersonObject', 'STAT'),
    link('SNAM', 'attackSound', 'SNDR'),
    link('XNAM', 'attackSound2D', 'SNDR'),
    link('NAM7', 'attackLoopSound', 'SNDR'),
    link('TNAM', 'missSound', 'SNDR'),
    link('UNAM', 'idleSound', 'SNDR'),
    link('NAM9', 'equipSound', 'SNDR'),
    link('NAM8', 'unequipSound', 'SNDR'),
    required('DATA', WORTH, { damage: u16 }),
    required(
      'DNAM',
      { type: weaponType },
      unused(3),
      { speed: one, reach: one },
      flags('flags', u16, { ignoresResistance: 0x1, cannotBeDropped: 0x8, npcsOnly: 0x80 }),
      unused(2),
      { sightFieldOfView: f32 },
      unused(4),
      { vatsChance: u8, attackAnimation: withDefault(u8, 255), projectiles: withDefault(u8, 1), embeddedValue: u8 },
      RANGE,
      { onHit: u32 },
      flags('moreFlags', u32, {
        playerOnly: 0x1,
        npcsUseAmmo: 0x2,
        minorCrime: 0x10,
        fixedRange: 0x20,
        notInNormalCombat: 0x40,
        notHostile: 0x1000,
        bound: 0x2000,
      }),
      { attackMultiplier: one, fireRate: one },
      RUMBLE,
      { damageToWeapon: f32, shotsPerSecond: f32 },
      unused(4),
      { skill: skyrimValue },
      unused(8),
      { resistedBy: skyrimValue },
      unused(4),
      { stagger: f32 },
    ),
    // The Special Edition keeps the effect where a 64-bit pointer would be.
    required(
      'CRDT',
      { criticalDamage: u16 },
      unused(2),
      { criticalMultiplier: one, criticalOnDeath: bool(u8) },
      unused(3),
      fromVersion(SPECIAL_EDITION, unused(4)),
      { criticalEffect: form('SPEL') },
      fromVersion(SPECIAL_EDITION, unused(4)),
    ),
    required('VNAM', { soundLevel }),
  ),
  sinceFallout4(
    link('INRD', 'namingRules', 'INNR'),
    OBJECT_TEMPLATE,
    link('NNAM', 'embeddedMod', 'OMOD'),
    model('firstPersonModel', 'MOD4 MO4T MO4S MO4C MO4F'),
    required(
      'DNAM',
      { ammo: form('AMMO'), speed: one, reloadSpeed: one, reach: one },
      RANGE,
      { attackDelay: f32 },
      unused(4),
      { outOfRangeMultiplier: f32, onHit: u32, skill: form('AVIF'), resistedBy: form('AVIF') },
      flags('flags', u32, {
        playerOnly: 0x1,
        npcsUseAmmo: 0x2,
        minorCrime: 0x10,
        fixedRange: 0x20,
        notInNormalCombat: 0x40,
        criticalOnDeath: 0x100,
        notHostile: 0x1000,
        bound: 0x2000,
        ignoresResistance: 0x4000,
        automatic: 0x8000,
        cannotBeDropped: 0x20000,
        npcsOnly: 0x100000,
        hasScope: 0x200000,
        boltAction: 0x400000,
      }),
      { capacity: u16, type: fallout4WeaponType, secondDamage: f32, weight: f32, value: i32, damage: u16, soundLevel },
      { attackSound: sound, attackSound2D: sound, attackLoopSound: sound, missSound: sound, idleSound: sound },
      { equipSound: sound, unequipSound: sound, fastEquipSound: sound, accuracyBonus: u8, attackSeconds: f32 },
      unused(2),
      { actionPoints: f32, fullPowerSeconds: f32, leastPower: f32, stagger: u32 },
      unused(4),
    ),
    required('FNAM', { fireSeconds: f32 }, RUMBLE, {
      reloadSeconds: f32,
      boltSeconds: f32,
      sightSeconds: f32,
      projectiles: withDefault(u8, 1),
      projectile: form('PROJ'),
      rumblePattern: u32,
      rumblePeriod: u32,
    }),
    required('CRDT', { criticalMultiplier: withDefault(f32, 2), criticalCharge: one, criticalEffect: form('SPEL') }),
    link('INAM', 'impacts', 'IPDS'),
    link('LNAM', 'npcAmmo', 'LVLI'),
    link('WAMD', 'aimModel', 'AMDL'),
    link('WZMD', 'zoom', 'ZOOM'),
  ),
  link('CNAM', 'template', 'WEAP'),
  sinceFallout4(
    optional('DAMA', { damages }),
    EDITOR_FILTER,
    optional('MASE', { meleeSpeed: choice(u32, ['verySlow', 'slow', 'medium', 'fast', 'veryFast']) }),
  ),
);

const LIGHT_START = [
  { seconds: withDefault(i32, -1), radius: u32, colour },
  flags('flags', u32, { carried: 0x2, flickers: 0x8, offByDefault: 0x20, pulses: 0x80 }),
  {
    falloff: one,
    fieldOfView: withDefault(f32, 90),
    nearClip: f32,
    flickerPeriod: f32,
    flickerIntensity: f32,
    flickerMovement: f32,
  },
] as const;

export const LIGHT: RecordType<RecordValues & Carried> = record(
  'LIGH',
  'lights',
  {},
  SCRIPTS,
  BOUNDS,
  MODEL,
  KEYWORDS,
  DESTRUCTION,
  PROPERTIES,
  NAME,
  ICONS,
  skyrim(required('DATA', ...LIGHT_START, WORTH)),
  sinceFallout4(
    required('DATA', ...LIGHT_START, { constant: f32, scalar: f32, exponent: f32, godRaysNearClip: f32 }, WORTH),
  ),
  required('FNAM', { fade: one }),
  sinceFallout4(optional('NAM0', { gobo: text })),
  link('SNAM', 'sound', 'SNDR'),
  link('LNAM', 'lensFlare', 'LENS'),
  sinceFallout4(link('WGDR', 'godRays', 'GDRY')),
);

export interface Holotape extends RecordValues, Carried {
  readonly type: 'sound' | 'voice' | 'program' | 'terminal' | number;
  /** A sound, a scene or a terminal. */
  readonly plays: Link;
}

const FALLOUT4_ONLY = { games: ['fallout4'] } as const;

export const HOLOTAPE: RecordType<Holotape> = record(
  'NOTE',
  'holotapes',
  FALLOUT4_ONLY,
  PLAIN_ITEM,
  required('DNAM', { type: choice(u8, ['sound', 'voice', 'program', 'terminal']) }),
  required('DATA', WORTH),
  link('SNAM', 'plays'),
  optional('PNAM', { program: text }),
);

export const COMPONENT: RecordType<
  RecordValues & { readonly value: number; readonly scrapItem: Link; readonly scrapScalar: Link }
> = record(
  'CMPO',
  'components',
  FALLOUT4_ONLY,
  BOUNDS,
  NAME,
  link('CUSD', 'craftingSound', 'SNDR'),
  required('DATA', { value: i32 }),
  link('MNAM', 'scrapItem', 'MISC'),
  link('GNAM', 'scrapScalar', 'GLOB'),
);

export const OBJECT_MOD: RecordType<RecordValues & { readonly attachPoint: Link; readonly looseMod: Link }> = record(
  'OMOD',
  'objectMods',
  { ...FALLOUT4_ONLY, header: { legendary: 0x10, collection: 0x80 } },
  NAME,
  OPTIONAL_DESCRIPTION,
  MODEL,
  required(
    'DATA',
    MOD_COUNTS,
    unused(2),
    {
      appliesTo: code,
      mostRanks: u8,
      levelOffset: u8,
      attachPoint: form('KYWD'),
      attachPoints: counted(u32, form('KYWD')),
    },
    { oldItems: counted(u32, fixed(2, u32)) },
    MOD_LISTS,
  ),
  optional('MNAM', { targetKeywords: packed(form('KYWD')) }),
  optional('FNAM', { filterKeywords: packed(form('KYWD')) }),
  link('LNAM', 'looseMod'),
  optional('NAM1', { priority: u8 }),
  EDITOR_FILTER,
);

export interface Recipe extends RecordValues, Conditions {
  readonly parts: readonly ItemCount[];
  readonly makes: Link;
  readonly workbench: Link;
  readonly count: number;
  readonly priority: number;
}

export const RECIPE: RecordType<Recipe> = record(
  'COBJ',
  'recipes',
  {},
  skyrim(items('parts')),
  sinceFallout4(ITEM_SOUNDS, optional('FVPA', { parts: itemCounts }), OPTIONAL_DESCRIPTION),
  CONDITIONS,
  link('CNAM', 'makes'),
  optional('BNAM', { workbench: described(form('KYWD'), 'The keyword of the workbenches that offer it.') }),
  skyrim(required('NAM1', { count: withDefault(u16, 1) })),
  sinceFallout4(
    link('ANAM', 'menuArt', 'ARTO'),
    optional('FNAM', { categories: packed(form('KYWD')) }),
    required('INTV', { count: withDefault(u16, 1), priority: u16 }),
  ),
);

export const OUTFIT: RecordType<RecordValues & { readonly items: readonly Link[] }> = record(
  'OTFT',
  'outfits',
  {},
  optional('INAM', { items: packed(form()) }),
);
