import { basename, dirname } from 'node:path';
import type { BinaryFile } from '../../data/disk';
import type { FileTree } from '../../data/file-tree';
import { PLUGIN_NAME } from '../../data/paths';
import { lockFileOf, partsFolderOf } from '../../plugin/text/file-names';
import { sameName } from '../../text/caseless';
import { unlessFaulty } from '../../text/diagnostic';

/** Of a plugin that is read whole, as one that Sedge may have written is. */
const LARGEST_PLUGIN = 256 << 20;
/** A plugin up to this size takes one read, and cannot then change under its reader. */
const SMALL_PLUGIN = 256 << 10;
export const PLUGIN_TEXT: RegExp = /\.es[pml]\.jsonc$/i;
/** What a game's Data folder comes with, for those who work in it. */
const GAMES_OWN =
  /^(?:(?:Skyrim(?:VR)?|Update|Dawnguard|HearthFires|Dragonborn|Fallout4(?:_VR)?|DLC[a-z]+\d*|Starfield|Constellation|OldMars|ShatteredSpace|SFBGS\w+|BlueprintShips-\w+)\.esm|_ResourcePack\.esl|cc[a-z]{3}(?:sse|fo4)\d{3}\b.*)$/i;

/** The files that a folder's plugins come from: each one's text file if it has one, or else the plugin itself. */
export function pluginsIn(folder: string, files: FileTree): string[] {
  const listing = files.list(folder);
  const names = listing.matching(PLUGIN_NAME).filter((name) => !GAMES_OWN.test(name));
  const sources = names.filter((name) => !listing.find(`${name.toLowerCase()}.jsonc`));
  return sources
    .map((name) => listing.child(name))
    .filter((path) => files.kindOf(path) === 'file')
    .sort();
}

/** For a BSA or a BA2, the plugins beside it that load it: `Camp.esp` for `Camp.bsa` or `Camp - Main.ba2`. */
export function pluginsLoading(archive: string, files: FileTree): string[] {
  const stem = /^(.+?)(?: - \w+)?\.(?:bsa|ba2)$/i.exec(basename(archive))?.[1];
  const beside = stem && files.isArchive(archive) ? unlessFaulty(() => pluginsIn(dirname(archive), files)) : undefined;
  return beside?.filter((path) => sameName(pluginNameOf(path).slice(0, -'.esp'.length), stem as string)) ?? [];
}

/** The name of the plugin that a file is, or is the text of. */
export function pluginNameOf(path: string): string {
  return basename(path).replace(/\.jsonc$/i, '');
}

/** The other files of a plugin's text, in the order of their paths, whatever their letter case. */
export function partsOfText(path: string, files: FileTree): string[] {
  const folder = files.findFolder(dirname(path), partsFolderOf(pluginNameOf(path)));
  const paths = (folder ? files.walk(folder) : []).flatMap((listing) =>
    listing.matching(/^[^.].*\.jsonc$/i).map((name) => listing.child(name)),
  );
  const key = (part: string): string => part.toLowerCase().replaceAll('\\', '/');
  return paths.sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

/** Where the lock file of a plugin's text is, or would be. */
export function lockOfText(path: string, files: FileTree): string {
  return files.resolve(dirname(path), lockFileOf(pluginNameOf(path)));
}

export function readPluginBytes(path: string, files: FileTree): Uint8Array {
  return files.wholeFile(path, 'plugin', LARGEST_PLUGIN);
}

/** What a `Plugin` reads from. */
export function openPluginFile(path: string, files: FileTree): Uint8Array | BinaryFile {
  const file = files.open(path);
  return file.size <= SMALL_PLUGIN ? file.read(0, file.size) : file;
}
