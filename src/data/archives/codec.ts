/** Throws the caller's error, which knows the file and the place. */
export type Fail = (cause: string) => never;

export type Compression = 'deflate' | 'zlib' | 'lz4-frame' | 'lz4-block';

/** One way of compressing. */
export interface Codec {
  readonly name: Compression;
  /** No sound input gives more bytes than this for each of its own. */
  readonly greatestRatio: number;
  /** Fills `output` exactly, or fails. The work is bounded by the two lengths, whatever `packed` holds. */
  unpack(packed: Uint8Array, output: Uint8Array, fail: Fail): void;
}

export const WRONG_CHECKSUM = 'the data does not match its checksum';

export function tooLong(output: Uint8Array): string {
  return `the data unpacks to more than the ${output.length} bytes that it declares`;
}

export function tooShort(length: number, output: Uint8Array): string {
  return `the data unpacks to ${length} bytes, but declares ${output.length}`;
}
