// A condition's fields. condition-text.ts has the line in which the text writes one.

import { decodeLatin1 } from '../../text/bytes';
import type { FormRef } from '../model';
import { type Group, group } from '../schema/group';
import { countOf, list } from '../schema/lists';
import { type Members, optional, required, together } from '../schema/members';
import { type Place, type ValueType, withDefault } from '../schema/notation';
import { flags, Part, unused } from '../schema/parts';
import { alias, choice, code, depending, f32, form, i32, text, u8, u16, u32 } from '../schema/value-types';
import { actorValue } from './actor-values';
import { COMPARISONS, CONDITION_TEXT, type Comparison, SUBJECTS, type Subject } from './condition-text';

/** `OR` binds tighter than `AND`: `isOr` joins a condition to the next. */
export interface Condition {
  /** A number only if the function is not known. */
  readonly function: string | number;
  /**
   * A form, a number, or the name of a choice such as an axis or one of Skyrim's actor values. An alias is its id, and
   * so is a reference if `usesAliases`. `GetEventData` has its test and its member in the first, as in `GetIsID:R1`.
   */
  readonly parameter1: FormRef | number | string | undefined;
  readonly parameter2: FormRef | number | string | undefined;
  /** Text in the place of a parameter, such as a script's variable, which is written `::Name_var`. */
  readonly text1: string | undefined;
  readonly text2: string | undefined;
  readonly comparison: Comparison | number;
  /** A global if `usesGlobal`. */
  readonly value: number | FormRef | undefined;
  readonly runOn: Subject | number;
  /** What it runs on, if that is a `Reference`. */
  readonly reference: FormRef | number | undefined;
  /** What it runs on: the id of an `Alias`, the index of `PackageData`, or the member of an `Event`, such as `R1`. */
  readonly parameter3: number | string;
  readonly isOr: boolean;
  readonly usesAliases: boolean;
  readonly usesGlobal: boolean;
  readonly usesPackageData: boolean;
  readonly swapsSubjects: boolean;
}

const COMPARISON_SHIFT = 5;
const comparison = choice(u8, COMPARISONS);
const OPTIONS = flags(
  'flags',
  {
    ...u8,
    read(cursor, at) {
      const byte = cursor.u8();
      at.values.comparison = COMPARISONS[byte >> COMPARISON_SHIFT] ?? byte >> COMPARISON_SHIFT;
      return byte & ((1 << COMPARISON_SHIFT) - 1);
    },
    write: (bits, bytes, at) =>
      void bytes.u8(bits | (comparison.numberOf(at.values.comparison as Comparison) << COMPARISON_SHIFT)),
  },
  { isOr: 0x1, usesAliases: 0x2, usesGlobal: 0x4, usesPackageData: 0x8, swapsSubjects: 0x10 },
);
/** The comparison shares its byte with the flags. */
const FIRST_BYTE = new Part<typeof OPTIONS.gives & Pick<Condition, 'comparison'>>(
  [{ key: 'comparison', notation: comparison }, ...OPTIONS.settings],
  OPTIONS.read,
  OPTIONS.write,
);

const conditionFunction: ValueType<string | number> = {
  initial: 0,
  read(cursor, { format }) {
    const number = cursor.u16();
    return format.conditionFunctions.find(number)?.name ?? number;
  },
  write: (name, bytes, { format }) => void bytes.u16(format.conditionFunctions.find(name)?.number ?? Number(name)),
  show: (name) => name,
  parse(json, at) {
    const { conditionFunctions } = at.format;
    const { text = '' } = json;
    const found = json.type === 'number' ? u16.parse(json, at) : conditionFunctions.find(text)?.name;
    return (
      found ??
      json.report(`no condition function is named ${text}`, json.reporter.suggest(text, conditionFunctions.names)) ??
      0
    );
  },
  schema: () => ({ type: ['string', 'integer'] }),
};

const JUNK = unused(4);
/** A parameter that the function does not take, or takes as text. */
const nothing: ValueType<undefined> = {
  initial: undefined,
  read: (cursor, at) => void JUNK.read(cursor, at),
  write: (_, bytes, at) => JUNK.write(bytes, at),
  show: () => null,
  parse: (json) => json.fail('means nothing here'),
  schema: () => ({ type: 'null' }),
};

