// The parts of one field, in the order of its bytes.

import type { Bytes } from '../bytes';
import type { Cursor } from '../cursor';
import type { Plain } from './json';
import type { Place, Reading, Setting, Values, ValueType, Writing } from './notation';
import { objectSchema, Settings } from './settings';
import { bits, type NumberType, truth } from './value-types';

/** `Gives` is for the type checker alone: the values that the part adds to its object. */
export class Part<Gives = unknown> {
  declare readonly gives: Gives;
  readonly settings: readonly Setting[];
  readonly read: (cursor: Cursor, at: Reading) => void;
  readonly write: (bytes: Bytes, at: Writing) => void;

  constructor(settings: readonly Setting[], read: Part['read'], write: Part['write']) {
    this.settings = settings;
    this.read = read;
    this.write = write;
  }
}

/** An object of value types is a part for each of its keys. */
export type Parts = Part | Readonly<Record<string, ValueType<unknown>>>;

type GivenBy<One> = One extends { readonly gives: infer Gives }
  ? Gives
  : { readonly [Key in keyof One]: One[Key] extends ValueType<infer T> ? T : never };
/** The values of several parts or members together. */
export type Merged<All extends readonly unknown[]> = {
  [Index in keyof All]: (values: GivenBy<All[Index]>) => void;
}[number] extends (values: infer Together) => void
  ? Together
  : never;

export function flatParts(given: readonly Parts[]): Part[] {
  return given.flatMap((parts) => (parts instanceof Part ? parts : Object.entries(parts).map(valuePart)));
}

function valuePart([key, type]: [string, ValueType<unknown>]): Part {
  return new Part(
    [{ key, notation: type }],
    (cursor, at) => {
      at.key = key;
      at.values[key] = type.read(cursor, at);
    },
    (bytes, at) => type.write(at.values[key], bytes, at),
  );
}

/** Bytes that mean nothing, or nothing that is known. The Creation Kit leaves whatever was in memory there. */
export function unused(length: number): Part {
  return new Part(
    [],
    (cursor, at) => void at.unused.push(...cursor.bytes(length)),
    (bytes, at) => void bytes.raw(Array.from({ length }, () => at.unused.pop() ?? 0)),
  );
}

/** A part that records of an earlier form version lack, though they have what follows it. */
export function fromVersion<Gives>(version: number, { settings, read, write }: Part<Gives>): Part<Gives> {
  return new Part(
    settings,
    (cursor, at) => (at.formVersion >= version ? read(cursor, at) : undefined),
    (bytes, at) => (at.formVersion >= version ? write(bytes, at) : undefined),
  );
}

/** A bit, or a bit with what it is unless the text says otherwise. */
type Bit = number | readonly [bit: number, usual: (values: never, at: Place) => boolean];
export type Flags<Key extends string, Name extends string> = Readonly<Record<Key, number> & Record<Name, boolean>>;

/** A setting for each named bit. The value under `key` has all the bits, and its text has those with no name. */
export function flags<const Key extends string, Name extends string>(
  key: Key,
  type: NumberType,
  named: Readonly<Record<Name, Bit>>,
): Part<Flags<Key, Name>> {
  const all = Object.entries<Bit>(named).map(([name, given]) => {
    const [bit, usual] = typeof given === 'number' ? [given] : given;
    return { name, bit, notation: usual ? { ...truth, derive: (at: Place) => usual(at.values as never, at) } : truth };
  });
  const mask = all.reduce((sum, { bit }) => sum | bit, 0);
  const rest = bits(type);
  const others: ValueType<number> = {
    ...rest,
    description: 'The flags that have no name.',
    show: (value, at) => rest.show((value & ~mask) >>> 0, at),
  };
  return new Part(
    [...all.map(({ name, notation }) => ({ key: name, notation })), { key, notation: others }],
    (cursor, at) => {
      const value = type.read(cursor, at);
      at.values[key] = value;
      for (const { name, bit } of all) at.values[name] = (value & bit) !== 0;
    },
    (bytes, at) => {
      const value = all.reduce((sum, { name, bit }) => (at.values[name] ? sum | bit : sum), at.values[key] as number);
      type.write(value >>> 0, bytes, at);
    },
  );
}

/** Parts that are an object of their own, such as an item of a packed list. */
export function struct<const All extends readonly Parts[]>(...given: All): ValueType<Merged<All>> {
  const parts = flatParts(given);
  const settings = new Settings(parts.flatMap((part) => part.settings));
  const type: ValueType<Values> = {
    initial: settings.blank(),
    read(cursor, outer) {
      const at = { ...outer, values: settings.blank() };
      for (const part of parts) part.read(cursor, at);
      return at.values;
    },
    write(values, bytes, outer) {
      const at = { ...outer, values };
      for (const part of parts) part.write(bytes, at);
    },
    show(values, outer) {
      const shown = new Map<string, Plain>();
      Settings.show(settings.all, { ...outer, values }, shown);
      return shown;
    },
    parse(json, outer) {
      const at = { ...outer, values: settings.blank() };
      settings.parse(json, at);
      return at.values;
    },
    schema: (at) => objectSchema(settings.schema(at)),
  };
  return type as ValueType<unknown> as ValueType<Merged<All>>;
}
