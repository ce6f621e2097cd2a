import { basename, dirname, sep } from 'node:path';
import type { Folders } from '../../data/file-tree';
import { childPath, hasExtension, kindOf } from '../../data/file-tree';
import { unlessFaulty } from '../../text/diagnostic';
import type { Layer } from './layers';

const TILE = /<\s*(?:menu|rect|image|text|nif|hotrect|radial|template)\s+name\s*=|<\s*(?:menu|rect)\s*>/i;
const FIRST_TAG = /<!--[\s\S]*?(?:-->|$)|<(?![?!])[^>]*>?/g;

/** Gives the text of a file, and throws an InputError if it cannot. */
export type ReadText = (file: string) => string;

export function isPrefab(file: string, { menus }: Layer): boolean {
  return file.toLowerCase().startsWith(`${menus}${sep}prefabs${sep}`.toLowerCase());
}

/** The menus and prefabs of a layer. Outside a `menus` folder, only files that start with a tile are taken for menus. */
export function menuFilesOf(layer: Layer, folders: Folders, read: ReadText): string[] {
  const { root, menus } = layer;
  if (kindOf(menus) !== 'folder') return [];
  const xmlIn = (folder: string, isDeep: boolean): string[] =>
    (unlessFaulty(() => (isDeep ? folders.walk(folder) : [folders.list(folder)])) ?? []).flatMap((listing) =>
      listing.withExtension('.xml').map((name) => listing.child(name)),
    );
  const files = xmlIn(menus, menus !== root).filter((file) => isMenuFile(file, layer, read));
  const prefabs = menus === root && files.length > 0 ? folders.list(menus).find('prefabs') : undefined;
  return [...files, ...(prefabs ? xmlIn(childPath(menus, prefabs), true) : [])].sort();
}

export function isMenuFile(file: string, layer: Layer, read: ReadText): boolean {
  if (!hasExtension(file, '.xml') || kindOf(file) === 'folder') return false;
  const isInMenus = layer.menus !== layer.root;
  const text = unlessFaulty(() => read(file));
  // One that cannot be read is kept, so that the user is told.
  if (isPrefab(file, layer) || text === undefined) return isInMenus || isPrefab(file, layer);
  if (isInMenus) return TILE.test(text) || /menu\.xml$/i.test(basename(file)) || dirname(file) === layer.menus;
  for (const [tag] of text.matchAll(FIRST_TAG)) if (!tag.startsWith('<!--')) return TILE.test(tag);
  return false;
}
