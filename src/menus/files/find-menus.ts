import type { FileTree } from '../../data/file-tree';
import { baseName, folderOf, hasExtension, isBelow } from '../../data/paths';
import { unlessFaulty } from '../../text/diagnostic';
import type { MenuLayer } from './layers';

const TILE = /<\s*(?:menu|rect|image|text|nif|hotrect|radial|template)\s+name\s*=|<\s*(?:menu|rect)\s*>/i;
const FIRST_TAG = /<!--[\s\S]*?(?:-->|$)|<(?![?!])[^>]*>?/g;

/** Gives the text of a file, and throws an InputError if it cannot. */
export type ReadMenu = (file: string) => string;

export function isPrefab(file: string, { menus }: MenuLayer): boolean {
  return isBelow(menus.toLowerCase(), file.toLowerCase()) && /^[\\/]?prefabs[\\/]/i.test(file.slice(menus.length));
}

/** The menus and prefabs of a layer. Outside a `menus` folder, only files that start with a tile are taken for menus. */
export function menuFilesOf(layer: MenuLayer, files: FileTree, read: ReadMenu): string[] {
  const { root, menus } = layer;
  if (files.kindOf(menus) !== 'folder') return [];
  const xmlIn = (folder: string, isDeep: boolean): string[] =>
    (unlessFaulty(() => (isDeep ? files.walk(folder) : [files.list(folder)])) ?? []).flatMap((listing) =>
      listing.withExtension('.xml').map((name) => listing.child(name)),
    );
  const found = xmlIn(menus, menus !== root).filter((file) => isMenuFile(file, layer, files, read));
  const prefabs = menus === root && found.length > 0 ? files.list(menus).find('prefabs') : undefined;
  return [...found, ...(prefabs ? xmlIn(files.list(menus).child(prefabs), true) : [])].sort();
}

export function isMenuFile(file: string, layer: MenuLayer, files: FileTree, read: ReadMenu): boolean {
  if (!hasExtension(file, '.xml') || files.kindOf(file) === 'folder') return false;
  const isInMenus = layer.menus !== layer.root;
  const text = unlessFaulty(() => read(file));
  // One that cannot be read is kept, so that the user is told.
  if (isPrefab(file, layer) || text === undefined) return isInMenus || isPrefab(file, layer);
  if (isInMenus) return TILE.test(text) || /menu\.xml$/i.test(baseName(file)) || folderOf(file) === layer.menus;
  for (const [tag] of text.matchAll(FIRST_TAG)) if (!tag.startsWith('<!--')) return TILE.test(tag);
  return false;
}
