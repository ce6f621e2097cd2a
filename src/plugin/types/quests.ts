import { group } from '../schema/group';
import type { Json } from '../schema/json';
import { brief, countOf, hoisted, list, table } from '../schema/lists';
import {
  closer,
  link,
  only,
  opaque,
  optional,
  repeated,
  required,
  sinceFallout4,
  skyrim,
  variants,
  when,
  writtenIf,
} from '../schema/members';
import { derived, described, type Parsing, type ValueType } from '../schema/notation';
import { flags, struct, unused } from '../schema/parts';
import { type RecordType, type RecordValues, record } from '../schema/record-type';
import {
  alias,
  bits,
  choice,
  code,
  f32,
  form,
  i16,
  i32,
  packed,
  present,
  scaled,
  shownText,
  text,
  u8,
  u16,
  u32,
} from '../schema/value-types';
import { CONDITIONS, type Conditions, conditionsAs, countedConditions } from './conditions';
import { ALIAS_SCRIPTS, checkFragments, ENTRY_FRAGMENT, type Scripted, scripts } from './scripts';
import {
  EDITOR_FILTER,
  EVERY_GAME,
  type ItemCount,
  items,
  KEYWORDS,
  type Link,
  NAME,
  type Named,
  OLD_SCRIPT,
  PACKAGE_OVERRIDES,
  type Text,
  type WithKeywords,
} from './shared';

export interface StageEntry extends Conditions {
  readonly completesQuest: boolean;
  readonly failsQuest: boolean;
  readonly log: Text;
  readonly nextQuest: Link;
}

export interface Stage {
  readonly index: number;
  readonly startUp: boolean;
  readonly shutDown: boolean;
  /** The fragment of the first has the stage's index as its trigger, that of the second `10.1`, and so on. */
  readonly entries: readonly StageEntry[];
}

const STAGE_ENTRY = group(
  required('QSDT', flags('flags', u8, { completesQuest: 0x1, failsQuest: 0x2 })),
  CONDITIONS,
  sinceFallout4(optional('NAM2', { note: text })),
  only(['starfield'], optional('SCFC', { scriptComment: text })),
  optional('CNAM', { log: described(shownText('dlstrings'), 'The journal entry.') }),
  link('NAM0', 'nextQuest', 'QUST'),
  OLD_SCRIPT,
  opaque('QNAM'),
  ENTRY_FRAGMENT,
);

const STAGE = group(
  required(
    'INDX',
    { index: u16 },
    flags('flags', u8, { startUp: 0x2, shutDown: 0x4, keepsInstanceData: 0x8 }),
    unused(1),
  ),
  list('entries', STAGE_ENTRY),
).with({
  shorthand: hoisted('entries', ['fragment', 'log', 'note', 'completesQuest', 'failsQuest', 'conditions', 'nextQuest']),
});

export interface Objective {
  readonly index: number;
  readonly text: Text;
  readonly targets: readonly ({ readonly alias: number } & Conditions)[];
}

const TARGET_FLAGS = { ignoresLocks: 0x1, hostile: 0x2, straightLine: 0x4 };
const OBJECTIVE = group(
  required('QOBJ', { index: u16 }),
  required('FNAM', flags('flags', u32, { isOr: 0x1 })),
  required('NNAM', { text: shownText() }),
  list(
    'targets',
    group(
      skyrim(required('QSTA', { alias: alias() }, flags('flags', u8, { ignoresLocks: 0x1 }), unused(3))),
      sinceFallout4(required('QSTA', { alias: alias() }, flags('flags', u32, TARGET_FLAGS), { keyword: form('KYWD') })),
      CONDITIONS,
    ),
  ),
);

