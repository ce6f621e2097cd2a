import type { FileTree } from '../../data/file-tree';
import { baseName, folderOf, isBelow } from '../../data/paths';
import { canonicalEncoding } from '../../text/decode';
import { fileDiagnostic, inputError, unlessFaulty } from '../../text/diagnostic';
import type { MenuProfile } from '../profiles/profile';
import { isMenuGame, leaningToOblivion, profileNamed } from '../profiles/profiles';
import { DEFAULT_SCREEN, type Size } from '../screen';
import { injectionLists } from '../syntax/injections';
import { Scene } from '../tiles/scene';
import { Workshop } from '../workshop';
import { isMenuFile, isPrefab, menuFilesOf } from './find-menus';
import { layerAround, type MenuLayer, namedLayer } from './layers';
import { MenuData } from './menu-data';

export interface MenuSettings {
  /** Relative paths start here. */
  readonly currentFolder: string;
  readonly game?: string;
  readonly gameFolder?: string;
  readonly imports?: readonly string[];
  readonly encoding?: string;
}

/** Fewer signs of a game than this may be slips, so the other files are asked too. */
const TELLING_SIGNS = 3;

/** The menus of one Data folder, over the folders that the user named. */
export class MenuFolder {
  readonly layer: MenuLayer;
  readonly data: MenuData;
  private readonly game: string | undefined;
  private knownFiles: readonly string[] | undefined = undefined;

  constructor(layer: MenuLayer, settings: MenuSettings, files: FileTree) {
    const { currentFolder, imports = [], gameFolder, encoding } = settings;
    const named = [...imports, ...(gameFolder ? [gameFolder] : [])];
    const layers = [layer, ...named.map((folder) => namedLayer(folder, currentFolder, files))];
    this.layer = layer;
    this.data = new MenuData(files, layers, encoding === undefined ? undefined : canonicalEncoding(encoding));
    this.game = settings.game;
  }

  /** Its own lists of injections. */
  get injectionLists(): readonly string[] {
    const listing = unlessFaulty(() => this.data.files.list(this.layer.root));
    const uio = listing?.find('uio');
    return listing && uio ? injectionLists(this.data).filter((list) => isBelow(listing.child(uio), list)) : [];
  }

  /** Its menus and prefabs. */
  get files(): readonly string[] {
    this.knownFiles ??= menuFilesOf(this.layer, this.data.files, (file) => this.data.text(file).text);
    return this.knownFiles;
  }

  /** Windows opens a file by any letter case, but includes and injections know it only as its folder lists it. */
  asListed(file: string): string {
    const { root, menus } = this.layer;
    const path = isBelow(menus, file) ? `menus/${file.slice(menus.length)}` : file.slice(root.length);
    const listed = this.data.find(path.replaceAll('\\', '/'));
    const isExact = unlessFaulty(() =>
      this.data.files.list(folderOf(file)).withExtension('.xml').includes(baseName(file)),
    );
    // Elsewhere two files of one folder can differ only in case.
    const isTwin = isExact && listed !== undefined && baseName(listed) !== baseName(file);
    return listed?.toLowerCase() === file.toLowerCase() && !isTwin ? listed : file;
  }

  /** The files that may take in a prefab, directly or through others: those that have its name in their text. */
  usersOf(prefab: string): string[] {
    const texts = new Map(
      [...this.files, ...this.injectionLists].map((file) => [
        file,
        unlessFaulty(() => this.data.text(file).text.toLowerCase()) ?? '',
      ]),
    );
    const users = new Set([prefab]);
    for (const used of users)
      for (const [file, text] of texts)
        if (text.includes(baseName(used).toLowerCase()) && isPrefab(used, this.layer)) users.add(file);
    return [...users];
  }

  holds(file: string): boolean {
    return isMenuFile(file, this.layer, this.data.files, (path) => this.data.text(path).text);
  }

  /** `file` is asked first what game it is for, which spares reading the rest. */
  workshop(screen: Size = DEFAULT_SCREEN, file?: string): Workshop {
    return new Workshop(this.profile(file), this.data, screen);
  }

  private profile(file: string | undefined): MenuProfile {
    const { game, data } = this;
    if (game !== undefined && isMenuGame(game)) return profileNamed(game);
    if (injectionLists(data).length > 0) return profileNamed('newvegas');
    const leaningOf = (path: string): number => leaningToOblivion(unlessFaulty(() => data.text(path).text) ?? '');
    const own = file === undefined ? 0 : leaningOf(file);
    const leaning =
      (Math.abs(own) >= TELLING_SIGNS ? own : 0) ||
      this.files.reduce((sum, path) => sum + (path === file ? 0 : leaningOf(path)), own) ||
      Number(data.find('menus/strings.xml') !== undefined);
    return profileNamed(leaning > 0 ? 'oblivion' : 'newvegas');
  }
}

/** Loads and evaluates one file. Throws an InputError if it cannot be read, is not XML or is past a limit. */
export function openScene(
  written: string,
  settings: MenuSettings,
  files: FileTree,
  screen?: Size,
  seed?: number,
): Scene {
  const path = files.resolve(settings.currentFolder, written);
  const kind = files.kindOf(path);
  if (kind !== 'file')
    throw inputError('no-input', `${written} ${kind ? 'is a folder; name one menu file' : 'does not exist'}`);
  if (settings.game !== undefined) profileNamed(settings.game);
  const folder = new MenuFolder(layerAround(files.resolve(path, '..'), files), settings, files);
  const file = folder.asListed(path);
  const workshop = folder.workshop(screen, file);
  const scene = new Scene(workshop, workshop.read(file, isPrefab(file, folder.layer)), seed);
  for (const fault of folder.data.faults) workshop.findings.add(fault);
  if (scene.screen.children.length > 0) return scene;
  // The games ship menu files that hold only a comment.
  if (!/^\s*(?:<|$)/.test(folder.data.text(file).text)) throw inputError('no-input', 'this file is not menu XML', file);
  workshop.findings.add(fileDiagnostic('warning', 'no-input', 'this file makes no tile', file));
  return scene;
}
