// The small records that scripts lean on.

import { type Group, group, type Shorthand } from '../schema/group';
import type { Derived, Json, Plain } from '../schema/json';
import { brief, countOf, list } from '../schema/lists';
import { link, only, optional, repeated, required, sinceFallout4, skyrim, when, writtenIf } from '../schema/members';
import { derived, described, type Notation, type Parsing, withDefault } from '../schema/notation';
import { flags, struct, unused } from '../schema/parts';
import { type RecordType, type RecordValues, record } from '../schema/record-type';
import {
  bits,
  bool,
  choice,
  code,
  colour,
  depending,
  f32,
  form,
  i32,
  listOf,
  packed,
  shownText,
  text,
  u8,
  u16,
  u32,
} from '../schema/value-types';
import { CONDITIONS, type Conditions, countedConditions } from './conditions';
import { place } from './packages';
import {
  BOUNDS,
  DESCRIPTION,
  type Described,
  EVERY_GAME,
  ITEM_OWNER,
  KEYWORDS,
  type Link,
  MODEL,
  NAME,
  type Named,
  type Text,
} from './shared';

const KEYWORD_COLOUR = required('CNAM', { colour: withDefault(colour, '#ffffff') });
const KEYWORD_EXTRAS = sinceFallout4(optional('DNAM', { notes: text }), required('TNAM', { type: u32 }));

export const KEYWORD: RecordType = record(
  'KYWD',
  'keywords',
  { games: EVERY_GAME },
  KEYWORD_COLOUR,
  KEYWORD_EXTRAS,
  only(['starfield'], required('FNAM', { flags: bits(u32) })),
  sinceFallout4(link('DATA', 'attractionRule'), NAME, optional('NNAM', { displayName: text })),
);

export const LOCATION_REF_TYPE: RecordType = record(
  'LCRT',
  'locationRefTypes',
  {},
  KEYWORD_COLOUR,
  sinceFallout4(optional('TNAM', { type: u32 })),
);

export interface Global extends RecordValues {
  readonly type: 'float' | 'short' | 'long' | 'bool' | number;
  readonly value: number;
  /** It is kept out of saves, and scripts cannot set it. */
  readonly constant: boolean;
}

const GLOBAL_TYPE = required('FNAM', {
  type: withDefault(choice(u8, { float: 0x66, short: 0x73, long: 0x6c, bool: 0x62 }), 'float'),
});

export const GLOBAL: RecordType<Global> = record(
  'GLOB',
  'globals',
  {
    games: EVERY_GAME,
    header: { constant: 0x40 },
    check(json: Json, { type, value }: Global, { isUnpacked }: Parsing) {
      if (type === 'float' || Number.isInteger(value) || isUnpacked) return;
      json.get('value')?.report(`a ${type} holds whole numbers; make its type float`);
    },
  },
  skyrim(GLOBAL_TYPE),
  only(
    ['fallout4'],
    writtenIf(({ type }: Global) => type !== 'float', GLOBAL_TYPE),
  ),
  only(
    ['starfield'],
    writtenIf(() => false, GLOBAL_TYPE),
  ),
  required('FLTV', { value: described(f32, 'Its value in a new game.') }),
);

export interface GameSetting extends RecordValues {
  readonly value: number | boolean | Text;
}

/** The first letter of a setting's name is its type. */
export const GAME_SETTING: RecordType<GameSetting> = record(
  'GMST',
  'gameSettings',
  { games: EVERY_GAME },
  required('DATA', {
    value: depending({ i: i32, f: f32, s: shownText(), b: bool(u32) }, ({ editorId }: GameSetting) => {
      return (['f', 's', 'b'] as const).find((letter) => editorId?.toLowerCase().startsWith(letter)) ?? 'i';
    }),
  }),
);

export interface FormList extends RecordValues {
  readonly forms: readonly Link[];
}

export const FORM_LIST: RecordType<FormList> = record(
  'FLST',
  'formLists',
  { games: EVERY_GAME },
  sinceFallout4(NAME),
  repeated('LNAM', 'forms', form()),
  only(['starfield'], link('ANAM', 'addsTo', 'FLST')),
);

