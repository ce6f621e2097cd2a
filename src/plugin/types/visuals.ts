// What is only seen or heard. Tests read none of it; it is declared so that its text can be read, and its forms checked.

import { group } from '../schema/group';
import { list } from '../schema/lists';
import { link, type Members, optional, repeated, required, sinceFallout4, skyrim, together } from '../schema/members';
import type { ValueType } from '../schema/notation';
import { withDefault } from '../schema/notation';
import { struct, unused } from '../schema/parts';
import { type RecordType, record } from '../schema/record-type';
import {
  bits,
  bool,
  colour,
  degrees,
  f32,
  fixed,
  form,
  i8,
  i16,
  packed,
  scaled,
  text,
  u8,
  u16,
  u32,
  vector,
} from '../schema/value-types';
import { CONDITIONS } from './conditions';
import { BODY } from './items';
import { GEOMETRY } from './navigation';
import {
  BOUNDS,
  DESCRIPTION,
  DESTRUCTION,
  EDITOR_FILTER,
  FORCED_REF_TYPE,
  KEYWORDS,
  MODEL,
  model,
  NAME,
  PROPERTIES,
  SCRIPTS,
  soundLevel,
} from './shared';

const FALLOUT4_ONLY = { games: ['fallout4'] } as const;
const sound = form('SNDR');

export const STATIC: RecordType = record(
  'STAT',
  'statics',
  {},
  SCRIPTS,
  BOUNDS,
  FORCED_REF_TYPE,
  MODEL,
  PROPERTIES,
  NAME,
  skyrim(required('DNAM', { coverAngle: withDefault(f32, 90), cover: form('MATO'), isSnow: bool(u8) }, unused(3))),
  sinceFallout4(
    required('DNAM', {
      coverAngle: withDefault(f32, 90),
      cover: form('MATO'),
      leafAmplitude: withDefault(f32, 1),
      leafFrequency: withDefault(f32, 1),
    }),
  ),
  GEOMETRY,
);

export const MOVABLE_STATIC: RecordType = record(
  'MSTT',
  'movableStatics',
  {},
  SCRIPTS,
  BOUNDS,
  NAME,
  MODEL,
  DESTRUCTION,
  KEYWORDS,
  PROPERTIES,
  required('DATA', { flags: bits(u8) }),
  link('SNAM', 'loopingSound', 'SNDR'),
);

export const STATIC_COLLECTION: RecordType = record(
  'SCOL',
  'staticCollections',
  {},
  BOUNDS,
  MODEL,
  NAME,
  EDITOR_FILTER,
  list(
    'parts',
    group(
      required('ONAM', { base: form() }),
      required('DATA', { placements: packed(struct({ position: vector, rotation: fixed(3, degrees), scale: f32 })) }),
    ),
  ),
);

/** Optional fields of one type, as the name of each by its signature. */
function eachOf(type: ValueType<unknown>, names: Readonly<Record<string, string>>): Members {
  return together(...Object.entries(names).map(([signature, key]) => optional(signature, { [key]: type })));
}

export const TEXTURE_SET: RecordType = record(
  'TXST',
  'textureSets',
  {},
  BOUNDS,
  eachOf(text, { TX00: 'diffuse', TX01: 'normals' }),
  skyrim(eachOf(text, { TX02: 'environmentMask' })),
  eachOf(text, { TX03: 'glow', TX04: 'height', TX05: 'environment' }),
  sinceFallout4(eachOf(text, { TX02: 'wrinkles' })),
  eachOf(text, { TX06: 'multilayer', TX07: 'specular' }),
  optional('DODT', {
    decalWidths: fixed(2, f32),
    decalHeights: fixed(2, f32),
    decalDepth: f32,
    shininess: f32,
    parallaxScale: f32,
    parallaxPasses: u8,
    decalFlags: bits(u8),
    alphaThreshold: u16,
    decalColour: colour,
  }),
  required('DNAM', { flags: bits(u16) }),
  sinceFallout4(optional('MNAM', { material: text })),
);

