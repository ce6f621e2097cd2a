// Locations, worldspaces and cells, and the references that are placed in them.

import { group } from '../schema/group';
import { list, nested } from '../schema/lists';
import { link, type Members, optional, repeated, required, sinceFallout4, skyrim, together } from '../schema/members';
import { derived, described, withDefault } from '../schema/notation';
import { flags, struct, unused } from '../schema/parts';
import { type RecordType, type RecordValues, record } from '../schema/record-type';
import {
  bits,
  bool,
  choice,
  colour,
  counted,
  countedBy,
  degrees,
  f32,
  fixed,
  form,
  i8,
  i16,
  i32,
  packed,
  present,
  text,
  u8,
  u16,
  u32,
  vector,
} from '../schema/value-types';
import { TOPICS } from './packages';
import type { Scripted } from './scripts';
import {
  EDITOR_COLOUR,
  EVERY_GAME,
  KEYWORDS,
  type Link,
  MODEL,
  NAME,
  type Named,
  OLD_SCRIPT,
  SCRIPTS,
  type WithKeywords,
} from './shared';

/** A plugin lists what is in a location three ways: as its master has it, and what it adds to that and removes. */
export interface Location extends RecordValues, Named, WithKeywords {
  readonly parent: Link;
  readonly uniqueActors: readonly { readonly base: Link; readonly reference: Link }[];
  readonly addedUniqueActors: Location['uniqueActors'];
  readonly typedReferences: readonly { readonly type: Link; readonly reference: Link }[];
  readonly addedTypedReferences: Location['typedReferences'];
  readonly marker: Link;
}

const SPOT = { reference: form(), space: form('WRLD', 'CELL'), y: i16, x: i16 };
const persistents = packed(struct(SPOT));
const uniqueActors = packed(struct({ base: form('NPC_'), reference: form(), location: form('LCTN') }));
const typedReferences = packed(struct({ type: form('LCRT') }, SPOT));
const cellsOfWorld = struct({ world: form('WRLD'), cells: packed(fixed(2, i16)) });
const enableParents = packed(struct({ reference: form(), parent: form(), flags: bits(u8) }, unused(3)));
const forms = packed(form());

export const LOCATION: RecordType<Location> = record(
  'LCTN',
  'locations',
  {},
  optional('ACPR', { addedPersistents: persistents }),
  optional('LCPR', { persistents }),
  optional('RCPR', { removedPersistents: forms }),
  optional('ACUN', { addedUniqueActors: uniqueActors }),
  optional('LCUN', { uniqueActors }),
  optional('RCUN', { removedUniqueActors: forms }),
  optional('ACSR', { addedTypedReferences: typedReferences }),
  optional('LCSR', { typedReferences }),
  optional('RCSR', { removedTypedReferences: forms }),
  repeated('ACEC', 'addedCells', cellsOfWorld),
  repeated('LCEC', 'cells', cellsOfWorld),
  repeated('RCEC', 'removedCells', cellsOfWorld),
  optional('ACID', { addedDisabled: forms }),
  optional('LCID', { disabled: forms }),
  optional('ACEP', { addedEnableParents: enableParents }),
  optional('LCEP', { enableParents }),
  NAME,
  KEYWORDS,
  link('PNAM', 'parent', 'LCTN'),
  link('NAM1', 'music', 'MUSC'),
  link('FNAM', 'unreportedCrimeFaction', 'FACT'),
  link('MNAM', 'marker'),
  optional('RNAM', { radius: f32 }),
  skyrim(link('NAM0', 'horseMarker')),
  sinceFallout4(optional('ANAM', { actorFade: f32 })),
  EDITOR_COLOUR,
);

export interface Owned {
  readonly owner: Link;
  readonly ownerRank: number;
}
const OWNER: Members<Owned> = together(
  skyrim(link('XOWN', 'owner')),
  sinceFallout4(optional('XOWN', { owner: form() }, unused(4), { noCrime: bool(u8) }, unused(3))),
  optional('XRNK', { ownerRank: i32 }),
);