export interface Message extends RecordValues {
  readonly text: Text;
  readonly title: Text;
  readonly quest: Link;
  readonly box: boolean;
  readonly buttons: readonly ({ readonly text: Text } & Conditions)[];
}

const MOST_BUTTONS = 10;
const NOTIFICATION_SECONDS = 2;

export const MESSAGE: RecordType<Message> = record(
  'MESG',
  'messages',
  {
    games: EVERY_GAME,
    check(json: Json, { buttons }: Message, { isUnpacked }: Parsing) {
      if (buttons.length > MOST_BUTTONS && !isUnpacked)
        json.get('buttons')?.fail(`can have at most ${MOST_BUTTONS} items`);
    },
  },
  required('DESC', { text: shownText('dlstrings') }),
  optional('FULL', { title: shownText() }),
  required('INAM', { icon: form() }),
  link('QNAM', 'quest', 'QUST'),
  required('DNAM', flags('flags', u32, { box: [0x1, ({ buttons }: Message) => buttons.length > 0], autoDisplay: 0x2 })),
  writtenIf(({ box }: Message) => !box, required('TNAM', { seconds: withDefault(u32, NOTIFICATION_SECONDS) })),
  sinceFallout4(
    optional('SNAM', { movie: text }),
    only(['starfield'], optional('BNAM', { backOutButton: i32 })),
    optional('NNAM', { shortTitle: shownText() }),
  ),

  list('buttons', group(required('ITXT', { text: shownText() }), CONDITIONS).with({ shorthand: brief('text') })),
);

export const REACTIONS = ['neutral', 'enemy', 'ally', 'friend'] as const;

export interface Faction extends RecordValues, Named {
  readonly flags: number;
  readonly relations: readonly {
    readonly faction: Link;
    readonly modifier: number;
    readonly reaction: (typeof REACTIONS)[number] | number;
  }[];
  readonly ranks: readonly { readonly rank: number; readonly title: Text; readonly femaleTitle: Text }[];
  readonly tracksCrime: boolean;
  readonly vendor: boolean;
  readonly vendorList: Link;
  readonly vendorContainer: Link;
}

const RELATION = group(
  required('XNAM', { faction: form('FACT', 'RACE'), modifier: i32, reaction: choice(u32, REACTIONS) }),
);
const RELATION_LIST = listOf(RELATION);
/** Each other faction with its reaction. A list says more. */
const relations: Notation<readonly unknown[]> = {
  ...(RELATION_LIST as Notation<readonly unknown[]>),
  description: 'How its members treat those of other factions.',
  show(all, at) {
    const shown = RELATION_LIST.show(all as never, at) as Map<string, Plain>[];
    const table = new Map(shown.map((one) => [one.get('faction') as string, one.get('reaction') ?? 'neutral']));
    const isPlain = shown.every((one) => one.has('faction') && one.size === (one.has('reaction') ? 2 : 1));
    return isPlain && table.size === shown.length ? table : shown;
  },
  parse(json, at) {
    const pair = (faction: Json, reaction: Json): Derived =>
      new Map([
        ['faction', faction],
        ['reaction', reaction],
      ]);
    const items = json.type === 'array' ? json : json.derive(json.asTable().map(({ key, value }) => pair(key, value)));
    return RELATION_LIST.parse(items, at);
  },
  schema: (at) => ({
    ...RELATION_LIST.schema(at),
    type: ['object', 'array'],
    additionalProperties: { enum: REACTIONS },
  }),
};
const rankTitle: Shorthand = brief('title');

