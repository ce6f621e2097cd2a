// Groups as members of other groups, and the shorter ways to write them.

import type { Group, Shorthand } from './group';
import type { Derived, Json, Plain } from './json';
import { declare, type Member, type Members, required, writtenIf } from './members';
import { derived, type JsonSchema, type Notation, type Values } from './notation';
import { anyOf } from './settings';
import { listOf, type NumberType } from './value-types';

function fieldsOf(item: Group): Pick<Member, 'starts' | 'signatures' | 'presence'> {
  return {
    presence: 'given',
    starts: (format) => item.starts(format),
    signatures: (format) => item.signatures(format),
  };
}

/** A group that is there at most once. */
export function nested<const Key extends string, Item>(
  key: Key,
  item: Group<Item>,
): Members<Readonly<Record<Key, Item | undefined>>> {
  return declare({
    ...fieldsOf(item),
    settings: [{ key, notation: item }],
    read(stream, at) {
      at.values[key] = item.read(stream, at);
      return undefined;
    },
    write(fields, at) {
      if (at.values[key]) item.write(at.values[key] as Item, fields, at);
    },
  });
}

export function list<const Key extends string, Item>(
  key: Key,
  item: Group<Item>,
  notation: Notation<readonly unknown[]> = listOf(item),
): Members<Readonly<Record<Key, readonly Item[]>>> {
  return declare({
    ...fieldsOf(item),
    settings: [{ key, notation }],
    read(stream, at) {
      const items: Item[] = [];
      const starts = item.starts(at.format);
      for (let before = -1; before < stream.next && starts.includes(stream.fields[stream.next]?.signature ?? ''); ) {
        before = stream.next;
        const one = item.read(stream, { ...at, index: items.length });
        if (stream.next > before) items.push(one);
      }
      at.values[key] = items;
      return undefined;
    },
    write(fields, at) {
      for (const [index, one] of (at.values[key] as Item[]).entries()) item.write(one, fields, { ...at, index });
    },
  });
}

/** The field that counts a later list. It is left out for an empty list, unless `isAlways`. */
export function countOf(key: string, signature: string, type: NumberType, isAlways = false): Members {
  const lengthIn = (values: Values): number => (values[key] as unknown[]).length;
  const count = required(signature, { [`${key}Count`]: derived(type, lengthIn) });
  return isAlways ? count : writtenIf((values: Values) => lengthIn(values) > 0, count);
}

const INDEX = /^(?:0|[1-9]\d*)$/;

/**
 * A list that the text has as an object, with one setting of each item as its key. Numbers are put in order. Items
 * whose keys clash or are out of order can still be written as a list.
 */
export function table<const Key extends string, Item>(
  key: Key,
  by: { readonly key: string; readonly largest?: number; readonly brief?: string },
  item: Group<Item>,
): Members<Readonly<Record<Key, readonly Item[]>>> {
  const asList = listOf(item);
  const shorthand = by.brief === undefined ? undefined : brief(by.brief);
  const { largest } = by;
  const keyed = (name: string, written: Json): Derived | undefined => {
    if (largest === undefined) return written;
    if (!INDEX.test(name)) return written.fail('must be a whole number, such as 10');
    return Number(name) > largest ? written.report(`${key} end at ${largest}`) : written.derive(Number(name));
  };
  return list(key, item, {
    initial: [],
    show(items: readonly Item[], at) {
      const shown = asList.show(items, at) as Map<string, Plain>[];
      const names = shown.map((one) => one.get(by.key) ?? (largest === undefined ? '' : 0));
      const isOrdered =
        largest === undefined ||
        names.every((name, index) => index === 0 || (name as number) > (names[index - 1] as number));
      if (!isOrdered || names.includes('') || new Set(names.map((name) => `${name}`.toLowerCase())).size < names.length)
        return shown;
      for (const one of shown) one.delete(by.key);
      return new Map(shown.map((one, index) => [`${names[index]}`, shorthand?.shorten(one, at) ?? one]));
    },
    parse(json, at) {
      if (json.type === 'array') return asList.parse(json, at);
      const entries = json.asTable();
      if (largest !== undefined) entries.sort((a, b) => Number(a.name) - Number(b.name));
      const items = entries.flatMap(({ name, key: written, value }) => {
        const [own, whole] = [keyed(name, written), shorthand?.expand(value, at) ?? value];
        return own !== undefined && whole.expect('object') ? whole.derive(whole.toMap().set(by.key, own)) : [];
      });
      return asList.parse(json.derive(items), at);
    },
    schema(at) {
      const whole = item.schema(at);
      return { type: ['object', 'array'], additionalProperties: shorthand?.schema(whole) ?? whole, items: whole };
    },
  });
}

/** An object with only this setting can be written as the setting's value. */
export function brief(key: string): Shorthand {
  return {
    shorten(shown) {
      const value = shown.get(key);
      return shown.size === 1 && typeof value === 'string' ? value : shown;
    },
    expand: (json) => (json.type === 'string' ? json.derive(new Map([[key, json]])) : json),
    schema: (whole) =>
      anyOf([(whole.properties as Record<string, JsonSchema> | undefined)?.[key] ?? { type: 'string' }, whole]),
  };
}

/** A list of one item can be left out, and these settings of the item written beside the list's. */
export function hoisted(key: string, keys: readonly string[], briefKey?: string): Shorthand {
  return {
    shorten(shown) {
      const [only, second] = (shown.get(key) ?? []) as Plain[];
      const item =
        typeof only === 'string' ? new Map([[briefKey as string, only]]) : (only as Map<string, Plain> | undefined);
      if (!item?.size || second !== undefined || ![...item.keys()].every((name) => keys.includes(name))) return shown;
      return new Map([...shown].flatMap((entry) => (entry[0] === key ? [...item] : [entry])));
    },
    expand(json) {
      const entries = json.entries.filter(({ name }) => keys.includes(name));
      const [first] = entries;
      if (!first) return json;
      if (json.get(key)) return first.key.report(`${first.name} belongs in one of the ${key} of ${json.label}`);
      const outer = json.toMap();
      for (const { name } of entries) outer.delete(name);
      const meant = entries.filter(({ value }) => value.type !== 'boolean' || value.isTrue);
      if (meant.length > 0) outer.set(key, [json.derive(new Map(meant.map(({ name, value }) => [name, value])))]);
      return json.derive(outer);
    },
    schema(whole) {
      const properties = whole.properties as Record<string, JsonSchema>;
      const { items } = properties[key] as { items: JsonSchema };
      const inner = ((items.anyOf as JsonSchema[] | undefined)?.at(-1) ?? items).properties as Record<
        string,
        JsonSchema
      >;
      const own = Object.entries(inner).filter(([name]) => keys.includes(name));
      return { ...whole, properties: { ...properties, ...Object.fromEntries(own) } };
    },
  };
}
