/**
 * A menu with the user's edits done to it. It is built anew from the list of edits whenever that changes other than at
 * its end, so the picture depends on the values that are set, and never on those that they replaced.
 *
 * A path such as `List/Row` finds the last row, and so finds another once a row is added or removed. An edit therefore
 * keeps its tile as an anchor: the added row that it is in, and a path from there in which every name is numbered.
 */
import { findTemplate, findTile, findTrait, numberedStep, tilePath } from '../../menus/tiles/paths';
import { Pointer } from '../../menus/tiles/pointer';
import type { Scene } from '../../menus/tiles/scene';
import type { Tile } from '../../menus/tiles/tile';
import { typedValue } from '../../menus/tiles/typed-value';
import { inputError, unlessFaulty } from '../../text/diagnostic';

export interface Anchor {
  /** The edit that added the row, if the tile is in one. */
  readonly row: Addition | undefined;
  /** Which of the tiles that the template made. */
  readonly top: number;
  /** From that tile, or else from the screen. */
  readonly path: string;
}

export interface Addition {
  readonly kind: 'add';
  readonly at: Anchor;
  readonly template: string;
}

export type Edit =
  | Addition
  | { readonly kind: 'set'; readonly at: Anchor; readonly trait: string; readonly typed: string }
  | { readonly kind: 'click'; readonly at: Anchor };

export class EditedMenu {
  readonly scene: Scene;
  readonly pointer: Pointer;
  private readonly tilesOf = new Map<Addition, readonly Tile[]>();
  private readonly additions = new Map<Tile, Addition>();

  constructor(scene: Scene, edits: readonly Edit[]) {
    this.scene = scene;
    this.pointer = new Pointer(scene);
    // An edit whose tile is missing is passed over, since the file may be only half typed.
    for (const edit of edits) unlessFaulty(() => this.perform(edit));
    this.pointer.hover(undefined);
  }

  /** Throws an InputError if the edit names nothing. */
  perform(edit: Edit): void {
    const { scene } = this;
    const tile = this.find(edit.at);
    if (edit.kind === 'click') this.pointer.click(tile);
    else if (edit.kind === 'set') {
      const trait = findTrait(scene, `${tilePath(tile)}/${edit.trait}`);
      scene.set(trait, typedValue(edit.typed, trait, scene));
    } else {
      const tiles = scene.instantiate(findTemplate(scene, edit.template), tile);
      this.tilesOf.set(edit, tiles);
      for (const top of tiles) this.additions.set(top, edit);
    }
  }

  /** The edit that added this very tile. */
  additionOf(tile: Tile): Addition | undefined {
    return this.additions.get(tile);
  }

  anchorOf(tile: Tile): Anchor {
    const row = this.additions.get(tile);
    if (row) return { row, top: this.tilesOf.get(row)?.indexOf(tile) ?? 0, path: '' };
    if (!tile.parent?.parent) return { row, top: 0, path: numberedStep(tile) };
    const outer = this.anchorOf(tile.parent);
    return { ...outer, path: `${outer.path}/${numberedStep(tile)}` };
  }

  private find({ row, top, path }: Anchor): Tile {
    const start = row && this.tilesOf.get(row)?.[top];
    if (row && !start) throw inputError('bad-path', `the row from ${row.template} is gone`);
    return findTile(this.scene, start ? tilePath(start) + path : path);
  }
}

export function isSameAnchor(a: Anchor, b: Anchor): boolean {
  return a.row === b.row && a.top === b.top && a.path === b.path;
}

/** Whether an edit added a row, or was made somewhere inside it. */
export function belongsTo(edit: Edit, row: Addition): boolean {
  return edit === row || (edit.at.row !== undefined && belongsTo(edit.at.row, row));
}