export const MATERIAL_SWAP: RecordType = record(
  'MSWP',
  'materialSwaps',
  FALLOUT4_ONLY,
  optional('FNAM', { filter: text }),
  list(
    'swaps',
    group(
      required('BNAM', { from: text }),
      optional('SNAM', { to: text }),
      optional('FNAM', { filter: text }),
      optional('CNAM', { colourIndex: f32 }),
    ),
  ),
);

export const TRANSFORM: RecordType = record(
  'TRNS',
  'transforms',
  FALLOUT4_ONLY,
  required('DATA', { position: vector, rotation: fixed(3, degrees), scale: withDefault(f32, 1), zoom: fixed(2, f32) }),
);

export const ARMOR_ADDON: RecordType = record(
  'ARMA',
  'armorAddons',
  {},
  BODY,
  link('RNAM', 'race', 'RACE'),
  required(
    'DNAM',
    { priorities: fixed(2, u8), weightSliders: fixed(2, u8) },
    unused(2),
    { detectionSound: u8 },
    unused(1),
    { weaponAdjust: f32 },
  ),
  model('maleModel', 'MOD2 MO2T MO2S MO2C MO2F'),
  model('femaleModel', 'MOD3 MO3T MO3S MO3C MO3F'),
  model('maleFirstPerson', 'MOD4 MO4T MO4S MO4C MO4F'),
  model('femaleFirstPerson', 'MOD5 MO5T MO5S MO5C MO5F'),
  link('NAM0', 'maleSkin', 'TXST'),
  link('NAM1', 'femaleSkin', 'TXST'),
  link('NAM2', 'maleSkinSwaps', 'FLST'),
  link('NAM3', 'femaleSkinSwaps', 'FLST'),
  repeated('MODL', 'otherRaces', form('RACE')),
  link('SNDD', 'footsteps', 'FSTS'),
  link('ONAM', 'art', 'ARTO'),
  sinceFallout4(
    list(
      'sculpts',
      group(
        required('BSMP', { sex: u32 }),
        list('bones', group(required('BSMB', { name: text }), optional('BSMS', { scale: packed(f32) }))),
      ),
    ),
  ),
);

export const HEAD_PART: RecordType = record(
  'HDPT',
  'headParts',
  {},
  NAME,
  MODEL,
  required('DATA', { flags: bits(u8) }),
  required('PNAM', { type: u32 }),
  repeated('HNAM', 'extraParts', form('HDPT')),
  list('morphs', group(required('NAM0', { type: u32 }), required('NAM1', { file: text }))),
  link('TNAM', 'textures', 'TXST'),
  link('CNAM', 'colour', 'CLFM'),
  link('RNAM', 'races', 'FLST'),
  CONDITIONS,
);

export const COLOUR_FORM: RecordType = record(
  'CLFM',
  'colours',
  {},
  NAME,
  required('CNAM', { colour }),
  required('FNAM', { flags: bits(u32) }),
  CONDITIONS,
);

export const ART_OBJECT: RecordType = record(
  'ARTO',
  'artObjects',
  {},
  BOUNDS,
  KEYWORDS,
  MODEL,
  required('DNAM', { type: u32 }),
);

export const VISUAL_EFFECT: RecordType = record(
  'RFCT',
  'visualEffects',
  {},
  required('DATA', { art: form('ARTO'), shader: form('EFSH'), flags: bits(u32) }),
);

const FLIGHT = {
  flags: bits(u16),
  type: bits(u16),
  gravity: f32,
  speed: f32,
  range: f32,
  light: form('LIGH'),
  muzzleLight: form('LIGH'),
};
const IMPACT = {
  triggerDistance: f32,
  triggerSeconds: f32,
  explosion: form('EXPL'),
  sound,
  muzzleSeconds: f32,
  fadeSeconds: f32,
  force: f32,
  countdownSound: sound,
  disableSound: sound,
  weapon: form('WEAP'),
  coneSpread: f32,
  collisionRadius: f32,
  lifetime: f32,
  relaunchSeconds: f32,
  decal: form('TXST'),
  collisionLayer: form('COLL'),
};

