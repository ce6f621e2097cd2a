import { deflateSync } from 'node:zlib';
import { crc32 } from '../data/archives/checksums';

interface Picture {
  readonly width: number;
  readonly height: number;
  /** Four bytes each, row by row. */
  readonly pixels: Uint8Array | Uint8ClampedArray;
}

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** Eight bits each of red, green, blue and alpha; the usual compression and filters; no interlacing. */
const FORMAT = [8, 6, 0, 0, 0];

export function encodePng({ width, height, pixels }: Picture): Uint8Array {
  const rowLength = width * 4;
  // Each row starts with the number of its filter, and 0 is none.
  const rows = new Uint8Array((rowLength + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(pixels.subarray(y * rowLength, (y + 1) * rowLength), y * (rowLength + 1) + 1);
  const header = Buffer.concat([word(width), word(height), Buffer.from(FORMAT)]);
  const chunks = [chunk('IHDR', header), chunk('IDAT', deflateSync(rows)), chunk('IEND', Buffer.alloc(0))];
  return Buffer.concat([Buffer.from(SIGNATURE), ...chunks]);
}

function chunk(type: string, data: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

function word(number: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(number);
  return bytes;
}
