import { basename } from 'node:path';
import { isPrefab } from '../../menus/files/find-menus';
import type { MenuFolder } from '../../menus/files/menu-folder';
import { hostOf, menuOf } from '../../menus/syntax/injections';
import { shownPath } from '../shown-path';

export interface ListedMenu {
  readonly file: string;
  readonly title: string;
}

/** A prefab is seen in its menus, and a file of shared values has nothing to see, unless the user named that file. */
export function menusToShow(folder: MenuFolder, asked: readonly string[], onlyFile: string | undefined): ListedMenu[] {
  if (onlyFile && /\.xml$/i.test(onlyFile)) return [{ file: folder.asListed(onlyFile), title: basename(onlyFile) }];
  const workshop = folder.workshop();
  const shared = [...workshop.profile.sharedFiles.values()].map((path) => folder.data.find(path));
  // All that UIO injects into one of the game's menus is seen together.
  const byTitle = new Map<string, ListedMenu>();
  for (const file of folder.files.filter((own) => (onlyFile || asked.includes(own)) && !shared.includes(own))) {
    const injection = workshop.injectionOf(file);
    if (injection ? asked.includes(hostOf(injection, folder.data) ?? '') : isPrefab(file, folder.layer)) continue;
    const title = injection ? `${menuOf(injection)} (UIO)` : shownPath(folder.layer.menus, file);
    if (!byTitle.has(title)) byTitle.set(title, { file, title });
  }
  const isHud = ({ title }: ListedMenu): number => Number(/hud_?main/i.test(title));
  return [...byTitle.values()].sort((a, b) => isHud(b) - isHud(a));
}
