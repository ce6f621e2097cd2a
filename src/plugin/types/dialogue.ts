import type { GameId } from '../../games/profile';
import { group } from '../schema/group';
import { brief, hoisted, list } from '../schema/lists';
import { link, opaque, optional, repeated, required, sinceFallout4, skyrim } from '../schema/members';
import { derived, described, type Place, type ValueType, withDefault } from '../schema/notation';
import { flags, unused } from '../schema/parts';
import { type RecordType, type RecordValues, record } from '../schema/record-type';
import {
  alias,
  bits,
  bool,
  type Choice,
  choice,
  code,
  f32,
  fixed,
  form,
  i16,
  oneOf,
  present,
  scaled,
  shownText,
  text,
  u8,
  u16,
  u32,
} from '../schema/value-types';
import { CONDITIONS, type Conditions } from './conditions';
import { type Scripted, scripts } from './scripts';
import { type Link, OLD_SCRIPT, type Text } from './shared';

const CATEGORIES = ['player', 'command', 'scene', 'combat', 'favor', 'detection', 'service', 'misc'] as const;

/** The game goes by a subtype's four letters. The Creation Kit also stores its tab and a number, which differs by game. */
const SUBTYPES: Readonly<
  Record<string, readonly [code: string, (typeof CATEGORIES)[number], Partial<Record<GameId, number>>]>
> = {
  custom: ['CUST', 'player', { skyrim: 0, fallout4: 0 }],
  forceGreet: ['PFGT', 'player', { skyrim: 1, fallout4: 1 }],
  rumors: ['RUMO', 'player', { skyrim: 2, fallout4: 2 }],
  scene: ['SCEN', 'scene', { skyrim: 14, fallout4: 17 }],
  attack: ['ATCK', 'combat', { skyrim: 26, fallout4: 25 }],
  hit: ['HIT_', 'combat', { skyrim: 29, fallout4: 28 }],
  bleedOut: ['BLED', 'combat', { skyrim: 31, fallout4: 30 }],
  death: ['DETH', 'combat', { skyrim: 33, fallout4: 32 }],
  taunt: ['TAUT', 'combat', { skyrim: 36, fallout4: 34 }],
  goodbye: ['GBYE', 'misc', { skyrim: 78, fallout4: 87 }],
  hello: ['HELO', 'misc', { skyrim: 79, fallout4: 88 }],
  shared: ['IDAT', 'misc', { skyrim: 90, fallout4: 99 }],
  idle: ['IDLE', 'misc', { skyrim: 94, fallout4: 104 }],
  greeting: ['GREE', 'misc', { fallout4: 118 }],
};

export const subtypeNamed = (letters: string): string =>
  Object.keys(SUBTYPES).find((name) => SUBTYPES[name]?.[0] === letters) ?? letters;

const subtype: ValueType<string> = {
  initial: 'custom',
  description: 'When it is said. One with no name here is written as its four letters.',
  read: (cursor, at) => subtypeNamed(code.read(cursor, at)),
  write: (name, bytes, at) => code.write(SUBTYPES[name]?.[0] ?? name, bytes, at),
  show: (name) => name,
  parse: (json) =>
    /^(?:[A-Z\d_]{4})?$/.test(json.text ?? '?')
      ? subtypeNamed(json.text as string)
      : (oneOf(json, Object.keys(SUBTYPES)) ?? 'custom'),
  schema: () => ({ anyOf: [{ enum: Object.keys(SUBTYPES) }, { type: 'string', maxLength: 4 }] }),
};

/** Its responses are the records that stand under it. */
export interface Topic extends RecordValues {
  /** What the player says, unless a response has a prompt of its own. */
  readonly prompt: Text;
  readonly priority: number;
  readonly branch: Link;
  readonly quest: Link;
  /** Fallout 4's: the keyword by which a script or a scene asks for it. */
  readonly keyword: Link;
  readonly allBeforeRepeating: boolean;
  /** `custom`, `hello`, `goodbye`, `greeting`, `forceGreet`, `scene`, `shared`, `idle` and a few more, or four letters. */
  readonly subtype: string;
}