export interface Cell extends RecordValues, Named, Owned {
  /** It is the cell of a worldspace that holds its persistent references. */
  readonly persistent: boolean;
  readonly interior: boolean;
  readonly public: boolean;
  /** Of an exterior. */
  readonly grid: { readonly x: number; readonly y: number } | undefined;
  readonly waterHeight: number;
  readonly regions: readonly Link[];
  readonly location: Link;
  readonly encounterZone: Link;
}

const LIGHTING_START = [
  { ambient: colour, directional: colour, fogNearColour: colour, fogNear: f32, fogFar: f32 },
  { rotationXY: i32, rotationZ: i32, directionalFade: f32, clipDistance: f32, fogPower: f32 },
  { ambientBySide: fixed(6, colour), specular: colour, fresnelPower: f32 },
  { fogFarColour: colour, fogMost: f32, fadeStart: f32, fadeEnd: f32, inherits: bits(u32) },
] as const;
const LIGHTING = group(
  skyrim(required('XCLL', ...LIGHTING_START)),
  sinceFallout4(
    required('XCLL', ...LIGHTING_START, {
      fogHeights: fixed(2, f32),
      highFogColours: fixed(2, colour),
      fogScales: packed(f32),
    }),
  ),
);
const WATER_CURRENTS = together(
  optional('XWCN', { currentsCount: u32 }),
  optional('XWCS', { oldCurrentsCount: u32 }),
  optional('XWCU', { currents: packed(fixed(4, f32)) }),
);
/** What the Creation Kit writes for a cell with the usual water. */
const NO_WATER_HEIGHT = 2 ** 128 - 2 ** 104;

export const CELL: RecordType<Cell> = record(
  'CELL',
  'cells',
  { games: EVERY_GAME, header: { persistent: 0x400, partial: 0x4000, offLimits: 0x20000, noWaiting: 0x80000 } },
  NAME,
  required(
    'DATA',
    flags('flags', u16, {
      interior: [0x1, ({ grid }: Cell) => !grid],
      hasWater: 0x2,
      allowsTravel: 0x4,
      noLodWater: 0x8,
      public: 0x20,
      handChanged: 0x40,
      showsSky: 0x80,
      usesSkyLighting: 0x100,
    }),
  ),
  nested('grid', group(required('XCLC', { x: i32, y: i32, hiddenLand: bits(u8) }, unused(3)))),
  sinceFallout4(
    optional('VISI', { visibilityDate: u16 }),
    link('RVIS', 'visibilityCell', 'CELL'),
    optional('PCMB', { combinedDate: u16 }),
  ),
  nested('lighting', LIGHTING),
  sinceFallout4(optional('CNAM', { combinedLevelXY: u8 }), optional('ZNAM', { combinedLevelZ: u8 })),
  optional('TVDT', { occlusion: packed(bits(u32)) }),
  optional('MHDT', { lowestHeight: f32, heights: packed(u8) }),
  required('LTMP', { lightingTemplate: form('LGTM') }),
  optional('LNAM', { oldInherits: bits(u32) }),
  required('XCLW', { waterHeight: withDefault(f32, NO_WATER_HEIGHT) }),
  optional('XNAM', { waterNoise: text }),
  optional('XCLR', { regions: packed(form('REGN')) }),
  link('XLCN', 'location', 'LCTN'),
  WATER_CURRENTS,
  link('XCWT', 'water', 'WATR'),
  OWNER,
  link('XILL', 'lockList'),
  sinceFallout4(optional('XILW', { outsideWorld: form('WRLD'), outsideOffset: vector })),
  optional('XWEM', { waterReflection: text }),
  link('XCCM', 'skyRegion', 'REGN'),
  link('XCAS', 'acousticSpace', 'ASPC'),
  link('XEZN', 'encounterZone', 'ECZN'),
  link('XCMO', 'music', 'MUSC'),
  link('XCIM', 'imageSpace', 'IMGS'),
  sinceFallout4(
    link('XGDR', 'godRays', 'GDRY'),
    optional('XPRI', { visibilityReferences: forms }),
    optional('XCRI', {
      meshesCount: derived(u32, ({ meshes }: { meshes: unknown[] }) => meshes.length),
      combinedCount: derived(u32, ({ combined }: { combined: unknown[] }) => combined.length * 2),
      meshes: countedBy('meshesCount', bits(u32)),
      combined: packed(struct({ reference: form(), mesh: bits(u32) })),
    }),
  ),
);

