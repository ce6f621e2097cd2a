// A record's scripts and fragments, as a member of the schema. One field holds them, and also the scripts of a quest's
// aliases, which the text has with each alias.

import { sameName } from '../../text/caseless';
import { Cursor } from '../cursor';
import type { AttachedScript, Fragment, Property, PropertyValue } from '../model';
import type { Subrecord } from '../records';
import type { Json, Plain } from '../schema/json';
import { declare, type Members, setting } from '../schema/members';
import {
  derived,
  described,
  type Notation,
  type Parsing,
  type Setting,
  type Showing,
  withDefault,
} from '../schema/notation';
import { f32, listOf, text, truth, u8, u16 } from '../schema/value-types';
import {
  bareScript,
  FRAGMENT_SCRIPT_VERSION,
  type FragmentKind,
  ScriptDataReader,
  ScriptDataWriter,
  TRIGGERS,
} from '../script-data';

export interface Scripted {
  /** With the script that holds the fragments. A reference's add to and override those of its base. */
  readonly scripts: readonly AttachedScript[];
  readonly fragments: readonly Fragment[];
}

interface ScriptValues {
  scripts: readonly AttachedScript[];
  fragments: readonly Fragment[];
  /** Undefined if the field ends after the scripts. */
  fragmentScript: string | undefined;
  attachesFragmentScript: boolean;
  aliasScriptOrder: readonly number[];
  scriptVersion: number;
  objectFormat: number;
  fragmentVersion: number;
  fragmentMarker: number;
  readonly aliases?: readonly { readonly id: number; scripts: readonly AttachedScript[] }[];
  readonly stages?: readonly {
    readonly index: number;
    readonly entries: readonly { readonly fragment?: Fragment }[];
  }[];
}

/** The words by which a property's key can give its type, as in `"Int Count"`. */
export const TYPE_WORDS = {
  object: 'Form',
  string: 'String',
  int: 'Int',
  float: 'Float',
  bool: 'Bool',
  var: 'Var',
  struct: 'Struct',
  none: 'None',
} as const;
/** What can follow a script's or a property's name, in brackets, by the number of its status. */
export const SCRIPT_STATUSES: readonly string[] = ['', 'inherited', 'dropped', 'removed'];
export const PROPERTY_STATUSES: readonly string[] = ['unedited', '', 'dropped', 'removed'];

function withStatus(name: string, status: number, words: readonly string[]): string {
  return words[status] ? `${name} (${words[status]})` : name;
}

function showProperties(properties: readonly Property[], at: Showing): Plain {
  return new Map(
    properties.map(({ name, value, status }) => {
      const type = value.type === 'array' ? `${TYPE_WORDS[value.element]}[]` : TYPE_WORDS[value.type];
      return [`${type} ${withStatus(name, status, PROPERTY_STATUSES)}`, showValue(value, at)];
    }),
  );
}

function showValue(value: PropertyValue, at: Showing): Plain {
  switch (value.type) {
    case 'object': {
      const { form, alias } = value;
      return form ? at.nameOf(form) + (alias === undefined ? '' : `.${at.aliasName(alias, form) ?? alias}`) : null;
    }
    case 'float':
      return f32.show(value.value, at);
    case 'struct':
      return showProperties(value.members, at);
    case 'array':
      return value.items.map((item) => showValue(item, at));
    case 'var':
    case 'none':
      return null;
    default:
      return value.value;
  }
}

function scriptsOf(aliasOf: (at: Parsing) => number | undefined): Notation<readonly AttachedScript[]> {
  return {
    initial: [],
    description: 'The scripts to attach, each with the values of its properties.',
    show: (scripts, at) =>
      new Map(
        scripts.map(({ name, status, properties }) => [
          withStatus(name, status, SCRIPT_STATUSES),
          showProperties(properties, at),
        ]),
      ),
    parse: (json, at) => at.scripts(json, aliasOf(at)),
    schema: () => ({ type: 'object', additionalProperties: { type: 'object' }, 'x-scripts': true }),
  };
}

const CALL = /^([A-Za-z_][\w:]{0,199})\.([A-Za-z_]\w{0,199})$/;

function parseFragment(trigger: string, json: Json, at: Parsing): Fragment {
  const [isCall, script = '', name = ''] = (at.isUnpacked ? /^(.*)\.(.*)$/ : CALL).exec(json.text ?? '') ?? [];
  if (isCall) at.locateFragment(script, name, json);
  else json.fail('must be a script and a function, such as MyQuestScript.Begin');
  return { trigger, script, function: name };
}

function fragmentsOf(kind: FragmentKind): Notation<readonly Fragment[]> {
  const [pattern, example] = TRIGGERS[kind];
  return {
    initial: [],
    description: `The functions that the game calls, each as Script.Function under ${example}.`,
    show: (fragments) => new Map(fragments.map((one) => [one.trigger, `${one.script}.${one.function}`])),
    parse: (json, at) =>
      json.asTable().map(({ name, key, value }) => {
        if (!pattern.test(name)) key.fail(`must be ${example}`);
        return parseFragment(name, value, at);
      }),
    schema: () => ({
      type: 'object',
      additionalProperties: { type: 'string' },
      propertyNames: { pattern: pattern.source },
    }),
  };
}

/** A stage's entry can name its fragment itself. What is read has them all under `fragments`. */
export const ENTRY_FRAGMENT: Members = setting<'fragment', Fragment | undefined>('fragment', {
  initial: undefined,
  description: 'The function that runs when the stage is set, as Script.Function.',
  show: () => null,
  parse: (json, at) => parseFragment('', json, at),
  schema: () => ({ type: 'string' }),
});

