import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

/** Equal for two spellings of one path. An editor and a project file seldom agree even on a drive letter's case. */
export function pathKey(path: string): string {
  return IGNORES_CASE ? path.toLowerCase() : path;
}

export function isWithin(folder: string, path: string): boolean {
  return pathKey(path + sep).startsWith(pathKey(folder.endsWith(sep) ? folder : folder + sep));
}

/** Undefined for a URI that is not a file's. */
export function pathOfUri(uri: string): string | undefined {
  try {
    return resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}
