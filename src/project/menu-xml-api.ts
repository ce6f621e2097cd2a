import { openFiles } from '../host/files';
import { layOut } from '../menus/drawing/layout';
import { whyUnclickable } from '../menus/drawing/reach';
import { openScene } from '../menus/files/menu-folder';
import type { MenuGame } from '../menus/profiles/profile';
import { checkScreen } from '../menus/screen';
import { forEachTrait } from '../menus/tiles/listing';
import { findTemplate, findTile, findTrait, tilePath } from '../menus/tiles/paths';
import { Pointer } from '../menus/tiles/pointer';
import { type Diagnostic, inputError } from '../text/diagnostic';

export type { MenuGame };

export interface MenuXmlOptions {
  /** If it is not given, it is told from the files. */
  readonly game?: MenuGame;
  /** In pixels; 1920 by 1080 if not given. */
  readonly screen?: { readonly width: number; readonly height: number };
  /** Further data folders, such as the game's. The menu's own comes first. */
  readonly imports?: readonly string[];
  /** For `<rand>`; 0 if not given. */
  readonly seed?: number;
  /** The code page of files that are not Unicode. */
  readonly encoding?: string;
}

/** Where a tile comes to on the screen, in menu units. */
export interface TileLayout {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** False if it or a tile around it is hidden. */
  readonly visible: boolean;
}

/** A loaded menu. Paths are those of `SetUIFloat`, and one that finds nothing throws an InputError. */
export interface MenuXml {
  readonly game: MenuGame;
  /** What was wrong in the files that have been read. */
  readonly diagnostics: readonly Diagnostic[];
  /** A trait's text if it has any, or else its number. */
  get(traitPath: string): number | string;
  /** Writes as `SetUIFloat` or `SetUIString` does. A boolean is the game's `&true;` or `&false;`. */
  set(traitPath: string, value: number | string | boolean): void;
  /** Every trait, by its path. */
  values(): Record<string, number | string>;
  /** Adds a template's tiles to a tile, with the next `listindex`. Returns a path that finds the first of them, however many more are added. */
  instantiate(parentPath: string, template: string): string;
  layout(tilePath: string): TileLayout;
  /** Moves the mouse onto a tile, and clicks. Throws an InputError if a player could not, as when it is hidden. */
  click(tilePath: string): void;
}

/** Loads and evaluates a menu of Oblivion, Fallout 3 or New Vegas. Throws an InputError if the file cannot be used. */
export function loadMenuXml(file: string, options: MenuXmlOptions = {}): MenuXml {
  const { screen, seed } = options;
  const scene = openScene(
    file,
    { ...options, currentFolder: process.cwd() },
    openFiles(),
    screen && checkScreen(screen),
    seed,
  );
  const pointer = new Pointer(scene);
  return {
    game: scene.profile.id,
    diagnostics: scene.workshop.findings.diagnostics,
    get: (path) => findTrait(scene, path).value,
    set(path, value) {
      const written = typeof value === 'boolean' ? scene.profile.entities.get(String(value)) : value;
      if (typeof written !== 'number' && typeof written !== 'string')
        throw new TypeError(`${path} can be set to a number, a string or a boolean, but not to ${value}`);
      scene.set(findTrait(scene, path), written);
    },
    values() {
      const values: Record<string, number | string> = {};
      forEachTrait(scene, (path, { value }) => {
        values[path] = value;
      });
      return values;
    },
    instantiate(parentPath, name) {
      const parent = findTile(scene, parentPath);
      const [first] = scene.instantiate(findTemplate(scene, name), parent);
      if (!first) throw inputError('bad-path', `the template ${name} has no tile`);
      return `${parentPath}/${first.name}:${first.namesake}`;
    },
    layout(path) {
      const tile = findTile(scene, path);
      const placement = layOut(scene).find((placed) => placed.tile === tile);
      if (!placement) throw inputError('bad-path', `${tilePath(tile)} is not a part of the menu`);
      return { ...placement.box, depth: placement.depth, visible: placement.isShown };
    },
    click(path) {
      const tile = findTile(scene, path);
      const cause = whyUnclickable(tile, scene);
      if (cause) throw inputError('bad-path', `a player could not click ${tilePath(tile)}: ${cause}`);
      pointer.click(tile);
    },
  };
}