export const PROJECTILE: RecordType = record(
  'PROJ',
  'projectiles',
  {},
  BOUNDS,
  NAME,
  MODEL,
  DESTRUCTION,
  skyrim(required('DATA', FLIGHT, { tracerChance: f32 }, IMPACT)),
  sinceFallout4(
    required('DATA'),
    required('DNAM', FLIGHT, IMPACT, { tracerFrequency: u8, vatsProjectile: form('PROJ') }),
  ),
  model('muzzleFlash', 'NAM1 NAM2 MODS MODC MODF'),
  required('VNAM', { soundLevel }),
);

const BLAST = {
  light: form('LIGH'),
  sounds: fixed(2, sound),
  impacts: form('IPDS'),
  places: form(),
  projectile: form('PROJ'),
  force: f32,
  damage: f32,
};
const BLAST_REACH = { radius: f32, imageSpaceRadius: f32, verticalOffset: f32, flags: bits(u32), soundLevel };

export const EXPLOSION: RecordType = record(
  'EXPL',
  'explosions',
  {},
  SCRIPTS,
  BOUNDS,
  NAME,
  MODEL,
  link('EITM', 'enchantment', 'ENCH', 'SPEL'),
  link('MNAM', 'imageSpaceModifier', 'IMAD'),
  skyrim(required('DATA', BLAST, BLAST_REACH)),
  sinceFallout4(
    required('DATA', BLAST, { innerRadius: f32 }, BLAST_REACH, {
      placedFadeSeconds: f32,
      stagger: u32,
      spawnOffset: vector,
      spawnSpread: f32,
      spawnCount: u32,
    }),
  ),
);

const HARM = {
  limit: u32,
  radius: f32,
  lifetime: f32,
  imageSpaceRadius: f32,
  interval: f32,
  flags: bits(u32),
  spell: form('SPEL', 'ENCH'),
  light: form('LIGH'),
  impacts: form('IPDS'),
  sound,
};

export const HAZARD: RecordType = record(
  'HAZD',
  'hazards',
  {},
  BOUNDS,
  NAME,
  MODEL,
  link('MNAM', 'imageSpaceModifier', 'IMAD'),
  skyrim(required('DATA', HARM)),
  sinceFallout4(required('DNAM', HARM, { fullRadius: f32, taperWeight: f32, taperCurve: f32 })),
);

/** A time, and what a value is then. */
const curve = packed(fixed(2, f32));
const colourCurve = packed(fixed(5, f32));
/** Each has a curve that multiplies it and one that adds to it. Their fields are numbered from 0 and from 0x40. */
const SCREEN_VALUES = [
  ...[
    'eyeAdaptSpeed',
    'bloomRadius',
    'bloomThreshold',
    'bloomScale',
    'leastLuminance',
    'mostLuminance',
    'sunlight',
    'sky',
  ],
  ...Array.from({ length: 9 }, (_, index) => `spare${index + 1}`),
  ...['saturation', 'brightness', 'contrast', 'spare10'],
];

export const IMAGE_SPACE_MODIFIER: RecordType = record(
  'IMAD',
  'imageSpaceModifiers',
  {},
  required(
    'DNAM',
    { animated: bool(u32), seconds: f32, keyCounts: fixed(2 * SCREEN_VALUES.length + 6, u32) },
    {
      radialBlurFlags: bits(u32),
      radialBlurCentre: fixed(2, f32),
      depthKeyCounts: fixed(3, u32),
      depthFlags: bits(u16),
    },
    unused(2),
    { laterKeyCounts: packed(u32) },
  ),
  eachOf(curve, { BNAM: 'blur', VNAM: 'doubleVision' }),
  optional('TNAM', { tint: colourCurve }),
  optional('NAM3', { fade: colourCurve }),
  eachOf(curve, {
    RNAM: 'radialBlur',
    SNAM: 'radialRampUp',
    UNAM: 'radialStart',
    NAM1: 'radialRampDown',
    NAM2: 'radialDownStart',
  }),
  eachOf(curve, { WNAM: 'depthStrength', XNAM: 'depthDistance', YNAM: 'depthRange' }),
  sinceFallout4(eachOf(curve, { NAM5: 'vignetteRadius', NAM6: 'vignetteStrength' })),
  eachOf(curve, { NAM4: 'motionBlur' }),
  ...SCREEN_VALUES.map((name, index) =>
    eachOf(curve, {
      [`${String.fromCharCode(index)}IAD`]: `${name}Multiplier`,
      [`${String.fromCharCode(0x40 + index)}IAD`]: `${name}Addend`,
    }),
  ),
);

