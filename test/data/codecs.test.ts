import { deflateRawSync, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adler32, crc32, xxHash32 } from '../../src/data/archives/checksums';
import type { Codec } from '../../src/data/archives/codec';
import { DEFLATE, ZLIB } from '../../src/data/archives/deflate';
import { LZ4_BLOCK, LZ4_FRAME } from '../../src/data/archives/lz4';
import { lz4Frame } from '../support/archives';
import { holds } from '../support/property';

class Refusal extends Error {}

/** The bytes, or the cause of their refusal. */
function unpacked(codec: Codec, packed: Uint8Array, size: number) {
  const output = Buffer.alloc(size);
  try {
    codec.unpack(packed, output, (cause) => {
      throw new Refusal(cause);
    });
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
  return output;
}

test('checksums have their known values', () => {
  expect(crc32(Buffer.from('123456789'))).toBe(0xcbf43926);
  const highest = Buffer.alloc(100_000, 255);
  expect(adler32(highest)).toBe(deflateSync(highest).subarray(-4).readUInt32BE());
  expect(xxHash32(Buffer.alloc(0))).toBe(0x02cc5d05);
});

test('a frame made by the lz4 program, with all its checksums, is read', () => {
  const text = 'The camp fire burns, the camp fire burns, the camp fire burns low.';
  const frame = Buffer.from(
    'BCJNGHxAQgAAAAAAAADsIQAAAP8HVGhlIGNhbXAgZmlyZSBidXJucywgdBUAFFAgbG93LlVWA2kAAAAALAqvQw==',
    'base64',
  );
  expect(unpacked(LZ4_FRAME, frame, text.length).toString()).toBe(text);
});

test('an LZ4 match may reach an earlier block only if the blocks are linked', () => {
  const bytes = Buffer.from('abcdefghijklmnopqrstuvwxyz'.repeat(4));
  const frame = lz4Frame(bytes, { blockLength: 26, linked: true });
  expect(unpacked(LZ4_FRAME, frame, bytes.length)).toEqual(bytes);
  frame.set(lz4Frame(bytes).subarray(0, 7));
  expect(unpacked(LZ4_FRAME, frame, bytes.length)).toMatch('has not yet given');
});

test('a stream of many steps is read, whether its blocks are stored or compressed', () => {
  const bytes = Buffer.from(Array.from({ length: 700_000 }, (_, at) => Math.imul(at, at * 40503) >>> 26));
  for (const level of [0, 1, 9])
    expect(bytes.equals(unpacked(ZLIB, deflateSync(bytes, { level }), bytes.length) as Buffer)).toBe(true);
});

test('a bomb is refused before its end is reached', () => {
  // Had it been unpacked whole, the error would be about the missing end.
  const bomb = deflateRawSync(Buffer.alloc(20 << 20)).subarray(0, -10);
  expect(unpacked(DEFLATE, bomb, 100)).toMatch('more than the 100 bytes');
});

test('a little padding after a zlib stream is allowed, and a great deal is not', () => {
  const padded = (length: number) => Buffer.concat([deflateSync('camp'), Buffer.alloc(length)]);
  expect(unpacked(ZLIB, padded(9), 4).toString()).toBe('camp');
  expect(unpacked(ZLIB, padded(1 << 20), 4)).toMatch('goes on long after');
});

test.each(Object.entries({ DEFLATE, ZLIB, LZ4_BLOCK, LZ4_FRAME }))(
  '%s throws nothing of its own for noise',
  (name, codec) => {
    const start = { ZLIB: [0x78, 0x9c], LZ4_FRAME: lz4Frame(Buffer.alloc(0)).subarray(0, 7) }[name] ?? [];
    holds(
      fc.property(fc.uint8Array({ maxLength: 60, size: 'max' }), fc.nat(300), (noise, size) => {
        expect(() => unpacked(codec, Uint8Array.of(...start, ...noise), size)).not.toThrow();
      }),
    );
  },
);