export const ALIAS_SCRIPTS: Members<Pick<Scripted, 'scripts'>> = setting(
  'scripts',
  scriptsOf((at) => at.values.id as number),
);

function allFragments({ fragments, stages = [] }: ScriptValues): Fragment[] {
  const ofStages = stages.flatMap(({ index, entries }) =>
    entries.flatMap(({ fragment }, entry) =>
      fragment ? { ...fragment, trigger: entry ? `${index}.${entry}` : `${index}` } : [],
    ),
  );
  return [...fragments, ...ofStages];
}

function scriptedAliases({ aliases = [] }: ScriptValues): number[] {
  return aliases.filter(({ scripts }) => scripts.length > 0).map(({ id }) => id);
}

function usualHolder(values: ScriptValues): string | undefined {
  return allFragments(values)[0]?.script ?? (scriptedAliases(values).length > 0 ? '' : undefined);
}

function settingsOf(kind: FragmentKind | undefined): Setting[] {
  const notations: Record<string, Notation<unknown> | undefined> = {
    scripts: scriptsOf(() => undefined),
    fragments: kind && fragmentsOf(kind),
    fragmentScript: kind && described(derived(text, usualHolder), 'The script that holds the fragments.'),
    attachesFragmentScript: kind && withDefault(truth, true),
    aliasScriptOrder: kind === 'stages' ? derived(listOf(u16), scriptedAliases) : undefined,
    scriptVersion: derived(u16, (_, { format }) => format.written.scriptDataVersion),
    objectFormat: withDefault(u16, 2),
    fragmentMarker: kind && withDefault(u8, 1),
    fragmentVersion:
      kind && derived(u8, ({ scriptVersion }: ScriptValues) => (scriptVersion < FRAGMENT_SCRIPT_VERSION ? 2 : 3)),
  };
  return Object.entries(notations).flatMap(([key, notation]) => (notation ? { key, notation } : []));
}

/** The script that holds the fragments is attached, whether or not the text lists it. */
export function scripts(kind?: FragmentKind): Members<Scripted> {
  return declare({
    settings: settingsOf(kind),
    presence: (values) => (values as unknown as ScriptValues).scripts.length > 0 || values.fragmentScript !== undefined,
    starts: () => ['VMAD'],
    signatures: () => ['VMAD'],
    read(stream, at, stored, id) {
      const cursor = new Cursor((stream.fields[stream.next++] as Subrecord).bytes, 'its VMAD field', at.fail);
      const data = new ScriptDataReader(cursor, at).read(kind);
      const values = at.values as unknown as ScriptValues;
      if (cursor.remaining > 0) stored.addRaw(`${id}.rest`, cursor.bytes(cursor.remaining));
      Object.assign(values, { scripts: data.scripts, scriptVersion: data.version, objectFormat: data.objectFormat });
      values.fragmentVersion = data.fragments?.version ?? (data.version < FRAGMENT_SCRIPT_VERSION ? 2 : 3);
      if (!data.fragments) return undefined;
      const { holder, marker, all, aliasScripts } = data.fragments;
      values.fragmentMarker = marker;
      if (holder.name && data.version >= FRAGMENT_SCRIPT_VERSION) values.scripts = [...data.scripts, holder];
      values.fragments = all;
      values.fragmentScript = holder.name;
      values.attachesFragmentScript = !holder.name || values.scripts.some(({ name }) => sameName(name, holder.name));
      values.aliasScriptOrder = aliasScripts.map(([alias]) => alias);
      const byAlias = new Map(aliasScripts);
      // The aliases themselves come later in the record.
      stored.later.push(() => {
        for (const alias of values.aliases ?? []) alias.scripts = byAlias.get(alias.id) ?? [];
      });
      return undefined;
    },
    write(fields, at, stored, { id }) {
      const values = at.values as unknown as ScriptValues;
      const { fragmentScript: name, scriptVersion: version, objectFormat } = values;
      const listed = values.scripts.findLast((script) => sameName(script.name, name ?? ''));
      const holder = listed ?? bareScript(name ?? '');
      const isApart = version >= FRAGMENT_SCRIPT_VERSION;
      const own = values.scripts.filter((script) => !isApart || script !== holder);
      if (name && !listed && !isApart && values.attachesFragmentScript) own.push(holder);
      const aliasIds = [...new Set([...(values.aliasScriptOrder ?? []), ...scriptedAliases(values)])];
      const byId = new Map(values.aliases?.map((alias) => [alias.id, alias.scripts]));
      const fragments =
        name === undefined
          ? undefined
          : {
              version: values.fragmentVersion,
              marker: values.fragmentMarker,
              holder: isApart ? holder : bareScript(name),
              all: allFragments(values),
              aliasScripts: aliasIds.map((alias) => [alias, byId.get(alias) ?? []] as const),
            };
      const bytes = new ScriptDataWriter({ version, objectFormat, scripts: own, fragments }, at).write(kind);
      fields.push({ signature: 'VMAD', bytes: bytes.raw(stored.raw?.get(`${id}.rest`)?.[0] ?? []).done() });
    },
  });
}

/** The game looks for all of a record's fragments in one script. */
export function checkFragments(json: Json, values: { readonly fragmentScript?: string }, at: Parsing): void {
  const written = [
    ...(json.get('fragments')?.entries ?? []).map(({ value }) => value),
    ...(json.get('stages')?.entries ?? []).flatMap(({ value }) => value.get('fragment') ?? []),
  ];
  const holder = values.fragmentScript ?? '';
  for (const one of at.isUnpacked ? [] : written) {
    const script = CALL.exec(one.text ?? '')?.[1];
    if (script && !sameName(script, holder))
      one.report(`a quest keeps all of its fragments in one script, here ${holder}`);
  }
}