export const WORLDSPACE: RecordType<RecordValues & Named & { readonly location: Link; readonly parent: Link }> = record(
  'WRLD',
  'worldspaces',
  { games: EVERY_GAME, header: { partial: 0x4000, noWaiting: 0x80000 } },
  repeated(
    'RNAM',
    'largeReferences',
    struct({ y: i16, x: i16, references: counted(u32, struct({ reference: form(), y: i16, x: i16 })) }),
  ),
  optional('MHDT', { heightsFrom: fixed(2, i16), heightsTo: fixed(2, i16), heights: packed(fixed(4, u8)) }),
  NAME,
  optional('WCTR', { centre: fixed(2, i16) }),
  link('LTMP', 'lightingTemplate', 'LGTM'),
  link('XEZN', 'encounterZone', 'ECZN'),
  link('XLCN', 'location', 'LCTN'),
  link('WNAM', 'parent', 'WRLD'),
  optional('PNAM', { takesFromParent: bits(u16) }),
  link('CNAM', 'climate', 'CLMT'),
  link('NAM2', 'water', 'WATR'),
  link('NAM3', 'lodWater', 'WATR'),
  optional('NAM4', { lodWaterHeight: f32 }),
  optional('DNAM', { landHeight: f32, waterHeight: f32 }),
  optional('ICON', { mapImage: text }),
  MODEL,
  optional('MNAM', { mapSize: fixed(2, i32), mapCorners: fixed(4, i16), mapCamera: packed(f32) }),
  required('ONAM', { mapScale: withDefault(f32, 1), mapOffset: vector }),
  optional('NAMA', { lodMultiplier: f32 }),
  required(
    'DATA',
    flags('flags', u8, {
      small: 0x1,
      noFastTravel: 0x2,
      noLodWater: 0x8,
      noLand: 0x10,
      noSky: 0x20,
      fixedSize: 0x40,
      noGrass: 0x80,
    }),
  ),
  required('NAM0', { lowCorner: fixed(2, f32) }),
  required('NAM9', { highCorner: fixed(2, f32) }),
  link('ZNAM', 'music', 'MUSC'),
  optional('NNAM', { canopyShadow: text }),
  optional('XNAM', { waterNoise: text }),
  optional('TNAM', { lodDiffuse: text }),
  optional('UNAM', { lodNormals: text }),
  optional('XWEM', { waterReflection: text }),
  sinceFallout4(list('levelMaps', group(required('WLEV', { levels: packed(u8) })))),
  optional('OFST', { cellOffsets: packed(u32) }),
  sinceFallout4(optional('CLSZ', { cellSizes: packed(u32) })),
);

/** Its cell is the record that it stands under. */
export interface Reference extends RecordValues, Scripted, Owned {
  readonly persistent: boolean;
  readonly disabled: boolean;
  /** Only an actor's means that. */
  readonly startsDead: boolean;
  readonly base: Link;
  readonly teleport: { readonly door: Link; readonly position: readonly number[] } | undefined;
  readonly scale: number;
  readonly activateParents: readonly { readonly reference: Link; readonly delay: number }[];
  readonly location: Link;
  readonly lock: { readonly level: number; readonly key: Link } | undefined;
  readonly encounterZone: Link;
  readonly refTypes: readonly Link[];
  readonly count: number;
  readonly enableParent: Link;
  readonly oppositeOfParent: boolean;
  /** The oldest records have only the reference, which is then under `keyword`. */
  readonly links: readonly { readonly keyword: Link; readonly reference: Link }[];
  readonly openByDefault: boolean;
  readonly mapMarker: (Named & { readonly visible: boolean; readonly allowsTravel: boolean }) | undefined;
  readonly position: readonly number[];
  /** In degrees, as scripts see it. */
  readonly rotation: readonly number[];
}

