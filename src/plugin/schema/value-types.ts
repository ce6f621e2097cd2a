// The values that a field can hold.

import type { GameId } from '../../games/profile';
import { decodeLatin1 } from '../../text/bytes';
import { sameName } from '../../text/caseless';
import { type Bytes, encodePluginText } from '../bytes';
import { type Cursor, decodePluginText } from '../cursor';
import type { FormRef } from '../model';
import type { StringKind } from '../string-table';
import type { Json } from './json';
import { defaultOf, type Notation, type Place, type ValueType } from './notation';
import { anyOf } from './settings';

export interface NumberType extends ValueType<number> {
  /** The nearest number that it can store. */
  round(value: number): number;
}

function integer(size: 1 | 2 | 4, isSigned: boolean): NumberType {
  const bits = size * 8;
  const [minimum, maximum] = isSigned ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1];
  const method = ({ 1: 'u8', 2: 'u16', 4: 'u32' } as const)[size];
  return {
    initial: 0,
    round: Math.round,
    read: (cursor) => (isSigned ? (cursor[method]() << (32 - bits)) >> (32 - bits) : cursor[method]()),
    write: (value, bytes) => void bytes[method](value),
    show: (value) => value,
    parse: (json) => wholeNumber(json, minimum, maximum) ?? 0,
    schema: () => ({ type: 'integer', minimum, maximum }),
  };
}

export function wholeNumber(json: Json, minimum: number, maximum: number): number | undefined {
  const { number = Number.NaN } = json;
  if (!Number.isInteger(number)) return json.fail('must be a whole number');
  return number < minimum || number > maximum ? json.fail(`must be from ${minimum} to ${maximum}`) : number;
}

export const u8: NumberType = integer(1, false);
export const i8: NumberType = integer(1, true);
export const u16: NumberType = integer(2, false);
export const i16: NumberType = integer(2, true);
export const u32: NumberType = integer(4, false);
export const i32: NumberType = integer(4, true);

const MOST_DIGITS = 17;

/** The number with the fewest digits that is stored as `value` is. */
function shortest(value: number, stored: (value: number) => number): number {
  const wanted = stored(value);
  if (Number.isInteger(value) && Math.abs(value) < 1e7) return value;
  for (let digits = 1; digits < MOST_DIGITS; digits++) {
    const short = Number(value.toPrecision(digits));
    if (stored(short) === wanted) return short;
  }
  return value;
}

export const f32: NumberType = {
  initial: 0,
  round: Math.fround,
  read: (cursor) => cursor.f32(),
  write: (value, bytes) => void bytes.f32(value),
  show: (value) => shortest(value, Math.fround),
  parse(json) {
    const value = Math.fround(json.expect('number') ? (json.number as number) : 0);
    if (!Number.isFinite(value)) json.fail('is too large for the game');
    return value;
  },
  schema: () => ({ type: 'number' }),
};

/** A number in its natural unit, of which the plugin stores `factor` times as much. */
export function scaled(type: NumberType, factor: number): ValueType<number> {
  const stored = (value: number): number => type.round(value * factor);
  return {
    initial: 0,
    read: (cursor, at) => type.read(cursor, at) / factor,
    write: (value, bytes, at) => type.write(stored(value), bytes, at),
    show: (value) => shortest(value, stored),
    parse(json, at) {
      if (!json.expect('number')) return 0;
      return type.parse(json.derive(stored(json.number as number), `${json.label}, as it is stored,`), at) / factor;
    },
    schema: () => ({ type: 'number' }),
  };
}

export const degrees: ValueType<number> = scaled(f32, Math.PI / 180);

export const truth: Notation<boolean> = {
  initial: false,
  show: (value) => value,
  parse: (json) => json.expect('boolean') && json.isTrue,
  schema: () => ({ type: 'boolean' }),
};

export function bool(type: NumberType): ValueType<boolean> {
  return {
    ...truth,
    read: (cursor, at) => type.read(cursor, at) !== 0,
    write: (value, bytes, at) => type.write(Number(value), bytes, at),
  };
}

