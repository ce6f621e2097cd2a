import { group } from '../schema/group';
import { brief, list } from '../schema/lists';
import { closer, link, optional, repeated, required, sinceFallout4, skyrim, when } from '../schema/members';
import { derived, described, withDefault } from '../schema/notation';
import { flags } from '../schema/parts';
import { type RecordType, type RecordValues, record } from '../schema/record-type';
import {
  alias,
  bits,
  choice,
  f32,
  fixed,
  form,
  i16,
  i32,
  packed,
  present,
  text,
  u16,
  u32,
} from '../schema/value-types';
import { CONDITIONS, type Conditions, conditionsAs, countedConditions } from './conditions';
import { emotion, stageOrNone } from './dialogue';
import { type Scripted, scripts } from './scripts';
import { KEYWORDS, type Link, OLD_SCRIPT, type Text } from './shared';

/** Stages are Fallout 4's, and -1 for none. */
export interface Phase extends Conditions<'startConditions'>, Conditions<'endConditions'> {
  readonly name: Text;
  readonly stageAtStart: number;
  readonly stageAtEnd: number;
}

const PHASE = group(
  required('HNAM'),
  required('NAM0', { name: text }),
  conditionsAs('startConditions'),
  required('NEXT'),
  conditionsAs('endConditions'),
  required('NEXT'),
  OLD_SCRIPT,
  skyrim(required('WNAM', { editorWidth: withDefault(u32, 200) })),
  sinceFallout4(
    required('WNAM', { editorWidth: withDefault(u32, 350) }),
    optional('FNAM', { flags: bits(u16) }),
    optional('SCQS', { stageAtStart: stageOrNone, stageAtEnd: stageOrNone }),
  ),
  closer('HNAM'),
);

export interface SceneActor {
  readonly alias: number;
  readonly optional: boolean;
  readonly deathEnds: boolean;
  readonly combatPauses: boolean;
  readonly combatEnds: boolean;
  readonly dialoguePauses: boolean;
  readonly dialogueEnds: boolean;
  /** The player cannot talk to it. */
  readonly noActivation: boolean;
}

const usually = (): boolean => true;
const ACTOR = group(
  required('ALID', { alias: alias() }),
  required('LNAM', flags('flags', u32, { noActivation: 0x1, optional: 0x2 })),
  required(
    'DNAM',
    flags('behaviour', u32, {
      deathEnds: [0x2, usually],
      combatPauses: 0x4,
      combatEnds: [0x8, usually],
      dialoguePauses: [0x10, usually],
      dialogueEnds: 0x20,
      seenCombatPauses: 0x40,
      seenCombatEnds: 0x80,
    }),
  ),
).with({ shorthand: brief('alias') });

const ACTION_TYPES = ['dialogue', 'package', 'timer', 'playerDialogue', 'startScene', 'npcResponse', 'radio'] as const;
/** The four choices of Fallout 4's dialogue. */
type Choices<Side extends string> = Readonly<
  Record<`${Side}${'Positive' | 'Negative' | 'Neutral' | 'Question'}`, Link>
>;

/** The `player` topics are what is on offer, and the `npc` ones are the answers. For an `npcResponse` it is the reverse. */
export interface SceneAction extends Choices<'player'>, Choices<'npc'> {
  readonly type: (typeof ACTION_TYPES)[number] | number;
  readonly name: Text;
  readonly alias: number;
  readonly index: number;
  readonly looping: boolean;
  readonly ignoredForCompletion: boolean;
  /** Counted from 0. */
  readonly startPhase: number;
  readonly endPhase: number;
  readonly topic: Link;
  readonly packages: readonly Link[];
  readonly seconds: number;
  /** The stage that a timer sets in Fallout 4, or -1. */
  readonly stage: number;
  readonly scenes: readonly ({
    readonly scene: Link;
    readonly phaseIndex: number;
    readonly phase: Text;
  } & Conditions)[];
}

