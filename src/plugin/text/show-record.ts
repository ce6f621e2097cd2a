import type { FormRef } from '../model';
import type { PluginRecord } from '../plugin';
import type { Plain } from '../schema/json';
import type { Place, Showing } from '../schema/notation';
import type { RecordType } from '../schema/record-type';
import { recordTypeOf } from '../types';
import { type AnyValues, type ReadingOptions, readAs } from '../values';

export interface ShownRecord {
  readonly values: AnyValues;
  readonly shown: Map<string, Plain>;
  /** It has bytes that may be form ids. */
  readonly hasRawFields: boolean;
}

export type Naming = Pick<Showing, 'nameOf'> & {
  aliasName(id: number, quest: FormRef | undefined): string | undefined;
} & Partial<Pick<Place, 'childCount' | 'previous'>>;

/** A record's values as text. `aliasName` gets no quest for an alias of the record's own. */
export function showRecord(
  record: PluginRecord,
  naming: Naming,
  options: ReadingOptions,
  type: RecordType = recordTypeOf(record.signature, record.plugin.game),
): ShownRecord {
  const { plugin, raw } = record;
  const values = readAs(type, plugin, raw, record.fields, options);
  let hasRawFields = false;
  const shown = type.group.show(values, {
    childCount: 0,
    previous: undefined,
    ...naming,
    format: plugin.format,
    formVersion: raw.version,
    values: {},
    index: 0,
    meetRawField() {
      hasRawFields = true;
    },
  });
  return { values, shown: shown as Map<string, Plain>, hasRawFields };
}
