import { Unzlib } from 'fflate';
import { Cursor, type Fail } from './cursor';

export const HEADER_SIZE = 24;
export const COMPRESSED = 0x40000;
/** The games nest six deep at most. */
const DEEPEST_GROUP = 16;
/** The games' largest records, their navigation maps, are a few megabytes. */
const LARGEST_RECORD = 64 << 20;
/** Small enough that a stream which unpacks to more than it declared is stopped early. */
const INFLATE_STEP = 1 << 14;
const SIGNATURE = /^[A-Z0-9_]{4}$/;

/** A record as the file has it. */
export interface RawRecord {
  readonly signature: string;
  readonly flags: number;
  /** Its top byte counts into the plugin's masters. */
  readonly formId: number;
  /** The editor's version control data. */
  readonly stamp: number;
  /** Of the record's layout: 43 is Skyrim, 44 its Special Edition, 131 Fallout 4. */
  readonly version: number;
  readonly revision: number;
  /** Still compressed, if the record is. */
  readonly data: Uint8Array;
}

export interface RawGroup {
  /** A signature, a form id or a grid position, as `type` has it. */
  readonly label: number;
  readonly type: number;
  readonly stamp: number;
  readonly revision: number;
  readonly entries: readonly RawEntry[];
}

export type RawEntry = RawRecord | RawGroup;

/** A subrecord. */
export interface Field {
  readonly signature: string;
  readonly data: Uint8Array;
}

/** The label of the top group that holds a kind of record. */
export function groupLabel(signature: string): number {
  return [...signature].reduceRight((label, letter) => label * 256 + letter.charCodeAt(0), 0);
}

/** The tree of groups and records. What is inside a record is not looked at. */
export function readEntries(bytes: Uint8Array, fail: Fail): RawEntry[] {
  let start = 0;
  const failHere: Fail = (cause) => fail(`${cause} (at byte ${start})`);
  const cursor = new Cursor(bytes, 'the file', failHere);

  const readUntil = (end: number, depth: number): RawEntry[] => {
    if (depth > DEEPEST_GROUP) failHere(`groups are nested more than ${DEEPEST_GROUP} deep`);
    const entries: RawEntry[] = [];
    while (cursor.offset < end) {
      start = cursor.offset;
      const signature = cursor.signature();
      if (!SIGNATURE.test(signature)) failHere('a record or group should start here, and none does');
      const isGroup = signature === 'GRUP';
      const size = cursor.u32() + (isGroup ? 0 : HEADER_SIZE);
      const what = isGroup ? 'a group' : `a ${signature} record`;
      if (size < HEADER_SIZE) failHere('a group is smaller than its own header');
      if (start + size > bytes.length) {
        failHere(`the file is truncated: ${what} needs ${size} bytes, and ${bytes.length - start} are left`);
      }
      if (start + size > end) failHere(`${what} runs past the end of its group`);
      if (isGroup) {
        const header = { label: cursor.u32(), type: cursor.u32(), stamp: cursor.u32(), revision: cursor.u32() };
        entries.push({ ...header, entries: readUntil(start + size, depth + 1) });
      } else {
        entries.push({
          signature,
          flags: cursor.u32(),
          formId: cursor.u32(),
          stamp: cursor.u32(),
          version: cursor.u16(),
          revision: cursor.u16(),
          data: cursor.bytes(size - HEADER_SIZE),
        });
      }
    }
    return entries;
  };
  return readUntil(bytes.length, 0);
}

export function readFields(record: RawRecord, fail: Fail): Field[] {
  const cursor = new Cursor(record.flags & COMPRESSED ? inflate(record.data, fail) : record.data, 'its data', fail);
  const fields: Field[] = [];
  while (cursor.remaining > 0) {
    let signature = cursor.signature();
    let size = cursor.u16();
    if (signature === '\0\0\0\0') fail('its data has zeros where a field should start');
    // A field too long for 16 bits has its size in a field before it.
    if (signature === 'XXXX') {
      if (size !== 4) fail(`its XXXX field has ${size} bytes instead of 4`);
      size = cursor.u32();
      signature = cursor.signature();
      cursor.skip(2);
    }
    fields.push({ signature, data: cursor.bytes(size) });
  }
  return fields;
}

function inflate(data: Uint8Array, fail: Fail): Uint8Array {
  const size = new Cursor(data, 'its compressed data', fail).u32();
  if (size > LARGEST_RECORD) fail(`it unpacks to more than ${LARGEST_RECORD >> 20} MB`);
  const chunks: Uint8Array[] = [];
  let length = 0;
  const stream = new Unzlib((chunk) => {
    chunks.push(chunk);
    length += chunk.length;
  });
  try {
    for (let at = 4; at < data.length && length <= size; at += INFLATE_STEP) {
      stream.push(data.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= data.length);
    }
  } catch {
    fail('its compressed data is damaged');
  }
  if (length !== size) fail(`its compressed data does not unpack to the ${size} bytes that it declares`);
  const whole = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