export const FACTION: RecordType<Faction> = record(
  'FACT',
  'factions',
  {},
  NAME,
  list('relations', RELATION, relations),
  required(
    'DATA',
    flags('flags', u32, {
      hidden: 0x1,
      specialCombat: 0x2,
      tracksCrime: 0x40,
      ignoresMurder: 0x80,
      ignoresAssault: 0x100,
      ignoresStealing: 0x200,
      ignoresTrespass: 0x400,
      ignoresCrimesAgainstMembers: 0x800,
      usesDefaultBounties: 0x1000,
      ignoresPickpocketing: 0x2000,
      vendor: 0x4000,
      canOwn: 0x8000,
      ignoresWerewolves: 0x10000,
    }),
  ),
  link('JAIL', 'jailMarker', 'REFR'),
  link('WAIT', 'followerWaitMarker', 'REFR'),
  link('STOL', 'stolenGoodsContainer', 'REFR'),
  link('PLCN', 'prisonerContainer', 'REFR'),
  link('CRGR', 'crimeGroup', 'FLST'),
  link('JOUT', 'jailOutfit', 'OTFT'),
  // A new faction in the Creation Kit arrests, and attacks on sight, for crimes that it does not track.
  required(
    'CRVA',
    { arrests: withDefault(bool(u8), true), attacksOnSight: withDefault(bool(u8), true) },
    { murderBounty: u16, assaultBounty: u16, trespassBounty: u16, pickpocketBounty: u16 },
    unused(2),
    { stealMultiplier: f32, escapeBounty: u16, werewolfBounty: u16 },
  ),
  list(
    'ranks',
    group(
      required('RNAM', { rank: derived(u32, (_, { index }) => index) }),
      optional('MNAM', { title: shownText() }),
      optional('FNAM', { femaleTitle: shownText() }),
      optional('INAM', { insignia: text }),
    ).with({ shorthand: rankTitle }),
  ),
  link('VEND', 'vendorList', 'FLST'),
  link('VENC', 'vendorContainer', 'REFR'),
  skyrim(
    required(
      'VENV',
      { opens: u16, closes: u16, radius: u16 },
      unused(2),
      { buysStolen: bool(u8), excludesList: bool(u8) },
      unused(2),
    ),
  ),
  sinceFallout4(
    required(
      'VENV',
      { opens: u16, closes: withDefault(u16, 24), radius: u16 },
      unused(2),
      { buysStolen: withDefault(bool(u8), true), excludesList: bool(u8), buysUnstolen: withDefault(bool(u8), true) },
      unused(1),
    ),
  ),
  skyrim(optional('PLVD', { vendorPlace: place })),
  sinceFallout4(optional('PLVD', { vendorPlace: place, collectionIndex: u32 })),
  countedConditions(),
);

export interface LeveledList extends RecordValues {
  readonly chanceNone: number;
  readonly chanceGlobal: Link;
  readonly allLevels: boolean;
  readonly eachItem: boolean;
  readonly useAll: boolean;
  readonly entries: readonly {
    readonly level: number;
    readonly form: Link;
    readonly count: number;
    readonly chanceNone: number;
    readonly conditions?: Conditions['conditions'];
  }[];
  /** Only Starfield's lists and their entries have any. */
  readonly conditions?: Conditions['conditions'];
}

const ENTRY_START = [{ level: withDefault(u16, 1) }, unused(2), { form: form(), count: withDefault(u16, 1) }] as const;
export const LEVELED_ENTRY: Group<LeveledList['entries'][number]> = group(
  skyrim(required('LVLO', ...ENTRY_START, unused(2))),
  sinceFallout4(required('LVLO', ...ENTRY_START, { chanceNone: u8 }, unused(1))),
  ITEM_OWNER,
  only(['starfield'], CONDITIONS),
).with({ name: 'leveledEntry', shorthand: brief('form') });

function leveledList(signature: string, table: string): RecordType<LeveledList> {
  return record(
    signature,
    table,
    {},
    BOUNDS,
    required('LVLD', { chanceNone: u8 }),
    sinceFallout4(required('LVLM', { mostItems: u8 })),
    required('LVLF', flags('flags', u8, { allLevels: 0x1, eachItem: 0x2, useAll: 0x4, specialLoot: 0x8 })),
    link('LVLG', 'chanceGlobal', 'GLOB'),
    countOf('entries', 'LLCT', u8),
    list('entries', LEVELED_ENTRY),
    sinceFallout4(
      optional('LLKC', { keywordChances: packed(struct({ keyword: form('KYWD'), chance: u32 })) }),
      link('LVSG', 'epicLootGlobal', 'GLOB'),
      optional('ONAM', { name: shownText() }),
    ),
    MODEL,
  );
}

export const LEVELED_ITEM: RecordType<LeveledList> = leveledList('LVLI', 'leveledItems');
export const LEVELED_ACTOR: RecordType<LeveledList> = leveledList('LVLN', 'leveledActors');
export const LEVELED_SPELL: RecordType<LeveledList> = leveledList('LVSP', 'leveledSpells');

