import { Bytes } from './bytes';
import { HEADER_SIZE, type RawEntry, type Subrecord } from './records';

const LONGEST_PLAIN_FIELD = 0xffff;

/** The inverse of `Plugin.entries`. */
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

/** The inverse of `readSubrecords`, for a record that is not compressed. */
export function writeFields(fields: readonly Subrecord[]): Uint8Array {
  const bytes = new Bytes();
  for (const { signature, bytes: data } of fields) {
    const isLong = data.length > LONGEST_PLAIN_FIELD;
    if (isLong) bytes.signature('XXXX').u16(4).u32(data.length);
    bytes
      .signature(signature)
      .u16(isLong ? 0 : data.length)
      .raw(data);
  }
  return bytes.done();
}