/** At most one way to fill it is given; with none of them, its conditions search for a match. -1 is no alias. */
export interface Alias extends Conditions, WithKeywords, Pick<Scripted, 'scripts'> {
  readonly kind: 'reference' | 'location';
  /** It holds any number of references. */
  readonly collection: boolean;
  readonly id: number;
  readonly name: Text;
  readonly flags: number;
  /** The quest starts even if nothing fills it. */
  readonly optional: boolean;
  readonly reserves: boolean;
  readonly questObject: boolean;
  readonly allowReuse: boolean;
  readonly allowDead: boolean;
  readonly inLoadedArea: boolean;
  readonly essential: boolean;
  readonly allowDisabled: boolean;
  readonly allowReserved: boolean;
  readonly protected: boolean;
  readonly allowDestroyed: boolean;
  readonly closest: boolean;
  readonly initiallyDisabled: boolean;
  readonly allowCleared: boolean;
  readonly actorsOnly: boolean;
  /** Another alias that gets whatever fills this one. */
  readonly forceInto: number;
  readonly location: Link;
  readonly reference: Link;
  readonly uniqueActor: Link;
  /** A reference of `refType` in that alias's location, or the location with `locationKeyword` that its reference is in. */
  readonly inAlias: number;
  readonly locationKeyword: Link;
  readonly refType: Link;
  readonly externalQuest: Link;
  readonly externalAlias: number;
  /** The base of a reference to make, at or in another alias. */
  readonly create: Link;
  readonly createAlias: number;
  readonly createWhere: 'at' | 'in' | number;
  /** A reference that is linked to that alias's, or if `nearType` is 1, the one that it links to. */
  readonly nearAlias: number;
  readonly nearType: number;
  /** From Fallout 4 on: the alias that `closest` measures from, the most that a collection is filled with, and links. */
  readonly closestTo: number | undefined;
  readonly mostMembers: number | undefined;
  readonly linkedAliases: readonly { readonly keyword: Link; readonly alias: number }[] | undefined;
  /** The four letters of a story event, and the two of its member, such as `R1`. */
  readonly fromEvent: string;
  readonly eventMember: string;
  /** What a reference has for as long as the alias holds it. */
  readonly items: readonly ItemCount[];
  readonly displayName: Link;
  readonly spells: readonly Link[];
  readonly factions: readonly Link[];
  readonly packages: readonly Link[];
}

/** A quest does not start while an alias that is not optional stays empty. */
function hasNoFill(one: Alias): boolean {
  const forms = [one.location, one.reference, one.uniqueActor, one.externalQuest, one.create];
  return !forms.some(Boolean) && one.inAlias < 0 && one.nearAlias < 0 && !one.fromEvent && one.conditions.length === 0;
}

const ALIAS_ID = { id: described(u32, 'Saves know the alias by it, so it must never change after a release.') };
/** An alias is made a collection by a field before it that repeats its id. */
const isCollection: ValueType<boolean> = {
  ...present,
  read: (cursor) => cursor.u32() >= 0,
  write: (_, bytes, { values }) => void bytes.u32(values.id as number),
};
const ALIAS = group(
  sinceFallout4(
    writtenIf(({ collection }: Alias) => collection, optional('ALCS', { collection: isCollection })),
    writtenIf(({ collection }: Alias) => collection, optional('ALMI', { mostMembers: u8 })),
  ),
  only(['starfield'], optional('ALAM', { collectionMode: u32 })),
  variants('kind', { reference: required('ALST', ALIAS_ID), location: required('ALLS', ALIAS_ID) }),
  required('ALID', { name: text }),
  required(
    'FNAM',
    flags('flags', u32, {
      reserves: 0x1,
      optional: [0x2, hasNoFill],
      questObject: 0x4,
      allowReuse: 0x8,
      allowDead: 0x10,
      inLoadedArea: 0x20,
      essential: 0x40,
      allowDisabled: 0x80,
      storesText: 0x100,
      allowReserved: 0x200,
      protected: 0x400,
      forcedByAliases: 0x800,
      allowDestroyed: 0x1000,
      closest: 0x2000,
      usesStoredText: 0x4000,
      initiallyDisabled: 0x8000,
      allowCleared: 0x10000,
      clearsNameWhenRemoved: 0x20000,
      actorsOnly: 0x40000,
    }),
  ),
  only(['starfield'], required('ALFG', { moreFlags: bits(u32) })),
  optional('ALFI', { forceInto: alias() }),
  link('ALFL', 'location', 'LCTN'),
  optional('ALFR', { reference: described(form('REFR', 'ACHR'), 'The reference that fills it, such as PlayerRef.') }),
  optional('ALUA', { uniqueActor: described(form('NPC_'), 'The base of the unique actor that fills it.') }),
  optional('ALFA', { inAlias: alias() }),
  link('KNAM', 'locationKeyword', 'KYWD'),
  link('ALRT', 'refType', 'LCRT'),
  link('ALEQ', 'externalQuest', 'QUST'),
  optional('ALEA', { externalAlias: alias(i32, ({ values }) => values.externalQuest as Link) }),
  link('ALCO', 'create'),
  optional('ALCA', { createAlias: alias(i16), createWhere: choice(u16, { at: 0, in: 0x8000 }) }),
  optional('ALCL', { createLevel: choice(u32, ['easy', 'medium', 'hard', 'veryHard', 'none']) }),
  optional('ALNA', { nearAlias: alias() }),
  optional('ALNT', { nearType: u32 }),
  optional('ALFE', { fromEvent: code }),
  optional('ALFD', { eventMember: code }),
  sinceFallout4(optional('ALCC', { closestTo: alias() })),
  CONDITIONS,
  KEYWORDS,
  items('items'),
  PACKAGE_OVERRIDES,
  sinceFallout4(optional('ALLA', { linkedAliases: packed(struct({ keyword: form('KYWD'), alias: alias() })) })),
  link('ALDN', 'displayName', 'MESG'),
  sinceFallout4(link('ALFV', 'voice', 'VTYP'), link('ALDI', 'deathItem', 'LVLI')),
  repeated('ALSP', 'spells', form('SPEL', 'SHOU', 'LVSP')),
  repeated('ALFC', 'factions', form('FACT')),
  repeated('ALPC', 'packages', form('PACK')),
  when('kind', ['reference'], required('VTCK', { voiceTypes: form() })),
  closer('ALED'),
  ALIAS_SCRIPTS,
).with({
  check(json: Json, _: Alias, { isUnpacked }: Parsing) {
    if (!json.get('id') && !isUnpacked) json.fail('needs an "id"');
    if (json.get('reference'))
      json.get('uniqueActor')?.report('an alias is filled by a reference or by a uniqueActor, not both');
  },
});