export const TOPIC: RecordType<Topic> = record(
  'DIAL',
  'topics',
  {},
  optional('FULL', { prompt: described(shownText(), 'What the player says.') }),
  required('PNAM', { priority: withDefault(f32, 50) }),
  link('BNAM', 'branch', 'DLBR'),
  link('QNAM', 'quest', 'QUST'),
  sinceFallout4(link('KNAM', 'keyword', 'KYWD')),
  required('DATA', flags('flags', u8, { allBeforeRepeating: 0x1 }), {
    category: derived(choice(u8, CATEGORIES), (topic: Topic) => SUBTYPES[topic.subtype]?.[1] ?? 'player'),
    subtypeNumber: derived(u16, (topic: Topic, { format }: Place) => SUBTYPES[topic.subtype]?.[2][format.game] ?? 0),
  }),
  required('SNAM', { subtype }),
  required('TIFC', { responsesCount: derived(u32, (_, { childCount }) => childCount) }),
);

export interface Response extends RecordValues, Scripted, Conditions {
  /** Skyrim's. */
  readonly goodbye: boolean;
  readonly random: boolean;
  readonly sayOnce: boolean;
  readonly randomEnd: boolean;
  /** A greeting that is said only when the player begins to talk, and not in passing. */
  readonly needsActivation: boolean;
  /** Skyrim's: the first topic that it links to follows at once, with no choice. */
  readonly invisibleContinue: boolean;
  readonly hoursUntilReset: number;
  /** The response that comes before it in its topic. */
  readonly previous: Link;
  /** Skyrim's: the topics that the player can choose from next. */
  readonly linksTo: readonly Link[];
  /** The response whose lines it says. */
  readonly shares: Link;
  readonly lines: readonly { readonly text: Text }[];
  readonly prompt: Text;
  readonly speaker: Link;
  /** Skyrim's: what is said if the player leaves, and whether that topic is kept off the menu. */
  readonly walkAwayTopic: Link;
  readonly walkAwayHidden: boolean;
  /** The rest are Fallout 4's. A group says nothing itself, and lends its conditions to those that name it. */
  readonly isGroup: boolean;
  readonly group: Link;
  /** It has the hours until the reset. */
  readonly resetGlobal: Link;
  /** In a group, this bit makes all its members random. */
  readonly forcesSubtitle: boolean;
  readonly endsScene: boolean;
  readonly startsScene: Link;
  readonly startPhase: Text;
  /** An alias of the quest that is forced to the speaker, or -1. */
  readonly forcedAlias: number;
  /** Stages of its quest to set, or -1. */
  readonly stageAtBegin: number;
  readonly stageAtEnd: number;
}

export const emotion: Choice<string> = choice(u32, [
  'neutral',
  'anger',
  'disgust',
  'fear',
  'sad',
  'happy',
  'surprise',
  'puzzled',
]);
export const stageOrNone: ValueType<number> = withDefault(i16, -1);

const NO_EMOTION = 0xffffffff;
const emotionKeyword: ValueType<Link> = {
  ...form('KYWD'),
  read(cursor, at) {
    const id = cursor.u32();
    return id === NO_EMOTION ? undefined : at.formOf(id, ['KYWD'], at.key);
  },
  write: (keyword, bytes, at) => void bytes.u32(keyword ? at.formId(keyword) : NO_EMOTION),
};

const LINE_NUMBER = {
  number: described(
    derived(u8, (_, { index }) => index + 1),
    'The name of its voice file ends in this.',
  ),
};
const LINE = group(
  skyrim(
    required(
      'TRDT',
      { emotion, emotionValue: withDefault(u32, 50) },
      unused(4),
      LINE_NUMBER,
      unused(3),
      { sound: form('SNDR'), animatesEmotion: withDefault(bool(u8), true) },
      unused(3),
    ),
  ),
  sinceFallout4(
    required(
      'TRDA',
      { emotion: emotionKeyword },
      LINE_NUMBER,
      { sound: form('SNDR') },
      { flags: withDefault(bits(u8), 1) },
      {
        interruptPercent: u16,
        cameraTarget: alias(),
        cameraLocation: alias(),
      },
    ),
  ),
  required('NAM1', { text: shownText('ilstrings') }),
  required('NAM2', { notes: text }),
  required('NAM3', { edits: text }),
  sinceFallout4(required('NAM4', { lipText: text })),
  link('SNAM', 'speakerIdle', 'IDLE'),
  link('LNAM', 'listenerIdle', 'IDLE'),
  sinceFallout4(
    optional('TNAM', { interruptAt: u16 }),
    optional('NAM9', { textHash: fixed(2, bits(u32)) }),
    link('SRAF', 'cameraPath'),
    optional('WZMD', { stopsWithScene: present }),
  ),
).with({ shorthand: brief('text') });

