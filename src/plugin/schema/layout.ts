// What it takes to write a group's fields as they were, beyond its values: the bytes that have no name, and any
// departure from the usual fields in their usual order. The text has them under `raw` and `layout`.

import type { Json, Plain } from './json';
import type { JsonSchema } from './notation';
import { fromHex, toHex } from './value-types';

/** A member, or one raw field, in the order of writing. */
export interface Step {
  /** A member's first signature, with `#2` after it for the second member that has it. A raw field's is `(MODT)`. */
  readonly id: string;
  /** Of a field that ends before its parts do. */
  readonly length?: number | undefined;
}

const NO_KEYS: ReadonlySet<string> = new Set();

export class Stored {
  steps: Step[] = [];
  /** Whole fields by their signature; the odd bytes of a named one as `DATA.unused` and `DATA.rest`. */
  raw: Map<string, Uint8Array[]> | undefined = undefined;
  /** The settings that the text has. */
  given: ReadonlySet<string> = NO_KEYS;
  /** What is left to do once every field of the group has been read. */
  readonly later: (() => void)[] = [];

  addRaw(key: string, bytes: Uint8Array): void {
    this.raw ??= new Map();
    if (!this.raw.get(key)?.push(bytes)) this.raw.set(key, [bytes]);
  }

  /** The keys of `raw` that are whole fields. */
  get rawFields(): string[] {
    return [...(this.raw?.keys() ?? [])].filter((key) => !key.includes('.'));
  }

  showRaw(): Plain {
    const shown = (all: Uint8Array[]): Plain => (all.length === 1 ? toHex(all[0] as Uint8Array) : all.map(toHex));
    return new Map(Array.from(this.raw ?? [], ([key, all]) => [key, shown(all)]));
  }

  parseRaw(json: Json): void {
    for (const { name, key, value } of json.expect('object') ? json.entries : []) {
      if (!RAW_KEY.test(name)) key.fail('must be the four letters of a field, such as "MODT"');
      for (const item of value.type === 'array' ? value.items : [value]) {
        const { text } = item;
        if (text !== undefined && text.length % 2 === 0 && !/[^\da-f]/i.test(text)) this.addRaw(name, fromHex(text));
        else item.fail('must be bytes in hexadecimal, such as "00ff"');
      }
    }
  }
}

const SIGNATURE = '(?:\\w|%[0-9a-f]{2}){4}';
const RAW_KEY = new RegExp(`^${SIGNATURE}(?:(?:#\\d+)?\\.(?:unused|rest))?$`);
const WORD = new RegExp(`^(?:(-?)(${SIGNATURE}(?:#\\d+)?)(?::(\\d+))?|\\(${SIGNATURE}\\))$`);

/** A few kinds of record number their fields with a byte that is no letter. */
export function rawKeyOf(signature: string): string {
  return signature.replace(/\W/g, (letter) => `%${toHex([letter.charCodeAt(0)])}`);
}

export function signatureOf(rawKey: string): string {
  return rawKey.replace(/%(..)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** What the text says of the layout. */
export interface Layout {
  /** In order. Any other that is written follows the step that it usually does. */
  readonly steps: readonly Step[];
  /** Fields that are left out, though the Creation Kit writes them. */
  readonly omitted: readonly string[];
}

export const USUAL_LAYOUT: Layout = { steps: [], omitted: [] };

export function showLayout({ steps, omitted }: Layout): string {
  const written = steps.map(({ id, length }) => (length === undefined ? id : `${id}:${length}`));
  return [...written, ...omitted.map((id) => `-${id}`)].join(' ');
}

export function parseLayout(json: Json, isMember: (id: string) => boolean): Layout {
  const steps: Step[] = [];
  const omitted: string[] = [];
  for (const word of (json.expect('string') && json.text?.match(/\S+/g)) || []) {
    const [isWord, minus, id, length] = WORD.exec(word) ?? [];
    if (!isWord || (id && !isMember(id))) json.fail(`names ${word}, which is no field here`);
    else if (minus) omitted.push(id as string);
    else steps.push({ id: id ?? word, length: length === undefined ? undefined : Number(length) });
  }
  return { steps, omitted };
}

/** Merges the steps that are `wanted`, in their usual order, into those that a layout puts in order. */
export function arrange(
  ordered: readonly Step[],
  wanted: readonly string[],
  usualOrder: (id: string) => number,
): Step[] {
  if (ordered.length === 0) return wanted.map((id) => ({ id }));
  const left = new Map<string, number>();
  for (const id of wanted) left.set(id, (left.get(id) ?? 0) + 1);
  const take = (id: string): boolean => (left.set(id, (left.get(id) ?? 0) - 1).get(id) as number) >= 0;
  const placed = ordered.filter(({ id }) => take(id));
  // Each of the others goes before the first placed step that usually comes after it.
  const others = wanted.filter(take);
  const steps: Step[] = [];
  let next = 0;
  for (const step of placed) {
    for (; next < others.length && usualOrder(others[next] as string) < usualOrder(step.id); next++) {
      steps.push({ id: others[next] as string });
    }
    steps.push(step);
  }
  return steps.concat(others.slice(next).map((id) => ({ id })));
}

export const LAYOUT_SCHEMAS: Readonly<Record<'raw' | 'layout', JsonSchema>> = {
  raw: {
    description: 'Bytes that have no name, in hexadecimal, by the field that holds them.',
    type: 'object',
    additionalProperties: { type: ['string', 'array'], items: { type: 'string' } },
  },
  layout: { description: 'How the fields differ from the usual ones. sedge plugin unpack writes it.', type: 'string' },
};