export interface ActorValueInfo extends RecordValues, Named, Described {
  /** Fallout 4's. */
  readonly startingValue: number;
  /** Skyrim's: the multiplier and the offset of a skill's use, and those of its improvement. */
  readonly skillCurve: readonly number[];
}

export const ACTOR_VALUE: RecordType<ActorValueInfo> = record(
  'AVIF',
  'actorValues',
  { games: EVERY_GAME },
  sinceFallout4(optional('DURL', { durationLabel: text })),
  NAME,
  only(['skyrim', 'fallout4'], DESCRIPTION),
  only(['starfield'], optional('NLDT', { notes: text })),
  optional('ANAM', { abbreviation: shownText() }),
  sinceFallout4(
    optional('NAM0', { startingValue: f32 }),
    optional('AVFL', { flags: bits(u32) }),
    optional('NAM1', { type: u32 }),
    optional('NAM2', { least: f32 }),
    optional('NAM3', { most: f32 }),
  ),
  skyrim(
    optional('CNAM', { category: u32 }),
    optional('AVSK', { skillCurve: packed(f32) }),
    list(
      'perkTree',
      group(
        required('PNAM', { perk: form('PERK') }),
        required('FNAM', { flags: bits(u32) }),
        required('XNAM', { column: u32 }),
        required('YNAM', { row: u32 }),
        required('HNAM', { x: f32 }),
        required('VNAM', { y: f32 }),
        required('SNAM', { skill: form('AVIF') }),
        repeated('CNAM', 'leadsTo', u32),
        required('INAM', { index: u32 }),
      ),
    ),
  ),
);

/** The Creation Kit puts a copy of this one record into many a plugin. */
export const DEFAULT_OBJECTS: RecordType = record(
  'DOBJ',
  'defaultObjectLists',
  {},
  required('DNAM', { objects: packed(struct({ use: code, form: form() })) }),
);

export const DEFAULT_OBJECT: RecordType<RecordValues & { readonly form: Link }> = record(
  'DFOB',
  'defaultObjects',
  { games: ['fallout4'] },
  link('DATA', 'form'),
);

export const EQUIP_SLOT: RecordType<RecordValues & { readonly parents: readonly Link[] }> = record(
  'EQUP',
  'equipSlots',
  {},
  optional('PNAM', { parents: packed(form('EQUP')) }),
  required('DATA', { flags: bits(u32) }),
);

const STARFIELD_ONLY = { games: ['starfield'] } as const;

export const CONDITION_FORM: RecordType<RecordValues & Conditions & { readonly quest: Link }> = record(
  'CNDF',
  'conditionForms',
  STARFIELD_ONLY,
  CONDITIONS,
  link('QNAM', 'quest', 'QUST'),
  link('PNAM', 'package', 'PACK'),
);

export const GAMEPLAY_OPTION: RecordType<RecordValues & { readonly value: number | boolean }> = record(
  'GPOF',
  'gameplayOptions',
  STARFIELD_ONLY,
  optional('NNAM', { name: shownText() }),
  optional('DNAM', { description: shownText() }),
  required('TNAM', { type: choice(u8, ['switch', 'list']) }),
  when(
    'type',
    ['switch'],
    required('VNAM', { value: bool(u8) }),
    required('WNAM', { defaultValue: bool(u8) }),
    optional('GPOD'),
  ),
  when(
    'type',
    ['list'],
    required('VNAM', { value: f32 }),
    required('WNAM', { defaultValue: f32 }),
    required('GPOD', { least: f32, most: f32, step: f32 }),
  ),
  list(
    'choices',
    group(
      required('VOVS', { text: shownText() }),
      required('VORV', { value: f32 }),
      required('RESN', { rewardName: shownText() }),
      required('VORN', { reward: f32 }),
    ),
  ),
  KEYWORDS,
);

export const GAMEPLAY_OPTION_GROUP: RecordType = record(
  'GPOG',
  'gameplayOptionGroups',
  STARFIELD_ONLY,
  optional('NNAM', { name: shownText() }),
  required('BNAM', { holdsOptions: bool(u8) }),
  optional('GOGL', { members: packed(form('GPOF', 'GPOG')) }),
);
