import type { FileTree } from '../data/file-tree';
import { baseName, dataPath, folderOf } from '../data/paths';
import { entryOf } from '../text/maps';
import type { Copy } from './model';

export const INSTALLER_FOLDER = 'fomod';
export const INSTALLER_FILE = 'ModuleConfig.xml';

/** The installer in a folder or an archive, if it has one. */
export function installerIn(root: string, files: FileTree): string | undefined {
  return files.findFile(root, `${INSTALLER_FOLDER}/${INSTALLER_FILE}`);
}

/** The files that an installer can name, by their paths from the folder that holds `fomod`, with forward slashes. */
export class Sources {
  private readonly files = new Map<string, string>();
  private readonly folders = new Map<string, string[]>();

  constructor(paths: Iterable<string>) {
    for (const path of paths) {
      const key = path.toLowerCase();
      if (this.files.has(key)) continue;
      this.files.set(key, path);
      for (let folder = key; folder !== ''; ) {
        folder = folderOf(folder);
        entryOf(this.folders, folder, () => []).push(path);
      }
    }
  }

  /** The file's path as it is really spelled. */
  file(written: string): string | undefined {
    const key = sourcePath(written)?.toLowerCase();
    return key === undefined ? undefined : this.files.get(key);
  }

  /** Every file below a folder. An installer's own files are no part of its top folder. */
  under(written: string): readonly string[] {
    const key = sourcePath(written)?.toLowerCase();
    const found = (key === undefined ? undefined : this.folders.get(key)) ?? [];
    return key ? found : found.filter((path) => !path.toLowerCase().startsWith(`${INSTALLER_FOLDER}/`));
  }

  /** Each file that a copy installs, and its path in Data. As in Mod Organizer, either element may name either kind. */
  expand({ source, destination }: Copy): { readonly source: string; readonly destination: string }[] {
    const to = dataPath('', destination);
    if (to === undefined) return [];
    const into = to === '' ? '' : `${to}/`;
    const file = this.file(source);
    if (file)
      return [{ source: file, destination: to === '' || /[\\/]$/.test(destination) ? into + baseName(file) : to }];
    const depth = sourcePath(source)?.split('/').filter(Boolean).length;
    return this.under(source).map((path) => ({
      source: path,
      destination: into + path.split('/').slice(depth).join('/'),
    }));
  }
}

/** A path of the installer's, with forward slashes and no dots. Undefined if it leads out of the release. */
export function sourcePath(written: string): string | undefined {
  return dataPath('', written);
}