const LOOP = [optional('DMAX', { longestPause: f32 }), optional('DMIN', { shortestPause: f32 })] as const;
const ACTION = group(
  required('ANAM', { type: choice(u16, ACTION_TYPES) }),
  required('NAM0', { name: text }),
  required('ALID', { alias: alias() }),
  optional('LNAM', { actorFlags: bits(u32) }),
  required('INAM', { index: derived(u32, (_, { index }) => index + 1) }),
  optional(
    'FNAM',
    flags('flags', u32, {
      facesTarget: 0x8000,
      looping: 0x10000,
      looksAtPlayer: 0x20000,
      ignoredForCompletion: 0x80000,
    }),
  ),
  required('SNAM', { startPhase: described(u32, 'Phases are counted from 0.') }),
  required('ENAM', { endPhase: derived(u32, ({ startPhase }: SceneAction) => startPhase) }),
  when('type', ['dialogue', 'radio'], required('DATA', { topic: form('DIAL') })),
  skyrim(when('type', ['dialogue'], optional('HTID', { looksAt: alias() }))),
  when('type', ['radio'], link('HTID', 'sound', 'SNDR')),
  when('type', ['dialogue', 'radio'], ...LOOP),
  when(
    'type',
    ['dialogue'],
    sinceFallout4(optional('CRIS', { fieldOfView: f32, cameraRate: f32 })),
    optional('DEMO', { emotion }),
    optional('DEVA', { emotionValue: u32 }),
  ),
  sinceFallout4(when('type', ['dialogue'], optional('HTID', { looksAt: packed(alias()) }))),
  when('type', ['package'], repeated('PNAM', 'packages', form('PACK'))),
  when(
    'type',
    ['timer'],
    required('SNAM', { seconds: f32 }),
    sinceFallout4(optional('SCQS', { stage: withDefault(i16, -1) }), optional('TNAM', { leastSeconds: f32 })),
  ),
  sinceFallout4(
    when('type', ['dialogue', 'radio'], link('VENC', 'subtype', 'KYWD'), link('PNAM', 'animationArchetype', 'KYWD')),
    when(
      'type',
      ['playerDialogue', 'npcResponse'],
      link('PTOP', 'playerPositive', 'DIAL'),
      link('NTOP', 'playerNegative', 'DIAL'),
      link('NETO', 'playerNeutral', 'DIAL'),
      link('QTOP', 'playerQuestion', 'DIAL'),
      link('VENC', 'playerPositiveSubtype', 'KYWD'),
      link('PLVD', 'playerNegativeSubtype', 'KYWD'),
      link('JOUT', 'playerNeutralSubtype', 'KYWD'),
      link('DALC', 'playerQuestionSubtype', 'KYWD'),
      optional('DTID', { watchers: packed(alias()) }),
    ),
    link('ONAM', 'outputModel', 'SOPM'),
    when(
      'type',
      ['playerDialogue', 'npcResponse'],
      link('NPOT', 'npcPositive', 'DIAL'),
      link('NNGT', 'npcNegative', 'DIAL'),
      link('NNUT', 'npcNeutral', 'DIAL'),
      link('NQUT', 'npcQuestion', 'DIAL'),
      link('NPOS', 'npcPositiveSubtype', 'KYWD'),
      link('NNGS', 'npcNegativeSubtype', 'KYWD'),
      link('NNUS', 'npcNeutralSubtype', 'KYWD'),
      link('NQUS', 'npcQuestionSubtype', 'KYWD'),
      optional('DTGT', { target: alias() }),
    ),
    when(
      'type',
      ['startScene'],
      link('STSC', 'startTopic'),
      list(
        'scenes',
        group(
          required('LCEP', { scene: form('SCEN') }),
          optional('INTT', { phaseIndex: u16 }),
          optional('SSPN', { phase: text }),
          countedConditions(),
        ).with({
          shorthand: brief('scene'),
        }),
      ),
      optional('HTID', { greetsAtEnd: present }),
    ),
  ),
  OLD_SCRIPT,
  closer('ANAM'),
);

/** Its fragments' triggers are `begin`, `end`, `phase 0 start`, `phase 0 end` and so on. */
export interface Scene extends RecordValues, Scripted, Conditions {
  readonly beginsWithQuest: boolean;
  readonly stopsQuest: boolean;
  /** For as long as its conditions hold. */
  readonly repeats: boolean;
  /** It gives way to a scene that needs one of its actors. */
  readonly interruptible: boolean;
  readonly isPlayerDialogue: boolean;
  readonly phases: readonly Phase[];
  readonly actors: readonly SceneActor[];
  readonly actions: readonly SceneAction[];
  readonly quest: Link;
  readonly stageAtBegin: number;
  readonly stageAtEnd: number;
}

const NOT_SET_FOR_ALL = 3;

export const SCENE: RecordType<Scene> = record(
  'SCEN',
  'scenes',
  {},
  scripts('phases'),
  required(
    'FNAM',
    flags('flags', u32, {
      beginsWithQuest: 0x1,
      stopsQuest: 0x2,
      showsAllText: 0x4,
      repeats: 0x8,
      interruptible: 0x10,
      isPlayerDialogue: 0x20,
      keepsPlayer: 0x40,
    }),
  ),
  list('phases', PHASE),
  list('actors', ACTOR),
  list('actions', ACTION),
  OLD_SCRIPT,
  required('PNAM', { quest: form('QUST') }),
  required('INAM', {
    lastAction: derived(u32, ({ actions }: Scene) => actions.reduce((last, { index }) => Math.max(last, index), 0)),
  }),
  required('VNAM', { behaviourForAll: fixed(4, withDefault(i32, NOT_SET_FOR_ALL)) }),
  sinceFallout4(
    optional('CNAM', { cameraDistance: f32 }),
    optional('ACTV', { dialogueDistance: f32 }),
    optional('CRIS', { fieldOfView: f32 }),
    KEYWORDS,
  ),
  CONDITIONS,
  sinceFallout4(
    optional('SCQS', { stageAtBegin: stageOrNone, stageAtEnd: stageOrNone }),
    optional('NNAM', { notes: text }),
    link('TNAM', 'template', 'SCEN'),
    optional('XNAM', { index: u32 }),
  ),
);
