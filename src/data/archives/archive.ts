import type { Contents } from './unpack';

export interface ArchivedFile {
  /** Without its folder, as the archive spells it. */
  readonly name: string;
  /** Unpacked. */
  size(): number;
  /** The whole file, unpacked. Throws an InputError. */
  read(): Uint8Array;
  /** Where its bytes lie, for a reader that unpacks them itself. Throws an InputError. */
  contents(): Contents;
}

export interface ArchivedFolder {
  /** By lower-case name. */
  readonly files: ReadonlyMap<string, ArchivedFile>;
  /** Lower-case name to the archive's spelling. */
  readonly folders: ReadonlyMap<string, string>;
}

export interface Archive {
  /** `key` is lower case with forward slashes; '' is the root. Folders that hold only other folders exist too. */
  folder(key: string): ArchivedFolder | undefined;
}

export interface NamedFile {
  /** Its path in the archive, with forward slashes. */
  readonly name: string;
  readonly file: ArchivedFile;
}

/** Every file of an archive, sorted without regard to case. */
export function filesIn(archive: Archive): NamedFile[] {
  const found = [];
  const folders = [''];
  for (const prefix of folders) {
    const { files, folders: inner } = archive.folder(prefix.slice(0, -1).toLowerCase()) as ArchivedFolder;
    for (const file of files.values()) found.push({ name: prefix + file.name, file });
    for (const name of inner.values()) folders.push(`${prefix}${name}/`);
  }
  return sortedByName(found);
}

/** The order is the same on every system and in every language. */
export function sortedByName<Named extends { readonly name: string }>(items: readonly Named[]): Named[] {
  return items
    .map((item) => ({ item, key: item.name.toLowerCase() }))
    .sort((first, second) => Number(first.key > second.key) - Number(first.key < second.key))
    .map(({ item }) => item);
}
