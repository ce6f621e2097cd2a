/**
 * The work on archives that can be done on any thread: compressing a piece of a file, unpacking a file to the disk, and
 * hashing one. Jobs and their results are plain data. Bytes pass through buffers that are kept from job to job, so
 * memory does not depend on when garbage is collected.
 */
import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync, renameSync } from 'node:fs';
import zlib from 'node:zlib';
import { ArchiveSource } from '../../data/archives/archive-source';
import { adler32, crc32 as plainCrc32 } from '../../data/archives/checksums';
import { type Codec, type Compression, WRONG_CHECKSUM } from '../../data/archives/codec';
import { DEFLATE, ZLIB } from '../../data/archives/deflate';
import { encodedLimit, encodeFrameBlocks, encodeLoneBlock, LZ4_BLOCK, LZ4_FRAME } from '../../data/archives/lz4';
import { type Chunk, unpackChunk } from '../../data/archives/unpack';
import { InputError, inputError } from '../../text/diagnostic';
import { errorCode, fileError } from '../disk';
import { removeFile, retryWhileHeld, writeAll } from '../write';

/** The most that is read at once, where the format allows. A multiple of an LZ4 frame's block. */
export const PIECE_LENGTH: number = 1 << 20;
const DEFLATE_WINDOW = 1 << 15;

/** A part of one stretch of a file. The results of a stretch's pieces, in order, make one compressed stream. */
export interface Piece {
  readonly path: string;
  readonly offset: number;
  readonly length: number;
  readonly compression: Compression | undefined;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  readonly mayBeStored: boolean;
  readonly needsCrc: boolean;
}

export interface PackedPiece {
  readonly length: number;
  readonly isStored: boolean;
  /** The CRC-32 if it was asked for, or else the Adler-32 of a zlib stream. */
  readonly sum: number;
}

export interface Extraction {
  readonly name: string;
  readonly path: string;
  /** Where to prepare it if the file exists. */
  readonly scratch: string;
  readonly header: Uint8Array | undefined;
  readonly chunks: readonly (Omit<Chunk, 'codec'> & { readonly compression: Compression | undefined })[];
  readonly crc: number | undefined;
}

export interface Jobs {
  /** The pieces are put one after another into `output`, which has room for the worst case. */
  compress(job: { readonly pieces: readonly Piece[]; readonly output: Uint8Array }): PackedPiece[];
  extract(job: { readonly archive: string; readonly size: number; readonly files: readonly Extraction[] }): undefined;
  digest(paths: readonly string[]): string[];
}

/** Node has its own from 20.15. */
const crc32: (bytes: Uint8Array, start?: number) => number = zlib.crc32 ?? plainCrc32;

const CODECS: Readonly<Record<Compression, Codec>> = {
  deflate: withNative(DEFLATE, zlib.inflateRawSync),
  zlib: withNative(ZLIB, zlib.inflateSync),
  'lz4-frame': LZ4_FRAME,
  'lz4-block': LZ4_BLOCK,
};

export function roomFor({ length }: Piece): number {
  return encodedLimit(length);
}

export class JobRunner implements Jobs {
  private readonly input = new Reused();
  private readonly output = new Reused();

  compress({ pieces, output }: Parameters<Jobs['compress']>[0]): PackedPiece[] {
    let at = 0;
    return pieces.map((piece) => {
      const packed = this.compressPiece(piece, output.subarray(at));
      at += packed.length;
      return packed;
    });
  }

  extract({ archive, size, files }: Parameters<Jobs['extract']>[0]): undefined {
    reading(archive, (descriptor) => {
      const read = (offset: number, length: number): Uint8Array => this.read(descriptor, offset, length);
      const source = new ArchiveSource({ path: archive, size, read });
      for (const file of files)
        this.extractFile(
          file,
          source.forEntry(() => file.name),
        );
    });
  }

  digest(paths: readonly string[]): string[] {
    return paths.map((path) =>
      reading(path, (descriptor) => {
        const hash = createHash('sha1');
        for (let offset = 0, length = PIECE_LENGTH; length === PIECE_LENGTH; offset += length) {
          const bytes = this.read(descriptor, offset, PIECE_LENGTH);
          hash.update(bytes);
          length = bytes.length;
        }
        return hash.digest('base64url');
      }),
    );
  }

