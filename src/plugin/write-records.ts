import { Bytes } from './bytes';
import { type Field, HEADER_SIZE, type RawEntry } from './records';

const LONGEST_PLAIN_FIELD = 0xffff;

/** The inverse of `readEntries`. */
export function writeEntries(entries: readonly RawEntry[]): Uint8Array {
  const bytes = new Bytes();
  for (const entry of entries) {
    if ('entries' in entry) {
      const inside = writeEntries(entry.entries);
      bytes
        .signature('GRUP')
        .u32(HEADER_SIZE + inside.length)
        .u32(entry.label)
        .u32(entry.type);
      bytes.u32(entry.stamp).u32(entry.revision).raw(inside);
    } else {
      bytes.signature(entry.signature).u32(entry.data.length).u32(entry.flags).u32(entry.formId);
      bytes.u32(entry.stamp).u16(entry.version).u16(entry.revision).raw(entry.data);
    }
  }
  return bytes.done();
}

/** The inverse of `readFields`, for a record that is not compressed. */
export function writeFields(fields: readonly Field[]): Uint8Array {
  const bytes = new Bytes();
  for (const { signature, data } of fields) {
    const isLong = data.length > LONGEST_PLAIN_FIELD;
    if (isLong) bytes.signature('XXXX').u16(4).u32(data.length);
    bytes
      .signature(signature)
      .u16(isLong ? 0 : data.length)
      .raw(data);
  }
  return bytes.done();
}

/** Collects the fields of a record. One whose value is undefined is left out. */
export class FieldList {
  readonly fields: Field[] = [];

  add(signature: string, content: Bytes | undefined): this {
    if (content) this.fields.push({ signature, data: content.done() });
    return this;
  }

  marker(signature: string): this {
    return this.add(signature, new Bytes());
  }

  text(signature: string, text: string | undefined): this {
    return text === undefined ? this : this.add(signature, new Bytes().text(text));
  }

  u32(signature: string, value: number | undefined): this {
    return value === undefined ? this : this.add(signature, new Bytes().u32(value));
  }

  each(signature: string, values: readonly number[]): this {
    for (const value of values) this.u32(signature, value);
    return this;
  }
}
