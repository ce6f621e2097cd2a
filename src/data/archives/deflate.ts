import { Inflate } from 'fflate';
import { viewOf } from '../../text/bytes';
import { adler32 } from './checksums';
import { type Codec, type Fail, tooLong, tooShort, WRONG_CHECKSUM } from './codec';
import { u8 } from './little-endian';

/** Two bits can stand for a match of 258 bytes. */
const GREATEST_RATIO = 1032;
/** fflate unpacks all that it is given before we can look, so a step bounds the excess at about 8 MB. */
const STEP = 8 << 10;
/** fflate copies what follows the end of a stream again at each step. A stored block, the longest wait, has 64 KB. */
const LONGEST_INPUT_WITHOUT_OUTPUT = 256 << 10;

/** A bare stream, as in a zip. */
export const DEFLATE: Codec = { name: 'deflate', greatestRatio: GREATEST_RATIO, unpack: inflate };
/** A stream between a two-byte header and a checksum. */
export const ZLIB: Codec = { name: 'zlib', greatestRatio: GREATEST_RATIO, unpack: inflateZlib };

function inflate(packed: Uint8Array, output: Uint8Array, fail: Fail): void {
  let length = 0;
  let idleInput = 0;
  const stream = new Inflate((chunk) => {
    if (length + chunk.length <= output.length) output.set(chunk, length);
    length += chunk.length;
    if (chunk.length > 0) idleInput = 0;
  });
  for (let at = 0; at < packed.length; at += STEP) {
    idleInput += STEP;
    try {
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    } catch {
      fail('the data is not a whole deflate stream');
    }
    if (length > output.length) fail(tooLong(output));
    if (idleInput > LONGEST_INPUT_WITHOUT_OUTPUT) fail('the data goes on long after it has stopped giving any bytes');
  }
  if (length < output.length) fail(tooShort(length, output));
}

function inflateZlib(packed: Uint8Array, output: Uint8Array, fail: Fail): void {
  const [method, flags] = [u8(packed, 0), u8(packed, 1)];
  const needsDictionary = (flags & 0x20) !== 0;
  if ((method & 0x8f) !== 8 || ((method << 8) | flags) % 31 !== 0 || needsDictionary)
    fail('the data does not start as a zlib stream does');
  inflate(packed.subarray(2), output, fail);

  // fflate neither checks the sum nor says where the stream ended, and zlib itself allows padding after it.
  const checksum = adler32(output);
  const view = viewOf(packed);
  for (let at = packed.length - 4; at > 2; at--) if (view.getUint32(at) === checksum) return;
  fail(WRONG_CHECKSUM);
}
