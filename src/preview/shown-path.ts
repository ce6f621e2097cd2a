import { isAbsolute } from 'node:path';
import { pathInside } from '../host/paths';
import type { Diagnostic } from '../text/diagnostic';

/** A path as the page shows it: from the folder, if it is inside it. */
export function shownPath(folder: string, path: string): string {
  const inside = isAbsolute(path) ? pathInside(folder, path) : undefined;
  return (inside ?? path).replaceAll('\\', '/');
}

export function placedIn(folder: string, finding: Diagnostic): Diagnostic {
  return { ...finding, file: shownPath(folder, finding.file) };
}
