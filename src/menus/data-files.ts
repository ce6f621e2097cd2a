import type { SourceFile } from '../text/source-file';

/** The mod's Data folder, laid over the others that the user named. Paths in Data have forward slashes and any case. */
export interface DataFiles {
  /** Whether one of the folders holds the game's own menus, so that whatever is absent is really missing. */
  readonly hasGameFiles: boolean;
  /** The file on disk, from the first folder that has it, or else from an archive in one. */
  find(dataPath: string): string | undefined;
  /** The names in a folder of Data, from all the layers. */
  list(dataPath: string): readonly string[];
  /** The files on disk that may say which fonts to use, the most telling first. */
  settingsFiles(): readonly string[];
  /** These take a file on disk, and throw an InputError if it cannot be read. */
  text(file: string): SourceFile;
  size(file: string): number;
  /** Its first `length` bytes, or all of them if it has fewer. */
  bytes(file: string, length: number): Uint8Array;
}

export const PREFABS = 'menus/prefabs';

export const HOW_TO_SUPPLY = "name the game's folder with --game-dir";

/** The path in Data of one that is written relative to `folder`; undefined if it leads out of Data. */
export function dataPath(folder: string, written: string): string | undefined {
  if (/^(?:[a-z]:|[\\/]{2})/i.test(written)) return undefined;
  const parts: string[] = [];
  for (const part of `${folder}/${written}`.split(/[\\/]/)) {
    if (part === '..') {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.length - baseName(path).length - 1));
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}
