/**
 * LZ4, both ways. A block is a series of sequences, each some literal bytes and then a match that copies earlier output;
 * the last has no match. A frame wraps blocks in a descriptor and optional checksums.
 */
import { viewOf } from '../../text/bytes';
import { xxHash32 } from './checksums';
import { type Codec, type Fail, tooLong, tooShort, WRONG_CHECKSUM } from './codec';
import { u8, u32, u64 } from './little-endian';

/** Each further byte of a match's length adds at most this much. */
const GREATEST_RATIO = 255;
const SHORTEST_MATCH = 4;
/** Below this, a loop is quicker than a call that copies. */
const SHORT_COPY = 64;

const FRAME_MAGIC = 0x184d2204;
const FRAME_VERSION = 1;
const HAS_INDEPENDENT_BLOCKS = 0x20;
const HAS_BLOCK_CHECKSUMS = 0x10;
const HAS_CONTENT_SIZE = 0x08;
const HAS_CONTENT_CHECKSUM = 0x04;
const NEEDS_DICTIONARY = 0x01;
const BLOCK_IS_STORED = 0x80000000;

const CUT_SHORT = 'the LZ4 data is cut short';

export const LZ4_BLOCK: Codec = { name: 'lz4-block', greatestRatio: GREATEST_RATIO, unpack: decodeLoneBlock };
export const LZ4_FRAME: Codec = { name: 'lz4-frame', greatestRatio: GREATEST_RATIO, unpack: decodeFrame };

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
  const [input, out] = [viewOf(block), viewOf(output)];
  const [blockEnd, outputEnd] = [block.length, output.length];
  let at = 0;
  let to = start;
  for (;;) {
    if (at >= blockEnd) fail(CUT_SHORT);
    const token = block[at++] as number;
    // A length of 15 goes on in the bytes that follow, up to the first that is not 255.
    let literals = token >> 4;
    if (literals === 15) for (let byte = 255; byte === 255; literals += byte) byte = u8(block, at++);
    if (at + literals > blockEnd) fail(CUT_SHORT);
    if (to + literals > outputEnd) fail(tooLong(output));
    // Whole words are copied where there is room. What they spill is written over by the next copy.
    if (literals < SHORT_COPY && at + literals + 8 <= blockEnd && to + literals + 8 <= outputEnd) {
      for (let byte = 0; byte < literals; byte += 8) {
        out.setInt32(to + byte, input.getInt32(at + byte, true), true);
        out.setInt32(to + byte + 4, input.getInt32(at + byte + 4, true), true);
      }
    } else output.set(block.subarray(at, at + literals), to);
    at += literals;
    to += literals;
    if (at === blockEnd) return to;

    if (at + 2 > blockEnd) fail(CUT_SHORT);
    const distance = input.getUint16(at, true);
    at += 2;
    let length = token & 15;
    if (length === 15) for (let byte = 255; byte === 255; length += byte) byte = u8(block, at++);
    const from = to - distance;
    const end = to + length + SHORTEST_MATCH;
    if (at > blockEnd) fail(CUT_SHORT);
    if (distance === 0 || from < windowStart) fail('the LZ4 data copies bytes that it has not yet given');
    if (end > outputEnd) fail(tooLong(output));
    if (length >= SHORT_COPY) {
      // A match that overlaps its own output repeats it, so each copy can be twice as long as the last.
      for (; to < end; to += to - from) output.copyWithin(to, from, from + Math.min(to - from, end - to));
    } else if (distance >= 4 && end + 8 <= outputEnd) {
      for (; to < end; to += 8) {
        out.setInt32(to, out.getInt32(to - distance, true), true);
        out.setInt32(to + 4, out.getInt32(to + 4 - distance, true), true);
      }
    } else for (; to < end; to++) output[to] = output[to - distance] as number;
    to = end;
  }
}

