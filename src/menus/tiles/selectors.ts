import type { Link } from '../syntax/tree';
import type { Scene } from './scene';
import type { Tile } from './tile';

/** The tile that a link's `src` names, seen from the tile that holds the link. */
export function select(from: Tile, { selector, tileKey }: Link, scene: Scene): Tile | undefined {
  switch (selector) {
    case 'me':
      return from;
    case 'parent':
      return from.parent;
    case 'grandparent':
      return from.parent?.parent;
    case 'screen':
      return scene.screen;
    case 'io':
    case 'menu':
      return menuAround(from, scene);
    case 'child':
    case 'descendant':
      return tileKey ? from.descendant(tileKey) : from.children.at(-1);
    case 'sibling':
      return sibling(from, tileKey, scene);
    case '':
      return named(from, tileKey, scene);
    default:
      return scene.sharedTile(selector);
  }
}

/** Whether a tile that a link does not find may be in a file that is not here, and so be there in the game. */
export function mayBeElsewhere(from: Tile, { src, selector }: Link): boolean {
  const { parent, root } = from;
  // The top tile of a file that is not a menu is put among tiles that are not known here.
  const isAdrift = root.kind !== 'menu';
  if (selector === 'child' || selector === 'descendant') return from.holdsPartial;
  if (selector === 'sibling') return Boolean(parent?.node.isPartial) || (isAdrift && from === root);
  if (selector === 'grandparent') return isAdrift;
  return selector === '' && !src.includes('(') && (root.holdsPartial || isAdrift);
}

/** A file with no `<menu>` is put into one by a script, and that is nearly always the HUD. */
function menuAround(from: Tile, scene: Scene): Tile {
  let menu = from.root;
  if (menu.kind !== 'menu') menu = scene.screen.children.find(({ kind }) => kind === 'menu') ?? menu;
  return menu.kind === 'menu' ? menu : scene.otherMenu('HUDMainMenu');
}

function sibling(from: Tile, key: string, scene: Scene): Tile | undefined {
  const { parent, index } = from;
  if (!parent) return undefined;
  if (key === '')
    return parent.children[index - 1] ?? (scene.profile.siblingsWrap ? parent.children.at(-1) : undefined);
  const isOtherMenu = parent === scene.screen && scene.profile.menuClasses.has(key);
  return parent.childrenNamed(key).at(-1) ?? (isOtherMenu ? scene.otherMenu(key) : undefined);
}

function named(from: Tile, key: string, scene: Scene): Tile | undefined {
  const { root } = from;
  const found = root.key === key ? root : root.descendant(key);
  if (found || root.kind === 'menu') return found;
  return scene.screen.descendant(key) ?? (scene.profile.menuClasses.has(key) ? scene.otherMenu(key) : undefined);
}