/** A field that holds nothing, and means something by being there. */
export const present: ValueType<boolean> = { ...truth, read: () => true, write: () => {} };

/** Bits with no names. The text has them in hexadecimal. */
export function bits(type: NumberType): ValueType<number> {
  return {
    ...type,
    show: (value) => `0x${value.toString(16).toUpperCase()}`,
    parse: (json, at) => type.parse(/^0x[\da-f]+$/i.test(json.text ?? '') ? json.derive(Number(json.text)) : json, at),
    schema: () => ({ type: ['string', 'integer'], pattern: '^0[xX][0-9a-fA-F]+$' }),
  };
}

export interface Choice<Name extends string> extends ValueType<Name | number> {
  numberOf(value: Name | number): number;
}

/** A number with names. A list numbers them from 0, and a gap in it is `''`. One with no name stays a number. */
export function choice<const Name extends string>(
  type: NumberType,
  names: readonly Name[] | Readonly<Record<Name, number>>,
): Choice<Exclude<Name, ''>> {
  type Value = Exclude<Name, ''> | number;
  const pairs = Array.isArray(names) ? names.map((name, number) => [name, number]) : Object.entries(names);
  const numbers = new Map((pairs as [Value & string, number][]).filter(([name]) => name !== ''));
  const byNumber = new Map(Array.from(numbers, ([name, number]) => [number, name]));
  const named = (number: number): Value => byNumber.get(number) ?? number;
  const numberOf = (value: Value): number => (typeof value === 'number' ? value : (numbers.get(value) as number));
  return {
    initial: named(0),
    numberOf,
    read: (cursor, at) => named(type.read(cursor, at)),
    write: (value, bytes, at) => type.write(numberOf(value), bytes, at),
    show: (value) => value,
    parse: (json, at) =>
      json.type === 'number' ? named(type.parse(json, at)) : (oneOf(json, [...numbers.keys()]) ?? 0),
    schema: () => ({ anyOf: [{ enum: [...numbers.keys()] }, { type: 'integer' }] }),
  };
}

const MOST_CHOICES_LISTED = 12;

export function oneOf<Name extends string>(json: Json, names: readonly Name[]): Name | undefined {
  const { text = '' } = json;
  const found = names.find((name) => sameName(name, text));
  if (found !== undefined) return found;
  const listed = names.slice(0, MOST_CHOICES_LISTED).map((name) => JSON.stringify(name));
  const more = names.length > listed.length ? `, or one of ${names.length - listed.length} more` : '';
  return json.fail(`must be ${listed.join(' or ')}${more}`, json.reporter.suggest(text, names));
}

/** The names of a long choice, from one text. A `-` is a gap. */
export function words(names: string): string[] {
  return names.match(/\S+/g)?.map((name) => (name === '-' ? '' : name)) ?? [];
}

/** Up to four letters that stand for something, such as the `KILL` of a story event. */
export const code: ValueType<string> = {
  initial: '',
  read: (cursor) => decodeLatin1(cursor.bytes(4)).replace(/\0+$/, ''),
  write: (value, bytes) => void bytes.signature(value.padEnd(4, '\0')),
  show: (value) => value,
  parse(json) {
    if (json.text !== undefined && /^[^\u0100-\uffff]{0,4}$/.test(json.text)) return json.text;
    return json.fail('must be text of up to four letters') ?? '';
  },
  schema: () => ({ type: 'string', maxLength: 4 }),
};

