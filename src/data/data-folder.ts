/**
 * The game sees one Data folder, made of all that is installed. So does Sedge: a Data folder is a stack of layers, and
 * the first that has a file supplies it. As in the game, any loose file beats any packed one. Paths in Data have
 * forward slashes and any letter case; what is found is a path of the file tree.
 */
import { distinctNames } from '../text/caseless';
import { type Diagnostic, InputError, inputError, unlessFaulty } from '../text/diagnostic';
import { entryOf } from '../text/maps';
import type { FileTree } from './file-tree';
import { type Listing, VISIBLE } from './listing';
import { baseName, folderOf, isBelow, PLUGIN_NAME } from './paths';

/** A folder or an archive that would be merged into the game's Data. The BSAs and BA2s in it belong to it. */
export interface Layer {
  readonly root: string;
  /** Folders elsewhere that stand for folders of Data, by their lower-case names: an output folder for `scripts`. */
  readonly mounts?: Readonly<Record<string, string>>;
}

const GAME_ARCHIVE = /^[^.].*\.(?:bsa|ba2)$/i;
/** These folders of Data can be vast, and hold nothing but art and sound. */
export const ASSET_FOLDER: RegExp = /^(?:textures|meshes|sounds?|music|video|materials|geometries)$/i;
/** So do the archives that are named for them, which are most of a game's and need not be opened to find a script. */
const ASSET_ARCHIVE =
  / - (?:\w*textures|\w*meshes|voices|\w*sounds|\w*animations?|materials|shaders|terrain)\w*\.\w+$/i;
/** How far under a repository its Data may lie, as in `contrib/Distribution/Core/Data`. */
const DEEPEST_DATA = 5;

export class DataFolder {
  readonly files: FileTree;
  readonly layers: readonly Layer[];
  private readonly knownArchives = new Map<boolean, readonly string[]>();
  private readonly damaged = new Map<string, Diagnostic>();

  constructor(files: FileTree, layers: readonly Layer[]) {
    this.files = files;
    this.layers = layers;
  }

  /** The archives that were needed and could not be opened. */
  get faults(): Diagnostic[] {
    return [...this.damaged.values()];
  }

  find(dataPath: string): string | undefined {
    const key = baseName(dataPath).toLowerCase();
    for (const listing of this.listingsOf(folderOf(dataPath))) {
      const name = listing.find(key);
      // A name with an ending is taken for a file without asking the disk; reading a folder fails clearly enough.
      if (name && (/\.\w+$/.test(name) || this.files.kindOf(listing.child(name)) === 'file'))
        return listing.child(name);
    }
    return undefined;
  }

  /** The paths of the entries of a folder whose names match. Each name comes once, from the first layer that has it. */
  entries(folder: string, pattern: RegExp = VISIBLE): string[] {
    const byName = new Map<string, string>();
    for (const listing of this.listingsOf(folder)) {
      for (const name of listing.matching(pattern))
        if (!byName.has(name.toLowerCase())) byName.set(name.toLowerCase(), listing.child(name));
    }
    return [...byName.values()];
  }

  /** A folder of Data in each layer that has it. No archive is opened until the loose files have been gone through. */
  *listingsOf(folder: string): Generator<Listing> {
    const parts = folder.toLowerCase().split('/').filter(Boolean);
    const [top = ''] = parts;
    for (const { root, mounts } of this.layers) {
      const mount = mounts && Object.hasOwn(mounts, top) ? mounts[top] : undefined;
      const listing = mount === undefined ? this.descend(root, parts) : this.descend(mount, parts.slice(1));
      if (listing) yield listing;
    }
    for (const archive of this.archives(ASSET_FOLDER.test(top))) {
      const listing = this.descend(archive, parts);
      if (listing) yield listing;
    }
  }

  private archives(includesAssets: boolean): readonly string[] {
    const roots = new Set(this.layers.map(({ root }) => root));
    return entryOf(this.knownArchives, includesAssets, () =>
      [...roots].flatMap((root) => archivesIn(this.files, root, includesAssets)),
    );
  }

  private descend(root: string, parts: readonly string[]): Listing | undefined {
    if (this.damaged.has(root)) return undefined;
    try {
      let listing = this.files.list(root);
      for (const part of parts) {
        const name = listing.find(part);
        if (name === undefined) return undefined;
        listing = this.files.list(listing.child(name));
      }
      return listing;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (this.files.isArchive(root)) this.damaged.set(root, error.diagnostic);
      return undefined;
    }
  }
}

