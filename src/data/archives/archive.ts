export interface ArchivedFile {
  /** Without its folder, as the archive spells it. */
  readonly name: string;
  /** Unpacked. */
  size(): number;
  /** The whole file, unpacked. Throws an InputError. */
  read(): Uint8Array;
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
