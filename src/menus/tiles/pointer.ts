import type { Scene } from './scene';
import type { Tile } from './tile';

/** The mouse, as the engine tells a menu of it. */
export class Pointer {
  hovered: Tile | undefined = undefined;
  private readonly scene: Scene;

  constructor(scene: Scene) {
    this.scene = scene;
  }

  hover(tile: Tile | undefined): void {
    if (tile === this.hovered) return;
    if (this.hovered) this.write(this.hovered, 'mouseover', 0);
    if (tile) this.write(tile, 'mouseover', 1);
    this.hovered = tile;
  }

  /** `clicked` is 1 for a single frame, and only on a tile that has an `id`. */
  click(tile: Tile): void {
    this.hover(tile);
    if (!tile.has('id')) return;
    this.write(tile, 'clicked', 1);
    this.write(tile, 'clicked', 0);
  }

  private write(tile: Tile, key: string, number: number): void {
    const trait = this.scene.trait(tile, { text: key, key });
    this.scene.set(trait, number);
    trait.origin = 'engine';
  }
}