/** The game's own kinds of archive in a folder. A later name comes first, since `Update.bsa` patches New Vegas' others. */
export function archivesIn(files: FileTree, folder: string, includesAssets = false): string[] {
  const listing = unlessFaulty(() => files.list(folder));
  const names = listing?.matching(GAME_ARCHIVE).filter((name) => includesAssets || !ASSET_ARCHIVE.test(name)) ?? [];
  return names
    .sort()
    .reverse()
    .map((name) => (listing as Listing).child(name));
}

/**
 * The folders of a repository that look like Data, shallowest first: those with a plugin, an archive, a settings menu
 * or menu XML. A repository may keep one anywhere, and one for each option of its installer.
 */
export function findDataFolders(files: FileTree, repository: string): string[] {
  const found: string[] = [];
  const seen = new Set<string>();
  let level = [repository];
  for (let depth = 0; depth <= DEEPEST_DATA && level.length > 0; depth++) {
    const fresh = level.filter((folder) => seen.size < seen.add(files.realPath(folder)).size);
    const listings = fresh.flatMap((folder) => unlessFaulty(() => files.list(folder)) ?? []);
    found.push(...listings.filter(looksLikeData).map(({ path }) => path));
    level = listings
      .flatMap((listing) => files.subfolders(listing))
      .filter((folder) => !ASSET_FOLDER.test(baseName(folder)))
      .sort();
  }
  return found;
}

function looksLikeData(listing: Listing): boolean {
  const holdsFile = [PLUGIN_NAME, GAME_ARCHIVE].some((pattern) => listing.matching(pattern).length > 0);
  return holdsFile || listing.find('mcm') !== undefined || listing.find('menus') !== undefined;
}

/** Data as a running game has it, with what scripts write kept in memory over files that are only read. */
export class DataOverlay {
  private readonly under: DataFolder | undefined;
  /** A file that has been removed has no bytes. */
  private readonly written = new Map<string, { readonly path: string; readonly bytes?: Uint8Array }>();

  constructor(under?: DataFolder) {
    this.under = under;
  }

  /** Undefined if there is no such file. Throws an InputError if it cannot be read, or a link leads out of Data. */
  read(path: string): Uint8Array | undefined {
    const written = this.written.get(path.toLowerCase());
    const file = written ? undefined : this.under?.find(path);
    if (!this.under || file === undefined || this.under.files.kindOf(file) !== 'file') return written?.bytes;
    return this.under.files.bytes(confined(this.under, file, path)).slice();
  }

  write(path: string, bytes: Uint8Array): void {
    this.written.set(path.toLowerCase(), { path, bytes });
  }

  /** Whether it has been written or removed, so that what lies under it no longer counts. */
  isWritten(path: string): boolean {
    return this.written.has(path.toLowerCase());
  }

  remove(path: string): void {
    this.written.set(path.toLowerCase(), { path });
  }

  /** The names of the files in a folder. */
  list(folder: string): readonly string[] {
    const own = [...this.written.values()].filter(({ path }) => folderOf(path).toLowerCase() === folder.toLowerCase());
    const removed = new Set(own.flatMap(({ path, bytes }) => (bytes ? [] : baseName(path).toLowerCase())));
    const names = distinctNames([...this.stored(folder, 'file'), ...own.map(({ path }) => baseName(path))]);
    return names.filter((name) => !removed.has(name.toLowerCase()));
  }

  /** The names of the folders in a folder. One that was only written to lasts as long as it holds a file. */
  folders(folder: string): readonly string[] {
    const start = folder && `${folder.toLowerCase()}/`;
    const own = [...this.written].flatMap(([key, { path, bytes }]) =>
      bytes && key.startsWith(start) ? path.slice(start.length).split('/').slice(0, -1).slice(0, 1) : [],
    );
    return distinctNames([...this.stored(folder, 'folder'), ...own]);
  }

  private stored(folder: string, kind: 'file' | 'folder'): string[] {
    const { under } = this;
    for (const listing of under?.listingsOf(folder) ?? []) confined(under as DataFolder, listing.path, folder);
    return (under?.entries(folder).filter((path) => under.files.kindOf(path) === kind) ?? []).map(baseName);
  }
}

/** A stranger's mod must not read the user's other files by way of a link. `written` is how the script named it. */
export function confined({ files, layers }: DataFolder, path: string, written: string): string {
  const real = files.realPath(path);
  const roots = layers.map(({ root }) => files.realPath(root));
  if (roots.some((root) => root === real || isBelow(root, real))) return path;
  throw inputError('file-access', `The path "${written}" leads outside the mod's folder`);
}
