// The bases of what stands in the world and cannot be carried.

import { group } from '../schema/group';
import { brief, countOf, list } from '../schema/lists';
import { link, optional, repeated, required, sinceFallout4, skyrim, together } from '../schema/members';
import { derived, withDefault } from '../schema/notation';
import { flags, struct, unused } from '../schema/parts';
import { type RecordType, type RecordValues, record } from '../schema/record-type';
import {
  bits,
  bool,
  choice,
  colour,
  degrees,
  f32,
  fixed,
  form,
  i8,
  i32,
  packed,
  shownText,
  text,
  u8,
  u16,
  u32,
  vector,
} from '../schema/value-types';
import { CONDITIONS, type Conditions, countedConditions } from './conditions';
import { GEOMETRY } from './navigation';
import { type Scripted, scripts } from './scripts';
import {
  BOUNDS,
  DESTRUCTION,
  FORCED_REF_TYPE,
  type ItemCount,
  items,
  KEYWORDS,
  type Link,
  MODEL,
  NAME,
  NATIVE_TERMINAL,
  type Named,
  OBJECT_TEMPLATE,
  PROPERTIES,
  SCRIPTS,
  type Text,
} from './shared';

const START = together(
  SCRIPTS,
  BOUNDS,
  NAME,
  MODEL,
  DESTRUCTION,
  KEYWORDS,
  PROPERTIES,
  NATIVE_TERMINAL,
  FORCED_REF_TYPE,
);
const MARKER_COLOUR = required('PNAM', { markerColour: withDefault(colour, '#cc4c33') });
const ACTIVATE_TEXT = together(
  skyrim(optional('RNAM', { activateText: shownText() })),
  sinceFallout4(optional('ATTX', { activateText: shownText() })),
);
const ACTIVATOR_FLAGS = required('FNAM', flags('flags', u16, { noDisplacement: 0x1, ignoredBySandbox: 0x2 }));
const OBJECT_HEADER = {
  header: {
    hiddenFromLocalMap: 0x200,
    hasDistantLod: 0x8000,
    randomAnimationStart: 0x10000,
    marker: 0x800000,
    obstacle: 0x2000000,
  },
};

export const ACTIVATOR: RecordType = record(
  'ACTI',
  'activators',
  OBJECT_HEADER,
  START,
  MARKER_COLOUR,
  link('SNAM', 'loopingSound', 'SNDR'),
  link('VNAM', 'activationSound', 'SNDR'),
  link('WNAM', 'water', 'WATR'),
  ACTIVATE_TEXT,
  ACTIVATOR_FLAGS,
  link('KNAM', 'interactionKeyword', 'KYWD'),
  sinceFallout4(
    optional('RADR', { radioModel: form('SOPM'), frequency: f32, volume: f32, startsOn: bool(u8), noStatic: bool(u8) }),
    countedConditions(),
    GEOMETRY,
  ),
);

export const TALKING_ACTIVATOR: RecordType<RecordValues & { readonly voice: Link }> = record(
  'TACT',
  'talkingActivators',
  OBJECT_HEADER,
  START,
  MARKER_COLOUR,
  link('SNAM', 'loopingSound', 'SNDR'),
  ACTIVATOR_FLAGS,
  link('VNAM', 'voice', 'VTYP'),
);

export interface Harvested extends RecordValues {
  readonly ingredient: Link;
  readonly harvestSound: Link;
}
const HARVEST = together(
  link('PFIG', 'ingredient'),
  link('SNAM', 'harvestSound', 'SNDR'),
  required('PFPC', { chanceBySeason: fixed(4, u8) }),
);

export const FLORA: RecordType<Harvested> = record(
  'FLOR',
  'flora',
  OBJECT_HEADER,
  START,
  MARKER_COLOUR,
  ACTIVATE_TEXT,
  ACTIVATOR_FLAGS,
  HARVEST,
);

export const TREE: RecordType<Harvested> = record(
  'TREE',
  'trees',
  OBJECT_HEADER,
  SCRIPTS,
  BOUNDS,
  MODEL,
  HARVEST,
  NAME,
  required('CNAM', { sway: fixed(12, f32) }),
);

export const DOOR: RecordType = record(
  'DOOR',
  'doors',
  OBJECT_HEADER,
  START,
  link('SNAM', 'openSound', 'SNDR'),
  link('ANAM', 'closeSound', 'SNDR'),
  link('BNAM', 'loopingSound', 'SNDR'),
  required(
    'FNAM',
    flags('flags', u8, { automatic: 0x2, hidden: 0x4, minimalUse: 0x8, sliding: 0x10, closedToSearch: 0x20 }),
  ),
  sinceFallout4(optional('ONAM', { openText: shownText() }), optional('CNAM', { closeText: shownText() })),
  repeated('TNAM', 'randomDestinations', form('CELL', 'WRLD')),
);

export const CONTAINER: RecordType<
  RecordValues & { readonly items: readonly ItemCount[]; readonly respawns: boolean }
