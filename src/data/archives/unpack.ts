import type { ArchiveSource } from './archive-source';
import { crc32 } from './checksums';
import { type Codec, WRONG_CHECKSUM } from './codec';

/** An uncompressed texture of the largest size, with its smaller copies. */
export const LARGEST_FILE: number = 360 << 20;
/** Data that does not compress grows, by an eighth at the worst. */
const LARGEST_PACKED = LARGEST_FILE * 1.125;

/** A stretch of an archive that holds a file, or a part of one. */
export interface Chunk {
  readonly offset: number;
  readonly packedSize: number;
  readonly size: number;
  /** Undefined if the bytes are stored as they are. */
  readonly codec: Codec | undefined;
}

/** A file as an archive holds it. */
export interface Contents {
  /** What goes before the chunks and is not stored, as a texture's header is not. */
  readonly header?: Uint8Array | undefined;
  readonly chunks: readonly Chunk[];
  /** The CRC-32 of the whole, if the format keeps one. */
  readonly crc?: number | undefined;
}

export function unpackedSize(chunks: readonly Chunk[]): number {
  return chunks.reduce((sum, chunk) => sum + chunk.size, 0);
}

/** The whole file. All that the chunks declare is checked before anything is allocated. */
export function unpack(source: ArchiveSource, { header, chunks, crc }: Contents): Uint8Array {
  checkChunks(source, chunks);
  checkFitsMemory(source, chunks);
  let at = header?.length ?? 0;
  const output = new Uint8Array(at + unpackedSize(chunks));
  if (header) output.set(header);
  for (const chunk of chunks) {
    unpackChunk(source, chunk, output.subarray(at, at + chunk.size));
    at += chunk.size;
  }
  if (crc !== undefined && crc32(output) !== crc) throw source.damaged(WRONG_CHECKSUM, chunks[0]?.offset ?? 0);
  return output;
}

export function checkChunks(source: ArchiveSource, chunks: readonly Chunk[]): void {
  for (const { offset, packedSize, size, codec } of chunks) {
    source.checkRange(offset, packedSize, 'the data');
    if (codec ? size > packedSize * codec.greatestRatio : size !== packedSize)
      throw source.damaged(`${packedSize} bytes of data cannot give the ${size} that are declared`, offset);
  }
}

export function checkFitsMemory(source: ArchiveSource, chunks: readonly Chunk[]): void {
  if (unpackedSize(chunks) > LARGEST_FILE || chunks.reduce((sum, chunk) => sum + chunk.packedSize, 0) > LARGEST_PACKED)
    throw source.unsupported(`it is larger than the limit of ${LARGEST_FILE >> 20} MB`);
}

export function unpackChunk(source: ArchiveSource, { offset, packedSize, codec }: Chunk, output: Uint8Array): void {
  const packed = source.read(offset, packedSize, 'the data');
  // Some packers write no stream at all for an empty file.
  if (!codec || packedSize === 0) output.set(packed);
  else
    codec.unpack(packed, output, (cause) => {
      throw source.damaged(cause, offset);
    });
}
