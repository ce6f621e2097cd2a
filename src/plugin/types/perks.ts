import { type Group, group } from '../schema/group';
import { list } from '../schema/lists';
import { closer, link, optional, required, sinceFallout4, skyrim, when } from '../schema/members';
import { derived, described, withDefault } from '../schema/notation';
import { flags, unused } from '../schema/parts';
import { type RecordType, type RecordValues, record } from '../schema/record-type';
import { bool, byGame, type Choice, choice, f32, form, i8, shownText, text, u8, u16 } from '../schema/value-types';
import { type ActorValue, actorValue, SKYRIM_VALUES } from './actor-values';
import { CONDITIONS, type Conditions } from './conditions';
import { FALLOUT4_ENTRY_POINTS, SKYRIM_ENTRY_POINTS } from './entry-points';
import { type Scripted, scripts } from './scripts';
import { DESCRIPTION, type Described, type Link, NAME, type Named, type Text } from './shared';

const OPERATIONS = [
  '',
  'set',
  'add',
  'multiply',
  'addRange',
  'addActorValue',
  'absolute',
  'negativeAbsolute',
  'addLeveledList',
  'addActivateChoice',
  'selectSpell',
  'selectText',
  'setToActorValue',
  'multiplyByActorValue',
  'multiplyByOnePlusActorValue',
  'setText',
] as const;
export type PerkOperation = Exclude<(typeof OPERATIONS)[number], ''>;

export interface PerkEntry {
  readonly type: 'quest' | 'ability' | 'entryPoint' | number;
  /** Counted from 0. */
  readonly rank: number;
  readonly priority: number;
  readonly quest: Link;
  readonly stage: number;
  readonly ability: Link;
  readonly entryPoint: string | number;
  readonly operation: PerkOperation | number;
  /** Each entry point has its own subjects. The first is the perk's owner. */
  readonly tabs: readonly ({ readonly tab: number } & Conditions)[];
  /** Of an activation choice. */
  readonly label: Text;
  readonly runsAtOnce: boolean;
  readonly replacesDefault: boolean;
  /** The trigger of its fragment. */
  readonly id: number;
  /** The operand, the low end of a range, or what an actor value is multiplied by. */
  readonly value: number;
  readonly highValue: number;
  readonly actorValue: ActorValue;
  /** A spell or a leveled list. */
  readonly form: Link;
  readonly text: Text;
}

const BY_ACTOR_VALUE: readonly PerkOperation[] = [
  'addActorValue',
  'setToActorValue',
  'multiplyByActorValue',
  'multiplyByOnePlusActorValue',
];
/** What kind of operand each operation has. */
const OPERAND_TYPES: Readonly<Record<string, number>> = {
  set: 1,
  add: 1,
  multiply: 1,
  addRange: 2,
  addLeveledList: 3,
  addActivateChoice: 4,
  selectSpell: 5,
  selectText: 6,
  setText: 7,
};

function operandType({ operation }: PerkEntry, actorValueType: number): number {
  return BY_ACTOR_VALUE.includes(operation as PerkOperation) ? actorValueType : (OPERAND_TYPES[operation] ?? 0);
}

export const skyrimEntryPoint: Choice<string> = choice(u8, SKYRIM_ENTRY_POINTS);
export const fallout4EntryPoint: Choice<string> = choice(u8, FALLOUT4_ENTRY_POINTS);
/** The others go by their numbers. */
const starfieldEntryPoint: Choice<string> = choice(u8, { activate: 14 });

const CHOICE_FLAGS = flags('flags', u16, { runsAtOnce: 0x1, replacesDefault: 0x2 });
export const PERK_ENTRY: Group<PerkEntry> = group(
  required('PRKE', {
    type: withDefault(choice(u8, ['quest', 'ability', 'entryPoint']), 'entryPoint'),
    rank: u8,
    priority: u8,
  }),
  skyrim(when('type', ['quest'], required('DATA', { quest: form('QUST'), stage: u8 }, unused(3)))),
  sinceFallout4(when('type', ['quest'], required('DATA', { quest: form('QUST'), stage: u16 }))),
  when('type', ['ability'], required('DATA', { ability: form('SPEL') })),
  when(
    'type',
    ['entryPoint'],
    required('DATA', {
      entryPoint: byGame(skyrimEntryPoint, fallout4EntryPoint, starfieldEntryPoint),
      operation: choice(u8, OPERATIONS),
      subjects: described(withDefault(u8, 1), 'How many tabs of conditions the entry point has.'),
    }),
    list('tabs', group(required('PRKC', { tab: i8 }), CONDITIONS)),
    skyrim(required('EPFT', { operandType: derived(u8, (entry: PerkEntry) => operandType(entry, 2)) })),
    sinceFallout4(
      required('EPFT', { operandType: derived(u8, (entry: PerkEntry) => operandType(entry, 8)) }),
      optional('EPFB', { id: u16 }),
    ),
    optional('EPF2', { label: shownText() }),
    skyrim(when('operation', ['addActivateChoice'], required('EPF3', CHOICE_FLAGS, { id: u16 }))),
    sinceFallout4(when('operation', ['addActivateChoice'], required('EPF3', CHOICE_FLAGS))),
    when('operation', ['set', 'add', 'multiply'], required('EPFD', { value: f32 })),
    when('operation', ['addRange'], required('EPFD', { value: f32, highValue: f32 })),
    // Skyrim has the actor value's number as a float here.
    when(
      'operation',
      BY_ACTOR_VALUE,
      required('EPFD', { actorValue: byGame(choice(f32, SKYRIM_VALUES), actorValue), value: f32 }),
    ),
    when('operation', ['addLeveledList', 'addActivateChoice', 'selectSpell'], link('EPFD', 'form')),
    when('operation', ['selectText'], required('EPFD', { text })),
    when('operation', ['setText'], required('EPFD', { text: shownText() })),
  ),
  closer('PRKF'),
);

export interface Perk extends RecordValues, Named, Described, Scripted, Conditions {
  readonly trait: boolean;
  readonly level: number;
  readonly ranks: number;
  readonly playable: boolean;
  readonly hidden: boolean;
  readonly nextPerk: Link;
  readonly entries: readonly PerkEntry[];
}

export const PERK: RecordType<Perk> = record(
  'PERK',
  'perks',
  {},
  scripts('numbers'),
  NAME,
  DESCRIPTION,
  optional('ICON', { icon: text }),
  CONDITIONS,
  required('DATA', {
    trait: bool(u8),
    level: u8,
    ranks: withDefault(u8, 1),
    playable: withDefault(bool(u8), true),
    hidden: bool(u8),
  }),
  sinceFallout4(link('SNAM', 'sound', 'SNDR')),
  link('NNAM', 'nextPerk', 'PERK'),
  sinceFallout4(optional('FNAM', { movie: text })),
  list('entries', PERK_ENTRY),
);
