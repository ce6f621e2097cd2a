import decodeDxt from 'decode-dxt';
import { viewOf } from '../../text/bytes';
import { type Masks, RGBA, type Texture } from '../assets/texture';
import type { Findings } from '../findings';

/** Red, green, blue and alpha for each texel, row by row. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly texels: Uint8Array;
}

/** Decodes each texture once, and halves it as often as it is drawn small. */
export class Bitmaps {
  private readonly levels = new WeakMap<Texture, Bitmap[]>();

  /** Undefined, with a finding, if the file has been damaged since its header was read. */
  get(texture: Texture, halvings: number, findings: Findings): Bitmap | undefined {
    const levels = this.levels.get(texture) ?? findings.unlessFaulty(() => [decode(texture)]) ?? [];
    this.levels.set(texture, levels);
    for (let last = levels.at(-1); last && levels.length <= halvings; last = levels.at(-1)) levels.push(halved(last));
    return levels[halvings];
  }
}

export function decode({ width, height, format, load }: Texture): Bitmap {
  const bytes = load();
  if (format === RGBA) return { width, height, texels: bytes };
  if (format.kind === 'packed') return { width, height, texels: unpack(bytes, format.bytesPerTexel, format.masks) };
  // The decoder knows only whole blocks of four by four.
  const stride = Math.ceil(width / 4) * 4;
  const texels = decodeDxt(viewOf(bytes), stride, Math.ceil(height / 4) * 4, format.kind);
  for (let y = 1; y < height && stride > width; y++)
    texels.copyWithin(y * width * 4, y * stride * 4, (y * stride + width) * 4);
  return { width, height, texels: texels.subarray(0, width * height * 4) };
}

function unpack(bytes: Uint8Array, bytesPerTexel: number, masks: Masks): Uint8Array {
  const texels = new Uint8Array((bytes.length / bytesPerTexel) * 4).fill(255);
  for (const [channel, mask] of masks.entries()) {
    if (mask === 0) continue;
    const shift = 31 - Math.clz32(mask & -mask);
    const toByte = 255 / (mask >>> shift);
    for (let from = 0, to = channel; from < bytes.length; from += bytesPerTexel, to += 4) {
      let texel = 0;
      for (let byte = 0; byte < bytesPerTexel; byte++) texel |= (bytes[from + byte] as number) << (byte * 8);
      texels[to] = ((texel & mask) >>> shift) * toByte + 0.5;
    }
  }
  return texels;
}

/** Colours are weighed by their alpha, so that the colour of empty texels does not bleed in. */
function halved(full: Bitmap): Bitmap {
  const [width, height] = [Math.ceil(full.width / 2), Math.ceil(full.height / 2)];
  const texels = new Uint8Array(width * height * 4);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++, to += 4) {
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let corner = 0; corner < 4; corner++) {
        const row = Math.min(full.height - 1, y * 2 + (corner >> 1));
        const from = (row * full.width + Math.min(full.width - 1, x * 2 + (corner & 1))) * 4;
        const weight = full.texels[from + 3] as number;
        red += (full.texels[from] as number) * weight;
        green += (full.texels[from + 1] as number) * weight;
        blue += (full.texels[from + 2] as number) * weight;
        alpha += weight;
      }
      texels[to] = red / alpha;
      texels[to + 1] = green / alpha;
      texels[to + 2] = blue / alpha;
      texels[to + 3] = alpha / 4;
    }
  }
  return { width, height, texels };
}