export interface Quest extends RecordValues, Named, Scripted {
  readonly startGameEnabled: boolean;
  readonly allowRepeatedStages: boolean;
  readonly runOnce: boolean;
  readonly priority: number;
  readonly type: string | number;
  /** The four letters of the story event that alone can start it, or nothing. */
  readonly event: string;
  /** They must hold for any of its dialogue. */
  readonly dialogueConditions: Conditions['conditions'];
  /** They must hold for the story manager to start it. */
  readonly eventConditions: Conditions['conditions'];
  readonly stages: readonly Stage[];
  readonly objectives: readonly Objective[];
  /** In the order in which the game fills them. */
  readonly aliases: readonly Alias[];
}

const QUEST_FLAGS = {
  startGameEnabled: 0x1,
  addsIdleToHello: 0x4,
  allowRepeatedStages: 0x8,
  // The Creation Kit sets this beside the flag that it shows.
  startsEnabled: [0x10, ({ startGameEnabled }: Quest) => startGameEnabled],
  runOnce: 0x100,
  excludedFromExport: 0x200,
  warnsOnAliasFailure: 0x400,
} as const;
const PRIORITY = {
  priority: described(u8, 'From 0 to 100. Of two quests, the higher has its dialogue and packages first.'),
};
const SKYRIM_TYPES = [
  'none',
  'main',
  'magesGuild',
  'thievesGuild',
  'darkBrotherhood',
  'companions',
  'miscellaneous',
  'daedric',
  'side',
  'civilWar',
  'dawnguard',
  'dragonborn',
];
const FALLOUT4_TYPES = ['none', 'main', 'brotherhood', 'institute', 'minutemen', 'railroad', 'miscellaneous', 'side'];
const LAST_INDEX = 0xffff;

function checkQuest(json: Json, quest: Quest, at: Parsing): void {
  checkFragments(json, quest as never, at);
  const owners = new Map<number | undefined, string>();
  for (const { name, value } of json.get('aliases')?.entries ?? []) {
    const id = value.get('id');
    const owner = id && owners.get(id.number);
    if (owner && !at.isUnpacked) id.report(`the alias ${owner} has this id already`, undefined, 'bad-plugin-form');
    owners.set(id?.number, name);
  }
}

