import { isAbsolute, relative, sep } from 'node:path';

const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

/** Equal for two spellings of one path. An editor and a project file seldom agree even on a drive letter's case. */
export function pathKey(path: string): string {
  return IGNORES_CASE ? path.toLowerCase() : path;
}

/** Whether the path is the folder, or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  return pathKey(path + sep).startsWith(pathKey(folder.endsWith(sep) ? folder : folder + sep));
}

/** The way from a folder to a path: empty for the folder itself, and undefined for what lies outside it. */
export function pathInside(folder: string, path: string): string | undefined {
  const inside = relative(folder, path);
  return inside.split(sep, 1)[0] === '..' || isAbsolute(inside) ? undefined : inside;
}
