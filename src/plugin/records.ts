import { DEFLATE } from '../data/archives/deflate';
import { Cursor, type Fail } from './cursor';

export const HEADER_SIZE = 24;
export const DELETED = 0x20;
export const COMPRESSED = 0x40000;
/** The games' largest records, their navigation maps, are a few megabytes. */
export const LARGEST_RECORD: number = 64 << 20;
/** Compressed data starts with its unpacked size and zlib's two bytes. */
export const STREAM_START = 6;

/** A record as the file has it. */
export interface RawRecord {
  readonly signature: string;
  readonly flags: number;
  /** As stored, which `MasterNumbering` explains. */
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

export interface Subrecord {
  readonly signature: string;
  readonly bytes: Uint8Array;
}

/** A signature as a number, which is also the label of the top group that holds that kind of record. */
export function groupLabel(signature: string): number {
  return [...signature].reduceRight((label, letter) => label * 256 + letter.charCodeAt(0), 0);
}

export function signatureOf(label: number): string {
  return String.fromCharCode(label & 0xff, (label >>> 8) & 0xff, (label >>> 16) & 0xff, label >>> 24);
}

export function readSubrecords(record: RawRecord, fail: Fail): Subrecord[] {
  const cursor = new Cursor(record.flags & COMPRESSED ? inflate(record.data, fail) : record.data, 'its data', fail);
  const fields: Subrecord[] = [];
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
    fields.push({ signature, bytes: cursor.bytes(size) });
  }
  return fields;
}

/** Like the games, this does not mind a wrong checksum. */
function inflate(data: Uint8Array, fail: Fail): Uint8Array {
  const size = new Cursor(data, 'its compressed data', fail).u32();
  const failToUnpack: Fail = () => fail(`its compressed data does not unpack to the ${size} bytes that it declares`);
  if (size > LARGEST_RECORD) fail(`it unpacks to more than ${LARGEST_RECORD >> 20} MB`);
  if (size > data.length * DEFLATE.greatestRatio) failToUnpack('');
  const whole = new Uint8Array(size);
  DEFLATE.unpack(data.subarray(STREAM_START), whole, failToUnpack);
  return whole;
}
