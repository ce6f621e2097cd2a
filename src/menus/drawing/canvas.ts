import type { Colour } from '../profiles/profile';
import type { Size } from '../screen';
import type { Bitmap } from './bitmaps';
import type { Box } from './layout';
import type { Quad } from './quads';

/** Where a run of pixels falls along one side of a bitmap: between which two texels, and how near to the second. */
class Samples {
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly share: Float32Array;
  private readonly start: number;
  private readonly length: number;
  private readonly repeats: boolean;
  private readonly lowest: number;
  private readonly highest: number;

  /** The picture lies from `start` for `length` texels, of the bitmap's `side`. */
  constructor(count: number, start: number, length: number, side: number, repeats: boolean) {
    this.first = new Int32Array(count);
    this.second = new Int32Array(count);
    this.share = new Float32Array(count);
    this.start = start;
    this.length = length;
    this.repeats = repeats;
    this.lowest = Math.min(side - 1, Math.max(0, Math.round(start)));
    this.highest = Math.max(this.lowest, Math.min(side, Math.round(start + length)) - 1);
  }

  /** `position` is in texels from the start of the picture. */
  put(index: number, position: number): void {
    const { lowest, highest, length, repeats } = this;
    const at = this.start + (repeats ? position - Math.floor(position / length) * length : position) - 0.5;
    const below = Math.floor(at);
    this.share[index] = at - below;
    this.first[index] = below < lowest ? (repeats ? highest : lowest) : Math.min(below, highest);
    this.second[index] = below >= highest ? (repeats ? lowest : highest) : Math.max(below + 1, lowest);
  }
}

/** An opaque picture that quads are blended onto, with smooth sampling, as the games' one shader does it. */
export class Canvas {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha for each pixel. */
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  /** Pixels for each menu unit. */
  readonly scale: number;

  constructor({ width, height }: Size, scale: number, backdrop: Colour) {
    this.width = width;
    this.height = height;
    this.scale = scale;
    this.pixels = new Uint8ClampedArray(width * height * 4);
    new Uint32Array(this.pixels.buffer).fill(new Uint32Array(Uint8Array.of(...backdrop, 255).buffer)[0] as number);
  }

  /** The pixels that a quad may touch; undefined if there are none. A pixel is covered if its centre is. */
  reach({ box, clip, turn }: Quad): Box | undefined {
    const isBeyond = !turn && (box.x * this.scale > this.width || box.y * this.scale > this.height);
    if (isBeyond || !(box.width > 0 && box.height > 0)) return undefined;
    const radius = turn ? Math.hypot(Math.abs(box.x - turn.x) + box.width, Math.abs(box.y - turn.y) + box.height) : 0;
    const outline = turn ? { x: turn.x - radius, y: turn.y - radius, width: 2 * radius, height: 2 * radius } : box;
    const areas = clip ? [outline, clip] : [outline];
    const edge = (units: number): number => Math.ceil(units * this.scale - 0.5);
    const x = Math.max(0, ...areas.map((area) => edge(area.x)));
    const y = Math.max(0, ...areas.map((area) => edge(area.y)));
    const width = Math.min(this.width, ...areas.map((area) => edge(area.x + area.width))) - x;
    const height = Math.min(this.height, ...areas.map((area) => edge(area.y + area.height))) - y;
    return width > 0 && height > 0 ? { x, y, width, height } : undefined;
  }

  /** `bitmap` is the quad's texture, at full size or shrunk. */
  draw(quad: Quad, reach: Box, bitmap: Bitmap): void {
    const { box, picture, view, turn } = quad;
    const { width } = reach;
    const [shrinkX, shrinkY] = [bitmap.width / picture.texture.width, bitmap.height / picture.texture.height];
    const across = new Samples(
      width,
      picture.left * shrinkX,
      picture.width * shrinkX,
      bitmap.width,
      quad.repeatsAcross,
    );
    const down = new Samples(width, picture.top * shrinkY, picture.height * shrinkY, bitmap.height, quad.repeatsDown);
    const texelX = (x: number): number => (view.x + ((x - box.x) / box.width) * view.width) * shrinkX;
    const texelY = (y: number): number => (view.y + ((y - box.y) / box.height) * view.height) * shrinkY;
    const unitsOf = (pixel: number): number => (pixel + 0.5) / this.scale;
    const [cos, sin] = [Math.cos(turn?.angle ?? 0), Math.sin(turn?.angle ?? 0)];

    // Unless it is turned, every row falls on the same columns of the bitmap.
    for (let at = 0; at < width && !turn; at++) across.put(at, texelX(unitsOf(reach.x + at)));
    for (let row = reach.y; row < reach.y + reach.height; row++) {
      if (!turn) down.put(0, texelY(unitsOf(row)));
      for (let at = 0; at < width && turn; at++) {
        const dx = unitsOf(reach.x + at) - turn.x;
        const dy = unitsOf(row) - turn.y;
        const x = turn.x + dx * cos - dy * sin;
        const y = turn.y + dx * sin + dy * cos;
        const isInside = x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
        across.put(at, isInside ? texelX(x) : Number.NaN);
        down.put(at, texelY(y));
      }
      this.blendRow((row * this.width + reach.x) * 4, bitmap, across, down, quad);
    }
  }

  /** A sample that is not a number leaves its pixel alone. */
  private blendRow(start: number, bitmap: Bitmap, across: Samples, down: Samples, quad: Quad): void {
    const { pixels } = this;
    const { texels, width } = bitmap;
    const { colour, opacity } = quad;
    const [red, green, blue] = colour.map((channel) => (channel * opacity) / (255 * 255)) as [number, number, number];
    const downStep = quad.turn ? 1 : 0;
    for (let at = 0, to = start; at < across.share.length; at++, to += 4) {
      const upper = (down.first[at * downStep] as number) * width;
      const lower = (down.second[at * downStep] as number) * width;
      const a = (upper + (across.first[at] as number)) * 4;
      const b = (upper + (across.second[at] as number)) * 4;
      const c = (lower + (across.first[at] as number)) * 4;
      const d = (lower + (across.second[at] as number)) * 4;
      const right = across.share[at] as number;
      const below = down.share[at * downStep] as number;
      // Each corner is weighed by its alpha too, so that the colour of an empty texel does not bleed in.
      const ofA = (1 - right) * (1 - below) * (texels[a + 3] as number);
      const ofB = right * (1 - below) * (texels[b + 3] as number);
      const ofC = (1 - right) * below * (texels[c + 3] as number);
      const ofD = right * below * (texels[d + 3] as number);
      const kept = 1 - (ofA + ofB + ofC + ofD) * opacity * (1 / 255);
      if (!(kept < 1)) continue;
      for (let channel = 0; channel < 3; channel++) {
        const texel =
          ofA * (texels[a + channel] as number) +
          ofB * (texels[b + channel] as number) +
          ofC * (texels[c + channel] as number) +
          ofD * (texels[d + channel] as number);
        const tint = channel === 0 ? red : channel === 1 ? green : blue;
        pixels[to + channel] = (texel * tint + (pixels[to + channel] as number) * kept + 0.5) | 0;
      }
    }
  }
}