export const QUEST: RecordType<Quest> = record(
  'QUST',
  'quests',
  { games: EVERY_GAME, check: checkQuest },
  scripts('stages'),
  NAME,
  skyrim(required('DNAM', flags('flags', u16, QUEST_FLAGS), PRIORITY, unused(5), { type: choice(u32, SKYRIM_TYPES) })),
  only(
    ['fallout4'],
    required(
      'DNAM',
      flags('flags', u16, QUEST_FLAGS),
      PRIORITY,
      unused(1),
      { delay: f32, type: choice(u8, FALLOUT4_TYPES) },
      unused(3),
    ),
  ),
  only(
    ['starfield'],
    required('DNAM', flags('flags', u32, QUEST_FLAGS), PRIORITY, unused(3), { type: u8 }, unused(3)),
    link('QTYP', 'typeKeyword', 'KYWD'),
    link('FTYP', 'factionKeyword', 'KYWD'),
  ),
  optional('ENAM', { event: described(code, 'The story event that starts it, such as SCPT.') }),
  sinceFallout4(link('LNAM', 'location', 'LCTN'), link('XNAM', 'experience', 'GLOB')),
  repeated('QTGL', 'textGlobals', form('GLOB')),
  EDITOR_FILTER,
  only(['starfield'], optional('NAM3', { summary: text })),
  conditionsAs('dialogueConditions'),
  required('NEXT'),
  conditionsAs('eventConditions'),
  table('stages', { key: 'index', largest: LAST_INDEX }, STAGE),
  table('objectives', { key: 'index', largest: LAST_INDEX, brief: 'text' }, OBJECTIVE),
  required('ANAM', {
    nextAliasId: derived(u32, ({ aliases }: Quest) => aliases.reduce((next, { id }) => Math.max(next, id + 1), 0)),
  }),
  table('aliases', { key: 'name' }, ALIAS),
  optional('NNAM', { description: text }),
  sinceFallout4(link('GNAM', 'questGroup', 'KYWD'), optional('SNAM', { movie: text })),
);

/** A node of the story manager. Children are tried in the order that `previous` gives, or at random. */
export interface StoryNode extends RecordValues, Conditions {
  readonly parent: Link;
  readonly previous: Link;
  readonly random: boolean;
  readonly mostQuestsAtOnce: number;
}

export interface StoryQuestNode extends StoryNode {
  readonly allBeforeRepeating: boolean;
  readonly sharesEvent: boolean;
  readonly startsSeveral: boolean;
  readonly questsToStart: number;
  readonly quests: readonly { readonly quest: Link; readonly hoursUntilReset: number }[];
}

const node = form('SMBN', 'SMQN', 'SMEN');
const NODE_START = [
  required('PNAM', { parent: node }),
  required('SNAM', { previous: node }),
  countedConditions(true),
] as const;
const NODE_FLAGS = { random: 0x1, warnsIfNoneStarts: 0x2 };
const MOST_AT_ONCE = required('XNAM', { mostQuestsAtOnce: u32 });

export const STORY_BRANCH: RecordType<StoryNode> = record(
  'SMBN',
  'storyBranches',
  { games: EVERY_GAME },
  ...NODE_START,
  required('DNAM', flags('flags', u32, NODE_FLAGS)),
  MOST_AT_ONCE,
);

export const STORY_EVENT: RecordType<StoryNode & { readonly event: string }> = record(
  'SMEN',
  'storyEvents',
  { games: EVERY_GAME },
  ...NODE_START,
  required('DNAM', flags('flags', u32, NODE_FLAGS)),
  MOST_AT_ONCE,
  required('ENAM', { event: code }),
);

export const STORY_QUESTS: RecordType<StoryQuestNode> = record(
  'SMQN',
  'storyQuests',
  { games: EVERY_GAME },
  ...NODE_START,
  required(
    'DNAM',
    flags('flags', u32, { ...NODE_FLAGS, allBeforeRepeating: 0x10000, sharesEvent: 0x20000, startsSeveral: 0x40000 }),
  ),
  MOST_AT_ONCE,
  optional('MNAM', { questsToStart: u32 }),
  sinceFallout4(optional('HNAM', { hoursUntilReset: f32 })),
  countOf('quests', 'QNAM', u32, true),
  list(
    'quests',
    group(
      required('NNAM', { quest: form('QUST') }),
      optional('FNAM', { flags: bits(u32) }),
      optional('RNAM', { hoursUntilReset: scaled(f32, 24) }),
    ).with({ shorthand: brief('quest') }),
  ),
);
