import type { Colour } from '../profiles/profile';
import type { Size } from '../screen';
import type { Bitmap } from './bitmaps';
import type { Box } from './layout';
import type { Quad } from './quads';

/** Where along one side of a bitmap a picture lies, and how it goes on past its ends. */
class Span {
  /** The two texels that the last sample fell between, and how near it was to the second. */
  first = 0;
  second = 0;
  share = 0;
  private readonly start: number;
  private readonly length: number;
  private readonly repeats: boolean;
  private readonly lowest: number;
  private readonly highest: number;

  constructor(start: number, length: number, side: number, repeats: boolean) {
    this.start = start;
    this.length = length;
    this.repeats = repeats;
    this.lowest = Math.min(side - 1, Math.max(0, Math.round(start)));
    this.highest = Math.max(this.lowest, Math.min(side, Math.round(start + length)) - 1);
  }

  sample(position: number): void {
    const { lowest, highest, length, repeats } = this;
    const at = this.start + (repeats ? position - Math.floor(position / length) * length : position) - 0.5;
    const below = Math.floor(at);
    this.share = at - below;
    this.first = below < lowest ? (repeats ? highest : lowest) : Math.min(below, highest);
    this.second = below >= highest ? (repeats ? lowest : highest) : Math.max(below + 1, lowest);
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
    if (!(box.width > 0 && box.height > 0)) return undefined;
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
    const [shrinkX, shrinkY] = [bitmap.width / picture.texture.width, bitmap.height / picture.texture.height];
    const across = new Span(picture.left * shrinkX, picture.width * shrinkX, bitmap.width, quad.repeatsAcross);
    const down = new Span(picture.top * shrinkY, picture.height * shrinkY, bitmap.height, quad.repeatsDown);
    const [cos, sin] = [Math.cos(turn?.angle ?? 0), Math.sin(turn?.angle ?? 0)];
    for (let row = reach.y; row < reach.y + reach.height; row++) {
      for (let column = reach.x; column < reach.x + reach.width; column++) {
        let x = (column + 0.5) / this.scale;
        let y = (row + 0.5) / this.scale;
        if (turn) {
          const dx = x - turn.x;
          x = turn.x + dx * cos - (y - turn.y) * sin;
          y = turn.y + dx * sin + (y - turn.y) * cos;
          if (!(x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height)) continue;
        }
        across.sample((view.x + ((x - box.x) / box.width) * view.width) * shrinkX);
        if (turn || column === reach.x) down.sample((view.y + ((y - box.y) / box.height) * view.height) * shrinkY);
        this.blend((row * this.width + column) * 4, bitmap, across, down, quad);
      }
    }
  }

  private blend(to: number, { texels, width }: Bitmap, across: Span, down: Span, { colour, opacity }: Quad): void {
    const a = (down.first * width + across.first) * 4;
    const b = (down.first * width + across.second) * 4;
    const c = (down.second * width + across.first) * 4;
    const d = (down.second * width + across.second) * 4;
    const ofA = (1 - across.share) * (1 - down.share) * (texels[a + 3] as number);
    const ofB = across.share * (1 - down.share) * (texels[b + 3] as number);
    const ofC = (1 - across.share) * down.share * (texels[c + 3] as number);
    const ofD = across.share * down.share * (texels[d + 3] as number);
    const alpha = ((ofA + ofB + ofC + ofD) * opacity) / 255;
    if (!(alpha > 0)) return;
    const { pixels } = this;
    for (let channel = 0; channel < 3; channel++) {
      const texel =
        ofA * (texels[a + channel] as number) +
        ofB * (texels[b + channel] as number) +
        ofC * (texels[c + channel] as number) +
        ofD * (texels[d + channel] as number);
      const tinted = (texel * opacity * (colour[channel] as number)) / (255 * 255);
      pixels[to + channel] = tinted + (pixels[to + channel] as number) * (1 - alpha);
    }
  }
}
