import type { Feature } from '../core/feature';
import { globals } from '../core/natives';

type Hsv = [hue: number, saturation: number, value: number];

const SHIFTS = { Alpha: 24, Red: 16, Green: 8, Blue: 0 };

function hsvOf(argb: number): Hsv {
  const [red = 0, green = 0, blue = 0] = [16, 8, 0].map((shift) => ((argb >>> shift) & 0xff) / 0xff);
  const value = Math.max(red, green, blue);
  const range = value - Math.min(red, green, blue);
  if (range === 0) return [0, 0, value];
  const sector =
    value === red ? (green - blue) / range : value === green ? 2 + (blue - red) / range : 4 + (red - green) / range;
  return [((sector + 6) % 6) * 60, range / value, value];
}

/** As in SKSE, a channel is cut down to a whole number, and nothing is held to its range. */
function withHsv(argb: number, [hue, saturation, value]: Hsv): number {
  const channel = (offset: number): number => {
    const sector = (((offset + hue / 60) % 6) + 6) % 6;
    return (0xff * (value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1))))) & 0xff;
  };
  return (argb & 0xff000000) | (channel(5) << 16) | (channel(3) << 8) | channel(1);
}

/** SKSE's ColorComponent. A hue is in degrees, and saturation and value go from 0 to 1. */
export const COLORS: Feature = {
  games: ['skyrim'],
  natives: [
    ...Object.entries(SHIFTS).flatMap(([name, shift]) =>
      globals('ColorComponent', {
        [`Get${name}`]: (_, argb: number) => (argb >>> shift) & 0xff,
        [`Set${name}`]: (_, argb: number, part: number) => (argb & ~(0xff << shift)) | (part << shift),
      }),
    ),
    ...['Hue', 'Saturation', 'Value'].flatMap((name, index) =>
      globals('ColorComponent', {
        [`Get${name}`]: (_, argb: number) => hsvOf(argb)[index],
        [`Set${name}`]: (_, argb: number, part: number) => withHsv(argb, hsvOf(argb).with(index, part) as Hsv),
      }),
    ),
  ],
};
