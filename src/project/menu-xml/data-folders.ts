import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { DataFiles } from '../../menus/data-files';
import { inputError, unlessFaulty } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source-file';
import type { Memory } from '../batch/memory';
import { FileReader, fileError } from '../disk/files';
import { type Folders, kindOf } from '../disk/folders';

/** One folder that would be merged into the game's Data. */
export interface Layer {
  readonly root: string;
  /** What stands for `Data/menus`. Menu files that lie loose in a folder make that folder both. */
  readonly menus: string;
}

/** Files that only the game has: mods replace its menus, but none replaces all its prefabs. */
const GAME_FILES = [
  ['menus/globals.xml', 'menus/prefabs/box.xml', 'menus/prefabs/line.xml', 'menus/dialog/hacking_menu.xml'],
  ['menus/strings.xml', 'menus/prefabs/button_long.xml', 'menus/options/credits_menu.xml', 'Fonts/Daedric_Font.fnt'],
];
/** A read-me or an INI file is far smaller; a longer text is something else. */
const LARGEST_SETTINGS_FILE = 1 << 20;

/** The layer that a menu file, or a folder of them, belongs to. */
export function layerAround(folder: string): Layer {
  for (let menus = folder; menus !== dirname(menus); menus = dirname(menus))
    if (basename(menus).toLowerCase() === 'menus') return { root: dirname(menus), menus };
  const prefabs = /^(.*?)[\\/]prefabs(?:[\\/]|$)/i.exec(folder)?.[1];
  return { root: prefabs || folder, menus: prefabs || folder };
}

/** A folder that the user named: a Data folder, the game's folder around one, or a `menus` folder in one. */
export function namedLayer(written: string, currentFolder: string, folders: Folders): Layer {
  const folder = folders.findFolder(currentFolder, written);
  if (!folder) throw inputError('missing-folder', `the data folder ${written} does not exist`);
  if (basename(folder).toLowerCase() === 'menus') return layerAround(folder);
  const root = folders.findFolder(folder, 'Data') ?? folder;
  return { root, menus: folders.resolve(root, 'menus') };
}

/** Data folders on disk. Every lookup goes through a listing, which gives Windows' rules and tells a watcher where to look. */
export class DataFolders implements DataFiles {
  private readonly layers: readonly Layer[];
  private readonly memory: Memory;
  private readonly reader: FileReader;
  private readonly texts = new Map<string, SourceFile>();

  constructor(layers: readonly Layer[], memory: Memory, codePage: string | undefined) {
    this.layers = layers;
    this.memory = memory;
    this.reader = new FileReader(codePage);
  }

  get hasGameFiles(): boolean {
    return this.layers.length > 1 && GAME_FILES.some((paths) => paths.every((path) => this.find(path)));
  }

  find(dataPath: string): string | undefined {
    for (const layer of this.layers) {
      const path = this.locate(layer, dataPath);
      // A name with an ending is taken for a file without asking the disk; reading a folder fails clearly enough.
      if (path && (/\.\w+$/.test(dataPath) || kindOf(path) === 'file')) return path;
    }
    return undefined;
  }

  list(dataPath: string): readonly string[] {
    const names = this.layers.flatMap((layer) => this.namesIn(this.locate(layer, dataPath)));
    return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];
  }

  settingsFiles(): readonly string[] {
    const { folders } = this.memory;
    const inFolder = (folder: string, pattern: RegExp): string[] =>
      this.namesIn(folder).flatMap((name) => (pattern.test(name) ? folders.list(folder).child(name) : []));
    const isData = ({ root }: Layer): boolean => basename(root).toLowerCase() === 'data';
    const paths = this.layers.flatMap((layer) => [
      ...inFolder(layer.root, /\.ini$/i),
      ...inFolder(layer.root, /\.(?:txt|md)$/i),
      ...(isData(layer) ? inFolder(dirname(layer.root), /\.(?:ini|txt|md)$/i) : []),
    ]);
    return paths.filter((path) => kindOf(path) === 'file' && this.size(path) <= LARGEST_SETTINGS_FILE);
  }

  text(file: string): SourceFile {
    const source = this.texts.get(file) ?? this.memory.texts.get(file, () => this.reader.text(file)).source;
    this.texts.set(file, source);
    return source;
  }

  size(file: string): number {
    try {
      return statSync(file).size;
    } catch (error) {
      throw fileError('read this file', file, error);
    }
  }

  bytes(file: string, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    let descriptor: number | undefined;
    try {
      descriptor = openSync(file, 'r');
      return bytes.subarray(0, readSync(descriptor, bytes, 0, length, 0));
    } catch (error) {
      throw fileError('read this file', file, error);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  private locate({ root, menus }: Layer, dataPath: string): string | undefined {
    const parts = dataPath.toLowerCase().split('/').filter(Boolean);
    const isMenus = parts[0] === 'menus';
    let path = isMenus ? menus : root;
    for (const part of parts.slice(isMenus ? 1 : 0)) {
      const listing = unlessFaulty(() => this.memory.folders.list(path));
      const name = listing?.find(part);
      if (!listing || name === undefined) return undefined;
      path = listing.child(name);
    }
    return path;
  }

  private namesIn(folder: string | undefined): readonly string[] {
    return folder === undefined ? [] : (unlessFaulty(() => this.memory.folders.list(folder).names) ?? []);
  }
}
