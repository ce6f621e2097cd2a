import type { ArchivePlan, Member, Placed, Stretch } from './archive-plan';
import { type Field, joinFields } from './little-endian';
import {
  CENTRAL_RECORD,
  END_RECORD,
  ENTRY_FLAG,
  EXTRA_FIELD,
  IN_ZIP64_FIELD,
  LOCAL_HEADER,
  METHOD,
  ZIP64_END_RECORD,
  ZIP64_LOCATOR,
} from './zip-format';

export interface ZipFormat {
  readonly isCompressed: boolean;
  /** In seconds since 1970, for every file. It is stored in UTC, so that the bytes do not depend on where they are made. */
  readonly timestamp: number;
}

/** The format has no dates before 1980, and some readers none after 2099. */
const EARLIEST_TIME = Date.UTC(1980, 0, 2);
const LATEST_TIME = Date.UTC(2099, 11, 30);
/** A file that is nearly 4 GB may pass that when it is compressed, by which time its header's length is settled. */
const LARGEST_WITHOUT_ZIP64 = 0xf0000000;
const MOST_WITHOUT_ZIP64 = 0xffff;
const VERSION = { plain: 20, zip64: 45 } as const;
const NOT_PLACED: Placed = { offset: 0, packedSize: 0, isStored: true, crc: 0 };

export function planZip(members: readonly Member[], { isCompressed, timestamp }: ZipFormat): ArchivePlan {
  const modified = dosTime(timestamp);
  const entries = members.map(({ name, file }) => ({ name: new TextEncoder().encode(name), size: file.size }));

  /** What the local header and the directory's record share. `wide` goes into the Zip64 field. */
  const describe = (index: number, { packedSize, isStored, crc }: Placed, wide: readonly number[]): Field[] => {
    const { name, size } = entries[index] as (typeof entries)[number];
    const isWide = wide.length > 0;
    return [
      [2, isWide ? VERSION.zip64 : VERSION.plain],
      [2, ENTRY_FLAG.utf8],
      [2, isStored ? METHOD.stored : METHOD.deflate],
      [4, modified],
      [4, crc],
      [4, isWide ? IN_ZIP64_FIELD : packedSize],
      [4, isWide ? IN_ZIP64_FIELD : size],
      [2, name.length],
      [2, isWide ? 4 + wide.length * 8 : 0],
    ];
  };
  const localHeader = (index: number, placed: Placed): Uint8Array => {
    const { name, size } = entries[index] as (typeof entries)[number];
    const wide = size > LARGEST_WITHOUT_ZIP64 ? [size, placed.packedSize] : [];
    return joinFields([[4, LOCAL_HEADER.signature], ...describe(index, placed, wide), name, ...zip64Field(wide)]);
  };
  const record = (index: number, placed: Placed, headerOffset: number): Uint8Array => {
    const { name, size } = entries[index] as (typeof entries)[number];
    const wide = Math.max(size, headerOffset) > LARGEST_WITHOUT_ZIP64 ? [size, placed.packedSize, headerOffset] : [];
    const noCommentOrAttributes = new Uint8Array(10);
    return joinFields([
      [4, CENTRAL_RECORD.signature],
      [2, VERSION.zip64],
      ...describe(index, placed, wide),
      noCommentOrAttributes,
      [4, wide.length > 0 ? IN_ZIP64_FIELD : headerOffset],
      name,
      ...zip64Field(wide),
    ]);
  };

  const compression = isCompressed ? 'deflate' : undefined;
  return {
    headLength: 0,
    tailLength: 0,
    needsCrc: true,
    stretches: entries.map(({ size: length }, member): Stretch => {
      return { member, offset: 0, length, compression, mayBeStored: true, prefix: localHeader(member, NOT_PLACED) };
    }),
    index(placed, dataEnd) {
      const headers = placed.map((place, index) => {
        const bytes = localHeader(index, place);
        return { offset: place.offset - bytes.length, bytes };
      });
      const directory = joinFields(headers.map(({ offset }, index) => record(index, placed[index] as Placed, offset)));
      const end = endRecords(members.length, dataEnd, directory.length);
      return [...headers, { offset: dataEnd, bytes: joinFields([directory, ...end]) }];
    },
  };
}

function zip64Field(values: readonly number[]): Field[] {
  if (values.length === 0) return [];
  return [[2, EXTRA_FIELD.zip64], [2, values.length * 8], ...values.map((value): Field => [8, value])];
}

function endRecords(count: number, offset: number, length: number): Field[] {
  const shortCount: Field = [2, Math.min(count, MOST_WITHOUT_ZIP64)];
  const place: Field[] = [
    [4, length],
    [4, Math.min(offset, IN_ZIP64_FIELD)],
  ];
  const end: Field[] = [[4, END_RECORD.signature], [4, 0], shortCount, shortCount, ...place, [2, 0]];
  if (count < MOST_WITHOUT_ZIP64 && offset < IN_ZIP64_FIELD) return end;
  return [
    [4, ZIP64_END_RECORD.signature],
    [8, ZIP64_END_RECORD.length - 12],
    [2, VERSION.zip64],
    [2, VERSION.zip64],
    ...[0, count, count, length, offset].map((value): Field => [8, value]),
    [4, ZIP64_LOCATOR.signature],
    [4, 0],
    [8, offset + length],
    [4, 1],
    ...end,
  ];
}

function dosTime(timestamp: number): number {
  const time = new Date(Math.min(LATEST_TIME, Math.max(EARLIEST_TIME, timestamp * 1000)));
  const day = ((time.getUTCFullYear() - 1980) << 9) | ((time.getUTCMonth() + 1) << 5) | time.getUTCDate();
  return day * 0x10000 + ((time.getUTCHours() << 11) | (time.getUTCMinutes() << 5) | (time.getUTCSeconds() >> 1));
}