const PLACEMENT = { position: vector, rotation: described(fixed(3, degrees), 'In degrees.') };
const plane = struct({ size: fixed(2, f32), position: vector, quaternion: fixed(4, f32) });

const PLACED = together(
  SCRIPTS,
  required('NAME', { base: form() }),
  optional('XMBO', { halfExtents: vector }),
  nested(
    'primitive',
    group(
      required('XPRM', {
        halfSize: vector,
        colour: fixed(4, f32),
        shape: choice(u32, ['none', 'box', 'sphere', 'plane', 'line', 'ellipsoid']),
      }),
    ),
  ),
  optional('XORD', { occluders: forms }),
  optional('XOCP', { occlusionPlane: plane }),
  optional('XPOD', { portalRooms: forms }),
  optional('XPTL', { portal: plane }),
  nested(
    'room',
    group(
      required('XRMR', { roomsCount: u8, flags: bits(u8) }, unused(2)),
      link('LNAM', 'lightingTemplate', 'LGTM'),
      link('INAM', 'imageSpace', 'IMGS'),
      repeated('XLRM', 'rooms', form()),
    ),
  ),
  optional('XMBP', { isBoundPrimitive: present }),
  optional('XRGD', { ragdoll: packed(struct({ bone: u8 }, unused(3), { position: vector, rotation: vector })) }),
  optional('XRGB', { ragdollRotation: vector }),
  optional('XRDS', { radius: f32 }),
  repeated('XPWR', 'reflectedBy', struct({ water: form(), type: bits(u32) })),
  repeated('XLTW', 'litWater', form()),
  link('XEMI', 'emittance'),
  optional('XLIG', { light: packed(f32) }),
  optional('XALP', { alphaCutoff: u8, alphaBase: u8 }),
  nested(
    'teleport',
    group(
      skyrim(required('XTEL', { door: form() }, PLACEMENT, flags('flags', u32, { noAlarm: 0x1 }))),
      sinceFallout4(
        required('XTEL', { door: form() }, PLACEMENT, flags('flags', u32, { noAlarm: 0x1 }), { through: form('CELL') }),
      ),
    ),
  ),
  link('XTNM', 'teleportName', 'MESG'),
  link('XMBR', 'multibound'),
  WATER_CURRENTS,
  optional('XCVL', { waterVelocity: vector }),
  optional('XCVR', { waterSpin: vector }),
  sinceFallout4(
    link('XASP', 'acousticRestriction'),
    optional('XATP', { isActivationPoint: present }),
    optional('XAMC', { ammoCount: u32 }),
    optional('XLKT', { linksAreTransient: present }),
    link('XLYR', 'layer', 'LAYR'),
    link('XMSP', 'materialSwap'),
    link('XRFG', 'referenceGroup', 'RFGP'),
    optional('XRDO', { radioFrequency: f32, radioWeakRange: fixed(2, f32), radioFlags: bits(u32) }),
    optional(
      'XBSD',
      { splineSlack: f32, splineThickness: f32, splineHalfSize: vector, splineIsLoose: bool(u8) },
      unused(3),
    ),
    optional('XPDD', { decalScale: fixed(2, f32) }),
  ),
  link('XSPC', 'spawnContainer'),
  optional('XAPD', { onlyParentsActivate: bool(u8) }),
  repeated('XAPR', 'activateParents', struct({ reference: form(), delay: f32 })),
  link('XLIB', 'leveledBase', 'LVLI'),
  optional('XLCM', { difficulty: choice(i32, ['easy', 'medium', 'hard', 'veryHard']) }),
  link('XMRC', 'merchantContainer'),
  link('XLCN', 'location', 'LCTN'),
  optional('XTRI', { collisionLayer: u32 }),
  nested(
    'lock',
    group(
      required(
        'XLOC',
        { level: u8 },
        unused(3),
        { key: form('KEYM') },
        flags('flags', u8, { leveled: 0x4 }),
        unused(3),
        unused(4),
        unused(4),
      ),
    ),
  ),
  link('XEZN', 'encounterZone', 'ECZN'),
  optional('XNDP', { navmesh: form('NAVM'), navmeshTriangle: i16 }, unused(2)),
  optional('XLRT', { refTypes: packed(form('LCRT')) }),
  optional('XIS2', { ignoredBySandbox: present }),
  OWNER,
  optional('XCNT', { count: withDefault(i32, 1) }),
  optional('XCHG', { charge: f32 }),
  optional('XHLP', { health: f32 }),
  sinceFallout4(optional('XHLT', { healthPercent: u32 })),
  link('XLRL', 'locationReference'),
  optional(
    'XESP',
    { enableParent: form() },
    flags('enableFlags', u8, { oppositeOfParent: 0x1, popsIn: 0x2 }),
    unused(3),
  ),
  list('links', group(required('XLKR', { keyword: form(), reference: form() }))),
  optional('XCLP', { linkColours: fixed(2, colour) }),
  list(
    'patrol',
    group(
      required('XPRD', { idleSeconds: f32 }),
      required('XPPA'),
      required('INAM', { idle: form('IDLE') }),
      OLD_SCRIPT,
      TOPICS,
    ),
  ),
  optional('XACT', { action: bits(u32) }),
  optional('XHTW', { headTrackingWeight: f32 }),
  optional('XFVC', { favorCost: f32 }),
  optional('ONAM', { openByDefault: present }),
  nested(
    'mapMarker',
    group(
      required('XMRK'),
      required('FNAM', flags('flags', u8, { visible: 0x1, allowsTravel: 0x2 })),
      NAME,
      required('TNAM', { icon: u8 }, unused(1)),
    ),
  ),
  link('XATR', 'attachedTo'),
  link('XHOR', 'horse'),
  optional('XSCL', { scale: withDefault(f32, 1) }),
  optional('XLOD', { lod: vector }),
  required('DATA', PLACEMENT),
  sinceFallout4(optional('MNAM', { comments: text })),
);