/** Red, green and blue as `#rrggbb`, and a fourth byte after them unless it is zero. */
export const colour: ValueType<string> = {
  initial: '#000000',
  read: (cursor) => `#${toHex(cursor.bytes(4)).replace(/00$/, '')}`,
  write: (value, bytes) => void bytes.raw(fromHex(value.slice(1).padEnd(8, '0'))),
  show: (value) => value,
  parse(json) {
    if (/^#(?:[\da-f]{2}){3,4}$/i.test(json.text ?? '')) return (json.text as string).toLowerCase();
    return json.fail('must be a colour, such as "#ff8000"') ?? '#000000';
  },
  schema: () => ({ type: 'string', pattern: '^#([0-9a-fA-F]{2}){3,4}$' }),
};

const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function toHex(bytes: ArrayLike<number>): string {
  return Array.from(bytes, (byte) => HEX_PAIRS[byte]).join('');
}

export function fromHex(hex: string): Uint8Array {
  return Uint8Array.from({ length: hex.length / 2 }, (_, at) => Number.parseInt(hex.slice(at * 2, at * 2 + 2), 16));
}

/** `longest` is in bytes. */
export function parseText(json: Json, longest: number = Number.POSITIVE_INFINITY): string {
  const text = json.expect('string') ? (json.text as string) : '';
  if (text.includes('\0')) json.fail('cannot hold the null character');
  else if (text.length * 4 > longest && encodePluginText(text).length > longest)
    json.fail(`is longer than ${longest} bytes`);
  return text;
}

/** Undefined where its field is absent. */
export type Text = ValueType<string | undefined>;

export const text: Text = {
  initial: undefined,
  read(cursor) {
    const start = cursor.offset;
    const rest = cursor.bytes(cursor.remaining);
    const end = rest.indexOf(0);
    if (end >= 0) cursor.offset = start + end + 1;
    return decodePluginText(rest);
  },
  write: (value = '', bytes, at) => void bytes.raw(at.encode(value)).u8(0),
  show: (value = '') => value,
  parse: (json) => parseText(json),
  schema: () => ({ type: 'string' }),
};

/** Text after its length, with no zero at its end. */
export function sizedText(length: NumberType): Text {
  return {
    ...text,
    read: (cursor, at) => decodePluginText(cursor.bytes(length.read(cursor, at))),
    write(value = '', bytes, at) {
      const encoded = at.encode(value);
      length.write(encoded.length, bytes, at);
      bytes.raw(encoded);
    },
  };
}

/** How a localized plugin's text names an entry of its string tables. */
export function stringId(id: number): string {
  return id === 0 ? '' : `#${id}`;
}

/** Text that the player sees. A localized plugin has only its number in one of the string tables. */
export function shownText(kind: StringKind = 'strings'): Text {
  return {
    ...text,
    read: (cursor, at) => (at.localizedText ? at.localizedText(cursor.u32(), kind) : text.read(cursor, at)),
    write: (value, bytes, at) =>
      at.isLocalized ? void bytes.u32(Number(value?.slice(1) ?? 0)) : text.write(value, bytes, at),
    parse(json, at) {
      const value = parseText(json);
      if (at.isLocalized && !/^(?:#\d{1,10})?$/.test(value)) {
        json.fail('must be the number of a text in the string tables, such as "#12", since the plugin is localized');
      }
      return value;
    },
  };
}

export type Form = ValueType<FormRef | undefined>;

/** `kinds` are the signatures that the form may have. With none, it may have any. */
export function form(...kinds: string[]): Form {
  return {
    initial: undefined,
    read: (cursor, at) => at.formOf(cursor.u32(), kinds, at.key),
    write: (value, bytes, at) => void bytes.u32(at.formId(value)),
    show: (value, at) => (value ? at.nameOf(value) : null),
    parse: (json, at) => (json.type === 'null' ? undefined : at.form(json)),
    schema: () => ({ type: ['string', 'null'], 'x-form': kinds }),
  };
}

/** An alias of the quest that the record is or belongs to. The text has its name; -1 is none. */
export function alias(type: NumberType = i32, questOf?: (at: Place) => FormRef | undefined): ValueType<number> {
  return {
    ...type,
    initial: -1,
    show: (id, at) => at.aliasName(id, questOf?.(at)) ?? id,
    parse: (json, at) => (json.type === 'string' ? (at.aliasId(json, questOf?.(at)) ?? -1) : type.parse(json, at)),
    schema: () => ({ type: ['string', 'integer'] }),
  };
}

/** A navmesh has lists of a hundred thousand numbers, so their places are one object. */
function mapAt<From, To, At extends Place>(items: readonly From[], outer: At, map: (item: From, at: At) => To): To[] {
  const at = { ...outer, index: 0 };
  return items.map((item, index) => {
    at.index = index;
    return map(item, at);
  });
}

export function listOf<T>(item: Notation<T>, most: number = Number.POSITIVE_INFINITY): Notation<readonly T[]> {
  return {
    initial: [],
    show: (items, at) => mapAt(items, at, (one, inner) => item.show(one, inner)),
    parse(json, at) {
      if (json.expect('array') && json.items.length > most) json.fail(`can have at most ${most} items`);
      return mapAt(json.items, at, (one, inner) => item.parse(one, inner));
    },
    schema: (at) => ({ type: 'array', items: item.schema(at) }),
  };
}

function sequence<T>(item: ValueType<T>, read: ValueType<T[]>['read']): ValueType<readonly T[]> {
  return {
    ...listOf(item),
    read,
    write(items, bytes, at) {
      for (const one of items) item.write(one, bytes, at);
    },
  };
}

/** As many as the rest of the field holds. */
export function packed<T>(item: ValueType<T>): ValueType<readonly T[]> {
  return sequence(item, (cursor, at) => {
    const items: T[] = [];
    while (cursor.remaining > 0) items.push(item.read(cursor, at));
    return items;
  });
}

/** As many as an earlier value of the field says. */
export function countedBy<T>(key: string, item: ValueType<T>): ValueType<readonly T[]> {
  return sequence(item, (cursor, at) => cursor.list(at.values[key] as number, () => item.read(cursor, at)));
}

/** After their count. */
export function counted<T>(count: NumberType, item: ValueType<T>): ValueType<readonly T[]> {
  const items = sequence(item, (cursor, at) => cursor.list(count.read(cursor, at), () => item.read(cursor, at)));
  return {
    ...items,
    write(value, bytes, at) {
      count.write(value.length, bytes, at);
      items.write(value, bytes, at);
    },
    parse(json, at) {
      count.parse(json.derive(json.items.length, `the length of ${json.label}`), at);
      return items.parse(json, at);
    },
  };
}

export function fixed<T>(length: number, item: ValueType<T>): ValueType<readonly T[]> {
  const items = sequence(item, (cursor, at) => Array.from({ length }, () => item.read(cursor, at)));
  return {
    ...items,
    initial: Array.from({ length }, () => item.initial),
    parse(json, at) {
      if (json.type === 'array' && json.items.length !== length) json.fail(`must have ${length} items`);
      return items.parse(json, at);
    },
    schema: (at) => ({ ...items.schema(at), minItems: length, maxItems: length }),
  };
}

export const vector: ValueType<readonly number[]> = fixed(3, f32);

type Stored<Type> = Type extends ValueType<infer T> ? T : never;

/** One of several types, as the values before it or the game decide. */
export function depending<Types extends Record<string, ValueType<unknown>>, Siblings>(
  types: Types,
  pick: (values: Siblings, at: Place) => keyof Types,
): ValueType<Stored<Types[keyof Types]>> {
  const typeAt = (at: Place): ValueType<unknown> => types[pick(at.values as Siblings, at)] as ValueType<unknown>;
  const dispatching: ValueType<unknown> = {
    initial: Object.values(types)[0]?.initial,
    derive: (at) => defaultOf(typeAt(at), at),
    read: (cursor: Cursor, at) => typeAt(at).read(cursor, at),
    write: (value, bytes: Bytes, at) => typeAt(at).write(value, bytes, at),
    show: (value, at) => typeAt(at).show(value, at),
    parse: (json, at) => typeAt(at).parse(json, at),
    schema: (at) => anyOf(Object.values(types).map((type) => type.schema(at))),
  };
  return dispatching as ValueType<Stored<Types[keyof Types]>>;
}

/** Starfield has Fallout 4's type unless it is given one. */
export function byGame<A, B>(
  skyrim: ValueType<A>,
  fallout4: ValueType<B>,
  starfield: ValueType<B> = fallout4,
): ValueType<A | B> {
  const types: Record<GameId, ValueType<A | B>> = { skyrim, fallout4, starfield };
  return { ...depending(types, (_, at) => at.format.game), schema: (at) => types[at.format.game].schema(at) };
}
