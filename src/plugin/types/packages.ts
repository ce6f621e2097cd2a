// AI packages. One made from a template gives only the values of the template's inputs.

import { type Group, group } from '../schema/group';
import { list, nested } from '../schema/lists';
import { link, type Members, opaque, optional, repeated, required, sinceFallout4, skyrim } from '../schema/members';
import { derived, type ValueType, withDefault } from '../schema/notation';
import { flags, struct, unused } from '../schema/parts';
import { type RecordType, type RecordValues, record } from '../schema/record-type';
import {
  alias,
  bits,
  bool,
  choice,
  code,
  depending,
  f32,
  fixed,
  form,
  i8,
  i32,
  packed,
  text,
  u8,
  u16,
  u32,
} from '../schema/value-types';
import { CONDITIONS, type Conditions, countedConditions } from './conditions';
import { type Scripted, scripts } from './scripts';
import { type Link, OLD_SCRIPT, type Text } from './shared';

/** `at` is a form, the id of an alias or a number, as its type has it. */
export interface Whereabouts<Type extends string> {
  readonly type: Type | number;
  readonly at: Link | number;
  readonly radius: number;
}

function whereabouts<const Type extends string>(
  types: readonly Type[],
  forms: readonly NoInfer<Type>[],
  aliases: readonly NoInfer<Type>[],
): ValueType<Whereabouts<Type>> {
  const at = depending({ number: i32, form: form(), alias: alias() }, ({ type }: { type: Type }) =>
    forms.includes(type) ? 'form' : aliases.includes(type) ? 'alias' : 'number',
  );
  return struct({ type: choice(i32, types), at, radius: i32 }) as ValueType<Whereabouts<Type>>;
}

const PLACE_TYPES = [
  'reference',
  'cell',
  'packageStart',
  'editorLocation',
  'object',
  'objectType',
  'linkedReference',
  'packageLocation',
  'alias',
  'locationAlias',
  'interrupt',
  'packageTarget',
  'self',
  '',
  'collection',
] as const;
const TARGET_TYPES = [
  'reference',
  'object',
  'objectType',
  'linkedReference',
  'alias',
  'interrupt',
  'self',
  'keyword',
] as const;

export const place: ValueType<Whereabouts<(typeof PLACE_TYPES)[number]>> = whereabouts(
  PLACE_TYPES,
  ['reference', 'cell', 'object', 'linkedReference'],
  ['alias', 'locationAlias', 'collection'],
);
const target = whereabouts(TARGET_TYPES, ['reference', 'object', 'linkedReference', 'keyword'], ['alias']);

/** A topic, or the four letters of a subtype. */
export interface Topics {
  readonly topics: readonly { readonly topic: Link | string }[];
}
export const TOPICS: Members<Topics> = repeated(
  'PDTO',
  'topics',
  struct({
    isSubtype: bool(u32),
    topic: depending({ form: form('DIAL'), code }, ({ isSubtype }: { isSubtype: boolean }) =>
      isSubtype ? 'code' : 'form',
    ),
  }),
);

export interface PackageInput extends Topics {
  /** Such as `Bool`, `Location`, `SingleRef` or `Topic`. */
  readonly type: Text;
  readonly value: number | boolean;
  readonly place: (typeof place)['initial'];
  readonly target: Whereabouts<(typeof TARGET_TYPES)[number]>;
  readonly topic: Link;
}

const INPUT = group(
  required('ANAM', { type: text }),
  optional('CNAM', {
    value: depending({ float: f32, bool: bool(u8), int: i32 }, ({ type }: PackageInput) =>
      type === 'Bool' ? 'bool' : type === 'Int' ? 'int' : 'float',
    ),
  }),
  opaque('BNAM'),
  TOPICS,
  skyrim(optional('PLDT', { place })),
  sinceFallout4(optional('PLDT', { place, collectionIndex: u32 })),
  optional('PTDA', { target }),
  link('TPIC', 'topic', 'DIAL'),
);

