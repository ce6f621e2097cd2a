import { decodeLatin1 } from '../../text/bytes';
import { decodeUtf8 } from '../../text/decode';
import type { Archive } from './archive';
import type { ArchiveSource } from './archive-source';
import { crc32 } from './checksums';
import { decodeCodePage437 } from './code-page-437';
import { DEFLATE } from './deflate';
import { type EntryReader, FolderTree } from './folder-tree';
import { u16, u32, u64 } from './little-endian';
import type { Contents } from './unpack';
import {
  CENTRAL_RECORD,
  END_RECORD,
  ENTRY_FLAG,
  EXTRA_FIELD,
  IN_ZIP64_FIELD,
  LOCAL_HEADER,
  LONGEST_COMMENT,
  METHOD,
  OTHER_METHOD_NAMES,
  ZIP64_END_RECORD,
  ZIP64_LOCATOR,
} from './zip-format';

interface EndRecord {
  /** Where the record lies, which is also where the directory ends. */
  readonly at: number;
  readonly disk: number;
  readonly entryCount: number;
  readonly directoryLength: number;
  readonly directoryOffset: number;
}

interface CentralDirectory {
  readonly bytes: Uint8Array;
  readonly offset: number;
  readonly entryCount: number;
  /** The length of what was put before the zip, such as a program that unpacks it. Stored offsets leave it out. */
  readonly prefixLength: number;
}

interface Span {
  readonly start: number;
  readonly end: number;
}

/** Undefined if the file is no zip, which only its end can tell. */
export function openZip(source: ArchiveSource): Archive | undefined {
  const directory = readDirectory(source);
  if (!directory) return undefined;
  const { bytes, offset, entryCount } = directory;
  const records = new Uint32Array(Math.floor(bytes.length / CENTRAL_RECORD.length));
  const reader: EntryReader = {
    size: (entry, entrySource) => extentOf(directory, records[entry] ?? 0, entrySource).size,
    contents: (entry, entrySource) => contentsOf(directory, records[entry] ?? 0, entrySource),
  };
  const tree = new FolderTree(source, { bytes, offset, decode: decodeName }, records.length, reader);

  let entry = 0;
  for (let at = 0; at < bytes.length; entry++) {
    const nameStart = at + CENTRAL_RECORD.length;
    const nameEnd = nameStart + u16(bytes, at + CENTRAL_RECORD.nameLength);
    const end = nameEnd + u16(bytes, at + CENTRAL_RECORD.extraLength) + u16(bytes, at + CENTRAL_RECORD.commentLength);
    if (u32(bytes, at) !== CENTRAL_RECORD.signature || end > bytes.length)
      throw source.damaged(`entry ${entry + 1} of the central directory has no proper record`, offset + at);
    const path = end > nameEnd ? unicodePathOf(bytes, at) : undefined;
    const isFile = tree.addEntry(entry, path?.start ?? nameStart, path?.end ?? nameEnd);
    if (!isFile && extentOf(directory, at, source).size > 0)
      throw source.damaged(`entry ${entry + 1} has data, but no file name`, offset + at);
    records[entry] = at;
    at = end;
  }
  // Some packers let the count wrap around instead of turning to Zip64.
  if (entry !== entryCount && entry % 0x10000 !== entryCount)
    throw source.damaged(`the central directory has ${entry} entries, but declares ${entryCount}`, offset);
  return tree;
}

/** Packers on Linux and macOS write UTF-8 without setting its flag, and text in the code page is hardly ever valid UTF-8. */
function decodeName(name: Uint8Array): string {
  return decodeUtf8(name) ?? decodeCodePage437(name);
}

function readDirectory(source: ArchiveSource): CentralDirectory | undefined {
  const startsAsZip = source.size >= 4 && u32(source.read(0, 4, 'the header'), 0) === LOCAL_HEADER.signature;
  const cutShort = (): Error =>
    source.damaged('the record that ends a zip is missing; it may be cut short', source.size);
  const plainEnd = findEndRecord(source, 0) ?? findEndRecord(source, LONGEST_COMMENT);
  if (!plainEnd && startsAsZip) throw cutShort();
  if (!plainEnd) return undefined;

  const { at, disk, entryCount, directoryLength, directoryOffset } =
    findZip64EndRecord(source, plainEnd.at) ?? plainEnd;
  if (disk !== 0) throw source.unsupported('this is one part of a split zip; pack it again as a single file');
  const offset = at - directoryLength;
  const prefixLength = offset - directoryOffset;
  if (prefixLength < 0) throw source.damaged('the central directory does not fit where the end record says', at);
  // Then the end record is that of another zip, which is stored in this one.
  if (prefixLength > 0 && startsAsZip) throw cutShort();
  return {
    bytes: source.readIndex(offset, directoryLength, 'the central directory'),
    offset,
    entryCount,
    prefixLength,
  };
}

/** A record whose comment ends with the file is preferred, since a comment can hold the signature too. */
function findEndRecord(source: ArchiveSource, longestComment: number): EndRecord | undefined {
  const start = Math.max(0, source.size - END_RECORD.length - longestComment);
  const tail = source.read(start, source.size - start, 'the end record');
  let found: number | undefined;
  for (let at = tail.length - END_RECORD.length; at >= 0; at--) {
    if (u32(tail, at) !== END_RECORD.signature) continue;
    const end = at + END_RECORD.length + u16(tail, at + END_RECORD.commentLength);
    if (end < tail.length) found ??= at;
    if (end !== tail.length) continue;
    found = at;
    break;
  }
  if (found === undefined) return undefined;
  return {
    at: start + found,
    disk: u16(tail, found + END_RECORD.disk),
    entryCount: u16(tail, found + END_RECORD.entryCount),
    directoryLength: u32(tail, found + END_RECORD.directoryLength),
    directoryOffset: u32(tail, found + END_RECORD.directoryOffset),
  };
}

