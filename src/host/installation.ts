import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { entryOf } from '../text/maps';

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

const texts = new Map<string, string>();

/** One of the text files that the bundler leaves beside the programs. */
export function installedText(name: string): string {
  return entryOf(texts, name, () => readFileSync(installedPath('dist', name), 'latin1'));
}
