import type { Node } from 'jsonc-parser';
import { type JsonFault, parseJsonTree } from '../../text/json-tree';
import type { Form } from '../../world/core/objects';
import type { World } from '../../world/core/world';
import { formTypeOf } from '../../world/forms/form';
import type { Stored, StoredType } from './keyed-values';

/** An object is a Map, so that no key is special. */
export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = Map<string, Json>;

const CREATED_FORMS = 0xff000000;
const FORM_TEXT = /^(0x[0-9a-f]{1,8}|\d{1,10}) *\| *(.+\.(?:es[pml]|ff))$/i;

function fromNode({ type, value, children = [] }: Node): Json {
  if (type === 'array') return children.map(fromNode);
  if (type !== 'object') return value;
  return new Map(children.map((pair) => [pair.children?.[0]?.value, fromNode(pair.children?.[1] as Node)]));
}

/** PapyrusUtil's parser allows comments. */
export function parseJson(text: string): { readonly json: Json } | JsonFault {
  const tree = parseJsonTree(text, { comments: true, trailingCommas: true, looseEscapes: false });
  return 'cause' in tree ? tree : { json: fromNode(tree) };
}

export function sortedKeys(object: JsonObject): string[] {
  return [...object.keys()].sort();
}

/** With its keys in order, as PapyrusUtil writes it. */
export function jsonText(json: Json, indent = '\n'): string {
  const inner = `${indent}\t`;
  const block = (open: string, lines: readonly string[], close: string): string =>
    lines.length === 0 ? open + close : `${open}${inner}${lines.join(`,${inner}`)}${indent}${close}`;
  if (Array.isArray(json)) {
    return block(
      '[',
      Array.from(json, (item) => jsonText(item ?? null, inner)),
      ']',
    );
  }
  if (!(json instanceof Map)) return JSON.stringify(json);
  const members = sortedKeys(json).map((key) => `${JSON.stringify(key)} : ${jsonText(json.get(key) ?? null, inner)}`);
  return block('{', members, '}');
}

export function isFormText(json: unknown): boolean {
  return typeof json === 'string' && FORM_TEXT.test(json);
}

/** A form is its id within its plugin, a bar and the plugin's name. */
export function encode(type: StoredType, value: Stored): Json {
  if (type !== 'Form') return value as Json;
  if (!value) return '0';
  const form = value as Form;
  const [id, source] = form.ref ? [form.ref.id, form.ref.plugin] : [form.id & 0xffffff, `${formTypeOf(form)}.FF`];
  return `0x${id.toString(16)}|${source}`;
}

function formOf({ forms }: World, text: string): Form | null {
  const [, id, plugin] = FORM_TEXT.exec(text) ?? [];
  if (!plugin || Number(id) === 0) return null;
  const local = Number(id) & 0xffffff;
  return (/\.ff$/i.test(plugin) ? forms.findById(CREATED_FORMS | local) : forms.find({ plugin, id: local })) ?? null;
}

/** Undefined if it cannot be taken as that type. Numbers and booleans convert, and text never does. */
export function decode(world: World, type: StoredType, json: unknown): Stored | undefined {
  if (typeof json === 'string') return type === 'String' ? json : type === 'Form' ? formOf(world, json) : undefined;
  if (typeof json === 'object' || json === undefined || type === 'Form') return undefined;
  if (type === 'String') return String(json);
  const number = Number(json);
  if (type === 'Float') return Math.fround(number);
  return (number | 0) === Math.trunc(number) ? number | 0 : undefined;
}