const RESPONSE_FLAGS = {
  random: 0x2,
  sayOnce: 0x4,
  needsActivation: 0x8,
  randomEnd: 0x20,
  forcesSubtitle: 0x200,
  movesWhileGreeting: 0x400,
  noLipFile: 0x800,
};
/** A day fills 16 bits. */
const RESET = { hoursUntilReset: scaled(u16, 0xffff / 24) };

export const IS_GROUP = 0x40;

export const RESPONSE: RecordType<Response> = record(
  'INFO',
  'responses',
  { header: { isGroup: IS_GROUP }, shorthand: hoisted('lines', ['text'], 'text') },
  scripts('moments'),
  opaque('DATA'),
  skyrim(
    required(
      'ENAM',
      flags('flags', u16, {
        goodbye: 0x1,
        ...RESPONSE_FLAGS,
        invisibleContinue: 0x40,
        walkAway: 0x80,
        walkAwayHidden: 0x100,
      }),
      RESET,
    ),
  ),
  sinceFallout4(
    required(
      'ENAM',
      flags('flags', u16, {
        startsSceneAtEnd: 0x1,
        ...RESPONSE_FLAGS,
        endsScene: 0x40,
        forceGreetHello: 0x80,
        addressesPlayer: 0x100,
      }),
      RESET,
    ),
  ),
  link('TPIC', 'formerTopic', 'DIAL'),
  required('PNAM', { previous: derived(form('INFO'), (_, { previous }) => previous) }),
  skyrim(
    required('CNAM', { favorLevel: choice(u8, ['none', 'small', 'medium', 'large']) }),
    repeated('TCLT', 'linksTo', form('DIAL', 'INFO')),
  ),
  link('DNAM', 'shares', 'INFO'),
  sinceFallout4(link('GNAM', 'group', 'INFO'), optional('IOVR', { voiceFile: text })),
  list('lines', LINE),
  CONDITIONS,
  OLD_SCRIPT,
  optional('RNAM', { prompt: shownText() }),
  link('ANAM', 'speaker', 'NPC_'),
  skyrim(link('TWAT', 'walkAwayTopic', 'DIAL')),
  sinceFallout4(
    link('TSCE', 'startsScene', 'SCEN'),
    optional('INTV', { startPhaseIndex: u32 }),
    optional('ALFA', { forcedAlias: alias() }),
  ),
  link('ONAM', 'outputModel', 'SOPM'),
  sinceFallout4(
    optional('GREE', { greetDistance: u32 }),
    optional('TIQS', { stageAtBegin: stageOrNone, stageAtEnd: stageOrNone }),
    required('NAM0', { startPhase: text }),
    optional('INCC', {
      challenge: choice(u32, [
        'none',
        'easy',
        'medium',
        'hard',
        'alwaysSucceeds',
        'easyRepeatable',
        'mediumRepeatable',
        'hardRepeatable',
      ]),
    }),
    link('MODQ', 'resetGlobal', 'GLOB'),
    required('INAM', { subtitlePriority: withDefault(choice(u32, ['low', 'normal', '', 'forced']), 'normal') }),
  ),
);

export interface Branch extends RecordValues {
  readonly quest: Link;
  readonly topLevel: boolean;
  readonly blocking: boolean;
  readonly exclusive: boolean;
  /** Where it starts. */
  readonly topic: Link;
}

export const BRANCH: RecordType<Branch> = record(
  'DLBR',
  'branches',
  {},
  required('QNAM', { quest: form('QUST') }),
  required('TNAM', { category: choice(u32, ['player', 'command']) }),
  required('DNAM', flags('flags', u32, { topLevel: 0x1, blocking: 0x2, exclusive: 0x4 })),
  required('SNAM', { topic: form('DIAL') }),
);

export const DIALOGUE_VIEW: RecordType = record(
  'DLVW',
  'dialogueViews',
  {},
  required('QNAM', { quest: form('QUST') }),
  repeated('BNAM', 'branches', form('DLBR')),
  repeated('TNAM', 'topics', form('DIAL')),
  required('ENAM', { category: choice(u32, CATEGORIES) }),
  required('DNAM', { showsAllText: bool(u8) }),
);

export const VOICE_TYPE: RecordType = record(
  'VTYP',
  'voiceTypes',
  {},
  required('DNAM', flags('flags', u8, { allowsDefaultDialogue: 0x1, female: 0x2 })),
);
