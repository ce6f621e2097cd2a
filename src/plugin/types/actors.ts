import { group } from '../schema/group';
import { brief, countOf, list } from '../schema/lists';
import { link, type Members, optional, repeated, required, sinceFallout4, skyrim } from '../schema/members';
import { withDefault } from '../schema/notation';
import { flags, struct, unused } from '../schema/parts';
import { type RecordType, type RecordValues, record } from '../schema/record-type';
import {
  bits,
  bool,
  type Choice,
  choice,
  colour,
  depending,
  f32,
  fixed,
  form,
  i8,
  i16,
  i32,
  packed,
  scaled,
  shownText,
  text,
  u8,
  u16,
  u32,
} from '../schema/value-types';
import { SKILLS } from './actor-values';
import { BODY } from './items';
import type { Scripted } from './scripts';
import {
  BOUNDS,
  DESCRIPTION,
  DESTRUCTION,
  FORCED_REF_TYPE,
  type ItemCount,
  items,
  KEYWORDS,
  type Link,
  NAME,
  NATIVE_TERMINAL,
  type Named,
  OBJECT_TEMPLATE,
  PACKAGE_OVERRIDES,
  PROPERTIES,
  SCRIPTS,
  SPELLS,
  soundLevel,
  type WithKeywords,
  type WithProperties,
  type WithSpells,
} from './shared';

export interface ActorBase extends RecordValues, Named, Scripted, WithKeywords, WithSpells, WithProperties {
  readonly female: boolean;
  readonly essential: boolean;
  readonly respawns: boolean;
  readonly unique: boolean;
  readonly scalesWithPlayer: boolean;
  readonly protected: boolean;
  readonly ghost: boolean;
  readonly invulnerable: boolean;
  /** If `scalesWithPlayer`, a multiplier of the player's level. */
  readonly level: number;
  readonly lowestLevel: number;
  readonly highestLevel: number;
  /** What it takes from its template. */
  readonly templateFlags: number;
  readonly factions: readonly { readonly faction: Link; readonly rank: number }[];
  readonly deathItem: Link;
  readonly voice: Link;
  readonly template: Link;
  readonly race: Link;
  readonly skin: Link;
  readonly farSkin: Link;
  readonly perks: readonly { readonly perk: Link; readonly rank: number }[];
  readonly items: readonly ItemCount[];
  readonly attacks: readonly { readonly spell: Link }[];
  readonly aggression: string | number;
  readonly confidence: string | number;
  readonly packages: readonly Link[];
  readonly class: Link;
  /** Skyrim's, in the order of `SKILLS`. */
  readonly skills: readonly number[];
  /** What the Creation Kit worked out, or 0. */
  readonly health: number;
  readonly magicka: number;
  readonly stamina: number;
  readonly actionPoints: number;
  readonly headParts: readonly Link[];
  readonly hairColour: Link;
  readonly combatStyle: Link;
  readonly giftFilter: Link;
  readonly height: number;
  /** Skyrim's, from 0 to 100. */
  readonly bodyWeight: number;
  readonly outfit: Link;
  readonly sleepOutfit: Link;
  readonly crimeFaction: Link;
  readonly faceTextures: Link;
}

export const aggression: Choice<string> = choice(u8, ['unaggressive', 'aggressive', 'veryAggressive', 'frenzied']);
export const confidence: Choice<string> = withDefault(
  choice(u8, ['cowardly', 'cautious', 'average', 'brave', 'foolhardy']),
  'average',
);

const ACTOR_FLAGS = flags('flags', u32, {
  female: 0x1,
  essential: 0x2,
  facePreset: 0x4,
  respawns: 0x8,
  autoStats: 0x10,
  unique: 0x20,
  ignoredByStealthMeter: 0x40,
  scalesWithPlayer: 0x80,
  protected: 0x800,
  summonable: 0x4000,
  doesNotBleed: 0x10000,
  overridesBleedout: 0x40000,
  oppositeGenderAnimations: 0x80000,
  simple: 0x100000,
  ghost: 0x20000000,
  invulnerable: 0x80000000,
});
const LEVELS = {
  level: depending({ fixed: withDefault(i16, 1), scaled: withDefault(scaled(i16, 1000), 1) }, (base: ActorBase) =>
    base.scalesWithPlayer ? 'scaled' : 'fixed',
  ),
  lowestLevel: u16,
  highestLevel: u16,
};
const TEMPLATE_FLAGS = flags('templateFlags', u16, {
  inheritsTraits: 0x1,
  inheritsStats: 0x2,
  inheritsFactions: 0x4,
  inheritsSpells: 0x8,
  inheritsAi: 0x10,
  inheritsPackages: 0x20,
  inheritsModel: 0x40,
  inheritsBaseData: 0x80,
  inheritsItems: 0x100,
  inheritsScripts: 0x200,
  inheritsDefaultPackages: 0x400,
  inheritsAttacks: 0x800,
  inheritsKeywords: 0x1000,
});
const DISPOSITION = { disposition: withDefault(i16, 35) };
const TEMPER = [
  { aggression, confidence, energy: withDefault(u8, 50) },
  { morality: choice(u8, ['anyCrime', 'violenceAgainstEnemies', 'propertyCrime', 'noCrime']), mood: u8 },
  { assistance: choice(u8, ['nobody', 'allies', 'friendsAndAllies']), hasAggroRadius: bool(u8) },
  unused(1),
  { warnRadius: u32, warnOrAttackRadius: u32, attackRadius: u32 },
] as const;
const MEMBERSHIP = { faction: form('FACT'), rank: i8 };
const PERK_RANK = { perk: form('PERK'), rank: withDefault(u8, 1) };

