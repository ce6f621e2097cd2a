// The record schema. A kind of record is declared once, in types/, and that declaration serves four ways:
//
//   fields ── read ──► values ── show ──► text
//   fields ◄─ write ── values ◄─ parse ── text
//
// Values are plain objects with a key for everything that the declaration names, and forms as `FormRef`s. Going all the
// way round gives the same bytes: what the declaration does not name, or finds in an unusual order, travels along
// under `raw` and `layout`. This file has what each of the four ways needs to know, and the interface of one value.

import type { Bytes } from '../bytes';
import type { Cursor, Fail } from '../cursor';
import type { PluginFormat } from '../formats';
import type { AttachedScript, FormRef } from '../model';
import type { StringKind } from '../string-table';
import type { Json, Plain } from './json';

export type Values = Record<string, unknown>;

/** Where a value stands. */
export interface Place {
  readonly format: PluginFormat;
  /** Of the record's layout: 43 is Skyrim, 44 its Special Edition, 131 Fallout 4. */
  readonly formVersion: number;
  /** Those beside it. */
  readonly values: Values;
  /** Of what holds it, in a list. */
  readonly index: number;
  /** How many records the record holds, as a topic holds its responses. */
  readonly childCount: number;
  /** The record before it under the same parent. */
  readonly previous: FormRef | undefined;
}

export interface Reading extends Place {
  readonly fail: Fail;
  /** Set for a localized plugin. */
  readonly localizedText: ((id: number, kind: StringKind) => string | undefined) | undefined;
  /** The fields that are to be kept as they are, though they are declared. */
  readonly keptRaw: ReadonlySet<string> | undefined;
  /** Every field that this kind of record declares. */
  readonly declared: ReadonlySet<string>;
  /** The setting that is being read. */
  key: string;
  /** Collects the bytes of the present field that mean nothing. */
  unused: number[];
  /** `kinds` are the signatures that it may have; none means any. Undefined for the null form. */
  formOf(formId: number, kinds: readonly string[], key: string): FormRef | undefined;
}

export interface Writing extends Place {
  readonly form: FormRef;
  readonly isLocalized: boolean;
  /** The bytes to put where the present field means nothing, last first. */
  unused: number[];
  formId(form: FormRef | undefined): number;
  encode(text: string): Uint8Array;
}

export interface Showing extends Place {
  nameOf(form: FormRef): string;
  /** In the quest that the record is or belongs to, unless another is given. */
  aliasName(id: number, quest?: FormRef): string | undefined;
  /** Notes a raw field that may hold form ids, which depend on the list of masters. */
  meetRawField(): void;
}

export interface Parsing extends Place {
  readonly isLocalized: boolean;
  /** The text was unpacked from a plugin, so it may have whatever faults the game puts up with. */
  readonly isUnpacked: boolean;
  /** Each of these three reports what is wrong. */
  form(json: Json): FormRef | undefined;
  aliasId(json: Json, quest?: FormRef): number | undefined;
  scripts(json: Json, alias: number | undefined): AttachedScript[];
  /** Notes where a script's fragment is written, for the checks of the finished plugin. */
  locateFragment(script: string, name: string, json: Json): void;
  locateCondition(variable: string, json: Json): void;
  meetRawField(json: Json): void;
}

export type JsonSchema = Record<string, unknown>;

export interface Describing {
  readonly format: PluginFormat;
  /** A reference to a schema that is used in many places, which is made once. */
  define(name: string, make: () => JsonSchema): JsonSchema;
}

/** How a value is written in the text. */
export interface Notation<T> {
  /** What it is when nothing gives it. */
  readonly initial: T;
  readonly description?: string;
  /** A default that follows from other values, and replaces `initial` for the text. */
  derive?(at: Place): T;
  show(value: T, at: Showing): Plain;
  /** Reports what is wrong, and then gives any value. */
  parse(json: Json, at: Parsing): T;
  schema(at: Describing): JsonSchema;
}

/** A value that is stored within one field. */
export interface ValueType<T> extends Notation<T> {
  read(cursor: Cursor, at: Reading): T;
  write(value: T, bytes: Bytes, at: Writing): void;
}

/** A key of the values and of the text. */
export interface Setting {
  readonly key: string;
  readonly notation: Notation<unknown>;
  readonly applies?: ((values: Values) => boolean) | undefined;
}

export function defaultOf<T>(notation: Notation<T>, at: Place): T {
  return notation.derive ? notation.derive(at) : notation.initial;
}

export function withDefault<T, Type extends Notation<T>>(type: Type & Notation<T>, initial: NoInfer<T>): Type {
  return { ...type, initial };
}

/** The text leaves it out for as long as it is what `derive` gives. `Siblings` are the values that it looks at. */
export function derived<T, Type extends Notation<T>, Siblings>(
  type: Type & Notation<T>,
  derive: (values: Siblings, at: Place) => NoInfer<T>,
): Type {
  return { ...type, derive: (at: Place) => derive(at.values as Siblings, at) };
}

/** Editors show the description. */
export function described<Type extends Notation<unknown>>(type: Type, description: string): Type {
  return { ...type, description };
}