const INPUT_NAME = group(
  required('UNAM', { index: i8 }),
  optional('BNAM', { name: text }),
  optional('PNAM', { isPublic: bool(u32) }),
);

const speed = choice(u8, ['walk', 'jog', 'run', 'fastWalk']);
const PROCEDURE = group(
  required('ANAM', { kind: text }),
  countedConditions(true),
  optional('PRCB', { branches: u32 }, flags('branchFlags', u32, { repeats: 0x1 })),
  optional('PNAM', { procedure: text }),
  optional('FNAM', flags('flags', u32, { completesPackage: 0x1 })),
  repeated('PKC2', 'inputs', u8),
  repeated(
    'PFO2',
    'overrides',
    struct({
      sets: bits(u32),
      clears: bits(u32),
      setsInterrupts: bits(u16),
      clearsInterrupts: bits(u16),
      speed,
      spare: fixed(3, u8),
    }),
  ),
  opaque('PFOR'),
);

function moment(signature: string): Group<Topics> {
  return group(
    required(signature),
    required('INAM', { idle: form('IDLE') }),
    OLD_SCRIPT,
    opaque('QNAM', 'TNAM'),
    TOPICS,
  ).with({ name: 'packageMoment' });
}

/** Its fragments' triggers are `begin`, `end` and `change`. */
export interface Package extends RecordValues, Scripted, Conditions {
  readonly oncePerDay: boolean;
  /** -1 for any. */
  readonly hour: number;
  readonly minutes: number;
  readonly quest: Link;
  readonly template: Link;
  readonly inputs: readonly PackageInput[];
  /** The number by which a condition names each input. */
  readonly inputIndexes: readonly number[];
  /** Only a template has them. */
  readonly procedures: readonly { readonly procedure: Text }[];
}

const any = withDefault(i8, -1);

export const PACKAGE: RecordType<Package> = record(
  'PACK',
  'packages',
  {},
  scripts('moments'),
  required(
    'PKDT',
    flags('flags', u32, {
      offersServices: 0x1,
      mustComplete: 0x4,
      keepsSpeedAtGoal: 0x8,
      unlocksDoorsAtStart: 0x40,
      unlocksDoorsAtEnd: 0x80,
      continuesNearPlayer: 0x200,
      oncePerDay: 0x400,
      hasSpeed: 0x2000,
      sneaks: 0x20000,
      swims: 0x40000,
      ignoresCombat: 0x100000,
      weaponsUnequipped: 0x200000,
      weaponDrawn: 0x800000,
      noCombatAlert: 0x8000000,
    }),
    { type: withDefault(choice(u8, { package: 18, template: 19 }), 'package') },
    {
      interruptOverride: choice(u8, ['none', 'spectator', 'corpse', 'guardWarn', 'combat']),
      speed: withDefault(speed, 'run'),
    },
    unused(1),
    { interrupts: bits(u16) },
    unused(2),
  ),
  required('PSDT', { month: any, weekday: any, date: u8, hour: any, minute: any }, unused(3), { minutes: i32 }),
  CONDITIONS,
  optional('IDLF', { idleFlags: bits(u8) }),
  optional('IDLC', { idlesCount: u8 }),
  optional('IDLT', { idleSeconds: f32 }),
  optional('IDLA', { idles: packed(form('IDLE')) }),
  link('CNAM', 'combatStyle', 'CSTY'),
  link('QNAM', 'quest', 'QUST'),
  required('PKCU', {
    inputsCount: derived(u32, ({ inputs }: Package) => inputs.length),
    template: form('PACK'),
    version: u32,
  }),
  list('inputs', INPUT),
  repeated('UNAM', 'inputIndexes', i8),
  required('XNAM', { nextInputIndex: u8 }),
  list('procedures', PROCEDURE),
  list('inputNames', INPUT_NAME),
  nested('atBegin', moment('POBA')),
  nested('atEnd', moment('POEA')),
  nested('atChange', moment('POCA')),
);