const ATTACKS: Members<Pick<ActorBase, 'attacks'>> = list(
  'attacks',
  group(
    required('ATKD', {
      damageMultiplier: f32,
      chance: f32,
      spell: form(),
      flags: bits(u32),
      angle: f32,
      strikeAngle: f32,
      stagger: f32,
      type: form(),
      knockdown: f32,
      recoverySeconds: f32,
      staminaMultiplier: f32,
    }),
    optional('ATKE', { event: text }),
  ).with({ name: 'attack' }),
);

export const ACTOR_BASE: RecordType<ActorBase> = record(
  'NPC_',
  'npcs',
  {},
  SCRIPTS,
  BOUNDS,
  skyrim(
    required(
      'ACBS',
      ACTOR_FLAGS,
      { magickaOffset: i16, staminaOffset: i16 },
      LEVELS,
      { speed: withDefault(u16, 100) },
      DISPOSITION,
      TEMPLATE_FLAGS,
      { healthOffset: i16, bleedout: u16 },
    ),
  ),
  sinceFallout4(
    required(
      'ACBS',
      ACTOR_FLAGS,
      { experienceOffset: i16 },
      LEVELS,
      DISPOSITION,
      TEMPLATE_FLAGS,
      { bleedout: u16 },
      unused(2),
    ),
  ),
  list(
    'factions',
    group(skyrim(required('SNAM', MEMBERSHIP, unused(3))), sinceFallout4(required('SNAM', MEMBERSHIP))).with({
      shorthand: brief('faction'),
    }),
  ),
  link('INAM', 'deathItem', 'LVLI'),
  link('VTCK', 'voice', 'VTYP'),
  link('TPLT', 'template', 'NPC_', 'LVLN'),
  sinceFallout4(
    link('LTPT', 'legendaryTemplate', 'NPC_', 'LVLN'),
    link('LTPC', 'legendaryChance', 'GLOB'),
    optional('TPTA', { templates: packed(form('NPC_', 'LVLN')) }),
  ),
  required('RNAM', { race: form('RACE') }),
  SPELLS,
  DESTRUCTION,
  link('WNAM', 'skin', 'ARMO'),
  link('ANAM', 'farSkin', 'ARMO'),
  link('ATKR', 'attackRace', 'RACE'),
  ATTACKS,
  PACKAGE_OVERRIDES,
  sinceFallout4(link('FCPL', 'commandPackages', 'FLST'), link('RCLR', 'elevatorPackages', 'FLST')),
  countOf('perks', 'PRKZ', u32),
  list(
    'perks',
    group(skyrim(required('PRKR', PERK_RANK, unused(3))), sinceFallout4(required('PRKR', PERK_RANK))).with({
      shorthand: brief('perk'),
    }),
  ),
  PROPERTIES,
  FORCED_REF_TYPE,
  NATIVE_TERMINAL,
  items('items'),
  skyrim(required('AIDT', ...TEMPER)),
  sinceFallout4(required('AIDT', ...TEMPER, { noSlowApproach: u8 }, unused(3))),
  repeated('PKID', 'packages', form('PACK')),
  KEYWORDS,
  OBJECT_TEMPLATE,
  required('CNAM', { class: form('CLAS') }),
  NAME,
  optional('SHRT', { shortName: shownText() }),
  required('DATA'),
  skyrim(
    required(
      'DNAM',
      {
        skills: fixed(SKILLS.length, u8),
        skillOffsets: fixed(SKILLS.length, u8),
        health: u16,
        magicka: u16,
        stamina: u16,
      },
      unused(2),
      { farDistance: f32, gearedUpWeapons: withDefault(u8, 1) },
      unused(3),
    ),
  ),
  sinceFallout4(
    required(
      'DNAM',
      { health: u16, actionPoints: u16, farDistance: u16, gearedUpWeapons: withDefault(u8, 1) },
      unused(1),
    ),
  ),
  repeated('PNAM', 'headParts', form('HDPT')),
  link('HCLF', 'hairColour', 'CLFM'),
  sinceFallout4(link('BCLF', 'beardColour', 'CLFM')),
  link('ZNAM', 'combatStyle', 'CSTY'),
  link('GNAM', 'giftFilter', 'FLST'),
  required('NAM5', { impactMaterial: withDefault(u16, 255) }),
  required('NAM6', { height: withDefault(f32, 1) }),
  skyrim(required('NAM7', { bodyWeight: withDefault(f32, 50) })),
  sinceFallout4(
    required('NAM4', { greatestHeight: withDefault(f32, 1) }),
    optional('MWGT', { thin: f32, muscular: f32, fat: f32 }),
  ),
  required('NAM8', { soundLevel }),
  link('CSCR', 'soundsFrom', 'NPC_'),
  sinceFallout4(link('PFRN', 'powerArmorStand', 'FURN')),
  link('DOFT', 'outfit', 'OTFT'),
  link('SOFT', 'sleepOutfit', 'OTFT'),
  link('DPLT', 'defaultPackages', 'FLST'),
  link('CRIF', 'crimeFaction', 'FACT'),
  link('FTST', 'faceTextures', 'TXST'),
  optional('QNAM', { skinTone: packed(f32) }),
  skyrim(
    optional('NAM9', { faceMorphs: packed(f32) }),
    optional('NAMA', { faceParts: fixed(4, i32) }),
    list(
      'tints',
      group(
        required('TINI', { index: u16 }),
        optional('TINC', { colour }),
        optional('TINV', { percent: u32 }),
        optional('TIAS', { preset: i16 }),
      ),
    ),
  ),
  sinceFallout4(
    optional('MSDK', { morphKeys: packed(bits(u32)) }),
    optional('MSDV', { morphValues: packed(f32) }),
    list(
      'tints',
      group(required('TETI', { type: u16, index: u16 }), required('TEND', { percent: u8, colour, preset: i16 })),
    ),
    optional('MRSV', { bodyMorphs: packed(f32) }),
    list('faceMorphs', group(required('FMRI', { index: u32 }), required('FMRS', { values: packed(f32) }))),
    optional('FMIN', { morphIntensity: f32 }),
    optional('ATTX', { activateText: shownText() }),
  ),
);