/** Independent blocks of 64 KB with no checksums, as in Bethesda's own archives. The last byte is the descriptor's sum. */
export const FRAME_START: Readonly<Uint8Array> = Uint8Array.of(0x04, 0x22, 0x4d, 0x18, 0x60, 0x40, 0x82);
export const FRAME_END: Readonly<Uint8Array> = new Uint8Array(4);
const FRAME_BLOCK = 0x10000;
const FARTHEST_MATCH = 0xffff;
/** The reference decoder relies on these: a block ends in five literals, and no match starts in its last twelve bytes. */
const LAST_LITERALS = 5;
const LAST_WITHOUT_MATCH = 12;
const HASH_BITS = 13;

/** The most that either of the encoders can make of so many bytes. */
export function encodedLimit(length: number): number {
  return length + (length >>> 7) + 32;
}

/** Writes one block into `output`, and returns its length. */
export function encodeLoneBlock(input: Uint8Array, output: Uint8Array): number {
  return encodeBlock(input, 0, input.length, output, 0, new Int32Array(1 << HASH_BITS));
}

/** Writes what goes between a frame's start and end, or a part of that, and returns its length. */
export function encodeFrameBlocks(input: Uint8Array, output: Uint8Array): number {
  const [seen, out] = [new Int32Array(1 << HASH_BITS), viewOf(output)];
  let to = 0;
  for (let start = 0; start < input.length; start += FRAME_BLOCK) {
    const end = Math.min(start + FRAME_BLOCK, input.length);
    const length = encodeBlock(input, start, end, output, to + 4, seen) - to - 4;
    const isStored = length >= end - start;
    if (isStored) output.set(input.subarray(start, end), to + 4);
    out.setUint32(to, isStored ? end - start + BLOCK_IS_STORED : length, true);
    to += 4 + Math.min(length, end - start);
  }
  return to;
}

/** Greedy. `seen` has the last place of each hash of four bytes. Returns where the block ends in `output`. */
function encodeBlock(
  input: Uint8Array,
  start: number,
  end: number,
  output: Uint8Array,
  outputStart: number,
  seen: Int32Array,
): number {
  const view = viewOf(input);
  const lastMatchEnd = end - LAST_LITERALS;
  let to = outputStart;
  let literalsAt = start;
  for (let at = start, misses = 0; at <= end - LAST_WITHOUT_MATCH; ) {
    const word = view.getInt32(at, true);
    const slot = Math.imul(word, 0x9e3779b1) >>> (32 - HASH_BITS);
    const from = seen[slot] as number;
    seen[slot] = at;
    const distance = at - from;
    if (from < start || distance === 0 || distance > FARTHEST_MATCH || view.getInt32(from, true) !== word) {
      // Data that does not compress is crossed in ever longer strides.
      at += 1 + (misses++ >> 6);
      continue;
    }
    let matchEnd = at + SHORTEST_MATCH;
    while (matchEnd < lastMatchEnd && input[matchEnd] === input[matchEnd - distance]) matchEnd++;
    while (at > literalsAt && at - distance > start && input[at - 1] === input[at - 1 - distance]) at--;
    const length = matchEnd - at - SHORTEST_MATCH;
    to = putLiterals(input, literalsAt, at, Math.min(length, 15), output, to);
    output[to++] = distance;
    output[to++] = distance >> 8;
    if (length >= 15) to = putLength(length - 15, output, to);
    at = literalsAt = matchEnd;
    misses = 0;
  }
  return putLiterals(input, literalsAt, end, 0, output, to);
}

function putLiterals(
  input: Uint8Array,
  start: number,
  end: number,
  matchNibble: number,
  output: Uint8Array,
  at: number,
): number {
  const count = end - start;
  output[at] = (Math.min(count, 15) << 4) | matchNibble;
  const to = count >= 15 ? putLength(count - 15, output, at + 1) : at + 1;
  if (count < SHORT_COPY) for (let byte = 0; byte < count; byte++) output[to + byte] = input[start + byte] as number;
  else output.set(input.subarray(start, end), to);
  return to + count;
}

function putLength(length: number, output: Uint8Array, at: number): number {
  let to = at;
  let rest = length;
  for (; rest >= 255; rest -= 255) output[to++] = 255;
  output[to] = rest;
  return to + 1;
}
