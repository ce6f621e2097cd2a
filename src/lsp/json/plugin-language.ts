import type { JSONPath } from 'jsonc-parser';
import { CompletionItemKind } from 'vscode-languageserver-types';
import { typeEntityOf } from '../../papyrus/editor/entities';
import type { Entity } from '../../papyrus/semantics/observer';
import type { PluginRecord } from '../../plugin/plugin';
import { readKey } from '../../plugin/text/attachments';
import { pluginSchema } from '../../plugin/text/json-schema';
import { PROPERTY_STATUSES, SCRIPT_STATUSES } from '../../plugin/types/scripts';
import type { Mod } from '../../project/mod';
import { PluginReader } from '../../project/plugins/mod-plugins';
import { unlessFaulty } from '../../text/diagnostic';
import { type Choice, type JsonLanguage, type Place, type Slot, wholeText } from './language';
import { type FormChoice, pluginForms } from './plugin-forms';
import { entityChoice, type ScriptChoices } from './script-choices';

/** As much of JSON Schema as the plugin's uses. */
interface Schema {
  readonly $ref?: string;
  readonly anyOf?: readonly Schema[];
  readonly type?: string | readonly string[];
  readonly description?: string;
  readonly enum?: readonly unknown[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema;
  readonly definitions?: Readonly<Record<string, Schema>>;
  /** The kinds of record that it can name; empty for any. */
  readonly 'x-form'?: readonly string[];
  readonly 'x-records'?: string;
  readonly 'x-scripts'?: boolean;
}

const MOST_OF_THE_GAME = 200;
const SHORTEST_PREFIX_FOR_THE_GAME = 3;
/** A game has hundreds of thousands of these, and few have names. */
const PLACED = ['REFR', 'ACHR', 'CELL', 'INFO'];
const BOOLEANS: readonly Choice[] = ['true', 'false'].map((label) => ({
  label,
  kind: CompletionItemKind.Keyword,
  isBare: true,
}));

let knownSchema: Schema | undefined;

function rootSchema(): Schema {
  knownSchema ??= pluginSchema() as Schema;
  return knownSchema;
}

/** The schema itself and each that it may stand for. */
function alternatives(schema: Schema | boolean | undefined): Schema[] {
  if (typeof schema !== 'object') return [];
  const referred = schema.$ref && rootSchema().definitions?.[schema.$ref.slice(schema.$ref.lastIndexOf('/') + 1)];
  return [schema, ...(schema.anyOf ?? (referred ? [referred] : [])).flatMap(alternatives)];
}

function inner(schemas: readonly Schema[], step: string | number): Schema[] {
  // A patch adds to a list under its key with a plus before it.
  const key = String(step).replace(/^\+/, '');
  return schemas.flatMap(({ items, properties = {}, additionalProperties }) =>
    alternatives(
      typeof step === 'number' ? items : Object.hasOwn(properties, key) ? properties[key] : additionalProperties,
    ),
  );
}

/** A plugin's text. */
export class PluginLanguage implements JsonLanguage {
  private readonly mod: Mod;
  private readonly paths: readonly string[];
  private readonly scripts: ScriptChoices;
  private knownForms: readonly FormChoice[] | undefined = undefined;

  /** `paths` are the files whose forms it can name. */
  constructor(paths: readonly string[], mod: Mod, scripts: ScriptChoices) {
    this.paths = paths;
    this.mod = mod;
    this.scripts = scripts;
  }

  slots(place: Place): Slot[] {
    const { path, isKey } = place;
    let schemas = alternatives(rootSchema());
    for (const [index, step] of (isKey ? path.slice(0, -1) : path).entries()) {
      if (schemas.some((schema) => schema['x-scripts']))
        return this.inScript(place, String(step), path.slice(index + 1));
      schemas = inner(schemas, step);
    }
    if (isKey)
      return schemas.some((schema) => schema['x-scripts'])
        ? this.keyName(place, SCRIPT_STATUSES, (typed) => this.scripts.scripts(typed))
        : wholeText(place, () => this.keys(schemas));
    if (path.at(-1) === 'fragment' || path.at(-2) === 'fragments') return this.fragment(place);
    if (path.at(-1) === 'fragmentScript') return wholeText(place, (typed) => this.scripts.scripts(typed));
    return wholeText(place, (typed) => schemas.flatMap((schema) => this.values(schema, typed)));
  }

  private keys(schemas: readonly Schema[]): Choice[] {
    return schemas.flatMap(({ properties = {} }) =>
      Object.entries(properties).map(([label, schema]) => {
        const all = alternatives(schema);
        const types = all.flatMap((each) =>
          each['x-form'] ? `form ${each['x-form'].join(' or ')}`.trim() : (each.type ?? []),
        );
        const doc = all.find(({ description }) => description)?.description;
        return { label, kind: CompletionItemKind.Property, detail: [...new Set(types)].join(', '), doc };
      }),
    );
  }

