import { basename } from 'node:path';
import { type Folders, kindOf } from '../../data/file-tree';
import { readLargeFile } from '../large-files';

/** Room for the largest mods. It is less than the later games' own masters, which are never read. */
const LARGEST_PLUGIN = 256 << 20;
const PLUGIN_FILE = /^[^.].*\.es[pml](?:\.jsonc)?$/i;
export const PLUGIN_TEXT: RegExp = /\.es[pml]\.jsonc$/i;
/** What a game's Data folder comes with, for those who work in it. */
const GAMES_OWN =
  /^(?:(?:Skyrim(?:VR)?|Update|Dawnguard|HearthFires|Dragonborn|Fallout4(?:_VR)?|DLC[a-z]+\d*|Starfield|Constellation|OldMars|ShatteredSpace|SFBGS\w+|BlueprintShips-\w+)\.esm|_ResourcePack\.esl|cc[a-z]{3}(?:sse|fo4)\d{3}\b.*)$/i;

/** A mod's Data folder. */
export interface PluginFolder {
  readonly dataFolder: string;
  readonly folders: Folders;
}

/** The files that a mod's plugins come from: each one's text file if it has one, or else the plugin itself. */
export function findPluginFiles({ dataFolder, folders }: PluginFolder): string[] {
  const listing = folders.list(dataFolder);
  const names = listing.names.filter((name) => PLUGIN_FILE.test(name) && !GAMES_OWN.test(name));
  const sources = names.filter((name) => !listing.find(`${name.toLowerCase()}.jsonc`));
  return sources
    .map((name) => listing.child(name))
    .filter((path) => kindOf(path) === 'file')
    .sort();
}

export function findPluginTexts(folder: PluginFolder): string[] {
  return findPluginFiles(folder).filter((path) => PLUGIN_TEXT.test(path));
}

/** The name of the plugin that a file is, or is the text of. */
export function pluginNameOf(path: string): string {
  return basename(path).replace(/\.jsonc$/i, '');
}

export function readPluginBytes(path: string): Uint8Array {
  return readLargeFile(path, 'plugin', LARGEST_PLUGIN);
}