  private compressPiece(piece: Piece, output: Uint8Array): PackedPiece {
    const { path, offset, length, compression, isFirst, isLast } = piece;
    const isDeflated = compression === 'deflate' || compression === 'zlib';
    // With the end of the piece before it as its dictionary, a piece compresses as well as it would in one stream.
    const lead = isDeflated && !isFirst ? DEFLATE_WINDOW : 0;
    const read = reading(path, (descriptor) => this.read(descriptor, offset - lead, lead + length));
    if (read.length < lead + length)
      throw inputError('cannot-pack', 'this file cannot be packed: it changed while it was being read', path);
    const bytes = read.subarray(lead);
    const sum = piece.needsCrc ? crc32(bytes) : compression === 'zlib' ? adler32(bytes) : 0;

    let packedLength = length;
    if (isDeflated) {
      const deflated = zlib.deflateRawSync(bytes, {
        finishFlush: isLast ? zlib.constants.Z_FINISH : zlib.constants.Z_SYNC_FLUSH,
        chunkSize: Math.max(zlib.constants.Z_MIN_CHUNK, roomFor(piece)),
        ...(lead > 0 && { dictionary: read.subarray(0, lead) }),
      });
      output.set(deflated);
      packedLength = deflated.length;
    } else if (compression)
      packedLength = (compression === 'lz4-frame' ? encodeFrameBlocks : encodeLoneBlock)(bytes, output);
    const isStored = !compression || (piece.mayBeStored && isFirst && isLast && packedLength >= length);
    if (isStored) output.set(bytes);
    return { length: isStored ? length : packedLength, isStored, sum };
  }

  private extractFile({ path, scratch, header, chunks, crc }: Extraction, source: ArchiveSource): void {
    writing(path, scratch, (descriptor) => {
      let sum = 0;
      const emit = (bytes: Uint8Array): void => {
        if (crc !== undefined && bytes.length > 0) sum = crc32(bytes, sum);
        writeAll(descriptor, bytes);
      };
      if (header) emit(header);
      for (const { compression, ...chunk } of chunks) {
        const { offset, size } = chunk;
        if (compression) {
          const bytes = this.output.take(size);
          unpackChunk(source, { ...chunk, codec: CODECS[compression] }, bytes);
          emit(bytes);
        } else
          for (let at = 0; at < size; at += PIECE_LENGTH)
            emit(source.read(offset + at, Math.min(PIECE_LENGTH, size - at), 'the data'));
      }
      if (crc !== undefined && sum !== crc) throw source.damaged(WRONG_CHECKSUM, chunks[0]?.offset ?? 0);
    });
  }

  /** Fewer bytes if the file ends first. They are valid until the next read. */
  private read(descriptor: number, offset: number, wanted: number): Uint8Array {
    const bytes = this.input.take(wanted);
    let length = 0;
    for (let count = 1; count > 0 && length < wanted; length += count)
      count = readSync(descriptor, bytes, length, wanted - length, offset + length);
    return bytes.subarray(0, length);
  }
}

class Reused {
  private bytes = new Uint8Array();

  take(length: number): Uint8Array {
    if (length > this.bytes.length) this.bytes = new Uint8Array(Math.max(length + (length >>> 4), 2 * PIECE_LENGTH));
    return this.bytes.subarray(0, length);
  }
}

/** Node's inflater is several times as quick. Ours is left to say what is wrong with data that Node's refuses. */
function withNative(codec: Codec, inflate: typeof zlib.inflateSync): Codec {
  const attempt = (packed: Uint8Array, length: number): Uint8Array | undefined => {
    try {
      return inflate(packed, { chunkSize: length + zlib.constants.Z_MIN_CHUNK, maxOutputLength: length + 1 });
    } catch {
      return undefined;
    }
  };
  return {
    ...codec,
    unpack(packed, output, fail) {
      const bytes = attempt(packed, output.length);
      if (bytes?.length === output.length) output.set(bytes);
      else codec.unpack(packed, output, fail);
    },
  };
}

function reading<Result>(path: string, read: (descriptor: number) => Result): Result {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return read(descriptor);
  } catch (error) {
    throw error instanceof InputError ? error : fileError('read this file', path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** A file that exists is replaced in one step. So is a link, which is never written through: it could lead anywhere. */
function writing(path: string, scratch: string, write: (descriptor: number) => void): void {
  let made: string | undefined;
  const create = (name: string): number => {
    const descriptor = openSync(name, 'wx');
    made = name;
    return descriptor;
  };
  try {
    let descriptor: number;
    try {
      descriptor = create(path);
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
      removeFile(scratch);
      descriptor = create(scratch);
    }
    try {
      write(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (made === scratch) retryWhileHeld(() => renameSync(scratch, path));
  } catch (error) {
    if (made) removeFile(made);
    throw error instanceof InputError ? error : fileError('write this file', path, error);
  }
}
