// The kinds of record that Starfield lays out anew, or that only it has. Fields that no published plugin at hand has
// are named only where they are a plain link or text. Sounds, previews and components stay `raw`.

import { group } from '../schema/group';
import { brief, countOf, list } from '../schema/lists';
import { closer, link, optional, repeated, required, together } from '../schema/members';
import { described, withDefault } from '../schema/notation';
import { flags, struct, unused } from '../schema/parts';
import { type RecordType, type RecordValues, record } from '../schema/record-type';
import {
  bits,
  bool,
  choice,
  f32,
  fixed,
  form,
  i32,
  packed,
  shownText,
  text,
  u8,
  u16,
  u32,
} from '../schema/value-types';
import { LEVELED_ENTRY, type LeveledList } from './basics';
import { CONDITIONS, type Conditions } from './conditions';
import type { Carried, Recipe } from './items';
import { PERK_ENTRY, type PerkEntry } from './perks';
import { scripts } from './scripts';
import { DESCRIPTION, KEYWORDS, type Link, NAME, SCRIPTS } from './shared';

const OPTIONS = { games: ['starfield'] } as const;

const BOUNDS = together(
  required('OBND', { bounds: described(fixed(6, f32), 'The lowest x, y and z, and then the highest.') }),
  optional('ODTY', { dirtiness: f32 }),
);
const MODEL = together(
  optional('MODL', { modelFile: text }),
  optional('FLLD', { lightLayers: bits(u32) }),
  optional('XFLG', { modelFlags: bits(u8) }),
);
const WORKBENCH = optional('BNAM', {
  workbench: described(form('KYWD'), 'The keyword of the workbenches that offer it.'),
});
const PARTS = optional('FVPA', {
  parts: packed(struct({ item: form(), count: withDefault(i32, 1), curve: form('CURV') })),
});
const REQUIRED_PERKS = optional('RQPK', {
  requiredPerks: packed(struct({ perk: form('PERK'), rank: withDefault(u32, 1) }, unused(4))),
});
const PRODUCT = together(
  link('CNAM', 'makes'),
  required('NNAM', { count: withDefault(u16, 1) }),
  required('SNAM', { priority: f32 }),
  required('TNAM', { tier: u8 }),
);

export const STARFIELD_RECIPE: RecordType<Recipe & { readonly requiredPerks: readonly { readonly perk: Link }[] }> =
  record(
    'COBJ',
    'recipes',
    OPTIONS,
    DESCRIPTION,
    WORKBENCH,
    CONDITIONS,
    PARTS,
    REQUIRED_PERKS,
    PRODUCT,
    required('LRNM', { learnMethod: withDefault(u8, 3) }),
    required('DATA', { value: u32 }),
    link('ANAM', 'menuArt', 'ARTO'),
    link('GNAM', 'learnedFrom'),
    optional('FNAM', { categories: packed(form('KYWD')) }),
    required('RECF', { flags: bits(u32), moreFlags: bits(u32) }),
  );

export const RESEARCH_PROJECT: RecordType = record(
  'RSPJ',
  'researchProjects',
  OPTIONS,
  NAME,
  DESCRIPTION,
  WORKBENCH,
  CONDITIONS,
  PARTS,
  REQUIRED_PERKS,
  PRODUCT,
  link('KNAM', 'category', 'KYWD'),
  repeated('RNAM', 'requiredProjects', form('RSPJ')),
);

export const STARFIELD_MISC_ITEM: RecordType<RecordValues & Carried> = record(
  'MISC',
  'miscItems',
  { ...OPTIONS, header: { unplayable: 0x4 } },
  SCRIPTS,
  BOUNDS,
  NAME,
  MODEL,
  KEYWORDS,
  required('DATA', { value: described(i32, 'In credits.'), weight: f32 }),
  optional('FLAG', { flags: bits(u32) }),
  optional('NNAM', { shortName: shownText() }),
);

function leveledList(signature: string, table: string): RecordType<LeveledList> {
  return record(
    signature,
    table,
    OPTIONS,
    SCRIPTS,
    BOUNDS,
    required('LVLD', { chanceNone: f32 }),
    required('LVLM', { mostItems: u8 }),
    required('LVLF', flags('flags', u16, { allLevels: 0x1, eachItem: 0x2, useAll: 0x4 })),
    CONDITIONS,
    link('LVLG', 'chanceGlobal', 'GLOB'),
    countOf('entries', 'LLCT', u8),
    list('entries', LEVELED_ENTRY),
    optional('ONAM', { name: shownText() }),
    MODEL,
  );
}

export const STARFIELD_LEVELED_ITEM: RecordType<LeveledList> = leveledList('LVLI', 'leveledItems');
export const LEVELED_SHIP: RecordType<LeveledList> = leveledList('LVLB', 'leveledShips');

interface PerkRank extends Conditions {
  readonly entries: readonly PerkEntry[];
}

export const STARFIELD_PERK: RecordType<RecordValues & { readonly ranks: readonly PerkRank[] }> = record(
  'PERK',
  'perks',
  OPTIONS,
  scripts('numbers'),
  NAME,
  DESCRIPTION,
  required('DATA', { category: u8, skillGroup: u8, crewRole: u8 }, flags('flags', u8, { playable: 0x2, hidden: 0x4 })),
  optional('GNAM', { icon: text }),
  list('ranks', group(required('PRRK'), list('entries', PERK_ENTRY), CONDITIONS, DESCRIPTION, closer('PRRF'))),
);

const MENU_TEXT = group(
  required('BTXT', { text: shownText() }),
  CONDITIONS,
  optional('TPLT', { isTemplate: bool(u8) }),
).with({ shorthand: brief('text') });

const MENU_ITEM = group(
  required('ITXT', { text: shownText() }),
  required('ISTX', { shortText: shownText() }),
  required(
    'ISET',
    { type: choice(u16, ['text', 'submenu', 'desktop', 'back', 'redraw', 'book']) },
    unused(2),
    { flags: bits(u8) },
    unused(3),
  ),
  required('ITID', { id: described(u16, 'The trigger of its fragment.') }),
  optional('UNAM', { shownText: shownText() }),
  link('TNAM', 'submenu', 'TMLM'),
  link('BNAM', 'book', 'BOOK'),
  CONDITIONS,
);

export const TERMINAL_MENU: RecordType = record(
  'TMLM',
  'terminalMenus',
  OPTIONS,
  scripts('numbers'),
  NAME,
  required('TMVT', { type: choice(u32, ['folder', 'document']) }),
  required('DNAM', { buttonStyle: bits(u8) }),
  required('SNAM', { style: choice(u32, ['windows', 'kiosk']) }),
  required('INAM', { title: shownText() }),
  countOf('texts', 'BSIZ', u32, true),
  list('texts', MENU_TEXT),
  countOf('items', 'ISIZ', u32, true),
  list('items', MENU_ITEM),
);
