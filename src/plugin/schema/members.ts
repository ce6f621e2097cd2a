// The members of a record, in the order of its fields: one field each, or a run of them.

import type { GameId } from '../../games/profile';
import { Bytes } from '../bytes';
import { Cursor } from '../cursor';
import type { PluginFormat } from '../formats';
import type { FormRef } from '../model';
import type { Subrecord } from '../records';
import type { Step, Stored } from './layout';
import {
  defaultOf,
  type Notation,
  type Reading,
  type Setting,
  type Values,
  type ValueType,
  type Writing,
} from './notation';
import { flatParts, type Merged, type Parts } from './parts';
import { form, listOf, oneOf } from './value-types';

/** The fields of a record, and how far they have been read. */
export interface FieldStream {
  readonly fields: readonly Subrecord[];
  next: number;
}

export interface Member {
  readonly settings: readonly Setting[];
  /** `given` is when the text has one of its settings. A function decides from the values alone. */
  readonly presence: 'always' | 'given' | ((values: Values) => boolean);
  readonly games?: readonly GameId[];
  readonly applies?: (values: Values) => boolean;
  /** A value that the choice of this member stands for. */
  readonly selects?: readonly [key: string, value: string];
  /** `closer` ends its group. `raw` only gives the place of a field that is not taken apart. */
  readonly role?: 'closer' | 'raw';
  /** The signatures that it can start with, and all that it can have. */
  starts(format: PluginFormat): readonly string[];
  signatures(format: PluginFormat): readonly string[];
  /** Returns the length of a field that ends before its parts do. */
  read(stream: FieldStream, at: Reading, stored: Stored, id: string): number | undefined;
  write(fields: Subrecord[], at: Writing, stored: Stored, step: Step): void;
}

/** `gives` is for the type checker alone: the values that they add to their object. */
export interface Members<Gives = unknown> {
  readonly gives: Gives;
  readonly all: readonly Member[];
}

export function declare<Gives>(...all: Member[]): Members<Gives> {
  return { all, gives: undefined as Gives };
}

export function together<const All extends readonly Members[]>(...given: All): Members<Merged<All>> {
  return declare(...given.flatMap(({ all }) => all));
}

function changed<Gives>(given: readonly Members[], change: (member: Member) => Partial<Member>): Members<Gives> {
  return declare(...given.flatMap(({ all }) => all.map((member) => ({ ...member, ...change(member) }))));
}

export function only<const All extends readonly Members[]>(
  games: readonly GameId[],
  ...given: All
): Members<Merged<All>> {
  return changed(given, (member) => ({ games: games.filter((game) => member.games?.includes(game) ?? true) }));
}

export function skyrim<const All extends readonly Members[]>(...given: All): Members<Merged<All>> {
  return only(['skyrim'], ...given);
}

/** Fallout 4 and Starfield. */
export function sinceFallout4<const All extends readonly Members[]>(...given: All): Members<Merged<All>> {
  return only(['fallout4', 'starfield'], ...given);
}

/** Members that are there only for some values of an earlier one. */
export function when<const All extends readonly Members[]>(
  key: string,
  choices: readonly unknown[],
  ...given: All
): Members<Merged<All>> {
  return changed(given, ({ applies }) => ({
    applies: (values) => choices.includes(values[key]) && (applies?.(values) ?? true),
  }));
}

/** Members that are written exactly when other values call for them. */
export function writtenIf<Siblings, Gives>(
  holds: (values: Siblings) => boolean,
  given: Members<Gives>,
): Members<Gives> {
  return changed([given], () => ({ presence: (values) => holds(values as Siblings) }));
}

/** Settings with no field of their own. Another member stores them, or the record's header does. */
export function unstored<Gives>(settings: readonly Setting[]): Members<Gives> {
  return declare({
    settings,
    presence: () => false,
    starts: () => [],
    signatures: () => [],
    read: () => undefined,
    write() {},
  });
}

export function setting<const Key extends string, T>(
  key: Key,
  notation: Notation<T>,
): Members<Readonly<Record<Key, T>>> {
  return unstored([{ key, notation }]);
}

/** Fields of which one is there. The setting says which, and the first is its default. */
export function variants<const Key extends string, Choices extends Record<string, Members>>(
  key: Key,
  choices: Choices,
): Members<Readonly<Record<Key, keyof Choices>> & Choices[keyof Choices]['gives']> {
  const names = Object.keys(choices);
  const initial = names[0] as string;
  const notation: Notation<string> = {
    initial,
    show: (value) => value,
    parse: (json) => oneOf(json, names) ?? initial,
    schema: () => ({ enum: names }),
  };
  const members = Object.entries(choices).map(([name, given]) =>
    changed([when(key, [name], given)], () => ({ selects: [key, name] })),
  );
  return declare(...[setting(key, notation), ...members].flatMap(({ all }) => all));
}

