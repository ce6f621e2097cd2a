// Where a text's records stand, before any of them is read: they refer to each other in any order.

import type { PluginFormat } from '../formats';
import type { Entry, Json } from '../schema/json';
import type { RecordType } from '../schema/record-type';
import { RECORD_TYPES, rawTypeOf } from '../types';

/** The table for the kinds of record that have no named fields. It has a table for each signature. */
export const OTHER = 'other';
/** What a record has in the text beside its values. */
export const PLACE_KEYS = ['id', 'patch', 'in', 'cellGroup', 'formVersion'] as const;
export const TABLE_NAMES: readonly string[] = [...new Set(RECORD_TYPES.map(({ table }) => table)), OTHER];

const PLACED = 'REFR ACHR PGRE PHZD PMIS PARW PBAR PBEA PCON PFLA NAVM LAND'.split(' ');
/** The kinds of record that stand under another, by the kind that holds them. */
export const CHILDREN: Readonly<Record<string, readonly string[] | undefined>> = {
  WRLD: ['CELL'],
  CELL: PLACED,
  DIAL: ['INFO'],
};

/** What a kind of record must stand under, if anything. A cell need not: it is then an interior. */
export function holderOf(signature: string, { questHolds }: PluginFormat): string | undefined {
  return questHolds.includes(signature)
    ? 'QUST'
    : signature === 'INFO'
      ? 'DIAL'
      : PLACED.includes(signature)
        ? 'CELL'
        : undefined;
}

/** The tables that a kind of record can have within it. */
export function tablesWithin(signature: string): string[] {
  const kinds = CHILDREN[signature];
  return kinds
    ? [...RECORD_TYPES.filter((type) => kinds.includes(type.signature)).map(({ table }) => table), OTHER]
    : [];
}

export interface Outlined {
  readonly entry: Entry;
  readonly signature: string;
  readonly type: RecordType;
  /** The record that it is written within. */
  readonly within: Outlined | undefined;
}

/** The records of one file's tables, each before those within it. */
export function outline(holder: Json, format: PluginFormat, title: string, within?: Outlined): Outlined[] {
  const tables = within ? tablesWithin(within.signature) : TABLE_NAMES;
  const recordsOf = (signature: string, type: RecordType, table: Json): Outlined[] =>
    table.asTable().flatMap((entry) => {
      if (!entry.value.expect('object')) return [];
      const one = { entry, signature, type, within };
      return [one, ...outline(entry.value, format, title, one)];
    });

  return holder.entries.flatMap(({ name, key, value }) => {
    if (!tables.includes(name)) return [];
    const type = RECORD_TYPES.find(({ table, games }) => table === name && games.includes(format.game));
    if (type) return recordsOf(type.signature, type, value);
    if (name !== OTHER) return key.report(`Sedge cannot write ${name} for ${title}`) ?? [];
    return value.asTable().flatMap((inner) => {
      if (!/^[A-Z][A-Z\d_]{3}$/.test(inner.name) || /^(?:TES4|GRUP)$/.test(inner.name))
        return inner.key.fail('must be the four letters of a kind of record, such as "IMAD"') ?? [];
      // A kind that has been given named fields since the text was unpacked is still read from here, and as raw.
      return recordsOf(inner.name, rawTypeOf(inner.name), inner.value);
    });
  });
}