function placed(signature: string, table: string): RecordType<Reference> {
  const header = { startsDead: 0x200, persistent: 0x400, disabled: 0x800, visibleWhenDistant: 0x8000 };
  return record(signature, table, { games: EVERY_GAME, header, name: 'reference' }, PLACED);
}

export const REFERENCE: RecordType<Reference> = placed('REFR', 'references');
export const PLACED_ACTOR: RecordType<Reference> = placed('ACHR', 'actors');
export const PLACED_HAZARD: RecordType<Reference> = placed('PHZD', 'placedHazards');
export const PLACED_GRENADE: RecordType<Reference> = placed('PGRE', 'placedGrenades');

export const REFERENCES: readonly RecordType<Reference>[] = [REFERENCE, PLACED_ACTOR, PLACED_HAZARD, PLACED_GRENADE];

export const WEATHER: RecordType<
  RecordValues & {
    readonly pleasant: boolean;
    readonly cloudy: boolean;
    readonly rainy: boolean;
    readonly snowy: boolean;
  }
> = record(
  'WTHR',
  'weathers',
  {},
  required(
    'DATA',
    { windSpeed: u8 },
    unused(2),
    {
      transition: u8,
      sunGlare: u8,
      sunDamage: u8,
      rainFade: fixed(2, u8),
      thunderFade: fixed(2, u8),
      thunderFrequency: u8,
    },
    flags('flags', u8, { pleasant: 0x1, cloudy: 0x2, rainy: 0x4, snowy: 0x8 }),
  ),
);

export interface EncounterZone extends RecordValues {
  readonly owner: Link;
  readonly location: Link;
  readonly lowestLevel: number;
  readonly highestLevel: number;
}

export const ENCOUNTER_ZONE: RecordType<EncounterZone> = record(
  'ECZN',
  'encounterZones',
  {},
  required('DATA', {
    owner: form('NPC_', 'FACT'),
    location: form('LCTN'),
    ownerRank: i8,
    lowestLevel: u8,
    flags: bits(u8),
    highestLevel: u8,
  }),
);
