import { dirname } from 'node:path';
import type { MenuProfile } from '../../menus/profiles/profile';
import { isMenuGame, leaningToOblivion, profileNamed } from '../../menus/profiles/profiles';
import { DEFAULT_SCREEN, type Size } from '../../menus/screen';
import { injectionLists } from '../../menus/syntax/injections';
import { Scene } from '../../menus/tiles/scene';
import { Workshop } from '../../menus/workshop';
import { canonicalEncoding } from '../../text/decode';
import { inputError, unlessFaulty } from '../../text/diagnostic';
import { Memory } from '../batch/memory';
import { hasExtension, kindOf } from '../disk/folders';
import type { Options } from '../plan';
import { DataFolders, type Layer, layerAround, namedLayer } from './data-folders';
import { isMenuFile, menuFilesOf } from './find-menus';

export type MenuSettings = Pick<Options, 'currentFolder' | 'game' | 'gameFolder' | 'imports' | 'encoding'>;

/** The menus of one Data folder, over the folders that the user named. */
export class MenuFolder {
  readonly layer: Layer;
  readonly data: DataFolders;
  private readonly game: string | undefined;
  private readonly memory: Memory;
  private knownFiles: readonly string[] | undefined = undefined;

  constructor(layer: Layer, settings: MenuSettings, memory: Memory) {
    const { currentFolder, imports = [], gameFolder, encoding } = settings;
    const named = [...imports, ...(gameFolder ? [gameFolder] : [])];
    const layers = [layer, ...named.map((folder) => namedLayer(folder, currentFolder, memory.folders))];
    this.layer = layer;
    this.data = new DataFolders(layers, memory, encoding === undefined ? undefined : canonicalEncoding(encoding));
    this.game = settings.game;
    this.memory = memory;
  }

  /** Its menus and prefabs. */
  get files(): readonly string[] {
    this.knownFiles ??= menuFilesOf(this.layer, this.memory.folders, (file) => this.data.text(file).text);
    return this.knownFiles;
  }

  holds(file: string): boolean {
    return isMenuFile(file, this.layer, (path) => this.data.text(path).text);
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
    const leaning =
      (file === undefined ? 0 : leaningOf(file)) ||
      this.files.reduce((sum, path) => sum + leaningOf(path), 0) ||
      Number(data.find('menus/strings.xml') !== undefined);
    return profileNamed(leaning > 0 ? 'oblivion' : 'newvegas');
  }
}

/** Loads and evaluates one file. Throws an InputError if it cannot be read, has no tile or is past a limit. */
export function openScene(written: string, settings: MenuSettings, screen?: Size, seed?: number): Scene {
  const memory = new Memory();
  const file = memory.folders.resolve(settings.currentFolder, written);
  const kind = kindOf(file);
  if (kind !== 'file')
    throw inputError('no-input', `${written} ${kind ? 'is a folder; name one menu file' : 'does not exist'}`);
  if (settings.game !== undefined) profileNamed(settings.game);
  const workshop = new MenuFolder(layerAround(dirname(file)), settings, memory).workshop(screen, file);
  const scene = new Scene(workshop, workshop.read(file), seed);
  if (scene.screen.children.length > 0 || workshop.findings.diagnostics.some(({ severity }) => severity === 'error'))
    return scene;
  const kindHint = hasExtension(file, '.xml') ? '' : '; menus are .xml files';
  throw inputError('no-input', `there is no tile, such as <menu name="...">, in this file${kindHint}`, file);
}
