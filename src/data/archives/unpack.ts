import type { ArchiveSource } from './archive-source';
import type { Codec } from './codec';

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

export function unpackedSize(chunks: readonly Chunk[]): number {
  return chunks.reduce((sum, chunk) => sum + chunk.size, 0);
}

/** `header` and then each chunk, unpacked. All that the chunks declare is checked before anything is allocated. */
export function unpack(source: ArchiveSource, chunks: readonly Chunk[], header?: Uint8Array): Uint8Array {
  for (const { offset, packedSize, size, codec } of chunks) {
    source.checkRange(offset, packedSize, 'the data');
    if (codec ? size > packedSize * codec.greatestRatio : size !== packedSize)
      throw source.damaged(`${packedSize} bytes of data cannot give the ${size} that are declared`, offset);
  }
  const total = unpackedSize(chunks);
  if (total > LARGEST_FILE || chunks.reduce((sum, chunk) => sum + chunk.packedSize, 0) > LARGEST_PACKED)
    throw source.unsupported(`it is larger than the limit of ${LARGEST_FILE >> 20} MB`);

  let at = header?.length ?? 0;
  const output = new Uint8Array(at + total);
  if (header) output.set(header);
  for (const { offset, packedSize, size, codec } of chunks) {
    const packed = source.read(offset, packedSize, 'the data');
    // Some packers write no stream at all for an empty file.
    if (!codec || packedSize === 0) output.set(packed, at);
    else
      codec.unpack(packed, output.subarray(at, at + size), (cause) => {
        throw source.damaged(cause, offset);
      });
    at += size;
  }
  return output;
}