function findZip64EndRecord(source: ArchiveSource, plainEndAt: number): EndRecord | undefined {
  const locatorAt = plainEndAt - ZIP64_LOCATOR.length;
  const latest = locatorAt - ZIP64_END_RECORD.length;
  if (latest < 0) return undefined;
  const locator = source.read(locatorAt, ZIP64_LOCATOR.length, 'the Zip64 locator');
  if (u32(locator, 0) !== ZIP64_LOCATOR.signature) return undefined;
  // The stored offset is wrong after a prefix, so the record's usual place comes first.
  for (const at of [latest, Math.min(latest, u64(locator, ZIP64_LOCATOR.endRecordOffset))]) {
    const record = source.read(at, ZIP64_END_RECORD.length, 'the Zip64 end record');
    if (u32(record, 0) !== ZIP64_END_RECORD.signature) continue;
    return {
      at,
      disk: u32(record, ZIP64_END_RECORD.disk),
      entryCount: u64(record, ZIP64_END_RECORD.entryCount),
      directoryLength: u64(record, ZIP64_END_RECORD.directoryLength),
      directoryOffset: u64(record, ZIP64_END_RECORD.directoryOffset),
    };
  }
  throw source.damaged('the Zip64 end record is not where its locator says', locatorAt);
}

function nameOf(bytes: Uint8Array, record: number): Uint8Array {
  const start = record + CENTRAL_RECORD.length;
  return bytes.subarray(start, start + u16(bytes, record + CENTRAL_RECORD.nameLength));
}

function findExtraField(bytes: Uint8Array, record: number, id: number): Span | undefined {
  let at = record + CENTRAL_RECORD.length + u16(bytes, record + CENTRAL_RECORD.nameLength);
  for (const extrasEnd = at + u16(bytes, record + CENTRAL_RECORD.extraLength); at + 4 <= extrasEnd; ) {
    const end = at + 4 + u16(bytes, at + 2);
    if (u16(bytes, at) === id && end <= extrasEnd) return { start: at + 4, end };
    at = end;
  }
  return undefined;
}

/** The true spelling of a name in some other code page. It is stale if the entry has been renamed since. */
function unicodePathOf(bytes: Uint8Array, record: number): Span | undefined {
  if (u16(bytes, record + CENTRAL_RECORD.flags) & ENTRY_FLAG.utf8) return undefined;
  const field = findExtraField(bytes, record, EXTRA_FIELD.unicodePath);
  if (!field || field.end - field.start <= 5 || bytes[field.start] !== 1) return undefined;
  const isCurrent = u32(bytes, field.start + 1) === crc32(nameOf(bytes, record));
  return isCurrent ? { start: field.start + 5, end: field.end } : undefined;
}

function extentOf(
  directory: CentralDirectory,
  record: number,
  source: ArchiveSource,
): { size: number; packedSize: number; headerOffset: number } {
  const { bytes } = directory;
  const zip64 = findExtraField(bytes, record, EXTRA_FIELD.zip64) ?? { start: 0, end: 0 };
  let at = zip64.start;
  const widened = (field: number): number => {
    const value = u32(bytes, record + field);
    if (value !== IN_ZIP64_FIELD) return value;
    at += 8;
    if (at > zip64.end) throw source.damaged('the record lacks its Zip64 field', directory.offset + record);
    return u64(bytes, at - 8);
  };
  const size = widened(CENTRAL_RECORD.size);
  const packedSize = widened(CENTRAL_RECORD.packedSize);
  return { size, packedSize, headerOffset: directory.prefixLength + widened(CENTRAL_RECORD.localHeaderOffset) };
}

/** Sizes and the checksum come from the directory, so a data descriptor after the data need not be read. */
function contentsOf(directory: CentralDirectory, record: number, source: ArchiveSource): Contents {
  const { bytes } = directory;
  if (u16(bytes, record + CENTRAL_RECORD.flags) & ENTRY_FLAG.encrypted)
    throw source.unsupported('it is encrypted; pack it again without a password');
  const method = u16(bytes, record + CENTRAL_RECORD.method);
  if (method !== METHOD.stored && method !== METHOD.deflate) {
    const methodName = OTHER_METHOD_NAMES[method] ?? `method ${method}`;
    throw source.unsupported(`it is compressed with ${methodName}; pack it again with Deflate`);
  }

  const { size, packedSize, headerOffset } = extentOf(directory, record, source);
  const header = source.read(headerOffset, LOCAL_HEADER.length, 'the local header');
  if (u32(header, 0) !== LOCAL_HEADER.signature) throw source.damaged('its local header is missing', headerOffset);
  const nameOffset = headerOffset + LOCAL_HEADER.length;
  const localName = source.read(nameOffset, u16(header, LOCAL_HEADER.nameLength), 'the local header');
  if (comparable(localName) !== comparable(nameOf(bytes, record)))
    throw source.damaged('its local header has another name', headerOffset);

  const offset = nameOffset + localName.length + u16(header, LOCAL_HEADER.extraLength);
  const codec = method === METHOD.deflate ? DEFLATE : undefined;
  return { chunks: [{ offset, packedSize, size, codec }], crc: u32(bytes, record + CENTRAL_RECORD.crc) };
}

function comparable(path: Uint8Array): string {
  return decodeLatin1(path).replaceAll('\\', '/');
}
