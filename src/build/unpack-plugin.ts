import { basename, join } from 'node:path';
import type { FileTree } from '../data/file-tree';
import { openFiles } from '../host/files';
import { createFiles, removeFile, replaceFile } from '../host/write';
import { LoadOrder } from '../plugin/load-order';
import { Plugin } from '../plugin/plugin';
import { PLUGIN_FILE } from '../plugin/text/form-names';
import { originOf } from '../plugin/text/seal';
import { printText } from '../plugin/text/split';
import { unpack } from '../plugin/text/unpack';
import { openMod } from '../project/mod';
import type { Options } from '../project/plan';
import { PluginReader } from '../project/plugins/mod-plugins';
import { openPluginFile, partsOfText, readPluginBytes } from '../project/plugins/plugin-files';
import { InputError, inputError } from '../text/diagnostic';
import { SCHEMA_COPY, schemaBytes, update } from './write-plugins';

export interface UnpackOptions {
  readonly output: string;
  readonly split?: boolean;
  readonly force?: boolean;
}

export interface UnpackedPlugin {
  /** The text's first file, and then its others. */
  readonly paths: readonly string[];
  readonly recordCount: number;
  /** The plugin that a build of the text would have to replace, and will not. */
  readonly inTheWay: string | undefined;
}

/** Throws an InputError, and then has written nothing, if the plugin is damaged or other text is in the way. */
export async function unpackPlugin(
  written: string,
  { output, split = false, force = false }: UnpackOptions,
  options: Options,
): Promise<UnpackedPlugin> {
  const files = openFiles();
  const [path, folder] = [written, output].map((one) => files.resolve(options.currentFolder, one)) as [string, string];
  const name = basename(path);
  const alone = new Plugin(openPluginFile(path, files), name, path);
  if (!PLUGIN_FILE.test(name)) throw inputError('bad-plugin', 'the name of a plugin ends in .esp, .esm or .esl', path);
  if (files.kindOf(folder) === 'file')
    throw inputError('bad-option', '--output names a folder, and this is a file', folder);

  const { root, recordCount } = unpack(...(await withMasters(alone, options, files)));
  const texts = new Map(
    Array.from(printText(name, root, SCHEMA_COPY, split), ([file, text]) => [
      files.resolve(folder, file),
      Buffer.from(text),
    ]),
  );
  write(texts, force, files);
  update(join(folder, SCHEMA_COPY), schemaBytes());
  const twin = files.findFile(folder, name);
  return {
    paths: [...texts.keys()],
    recordCount,
    inTheWay: twin && originOf(readPluginBytes(twin, files)) !== 'sedge' ? twin : undefined,
  };
}

/** The masters only lend their names and sizes, so a fault in the mod around the plugin does not stop the work. */
async function withMasters(alone: Plugin, options: Options, files: FileTree): Promise<[Plugin, LoadOrder?]> {
  try {
    const reader = new PluginReader(await openMod(alone.path, { ...options, game: alone.game }, files));
    const read = reader.read(alone.path);
    return Array.isArray(read) ? [alone] : [read.plugin, new LoadOrder([], reader.mastersOf([read.plugin]))];
  } catch (error) {
    if (error instanceof InputError && !options.gameFolder && !options.imports) return [alone];
    throw error;
  }
}

function write(texts: ReadonlyMap<string, Uint8Array>, replaces: boolean, files: FileTree): void {
  const [first = ''] = texts.keys();
  const existing = [first, ...partsOfText(first, files)].filter((path) => files.kindOf(path));
  const isSame = (path: string): boolean =>
    texts.has(path) && Buffer.compare(files.bytes(path), texts.get(path) as Uint8Array) === 0;
  const changed = existing.filter((path) => !isSame(path));
  if (changed.length > 0 && !replaces) {
    throw inputError(
      'bad-option',
      'this text may have been edited, so it is not replaced; --force replaces it',
      changed[0],
    );
  }
  createFiles(new Map([...texts].filter(([path]) => !existing.includes(path))));
  for (const path of changed) {
    const bytes = texts.get(path);
    if (bytes) replaceFile(path, bytes);
    else removeFile(path);
  }
}
