import { dirname, join } from 'node:path';

let root: string | undefined;

/** The launcher knows where Sedge is, which spares a command from having Node work it out. */
export function setInstallation(folder: string): void {
  root = folder;
}

/** The path of something that comes with Sedge, such as `mods`. */
export function installedPath(...parts: string[]): string {
  root ??= dirname(require.resolve('sedge/package.json'));
  return join(root, ...parts);
}
