import { DataFolder } from '../../data/data-folder';
import type { BinaryFile } from '../../data/disk';
import type { FileTree } from '../../data/file-tree';
import { baseName, folderOf } from '../../data/paths';
import type { Diagnostic } from '../../text/diagnostic';
import { unlessFaulty } from '../../text/diagnostic';
import { entryOf } from '../../text/maps';
import type { SourceFile } from '../../text/source-file';
import type { MenuLayer } from './layers';

export const PREFABS = 'menus/prefabs';

export const HOW_TO_SUPPLY = "name the game's folder with --game-dir";

/** Files that only the game has: mods replace its menus, but none replaces all its prefabs. */
const GAME_FILES = [
  ['menus/globals.xml', 'menus/prefabs/box.xml', 'menus/prefabs/line.xml', 'menus/dialog/hacking_menu.xml'],
  ['menus/strings.xml', 'menus/prefabs/button_long.xml', 'menus/options/credits_menu.xml', 'Fonts/Daedric_Font.fnt'],
];
/** A read-me or an INI file is far smaller; a longer text is something else. */
const LARGEST_SETTINGS_FILE = 1 << 20;

/** Data as menus read it: the mod's folder, laid over the others that the user named. */
export class MenuData extends DataFolder {
  private readonly codePage: string | undefined;
  private readonly texts = new Map<string, SourceFile>();

  constructor(files: FileTree, layers: readonly MenuLayer[], codePage?: string) {
    super(
      files,
      layers.map(({ root, menus }) => ({ root, mounts: { menus } })),
    );
    this.codePage = codePage;
  }

  /** An archive of a kind that is not read only fails to supply its files. */
  override get faults(): Diagnostic[] {
    return super.faults.map((fault) =>
      fault.code === 'unsupported-archive' ? { ...fault, severity: 'warning' } : fault,
    );
  }

  /** Whether one of the layers holds the game's own menus, so that whatever is absent is really missing. */
  get hasGameFiles(): boolean {
    return GAME_FILES.some((paths) => paths.every((path) => this.find(path)));
  }

  /** The names in a folder of Data, from all the layers. */
  list(dataPath: string): string[] {
    return this.entries(dataPath).map(baseName);
  }

  /** The files that may say which fonts to use, the most telling first. */
  settingsFiles(): string[] {
    const { files } = this;
    const inFolder = (folder: string, pattern: RegExp): string[] => {
      const listing = unlessFaulty(() => files.list(folder));
      return listing?.matching(pattern).map((name) => listing.child(name)) ?? [];
    };
    const paths = this.layers.flatMap(({ root }) => [
      ...inFolder(root, /\.ini$/i),
      ...inFolder(root, /\.(?:txt|md)$/i),
      ...(baseName(root).toLowerCase() === 'data' ? inFolder(folderOf(root), /\.(?:ini|txt|md)$/i) : []),
    ]);
    return paths.filter((path) => files.kindOf(path) === 'file' && files.open(path).size <= LARGEST_SETTINGS_FILE);
  }

  /** These two take what `find` gave, and throw an InputError if it cannot be read. */
  text(file: string): SourceFile {
    return entryOf(this.texts, file, () => this.files.text(file, this.codePage).source);
  }

  open(file: string): BinaryFile {
    return this.files.open(file);
  }
}
