import { inputError } from '../text/diagnostic';
import { brief } from './findings';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const DEFAULT_SCREEN: Size = { width: 1920, height: 1080 };
const LONGEST_SIDE = 8192;

export function checkScreen({ width, height }: Size): Size {
  if ([width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= LONGEST_SIDE))
    return { width, height };
  throw inputError(
    'bad-screen',
    `a screen cannot be ${width}x${height}; each side is from 1 to ${LONGEST_SIDE} pixels`,
  );
}

export function parseScreen(written: string): Size {
  const match = /^\s*(\d+)\s*[x×*]\s*(\d+)\s*$/i.exec(written);
  if (!match) throw inputError('bad-screen', `${brief(written)} is not a screen size such as 1920x1080`);
  return checkScreen({ width: Number(match[1]), height: Number(match[2]) });
}

/** The size of a screen in the units of menus, which depends only on its shape. */
export function inMenuUnits({ width, height }: Size): Size {
  return width > height
    ? { width: Math.fround((960 * width) / height), height: 960 }
    : { width: 1280, height: Math.fround((1280 * height) / width) };
}
