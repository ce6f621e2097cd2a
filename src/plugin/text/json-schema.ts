// The JSON Schema that editors are given, made from the record schema. One serves all the games, so it has each
// game's settings. Sedge itself checks a text by parsing it, and so finds more than the JSON Schema can.

import { GAMES } from '../../games/games';
import { PLUGIN_FORMATS } from '../formats';
import type { Describing, JsonSchema } from '../schema/notation';
import type { RecordType } from '../schema/record-type';
import { anyOf, objectSchema } from '../schema/settings';
import { OTHER_RECORD, RECORD_TYPES } from '../types';
import { CELL_GROUPS } from './groups';
import { OTHER, type PLACE_KEYS, tablesWithin } from './outline';
import { ROOT_SETTINGS } from './plugin-settings';

const PLACE_SCHEMAS: Readonly<Record<(typeof PLACE_KEYS)[number], JsonSchema>> = {
  id: {
    description:
      "The form id, from 0x800, or a master's form to override. Saves know the form by it, so it must never change after a release.",
    type: 'string',
  },
  patch: {
    description: "Override the master's record of this name or id, and change only what is given here.",
    type: 'boolean',
  },
  in: {
    description: 'The record that it stands under, if it is not written within that.',
    type: ['string', 'null'],
    'x-form': [],
  },
  cellGroup: {
    description: 'Its group within its cell, if that is not the one that its flags call for.',
    enum: Object.keys(CELL_GROUPS),
  },
  formVersion: { type: 'integer' },
};

const reference = (name: string): JsonSchema => ({ $ref: `#/definitions/${name}` });

/** A schema that allows what either allows, and keeps one object's keys together so that an editor can offer them. */
function either(a: JsonSchema | undefined, b: JsonSchema): JsonSchema {
  if (!a) return b;
  if (a.anyOf && b.anyOf) {
    const all = [a.anyOf, b.anyOf].flat() as JsonSchema[];
    const objects = all.filter(({ properties }) => properties);
    return anyOf([
      ...all.filter((one) => !objects.includes(one)),
      ...(objects.length > 0 ? [objects.reduce(either)] : []),
    ]);
  }
  if (JSON.stringify(a.type) !== JSON.stringify(b.type) || !(a.properties || a.items)) return anyOf([a, b]);
  const merged = { ...a };
  for (const key of ['items', 'additionalProperties']) {
    if (typeof b[key] === 'object') merged[key] = either(a[key] as JsonSchema, b[key] as JsonSchema);
  }
  if (b.properties) {
    const properties = { ...(a.properties as Record<string, JsonSchema>) };
    for (const [key, schema] of Object.entries(b.properties)) properties[key] = either(properties[key], schema);
    merged.properties = properties;
  }
  return merged;
}

export function pluginSchema(): JsonSchema {
  const definitions: Record<string, JsonSchema> = {};
  const tableOf = (name: string): JsonSchema => reference(`${name}Table`);
  for (const { id } of GAMES) {
    const made = new Set<string>();
    const at: Describing = {
      format: PLUGIN_FORMATS[id],
      define(name, make) {
        if (made.size < made.add(name).size) definitions[name] = either(definitions[name], make());
        return reference(name);
      },
    };
    const recordsOf = ({ group, signature }: RecordType, within: readonly string[]): JsonSchema => {
      const place = Object.entries(PLACE_SCHEMAS).map(([key, schema]) => [key, at.define(key, () => schema)]);
      const others = Object.fromEntries([...place, ...within.map((name) => [name, tableOf(name)])]);
      return { type: 'object', 'x-records': signature, additionalProperties: group.schema(at, others) };
    };
    for (const type of RECORD_TYPES.filter(({ games }) => games.includes(id))) {
      at.define(`${type.table}Table`, () => recordsOf(type, tablesWithin(type.signature)));
    }
    at.define(`${OTHER}Table`, () => ({
      description: 'Kinds of record that have no named fields, by their four letters.',
      type: 'object',
      additionalProperties: recordsOf(OTHER_RECORD, [OTHER]),
    }));
  }
  const tables = [...RECORD_TYPES.map(({ table }) => table), OTHER].map((name) => [name, tableOf(name)]);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Sedge plugin',
    description: 'The plugin that sedge build writes beside this file, under its name less .jsonc.',
    allowComments: true,
    allowTrailingCommas: true,
    ...objectSchema({ ...ROOT_SETTINGS, ...Object.fromEntries(tables) }),
    // A patch adds to the end of a list under the list's key with a plus before it.
    definitions: JSON.parse(JSON.stringify(definitions), (_, value) =>
      value?.properties ? { ...value, patternProperties: { '^\\+': { type: 'array' } } } : value,
    ),
  };
}