const eventTest = choice(u16, ['GetIsID', 'IsInList', 'GetValue', 'HasKeyword', 'GetItemValue']);
const eventQuery: ValueType<string> = {
  initial: 'GetIsID:',
  read: (cursor, at) => `${eventTest.read(cursor, at)}:${decodeLatin1(cursor.bytes(2)).replace(/\0+$/, '')}`,
  write(query, bytes, at) {
    const [test = '', member = ''] = query.split(':');
    eventTest.write(/^\d/.test(test) ? Number(test) : (test as 'GetIsID'), bytes, at);
    bytes.signature(member.padEnd(2, '\0'));
  },
  show: (query) => query,
  parse(json, at) {
    const [, test, member] = /^(\w+):(\w{0,2})$/.exec(json.text ?? '') ?? [];
    if (test) return `${eventTest.parse(json.derive(test), at)}:${member}`;
    return json.fail('must be a test and a member of the event, such as GetIsID:R1') ?? '';
  },
  schema: () => ({ type: 'string' }),
};

const FORM_KINDS = 'ASTP CELL CLAS FACT FLST GLOB IDLE KYWD LCRT LCTN MGEF PERK QUST RACE REGN SCEN SHOU WTHR'.split(
  ' ',
);
const PARAMETERS = {
  nothing,
  text: nothing,
  number: i32,
  float: f32,
  form: form(),
  reference: form(),
  package: form('PACK'),
  alias: alias(),
  value: actorValue,
  event: eventQuery,
  axis: choice(u32, { X: 88, Y: 89, Z: 90 }),
  sex: choice(u32, ['Male', 'Female']),
  source: choice(u32, ['Left', 'Right', 'Voice', 'Instant']),
  crime: choice(i32, {
    Any: -1,
    Steal: 0,
    Pickpocket: 1,
    Trespass: 2,
    Attack: 3,
    Murder: 4,
    EscapeJail: 5,
    Werewolf: 6,
  }),
  ...Object.fromEntries(FORM_KINDS.map((kind) => [kind, form(kind)])),
};
/** The values of `GetVATSValue`'s first parameter for which its second is a form. */
const VATS_FORMS: readonly unknown[] = [0, 1, 2, 3, 9, 10];

function parameter(index: number): ValueType<Condition['parameter1']> {
  return depending(PARAMETERS, (values: Condition, { format }: Place) => {
    const known = format.conditionFunctions.find(values.function);
    const kind = known ? (known.parameters[index] ?? 'nothing') : 'number';
    if (kind === 'vats') return VATS_FORMS.includes(values.parameter1) ? 'form' : 'number';
    if (kind !== 'reference' && kind !== 'package') return kind as keyof typeof PARAMETERS;
    return values.usesAliases ? 'alias' : values.usesPackageData ? 'number' : kind;
  });
}

const CONDITION: Group<Condition> = group(
  required(
    'CTDA',
    FIRST_BYTE,
    unused(3),
    {
      value: depending({ number: f32, global: form('GLOB') }, ({ usesGlobal }: Condition) =>
        usesGlobal ? 'global' : 'number',
      ),
      function: conditionFunction,
    },
    unused(2),
    {
      parameter1: parameter(0),
      parameter2: parameter(1),
      runOn: choice(u32, SUBJECTS),
      reference: depending({ nothing, form: form() }, ({ runOn }: Condition) =>
        runOn === 'Reference' || runOn === 'LinkedRef' ? 'form' : 'nothing',
      ),
      parameter3: depending({ number: withDefault(i32, -1), alias: alias(), code }, ({ runOn }: Condition) =>
        runOn === 'Alias' ? 'alias' : runOn === 'Event' ? 'code' : 'number',
      ),
    },
  ),
  optional('CIS1', { text1: text }),
  optional('CIS2', { text2: text }),
).with({ name: 'condition', shorthand: CONDITION_TEXT });

export type Conditions<Key extends string = 'conditions'> = Readonly<Record<Key, readonly Condition[]>>;

export function conditionsAs<const Key extends string>(key: Key): Members<Conditions<Key>> {
  return list(key, CONDITION);
}

export const CONDITIONS: Members<Conditions> = conditionsAs('conditions');

/** After a field with their number, which some kinds of record have even for none. */
export function countedConditions(isAlwaysCounted = false): Members<Conditions> {
  return together(countOf('conditions', 'CITC', u32, isAlwaysCounted), CONDITIONS);
}