/** Records of an older form version have shorter fields, so running out of bytes is no fault. */
const RAN_OUT: unique symbol = Symbol('ran out');

function openField({ bytes }: Subrecord): Cursor {
  return new Cursor(bytes, '', () => {
    throw RAN_OUT;
  });
}

/** Whether the bytes were there. If not, nothing is taken. */
function tryReading(cursor: Cursor, at: Reading, read: (cursor: Cursor, at: Reading) => void): boolean {
  const [offset, unusedLength] = [cursor.offset, at.unused.length];
  try {
    read(cursor, at);
    return true;
  } catch (thrown) {
    if (thrown !== RAN_OUT) throw thrown;
    [cursor.offset, at.unused.length] = [offset, unusedLength];
    return false;
  }
}

function field(signature: string, given: readonly Parts[], presence: Member['presence']): Member {
  const parts = flatParts(given);
  return {
    settings: parts.flatMap(({ settings }) => settings),
    presence,
    starts: () => [signature],
    signatures: () => [signature],
    read(stream, at, stored, id) {
      const cursor = openField(stream.fields[stream.next++] as Subrecord);
      at.unused = [];
      const end = parts.findIndex(({ read }) => !tryReading(cursor, at, read));
      const lacking = end < 0 ? [] : parts.slice(end).flatMap(({ settings }) => settings);
      for (const { key, notation } of lacking)
        stored.later.push(() => Object.assign(at.values, { [key]: defaultOf(notation, at) }));
      const length = cursor.offset;
      if (at.unused.some((byte) => byte !== 0)) stored.addRaw(`${id}.unused`, Uint8Array.from(at.unused));
      if (cursor.remaining > 0) stored.addRaw(`${id}.rest`, cursor.bytes(cursor.remaining));
      return end < 0 ? undefined : length;
    },
    write(fields, at, stored, { id, length }) {
      const bytes = new Bytes();
      at.unused = Array.from(stored.raw?.get(`${id}.unused`)?.[0] ?? []).reverse();
      // A setting that lies past the end of a short field makes the field whole.
      const lastGiven = parts.findLastIndex(({ settings }) => settings.some(({ key }) => stored.given.has(key)));
      for (const [index, part] of parts.entries()) {
        if (bytes.length === length && index > lastGiven) break;
        part.write(bytes, at);
      }
      fields.push({ signature, bytes: bytes.raw(stored.raw?.get(`${id}.rest`)?.[0] ?? []).done() });
    },
  };
}

/** A field that the Creation Kit always writes. */
export function required<const All extends readonly Parts[]>(signature: string, ...parts: All): Members<Merged<All>> {
  return declare(field(signature, parts, 'always'));
}

export function optional<const All extends readonly Parts[]>(signature: string, ...parts: All): Members<Merged<All>> {
  return declare(field(signature, parts, 'given'));
}

/** An optional field that holds one form. */
export function link<const Key extends string>(
  signature: string,
  key: Key,
  ...kinds: string[]
): Members<Readonly<Record<Key, FormRef | undefined>>> {
  return declare(field(signature, [{ [key]: form(...kinds) }], 'given'));
}

/** The empty field that ends a group. */
export function closer(signature: string): Members {
  return declare({ ...field(signature, [], 'always'), role: 'closer' });
}

/** The places of fields that stay `raw`, and that are known to hold no form. */
export function opaque(...signatures: string[]): Members {
  return declare(...signatures.map((signature): Member => ({ ...field(signature, [], () => false), role: 'raw' })));
}

/** A list with a field for each value. */
export function repeated<const Key extends string, T>(
  signature: string,
  key: Key,
  type: ValueType<T>,
): Members<Readonly<Record<Key, readonly T[]>>> {
  return declare({
    settings: [{ key, notation: listOf(type) }],
    presence: 'given',
    starts: () => [signature],
    signatures: () => [signature],
    read(stream, at) {
      const items: T[] = [];
      at.key = key;
      while (stream.fields[stream.next]?.signature === signature) {
        tryReading(openField(stream.fields[stream.next++] as Subrecord), at, (cursor) =>
          items.push(type.read(cursor, at)),
        );
      }
      at.values[key] = items;
      return undefined;
    },
    write(fields, at) {
      for (const item of at.values[key] as T[]) {
        const bytes = new Bytes();
        type.write(item, bytes, at);
        fields.push({ signature, bytes: bytes.done() });
      }
    },
  });
}
