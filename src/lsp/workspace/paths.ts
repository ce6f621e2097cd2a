import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Undefined for a URI that is not a file's. */
export function pathOfUri(uri: string): string | undefined {
  try {
    return resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}
