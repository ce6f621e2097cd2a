import { dirname, join } from 'node:path';
import { checkPlugin, destinationOf } from '../check/check-plugin';
import { openFiles } from '../host/files';
import { installedPath } from '../host/installation';
import { makeFolder, removeFile, replaceFile } from '../host/write';
import { seqBytes, seqPathOf } from '../plugin/seq';
import type { Mod } from '../project/mod';
import { readModPlugins } from '../project/plugins/mod-plugins';
import { lockOfText, PLUGIN_TEXT, readPluginBytes } from '../project/plugins/plugin-files';
import { type Diagnostic, isError } from '../text/diagnostic';

/** From the plugin's folder. Editors need the schema at a path that is the same on every machine. */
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
  const diagnostics = mod.data.plugins
    .filter((path) => PLUGIN_TEXT.test(path))
    .flatMap((text) => {
      const findings = checkPlugin(text, plugins, mod);
      const made = plugins.byFile.get(text);
      if (!made || !('source' in made) || findings.some(isError)) return findings;
      if (made.source.text.includes(SCHEMA_COPY)) update(join(dirname(text), SCHEMA_COPY), schemaBytes());
      const seq = seqBytes(made.plugin);
      const lock = lockOfText(text, mod.files);
      // The lock file goes first: without it, the plugin could not be made again.
      const outputs: [string, Uint8Array | undefined][] = [
        [lock, made.lock === undefined ? undefined : Buffer.from(made.lock)],
        [destinationOf(made, mod), made.bytes],
        [mod.files.resolve(dirname(text), seqPathOf(made.plugin)), seq],
      ];
      for (const [path, bytes] of outputs) if (bytes && update(path, bytes)) written.push(path);
      if (made.lock === undefined) removeFile(lock);
      return findings;
    });
  return { written, diagnostics };
}

export function schemaBytes(): Uint8Array {
  return openFiles().bytes(installedPath('schemas', 'plugin.schema.json'));
}

/** Returns whether the file had to be written. */
export function update(path: string, bytes: Uint8Array): boolean {
  const files = openFiles();
  if (files.kindOf(path) && Buffer.compare(readPluginBytes(path, files), bytes) === 0) return false;
  makeFolder(dirname(path));
  replaceFile(path, bytes);
  return true;
}
