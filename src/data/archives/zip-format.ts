/**
 * The layout of a zip: each file's local header and data, a central directory with a record for each, and an end record
 * that locates the directory. Zip64 puts a wider end record and its locator before that one. Numbers are little-endian,
 * and the tables here give each field's offset, with the length of the part that is fixed.
 */

export const LOCAL_HEADER = { signature: 0x04034b50, nameLength: 26, extraLength: 28, length: 30 } as const;

/** Followed by the name, the extra fields and a comment. */
export const CENTRAL_RECORD = {
  signature: 0x02014b50,
  flags: 8,
  method: 10,
  crc: 16,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  localHeaderOffset: 42,
  length: 46,
} as const;

export const END_RECORD = {
  signature: 0x06054b50,
  disk: 4,
  entryCount: 10,
  directoryLength: 12,
  directoryOffset: 16,
  commentLength: 20,
  length: 22,
} as const;

export const ZIP64_LOCATOR = { signature: 0x07064b50, endRecordOffset: 8, length: 20 } as const;

export const ZIP64_END_RECORD = {
  signature: 0x06064b50,
  disk: 16,
  entryCount: 32,
  directoryLength: 40,
  directoryOffset: 48,
  length: 56,
} as const;

export const LONGEST_COMMENT = 0xffff;

export const ENTRY_FLAG = { encrypted: 0x1, utf8: 0x800 } as const;

export const METHOD = { stored: 0, deflate: 8 } as const;

/** For errors. */
export const OTHER_METHOD_NAMES: Readonly<Record<number, string>> = {
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'xz',
  98: 'PPMd',
};

/** An extra field is two bytes of id and two of length, and then its content. */
export const EXTRA_FIELD = {
  /** Eight bytes each for the size, the packed size and the offset, but only those that say `IN_ZIP64_FIELD`. */
  zip64: 0x0001,
  /** A version in one byte, the CRC-32 of the record's own name, and the name in UTF-8. */
  unicodePath: 0x7075,
} as const;

export const IN_ZIP64_FIELD = 0xffffffff;
