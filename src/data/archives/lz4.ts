/**
 * Decodes LZ4. A block is a series of sequences, each some literal bytes and then a match that copies earlier output;
 * the last has no match. A frame wraps blocks in a descriptor and optional checksums.
 */
import { xxHash32 } from './checksums';
import { type Codec, type Fail, tooLong, tooShort, WRONG_CHECKSUM } from './codec';
import { u8, u16, u32, u64 } from './little-endian';

/** Each further byte of a match's length adds at most this much. */
const GREATEST_RATIO = 255;
const SHORTEST_MATCH = 4;
/** Below this, a loop is quicker than a call that copies. */
const SHORT_COPY = 32;

const FRAME_MAGIC = 0x184d2204;
const FRAME_VERSION = 1;
const HAS_INDEPENDENT_BLOCKS = 0x20;
const HAS_BLOCK_CHECKSUMS = 0x10;
const HAS_CONTENT_SIZE = 0x08;
const HAS_CONTENT_CHECKSUM = 0x04;
const NEEDS_DICTIONARY = 0x01;
const BLOCK_IS_STORED = 0x80000000;

const CUT_SHORT = 'the LZ4 data is cut short';

export const LZ4_BLOCK: Codec = { greatestRatio: GREATEST_RATIO, unpack: decodeLoneBlock };
export const LZ4_FRAME: Codec = { greatestRatio: GREATEST_RATIO, unpack: decodeFrame };

function decodeLoneBlock(packed: Uint8Array, output: Uint8Array, fail: Fail): void {
  const length = decodeBlock(packed, output, 0, 0, fail);
  if (length < output.length) fail(tooShort(length, output));
}

function decodeFrame(frame: Uint8Array, output: Uint8Array, fail: Fail): void {
  let at = 0;
  const take = (count: number): Uint8Array => {
    if (at + count > frame.length) fail(CUT_SHORT);
    at += count;
    return frame.subarray(at - count, at);
  };
  const checkSumOf = (bytes: Uint8Array): void => {
    if (u32(take(4), 0) !== xxHash32(bytes)) fail(WRONG_CHECKSUM);
  };

  if (u32(take(4), 0) !== FRAME_MAGIC) fail('the data does not start as an LZ4 frame does');
  const flags = u8(take(2), 0);
  if (flags >> 6 !== FRAME_VERSION || flags & NEEDS_DICTIONARY) fail('the LZ4 frame has flags that no archive uses');
  const contentSize = flags & HAS_CONTENT_SIZE ? u64(take(8), 0) : output.length;
  const descriptorSum = (xxHash32(frame.subarray(4, at)) >> 8) & 0xff;
  if (u8(take(1), 0) !== descriptorSum) fail("the LZ4 frame's header does not match its checksum");
  if (contentSize !== output.length) fail(tooShort(contentSize, output));

  let length = 0;
  for (let header = u32(take(4), 0); header !== 0; header = u32(take(4), 0)) {
    const block = take(header & ~BLOCK_IS_STORED);
    if (flags & HAS_BLOCK_CHECKSUMS) checkSumOf(block);
    if (header & BLOCK_IS_STORED) {
      if (length + block.length > output.length) fail(tooLong(output));
      output.set(block, length);
      length += block.length;
    } else length = decodeBlock(block, output, length, flags & HAS_INDEPENDENT_BLOCKS ? length : 0, fail);
  }
  if (length < output.length) fail(tooShort(length, output));
  if (flags & HAS_CONTENT_CHECKSUM) checkSumOf(output);
}

/** Writes from `start`, and returns where it stopped. No match may reach back before `windowStart`. */
function decodeBlock(block: Uint8Array, output: Uint8Array, start: number, windowStart: number, fail: Fail): number {
  let at = 0;
  let to = start;
  /** A length of 15 goes on in the bytes that follow, up to the first that is not 255. */
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    for (let goesOn = nibble === 15; goesOn; at++) {
      length += u8(block, at);
      goesOn = block[at] === 255;
    }
    return length;
  };

  for (;;) {
    const token = u8(block, at++);
    const literals = lengthFrom(token >> 4);
    if (at + literals > block.length) fail(CUT_SHORT);
    if (to + literals > output.length) fail(tooLong(output));
    if (literals < SHORT_COPY) for (let byte = 0; byte < literals; byte++) output[to + byte] = u8(block, at + byte);
    else output.set(block.subarray(at, at + literals), to);
    at += literals;
    to += literals;
    if (at === block.length) return to;

    const from = to - u16(block, at);
    at += 2;
    const end = to + lengthFrom(token & 15) + SHORTEST_MATCH;
    if (at > block.length) fail(CUT_SHORT);
    if (from === to || from < windowStart) fail('the LZ4 data copies bytes that it has not yet given');
    if (end > output.length) fail(tooLong(output));
    if (end - to < SHORT_COPY) for (let byte = from; to < end; byte++) output[to++] = u8(output, byte);
    // A match that overlaps its own output repeats it, so each copy can be twice as long as the last.
    while (to < end) {
      const count = Math.min(to - from, end - to);
      output.copyWithin(to, from, from + count);
      to += count;
    }
  }
}
