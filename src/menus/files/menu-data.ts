import { basename, dirname, join } from 'node:path';
import { hasExtension, kindOf } from '../../data/file-tree';
import { checkSize, FileReader } from '../../host/write';
import type { Memory } from '../../project/batch/memory';
import { Archives } from '../../project/menu-xml/archives';
import { readPart, sizeOf } from '../../project/menu-xml/disk-bytes';
import { distinctNames } from '../../text/caseless';
import { type Diagnostic, unlessFaulty } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source-file';
import type { DataFiles } from '../data-files';
import type { Layer } from './layers';

/** Files that only the game has: mods replace its menus, but none replaces all its prefabs. */
const GAME_FILES = [
  ['menus/globals.xml', 'menus/prefabs/box.xml', 'menus/prefabs/line.xml', 'menus/dialog/hacking_menu.xml'],
  ['menus/strings.xml', 'menus/prefabs/button_long.xml', 'menus/options/credits_menu.xml', 'Fonts/Daedric_Font.fnt'],
];
const MAY_BE_PACKED = /^(?:menus|textures|fonts)(?:\/|$)/i;
/** A read-me or an INI file is far smaller; a longer text is something else. */
const LARGEST_SETTINGS_FILE = 1 << 20;

/** Data folders on disk. Every lookup goes through a listing, which gives Windows' rules and tells a watcher where to look. */
export class DataFolders implements DataFiles {
  private readonly layers: readonly Layer[];
  private readonly memory: Memory;
  private readonly reader: FileReader;
  private readonly texts = new Map<string, SourceFile>();
  private opened: Archives | undefined = undefined;

  constructor(layers: readonly Layer[], memory: Memory, codePage: string | undefined) {
    this.layers = layers;
    this.memory = memory;
    this.reader = new FileReader(codePage);
  }

  get hasGameFiles(): boolean {
    return GAME_FILES.some((paths) => paths.every((path) => this.find(path)));
  }

  get faults(): readonly Diagnostic[] {
    return this.opened?.faults ?? [];
  }

  find(dataPath: string): string | undefined {
    for (const layer of this.layers) {
      const path = this.locate(layer, dataPath);
      // A name with an ending is taken for a file without asking the disk; reading a folder fails clearly enough.
      if (path && (/\.\w+$/.test(dataPath) || kindOf(path) === 'file')) return path;
    }
    return MAY_BE_PACKED.test(dataPath) ? this.archives.find(dataPath) : undefined;
  }

  list(dataPath: string): readonly string[] {
    const packed = MAY_BE_PACKED.test(dataPath) ? this.archives.list(dataPath) : [];
    const names = [...packed, ...this.layers.flatMap((layer) => this.namesIn(this.locate(layer, dataPath)))];
    return distinctNames(names);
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
    const source = this.texts.get(file) ?? this.readText(file);
    this.texts.set(file, source);
    return source;
  }

  size(file: string): number {
    return this.opened?.read(file)?.length ?? sizeOf(file);
  }

  bytes(file: string, length: number): Uint8Array {
    return this.opened?.read(file)?.subarray(0, length) ?? readPart(file, 0, length);
  }

  /** Within a folder, a later name comes first, since `Update.bsa` patches the archives of New Vegas. */
  private get archives(): Archives {
    const archivesOf = ({ root }: Layer): string[] =>
      this.namesIn(root)
        .flatMap((name) => (hasExtension(name, '.bsa') ? join(root, name) : []))
        .sort()
        .reverse();
    this.opened ??= new Archives(this.layers.flatMap(archivesOf));
    return this.opened;
  }

  private readText(file: string): SourceFile {
    const packed = this.opened?.read(file);
    if (!packed) return this.memory.texts.get(file, () => this.reader.text(file)).source;
    checkSize(packed.length, file);
    return this.reader.text(file, packed).source;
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