  private values(schema: Schema, typed: string): readonly Choice[] {
    if (schema['x-form']) return this.forms(schema['x-form'], typed);
    if (schema.type === 'boolean') return BOOLEANS;
    return (schema.enum ?? []).map((value) => ({
      label: String(value),
      kind: CompletionItemKind.EnumMember,
      isBare: typeof value !== 'string',
    }));
  }

  /** `steps` lead from a script's table of properties to the place, through any structs and arrays. */
  private inScript(place: Place, script: string, steps: JSONPath): Slot[] {
    const { context } = this.scripts;
    const membersUnder = (keys: JSONPath): Entity[] =>
      keys.reduce(
        (members, key) => {
          const type = named(members, key) && typeEntityOf(context, named(members, key) as Entity);
          return type?.kind === 'struct'
            ? type.node.members.map((node): Entity => ({ kind: 'member', node, owner: type.owner, struct: type.node }))
            : [];
        },
        this.scripts.members(readKey(script, SCRIPT_STATUSES).name, 'property'),
      );
    const keys = steps.filter((step) => typeof step === 'string');
    const members = (): Entity[] => membersUnder(keys.slice(0, -1));
    if (place.isKey) return this.keyName(place, PROPERTY_STATUSES, () => members().map(entityChoice));
    const declared = named(members(), keys.at(-1) ?? '')?.node;
    const type = declared && 'type' in declared ? declared.type.name : undefined;
    if (type?.keyword) return wholeText(place, () => (type.key === 'bool' ? BOOLEANS : []));

    const { text } = place;
    const dot = text.includes('|') ? -1 : text.indexOf('.');
    const form: Slot = { start: 0, end: dot < 0 ? text.length : dot, choices: (typed) => this.forms([], typed) };
    const aliases = (): readonly Choice[] =>
      this.ownForms().find(({ label }) => label.toLowerCase() === text.slice(0, dot).toLowerCase())?.aliases ?? [];
    return dot < 0 ? [form] : [form, { start: dot + 1, end: text.length, choices: aliases }];
  }

  /** The name in a key that may also have a type and a status. */
  private keyName({ text }: Place, statuses: readonly string[], choices: Slot['choices']): Slot[] {
    const { name, type } = readKey(text, statuses);
    const start = type ? text.indexOf(' ') + 1 : 0;
    return [{ start, end: start + name.length, choices }];
  }

  private fragment({ text }: Place): Slot[] {
    const dot = text.indexOf('.');
    const script: Slot = {
      start: 0,
      end: dot < 0 ? text.length : dot,
      choices: (typed) => this.scripts.scripts(typed),
    };
    const functions = (): Choice[] =>
      this.scripts
        .members(text.slice(0, dot), 'function')
        .filter((entity) => entity.kind === 'function' && entity.owner.key === text.slice(0, dot).toLowerCase())
        .map(entityChoice);
    return dot < 0 ? [script] : [script, { start: dot + 1, end: text.length, choices: functions }];
  }

  private ownForms(): readonly FormChoice[] {
    this.knownForms ??= pluginForms(this.mod, this.paths);
    return this.knownForms;
  }

  private forms(kinds: readonly string[], typed: string): Choice[] {
    const own = this.ownForms().filter(
      ({ signature }) => kinds.length === 0 || !signature || kinds.includes(signature),
    );
    const isOwn = own.some(({ label }) => label.toLowerCase() === typed);
    const player =
      kinds.length === 0 || kinds.includes('ACHR')
        ? [{ label: 'PlayerRef', kind: CompletionItemKind.Reference, detail: 'ACHR, the player' }]
        : [];
    return [...own, ...player, ...((!isOwn && unlessFaulty(() => this.formsOfTheGame(kinds, typed))) || [])];
  }

  private formsOfTheGame(kinds: readonly string[], typed: string): Choice[] {
    const masters = typed.length < SHORTEST_PREFIX_FOR_THE_GAME ? [] : new PluginReader(this.mod).official;
    const found = masters.flatMap((plugin): PluginRecord[] =>
      kinds.length === 0
        ? [plugin.findEditorId(typed) ?? []].flat()
        : kinds
            .filter((kind) => !PLACED.includes(kind))
            .flatMap((kind) =>
              plugin.recordsOf(kind).filter(({ editorId }) => editorId?.toLowerCase().startsWith(typed)),
            ),
    );
    return found.slice(0, MOST_OF_THE_GAME).map(({ editorId = '', signature, form }) => ({
      label: editorId,
      kind: CompletionItemKind.Reference,
      detail: `${signature} ${form.plugin}|0x${form.id.toString(16).toUpperCase()}`,
    }));
  }
}

function named(members: readonly Entity[], key: string | number): Entity | undefined {
  const name = readKey(String(key), PROPERTY_STATUSES).name.toLowerCase();
  return members.find(({ node }) => node.name.key === name);
}
