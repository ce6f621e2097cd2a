import { u8, u32 } from './little-endian';

const CRC_POLYNOMIAL = 0xedb88320;

const CRC_OF_BYTE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (CRC_POLYNOMIAL & -(crc & 1));
  return crc;
});

/** The checksum of zip and PNG. `start` is that of the bytes before these. */
export function crc32(bytes: Uint8Array, start = 0): number {
  let crc = ~start;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ (CRC_OF_BYTE[(crc ^ u8(bytes, at)) & 0xff] ?? 0);
  return ~crc >>> 0;
}

/** The CRC-32 of two runs of bytes together, from that of each, so that the runs can be summed on different threads. */
export function joinCrc32(first: number, second: number, secondLength: number): number {
  // Each further byte multiplies the first sum by x^8. The highest bit stands for x^0.
  let shifted = first;
  for (let rest = secondLength, power = 1 << 23; rest > 0; rest >>>= 1, power = multiplyCrc(power, power))
    if (rest & 1) shifted = multiplyCrc(shifted, power);
  return (shifted ^ second) >>> 0;
}

function multiplyCrc(first: number, second: number): number {
  let product = 0;
  for (let bit = 31, term = second; bit >= 0; bit--, term = (term >>> 1) ^ (CRC_POLYNOMIAL & -(term & 1)))
    if ((first >>> bit) & 1) product ^= term;
  return product;
}

const ADLER_MODULUS = 65521;
/** Few enough bytes that both sums stay within a signed 32-bit integer. */
const ADLER_RUN = 3800;

/** The checksum of a zlib stream. */
export function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let at = 0; at < bytes.length; ) {
    for (const end = Math.min(at + ADLER_RUN, bytes.length); at < end; at++) {
      low += u8(bytes, at);
      high += low;
    }
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return ((high << 16) | low) >>> 0;
}

export function joinAdler32(first: number, second: number, secondLength: number): number {
  const carried = (first & 0xffff) + ADLER_MODULUS - 1;
  const low = (carried + (second & 0xffff)) % ADLER_MODULUS;
  const high = ((first >>> 16) + (second >>> 16) + carried * secondLength) % ADLER_MODULUS;
  return ((high << 16) | low) >>> 0;
}

const PRIME_1 = 0x9e3779b1;
const PRIME_2 = 0x85ebca77;
const PRIME_3 = 0xc2b2ae3d;
const PRIME_4 = 0x27d4eb2f;
const PRIME_5 = 0x165667b1;

/** The checksum of an LZ4 frame: xxHash32 with a seed of zero. */
export function xxHash32(bytes: Uint8Array): number {
  let at = 0;
  let hash = PRIME_5;
  if (bytes.length >= 16) {
    const lanes = Int32Array.of(PRIME_1 + PRIME_2, PRIME_2, 0, -PRIME_1);
    for (const end = bytes.length - (bytes.length % 16); at < end; at += 4) {
      const lane = (at >> 2) & 3;
      lanes[lane] = Math.imul(rotateLeft((lanes[lane] ?? 0) + Math.imul(u32(bytes, at), PRIME_2), 13), PRIME_1);
    }
    hash = [1, 7, 12, 18].reduce((sum, bits, lane) => sum + rotateLeft(lanes[lane] ?? 0, bits), 0);
  }
  hash += bytes.length;
  for (; at + 4 <= bytes.length; at += 4)
    hash = Math.imul(rotateLeft(hash + Math.imul(u32(bytes, at), PRIME_3), 17), PRIME_4);
  for (; at < bytes.length; at++) hash = Math.imul(rotateLeft(hash + Math.imul(u8(bytes, at), PRIME_5), 11), PRIME_1);
  hash = Math.imul(hash ^ (hash >>> 15), PRIME_2);
  hash = Math.imul(hash ^ (hash >>> 13), PRIME_3);
  return (hash ^ (hash >>> 16)) >>> 0;
}

function rotateLeft(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}
