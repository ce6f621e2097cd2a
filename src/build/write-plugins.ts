import { dirname, join } from 'node:path';
import PLUGIN_SCHEMA from '../../schemas/plugin.schema.json';
import { checkPlugin, destinationOf } from '../check/check-plugin';
import { kindOf } from '../data/file-tree';
import { makeFolder, replaceFile } from '../host/write';
import type { Mod } from '../project/mod';
import { readModPlugins } from '../project/plugins/mod-plugins';
import { findPluginTexts, readPluginBytes } from '../project/plugins/plugin-files';
import { type Diagnostic, isError } from '../text/diagnostic';

/** From the Data folder. */
export const SCHEMA_COPY = '.sedge/plugin.schema.json';

export interface WrittenPlugins {
  /** Those that were not up to date. */
  readonly written: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Writes the plugin of each text file that has no error. */
export function writePlugins(mod: Mod): WrittenPlugins {
  const plugins = readModPlugins(mod);
  const written: string[] = [];
  const diagnostics = findPluginTexts(mod).flatMap((text) => {
    const findings = checkPlugin(text, plugins, mod);
    const made = plugins.byFile.get(text);
    if (!made || !('source' in made) || findings.some(isError)) return findings;
    if (made.source.text.includes(SCHEMA_COPY)) copySchema(mod.dataFolder);
    const path = destinationOf(made, mod);
    if (update(path, made.bytes)) written.push(path);
    return findings;
  });
  return { written, diagnostics };
}

/** Editors need the schema at a path that is the same on every machine. */
export function copySchema(dataFolder: string): void {
  const path = join(dataFolder, SCHEMA_COPY);
  makeFolder(dirname(path));
  update(path, Buffer.from(JSON.stringify(PLUGIN_SCHEMA, undefined, 2)));
}

/** Returns whether the file had to be written. */
function update(path: string, bytes: Uint8Array): boolean {
  const isCurrent = kindOf(path) && Buffer.compare(readPluginBytes(path), bytes) === 0;
  if (!isCurrent) replaceFile(path, bytes);
  return !isCurrent;
}
