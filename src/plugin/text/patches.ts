// An override that gives only what it changes. The master's record is put into text, and the patch laid over that.

import { sameName } from '../../text/caseless';
import type { FormRef } from '../model';
import type { PluginRecord } from '../plugin';
import type { Derived, Json, Plain } from '../schema/json';
import type { RecordType } from '../schema/record-type';
import { PROPERTY_STATUSES } from '../types/scripts';
import { readKey } from './attachments';
import { type FormNames, idText } from './form-names';
import type { Lock } from './lock';
import { OTHER, type Outlined } from './outline';
import { showRecord } from './show-record';

/** The patch with all that the master's record says beside it. Undefined after an error. */
export function patched(
  patch: Json,
  form: FormRef,
  { signature, type }: Pick<Outlined, 'signature' | 'type'>,
  names: FormNames,
  lock: Lock,
): Json | undefined {
  const record = names.recordOf(form);
  const key = idText(form);
  // Raw fields in a lock cannot serve a patch by named ones, should the kind gain a table.
  const lockKey = type.table === OTHER ? `${key} ${OTHER}` : key;
  const base = record
    ? baseOf(record, patch, record.signature === signature ? type : undefined)
    : lock.recall('records', lockKey)?.toPlain();
  if (!(base instanceof Map)) {
    if (record) return undefined;
    const hint = 'build once with --game-dir or the master imported, which records it in the lock file';
    return patch.report(`${patch.label} patches ${key}, which no master at hand has`, { hint }, 'bad-plugin-form');
  }
  lock.note('records', lockKey, base);
  const { signature: actual, masters, values } = Object.fromEntries(base);
  if (actual !== signature)
    return patch.report(`${key} is of kind ${actual}, and not ${signature}`, undefined, 'bad-plugin-form');
  // Raw bytes count the masters as the plugin that they come from does.
  for (const [index, name] of ((masters ?? []) as string[]).entries()) {
    names.addMaster(name, patch);
    if (sameName(names.masters[index]?.name ?? '', name)) continue;
    return patch.report(
      `${patch.label} has fields with no names, so "masters" must start with ${(masters as string[]).join(', ')}`,
    );
  }
  return patch.derive(merged(values as Plain, patch));
}

function baseOf(record: PluginRecord, patch: Json, type: RecordType | undefined): Plain | undefined {
  const { plugin } = record;
  let lacksText = false;
  const localizedText = (id: number, kind: Parameters<typeof plugin.localizedText>[1]): string | undefined => {
    const text = plugin.localizedText(id, kind);
    lacksText ||= text === undefined;
    return text;
  };
  const { shown, hasRawFields } = showRecord(
    record,
    { nameOf: (form) => idText(form), aliasName: () => undefined },
    { localizedText },
    type,
  );
  if (lacksText)
    return patch.report(
      `the string tables of ${plugin.name} are not at hand, so the texts of ${patch.label} would be lost`,
    );
  if (record.raw.version !== plugin.format.written.recordVersion && hasRawFields)
    shown.set('formVersion', record.raw.version);
  const base = new Map<string, Plain>([['signature', record.signature]]);
  if (hasRawFields) base.set('masters', [...plugin.masters, plugin.name]);
  return base.set('values', shown);
}

/** Objects are merged key by key. `null` takes a key away, and `+key` adds to the end of a list. */
function merged(base: Plain | undefined, patch: Json): Derived {
  if (patch.type !== 'object') return patch;
  const all = new Map<string, Derived>(base instanceof Map ? base : []);
  const plainKey = (key: string): string => readKey(key, PROPERTY_STATUSES).name.toLowerCase();
  const spelt = new Map([...all.keys()].map((key) => [plainKey(key), key]));
  for (const { name, value } of patch.entries) {
    const isAdded = name.startsWith('+');
    const written = isAdded ? name.slice(1) : name;
    const key = spelt.get(plainKey(written)) ?? written;
    const before = all.get(key) as Plain | undefined;
    if (value.type === 'null') all.delete(key);
    else if (!isAdded) all.set(key, merged(before, value));
    else if (before === undefined || Array.isArray(before))
      all.set(key, [...(before ?? []), ...(value.expect('array') ? value.items : [])]);
    else value.report(`${written} is not a list, so nothing can be added to its end`);
  }
  return patch.derive(all);
}
