import { isAbsolute, relative, sep } from 'node:path';

/** The way from a folder to a path: empty for the folder itself, and undefined for what lies outside it. */
export function pathInside(folder: string, path: string): string | undefined {
  const inside = relative(folder, path);
  return inside.split(sep, 1)[0] === '..' || isAbsolute(inside) ? undefined : inside;
}