export const EFFECT_SHADER: RecordType = record(
  'EFSH',
  'effectShaders',
  {},
  eachOf(text, {
    ICON: 'fillTexture',
    ICO2: 'particleTexture',
    NAM7: 'holesTexture',
    NAM8: 'membranePalette',
    NAM9: 'particlePalette',
  }),
  MODEL,
);

export const LOAD_SCREEN: RecordType = record(
  'LSCR',
  'loadScreens',
  {},
  DESCRIPTION,
  CONDITIONS,
  required('NNAM', { shows: form() }),
  skyrim(optional('SNAM', { scale: f32 }), optional('RNAM', { rotation: fixed(3, i16) })),
  sinceFallout4(link('TNAM', 'transform', 'TRNS')),
  optional('ONAM', { turnLimits: fixed(2, i16) }),
  skyrim(optional('XNAM', { offset: vector })),
  sinceFallout4(optional('ZNAM', { zoom: fixed(2, f32) })),
  optional('MOD2', { cameraPath: text }),
);

export const IDLE: RecordType = record(
  'IDLE',
  'idles',
  {},
  CONDITIONS,
  optional('DNAM', { behaviourGraph: text }),
  optional('ENAM', { event: text }),
  required('ANAM', { parent: form('IDLE', 'AACT'), previous: form('IDLE', 'AACT') }),
  required('DATA', { loopSeconds: fixed(2, u8), flags: bits(u8), section: u8, replayDelay: u16 }),
  sinceFallout4(optional('GNAM', { file: text })),
);

export const IDLE_MARKER: RecordType = record(
  'IDLM',
  'idleMarkers',
  {},
  BOUNDS,
  KEYWORDS,
  optional('IDLF', { flags: bits(u8) }),
  optional('IDLC', { idlesCount: u8 }),
  optional('IDLT', { seconds: f32 }),
  optional('IDLA', { idles: packed(form('IDLE')) }),
  MODEL,
);

const STANDARD_SOUND = 0x1eef540a;

export const SOUND: RecordType = record(
  'SNDR',
  'sounds',
  {},
  sinceFallout4(optional('NNAM', { notes: text })),
  required('CNAM', { type: withDefault(bits(u32), STANDARD_SOUND) }),
  link('GNAM', 'category', 'SNCT'),
  link('SNAM', 'alternateFor', 'SNDR'),
  repeated('ANAM', 'files', text),
  link('ONAM', 'outputModel', 'SOPM'),
  CONDITIONS,
  optional('LNAM', { flags: bits(u8), looping: bits(u8), sidechain: u8, rumble: u8 }),
  optional('BNAM', {
    frequencyShift: i8,
    frequencyVariance: i8,
    priority: u8,
    volumeVariance: u8,
    attenuation: scaled(u16, 100),
  }),
  sinceFallout4(repeated('DNAM', 'parts', sound)),
);

export const SOUND_MARKER: RecordType = record('SOUN', 'soundMarkers', {}, BOUNDS, link('SDSC', 'sound', 'SNDR'));

export const MUSIC: RecordType = record(
  'MUSC',
  'music',
  {},
  required('FNAM', { flags: bits(u32) }),
  required('PNAM', { priority: u16, ducking: scaled(u16, 100) }),
  required('WNAM', { fadeSeconds: f32 }),
  optional('TNAM', { tracks: packed(form('MUST')) }),
);
