// A record's values, as the schema names them. This is all that code outside plugin/ knows of a record's contents.

import type { FormRef } from './model';
import type { Plugin, PluginRecord } from './plugin';
import type { RawRecord, Subrecord } from './records';
import type { Reading } from './schema/notation';
import type { RecordType, RecordValues } from './schema/record-type';
import { recordTypeOf } from './types';
import type { Carried, Enchanted, Worn } from './types/items';
import type { Scripted } from './types/scripts';
import type {
  Bounded,
  Described,
  Destructible,
  Modelled,
  Named,
  WithKeywords,
  WithProperties,
  WithSpells,
} from './types/shared';

/** What can be asked of a record of any kind. Those kinds that have one of these have it under the same name. */
export type AnyValues = RecordValues &
  Partial<
    Named &
      Described &
      Scripted &
      WithKeywords &
      Bounded &
      Modelled &
      Destructible &
      Carried &
      Worn &
      Enchanted &
      WithSpells &
      WithProperties
  >;

export type ReadingOptions = Partial<Pick<Reading, 'keptRaw' | 'localizedText' | 'formOf'>>;

/** Throws an InputError if the record is damaged. */
export function readAs<Item>(
  type: RecordType<Item>,
  plugin: Plugin,
  raw: RawRecord,
  fields: readonly Subrecord[],
  options: ReadingOptions = {},
): Item {
  return type.read(fields, raw.flags, {
    format: plugin.format,
    formVersion: raw.version,
    values: {},
    index: 0,
    childCount: 0,
    previous: undefined,
    key: '',
    unused: [],
    fail: plugin.failIn(raw),
    keptRaw: options.keptRaw,
    localizedText: plugin.isLocalized
      ? (options.localizedText ?? ((id, kind) => plugin.localizedText(id, kind)))
      : undefined,
    formOf: options.formOf ?? ((id) => formIn(plugin, id)),
  });
}

export function formIn(plugin: Plugin, storedId: number): FormRef | undefined {
  return storedId === 0 ? undefined : plugin.numbering.formOf(storedId);
}

export function readValues({ plugin, raw, fields }: PluginRecord, options?: ReadingOptions): AnyValues {
  return readAs(recordTypeOf(raw.signature, plugin.game), plugin, raw, fields, options);
}
