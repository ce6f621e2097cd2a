// Callers check their ranges first. A byte past the end counts as zero, where a DataView would throw a RangeError.

export function u8(bytes: Uint8Array, at: number): number {
  return bytes[at] ?? 0;
}

export function u16(bytes: Uint8Array, at: number): number {
  return (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8);
}

export function u32(bytes: Uint8Array, at: number): number {
  return (u16(bytes, at) | (u16(bytes, at + 2) << 16)) >>> 0;
}

/** Inexact above 2^53, which is past the end of any file. */
export function u64(bytes: Uint8Array, at: number): number {
  return u32(bytes, at) + u32(bytes, at + 4) * 2 ** 32;
}

/** A number of so many bytes, or bytes as they are. */
export type Field = readonly [width: 1 | 2 | 4 | 8, value: number] | Uint8Array;

/** The fields, one after another. */
export function joinFields(fields: readonly Field[]): Uint8Array {
  const widthOf = (field: Field): number => (field instanceof Uint8Array ? field.length : field[0]);
  const bytes = new Uint8Array(fields.reduce((sum, field) => sum + widthOf(field), 0));
  let at = 0;
  for (const field of fields) {
    if (field instanceof Uint8Array) bytes.set(field, at);
    else
      for (let byte = 0, rest = field[1]; byte < field[0]; byte++, rest = Math.floor(rest / 256))
        bytes[at + byte] = rest;
    at += widthOf(field);
  }
  return bytes;
}