> = record(
  'CONT',
  'containers',
  OBJECT_HEADER,
  SCRIPTS,
  BOUNDS,
  NAME,
  MODEL,
  items('items'),
  DESTRUCTION,
  required('DATA', flags('flags', u8, { soundsWithAnimation: 0x1, respawns: 0x2, showsOwner: 0x4 }), { weight: f32 }),
  KEYWORDS,
  FORCED_REF_TYPE,
  PROPERTIES,
  NATIVE_TERMINAL,
  link('SNAM', 'openSound', 'SNDR'),
  link('QNAM', 'closeSound', 'SNDR'),
  sinceFallout4(link('TNAM', 'takeAllSound', 'SNDR'), link('ONAM', 'filter', 'FLST')),
);

const MARKERS = required(
  'MNAM',
  flags('markers', u32, { blocksActivation: 0x2000000, perch: 0x4000000, mustLeaveToTalk: 0x8000000 }),
);
const MARKER_PLACES = sinceFallout4(
  optional('SNAM', {
    markerPlaces: packed(
      struct({ offset: vector, angle: degrees, keyword: form('KYWD'), entries: bits(u8) }, unused(3)),
    ),
  }),
);
const BENCHES = [
  'none',
  'crafting',
  'weapons',
  'enchanting',
  'enchantingExperiment',
  'alchemy',
  'alchemyExperiment',
  'armor',
  'powerArmor',
  'robots',
];

export const FURNITURE: RecordType<RecordValues & { readonly bench: string | number; readonly associated: Link }> =
  record(
    'FURN',
    'furniture',
    OBJECT_HEADER,
    START,
    MARKER_COLOUR,
    sinceFallout4(link('WNAM', 'water', 'WATR'), optional('ATTX', { activateText: shownText() })),
    ACTIVATOR_FLAGS,
    link('KNAM', 'interactionKeyword', 'KYWD'),
    sinceFallout4(countedConditions(), items('items')),
    MARKERS,
    skyrim(required('WBDT', { bench: choice(u8, BENCHES), benchSkill: withDefault(i8, -1) })),
    sinceFallout4(required('WBDT', { bench: choice(u8, BENCHES) })),
    link('NAM1', 'associated'),
    list(
      'markerSettings',
      group(
        required('ENAM', { marker: i32 }),
        optional('NAM0', unused(2), { closedEntries: bits(u16) }),
        link('FNMK', 'keyword', 'KYWD'),
      ),
    ),
    repeated('FNPR', 'markerEntries', struct({ posture: bits(u16), entries: bits(u16) })),
    optional('XMRK', { markerModel: text }),
    MARKER_PLACES,
    OBJECT_TEMPLATE,
    sinceFallout4(GEOMETRY),
  );

/** The trigger of its fragment is its id. */
export interface TerminalItem extends Conditions {
  readonly text: Text;
  readonly response: Text;
  readonly type: 'submenu' | 'returnToTop' | 'redraw' | 'showText' | 'showImage' | number;
  readonly id: number;
  readonly shows: Text;
  readonly submenu: Link;
}

export interface Terminal extends RecordValues, Named, Scripted {
  readonly header: Text;
  readonly welcome: Text;
  /** The first whose conditions hold is shown. */
  readonly bodies: readonly ({ readonly text: Text } & Conditions)[];
  readonly menu: readonly TerminalItem[];
}

const TERMINAL_ITEM = group(
  required('ITXT', { text: shownText() }),
  optional('RNAM', { response: shownText() }),
  required('ANAM', {
    type: derived(
      choice(u8, { submenu: 4, returnToTop: 5, redraw: 6, showText: 8, showImage: 16 }),
      ({ submenu }: TerminalItem) => (submenu ? 'submenu' : 'showText'),
    ),
  }),
  required('ITID', { id: derived(u16, (_, { index }) => index + 1) }),
  optional('UNAM', { shows: shownText() }),
  optional('VNAM', { image: text }),
  link('TNAM', 'submenu', 'TERM'),
  CONDITIONS,
);

export const TERMINAL: RecordType<Terminal> = record(
  'TERM',
  'terminals',
  { ...OBJECT_HEADER, games: ['fallout4'] },
  scripts('numbers'),
  BOUNDS,
  optional('NAM0', { header: shownText() }),
  optional('WNAM', { welcome: shownText() }),
  NAME,
  MODEL,
  KEYWORDS,
  PROPERTIES,
  MARKER_COLOUR,
  link('SNAM', 'loopingSound', 'SNDR'),
  ACTIVATOR_FLAGS,
  items('holotapes'),
  MARKERS,
  required('WBDT', { bench: choice(u8, BENCHES) }),
  optional('XMRK', { markerModel: text }),
  MARKER_PLACES,
  countOf('bodies', 'BSIZ', u32, true),
  list('bodies', group(required('BTXT', { text: shownText() }), CONDITIONS).with({ shorthand: brief('text') })),
  countOf('menu', 'ISIZ', u32),
  list('menu', TERMINAL_ITEM),
);