export interface Race extends RecordValues, Named, WithKeywords, WithSpells {
  readonly skin: Link;
  readonly flags: number;
  readonly playable: boolean;
  readonly child: boolean;
  readonly swims: boolean;
  readonly flies: boolean;
  readonly walks: boolean;
}

const RACE_FLAGS = flags('flags', u32, { playable: 0x1, child: 0x4, swims: 0x40, flies: 0x80, walks: 0x100 });

export const RACE: RecordType<Race> = record(
  'RACE',
  'races',
  {},
  sinceFallout4(link('STCP', 'animationSounds', 'STAG')),
  NAME,
  DESCRIPTION,
  SPELLS,
  link('WNAM', 'skin', 'ARMO'),
  BODY,
  KEYWORDS,
  PROPERTIES,
  skyrim(
    required(
      'DATA',
      { skillBoosts: fixed(7, struct({ skill: i8, boost: i8 })) },
      unused(2),
      { heights: fixed(2, f32), weights: fixed(2, f32) },
      RACE_FLAGS,
      {
        health: f32,
        magicka: f32,
        stamina: f32,
        carryWeight: f32,
        mass: f32,
      },
    ),
  ),
  sinceFallout4(
    optional('APPR', { attachPoints: packed(form('KYWD')) }),
    required('DATA', { heights: fixed(2, f32), weights: fixed(6, f32) }, RACE_FLAGS),
  ),
);

export const relationshipRank: Choice<string> = withDefault(
  choice(u16, ['lover', 'ally', 'confidant', 'friend', 'acquaintance', 'rival', 'foe', 'enemy', 'archnemesis']),
  'acquaintance',
);

export interface Relationship extends RecordValues {
  readonly parent: Link;
  readonly child: Link;
  readonly rank: string | number;
  readonly association: Link;
}

const PAIR = { parent: form('NPC_'), child: form('NPC_') };
const SECRET = flags('flags', u8, { secret: 0x80 });

export const RELATIONSHIP: RecordType<Relationship> = record(
  'RELA',
  'relationships',
  {},
  required('DATA', PAIR, { rank: relationshipRank }, unused(1), SECRET, { association: form('ASTP') }),
);

export const ASSOCIATION: RecordType<RecordValues & { readonly family: boolean }> = record(
  'ASTP',
  'associations',
  {},
  optional('MPRT', { maleParent: text }),
  optional('FPRT', { femaleParent: text }),
  optional('MCHT', { maleChild: text }),
  optional('FCHT', { femaleChild: text }),
  required('DATA', flags('flags', u32, { family: 0x1 })),
);
