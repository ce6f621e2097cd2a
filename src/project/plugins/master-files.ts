import { archivesIn } from '../../data/data-folder';
import type { FileTree } from '../../data/file-tree';
import { baseName } from '../../data/paths';
import type { GameProfile } from '../../games/profile';
import { LOAD_RULES } from '../../plugin/load-rules';
import { type StringKind, StringTable } from '../../plugin/string-table';
import { inputError, unlessFaulty } from '../../text/diagnostic';

/** A table is read whole. */
const LARGEST_STRING_TABLE = 256 << 20;

/** Finds plugins and their string tables in some folders of Data. The first folder that has a file supplies it. */
export class MasterFiles {
  private readonly files: FileTree;
  private readonly game: GameProfile;
  private readonly roots: readonly string[];

  constructor(files: FileTree, game: GameProfile, roots: readonly string[]) {
    this.files = files;
    this.game = game;
    this.roots = [...new Set(roots)];
  }

  /** The plugin, or else its text. A name is only ever looked up in a listing, so it cannot lead to another folder. */
  pathOf(name: string): string | undefined {
    const key = name.toLowerCase();
    for (const root of this.roots) {
      const listing = unlessFaulty(() => this.files.list(root));
      const found = listing?.find(key) ?? listing?.find(`${key}.jsonc`);
      if (listing && found) return listing.child(found);
    }
    return undefined;
  }

  /** What the game loads before any mod: its own masters, then its Creations. Not all of them need be installed. */
  officialNames(): string[] {
    const { files, game } = this;
    const { official, creationList } = LOAD_RULES[game.id];
    const master = this.pathOf(game.install.master);
    if (!master) return [];
    const list = files.findFile(master, `../../${creationList}`);
    const creations = list && unlessFaulty(() => files.text(list).source.text.split(/[\r\n]+/));
    return [...official.map(({ name }) => name), ...Array.from(creations ?? [], (line) => line.trim())];
  }

  /** A loose table beats a packed one. Only the plugin's own archives are opened, and then the game's. */
  stringTable(plugin: string, kind: StringKind): StringTable | undefined {
    const { files, game, roots } = this;
    const wanted = `Strings/${stemOf(plugin)}_${LOAD_RULES[game.id].language}.${kind}`;
    const archives = roots.flatMap((root) => archivesIn(files, root));
    const loadedBy = (name: string): string[] =>
      archives.filter((path) => [stemOf(baseName(path)), ownerOf(path)].includes(stemOf(name)));
    for (const place of [...roots, ...loadedBy(plugin), ...loadedBy(game.install.master)]) {
      const path = unlessFaulty(() => files.findFile(place, wanted));
      if (!path) continue;
      return new StringTable(files.wholeFile(path, 'string table', LARGEST_STRING_TABLE), kind, (cause) => {
        throw inputError('bad-plugin', cause, path);
      });
    }
    return undefined;
  }
}

function stemOf(name: string): string {
  return name.toLowerCase().replace(/\.\w+$/, '');
}

/** `skyrim` for `Skyrim - Interface.bsa`. */
function ownerOf(archive: string): string {
  return stemOf(baseName(archive)).replace(/ - \w+$/, '');
}
