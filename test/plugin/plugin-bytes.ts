// Plugins spelt out byte by byte, with no help from the writer, so that the reader is tested against the format itself.
import { deflateSync } from 'node:zlib';
import { Plugin } from '../../src/plugin/plugin';

type Part = Uint8Array | string;

export const join = (...parts: Part[]) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)));
export const u8 = (...values: number[]) => Uint8Array.from(values);
export const u16 = (...values: number[]) => new Uint8Array(Uint16Array.from(values).buffer);
export const u32 = (...values: number[]) => new Uint8Array(Uint32Array.from(values).buffer);
export const f32 = (...values: number[]) => new Uint8Array(Float32Array.from(values).buffer);
export const zeros = (count: number) => new Uint8Array(count);
export const sized = (text: string) => join(u16(text.length), text);

export function field(signature: string, ...parts: Part[]) {
  const data = join(...parts);
  return data.length > 0xffff
    ? join('XXXX', u16(4), u32(data.length), signature, u16(0), data)
    : join(signature, u16(data.length), data);
}

export const text = (signature: string, value: string) => field(signature, `${value}\0`);

export function record(signature: string, formId: number, fields: Part[], flags = 0, version = 44) {
  const plain = join(...fields);
  const data = flags & 0x40000 ? join(u32(plain.length), deflateSync(plain)) : plain;
  return join(signature, u32(data.length, flags, formId, 0), u16(version, 0), data);
}

export function group(label: Part, type: number, ...entries: Part[]) {
  const inside = join(...entries);
  return join('GRUP', u32(inside.length + 24), label, u32(type, 0, 0), inside);
}

export interface Header {
  masters?: string[];
  flags?: number;
  version?: number;
  count?: number;
}

/** Each record gets a top group of its own. */
export function pluginBytes(
  entries: Uint8Array[],
  { masters = ['Skyrim.esm'], flags = 0, version = 44, count = 0 }: Header = {},
) {
  const fields = [
    field('HEDR', f32(version === 15 ? 1.34 : 1.7), u32(count, 0x900)),
    ...masters.map((name) => join(text('MAST', name), field('DATA', zeros(8)))),
  ];
  const groups = entries.map((entry) =>
    join(entry).toString('latin1', 0, 4) === 'GRUP' ? entry : group(entry.subarray(0, 4), 0, entry),
  );
  return join(record('TES4', 0, fields, flags, version), ...groups);
}

export const FALLOUT4: Header = { masters: ['Fallout4.esm'], version: 131 };

export function valuesOfRecord(signature: string, fields: Part[], header: Header = {}) {
  return new Plugin(pluginBytes([record(signature, 0x01000800, fields)], header), 'Mod.esp').records[0].values;
}

export const object = (formId: number, alias = 0xffff) => join(u16(0, alias), u32(formId));
export const property = (name: string, type: number, ...value: Part[]) => join(sized(name), u8(type, 1), ...value);
export const attached = (name: string, ...properties: Part[]) =>
  join(sized(name), u8(0), u16(properties.length), ...properties);
export const scripts = (version: number, ...entries: Part[]) => join(u16(version, 2, entries.length), ...entries);
export const stageFragment = (stage: number, script: string, name: string, entry = 0) =>
  join(u32(stage, entry), u8(1), sized(script), sized(name));

export const own = (id: number) => ({ plugin: 'Mod.esp', id });
export const skyrim = (id: number) => ({ plugin: 'Skyrim.esm', id });
