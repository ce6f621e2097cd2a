/**
 * The layout of a BA2: a header, a record for each file with the records of its chunks, the data, and last a table of
 * paths, each after two bytes for its length. Numbers are little-endian, and the tables here give each field's offset.
 */
import type { Codec } from './codec';
import { ZLIB } from './deflate';
import { LZ4_BLOCK } from './lz4';

export const BA2_MAGIC = 'BTDX';

export const HEADER = {
  version: 4,
  kind: 8,
  fileCount: 12,
  /** Zero if there is no table. */
  namesOffset: 16,
  /** Only in a header that is long enough for it. */
  compression: 32,
} as const;

/** Fallout 4 has 1, 7 and 8, and Starfield 2 and 3, so a higher version is not a longer header. */
export const HEADER_LENGTHS: Readonly<Record<number, number>> = { 1: 24, 2: 32, 3: 36, 7: 24, 8: 24 };

export const CODECS: Readonly<Record<number, Codec>> = { 0: ZLIB, 3: LZ4_BLOCK };

export interface Ba2Kind {
  readonly holdsTextures: boolean;
  readonly fileRecordLength: number;
  readonly chunkRecordLength: number;
}

export const BA2_KINDS: Readonly<Record<string, Ba2Kind>> = {
  GNRL: { holdsTextures: false, fileRecordLength: 16, chunkRecordLength: 20 },
  DX10: { holdsTextures: true, fileRecordLength: 24, chunkRecordLength: 24 },
};

export const PLAYSTATION_KIND = 'GNMF';

/** The fields from `height` on are a texture's. */
export const FILE_RECORD = {
  chunkCount: 13,
  ownLength: 14,
  height: 16,
  width: 18,
  mipCount: 20,
  dxgiFormat: 21,
  flags: 22,
  tileMode: 23,
} as const;

/** A packed size of zero means that the chunk is stored as it is. */
export const CHUNK_RECORD = { offset: 0, packedSize: 8, size: 12 } as const;

/** The last four bytes of every chunk record. */
export const CHUNK_END_MARK = 0xbaadf00d;
export const IS_CUBEMAP = 0x1;
/** Texels in rows, as on the PC. */
export const LINEAR_TILE_MODE = 8;
