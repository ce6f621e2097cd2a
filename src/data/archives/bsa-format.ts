/**
 * The layout of a BSA: a header, a record for each folder, then each folder's name with the records of its files, then
 * all the files' names, and last the data. Numbers are little-endian, and the tables here give each field's offset.
 */
import type { Codec } from './codec';
import { ZLIB } from './deflate';
import { LZ4_FRAME } from './lz4';

export const BSA_MAGIC = 'BSA\0';

export const HEADER = {
  version: 4,
  folderRecordsOffset: 8,
  flags: 12,
  folderCount: 16,
  fileCount: 20,
  /** With the zero after each name, but without the length before it. */
  folderNamesLength: 24,
  fileNamesLength: 28,
  length: 36,
} as const;

export const ARCHIVE_FLAG = {
  folderNames: 0x1,
  fileNames: 0x2,
  compressed: 0x4,
  /** The game keeps the names in memory. Without them sounds do not play, and the Creation Kit lists no script. */
  keepsFileNames: 0x10,
  xbox: 0x40,
  keepsNamesAtStart: 0x80,
  /** Each file's data starts with its path, after a byte for the length. */
  embeddedNames: 0x100,
} as const;

/** The last field of the header says what kinds of file there are. The game looks for a kind only where it is named. */
export const CONTENT_FLAG = { meshes: 0x1, textures: 0x2, sounds: 0x8, voices: 0x10, other: 0x100 } as const;

export const FOLDER_RECORD = { fileCount: 8 } as const;
export const FILE_RECORD = { size: 8, offset: 12, length: 16 } as const;

/** Set in a file's size when it is the exception to the archive's `compressed` flag. */
export const FLIPS_COMPRESSION = 0x40000000;
export const SIZE_MASK = 0x3fffffff;

export interface BsaVersion {
  readonly folderRecordLength: number;
  /** A compressed file is its unpacked size, in four bytes, and then this. */
  readonly codec: Codec;
  /** Oblivion's archives set the flag for embedded names without having any. */
  readonly canEmbedNames: boolean;
}

export const BSA_VERSIONS: Readonly<Record<number, BsaVersion>> = {
  103: { folderRecordLength: 16, codec: ZLIB, canEmbedNames: false },
  104: { folderRecordLength: 16, codec: ZLIB, canEmbedNames: true },
  105: { folderRecordLength: 24, codec: LZ4_FRAME, canEmbedNames: true },
};

/** The byte of a file record's hash that holds the length of the name without its extension. */
export const HASH_STEM_LENGTH = 2;
