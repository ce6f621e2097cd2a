import type { MenuProfile, TileKind } from '../profiles/profile';
import type { TileNode, TraitName } from '../syntax/tree';
import { Trait } from './trait';

export class Tile {
  readonly node: TileNode;
  readonly kind: TileKind;
  readonly name: string;
  readonly key: string;
  readonly parent: Tile | undefined;
  readonly children: Tile[] = [];
  readonly traits: Map<string, Trait> = new Map();
  /** What the engine gives a new tile of this kind. A default becomes a trait only when something needs one. */
  readonly defaults: Readonly<Record<string, number | string>>;
  /** Its place among its parent's children; -1 if it is kept apart from them. */
  index = -1;
  /** Its place among those of them that have its name, from 1. */
  namesake = 1;
  /** Whether it or a tile below it is partial. */
  holdsPartial = false;
  private childrenByKey: Map<string, Tile[]> | undefined = undefined;
  private descendants: Map<string, Tile> | undefined = undefined;

  constructor(node: TileNode, parent: Tile | undefined, profile: MenuProfile) {
    this.node = node;
    this.kind = node.kind;
    this.name = node.name;
    this.key = node.name.toLowerCase();
    this.parent = parent;
    this.defaults = profile.defaults[node.kind] ?? {};
    if (node.isPartial) for (let tile: Tile | undefined = this; tile; tile = tile.parent) tile.holdsPartial = true;
  }

  /** The tile just under the screen that this one is in. */
  get root(): Tile {
    return this.parent?.parent ? this.parent.root : this;
  }

  get showsImage(): boolean {
    return this.kind === 'image' || this.kind === 'hotrect' || this.kind === 'radial';
  }

  adopt(child: Tile): void {
    child.index = this.children.push(child) - 1;
    this.childrenByKey ??= new Map();
    const namesakes = this.childrenByKey.get(child.key);
    if (namesakes) child.namesake = namesakes.push(child);
    else this.childrenByKey.set(child.key, [child]);
    // A list that gains its rows one by one must not have its index rebuilt for each.
    for (let tile: Tile | undefined = this; tile; tile = tile.parent) {
      const known = tile.descendants?.get(child.key);
      if (!known || !child.isBelow(known)) tile.descendants?.set(child.key, child);
    }
  }

  childrenNamed(key: string): readonly Tile[] {
    return this.childrenByKey?.get(key) ?? [];
  }

  /** The games keep children newest first and search depth first, so of two namesakes the later is found. */
  descendant(key: string): Tile | undefined {
    if (!this.descendants) {
      this.descendants = new Map();
      const waiting = [...this.children];
      for (let tile = waiting.pop(); tile; tile = waiting.pop()) {
        if (!this.descendants.has(tile.key)) this.descendants.set(tile.key, tile);
        for (const child of tile.children) waiting.push(child);
      }
    }
    return this.descendants.get(key);
  }

  /** This tile and all below it, in the order of the file. */
  family(tiles: Tile[] = []): Tile[] {
    tiles.push(this);
    for (const child of this.children) child.family(tiles);
    return tiles;
  }

  /** Makes the trait, with its default, if the tile lacks it. */
  declare(name: TraitName): Trait {
    let trait = this.traits.get(name.key);
    if (trait) return trait;
    trait = new Trait(this, name);
    this.traits.set(name.key, trait);
    const preset = name.key.startsWith('_') ? undefined : this.defaults[name.key];
    if (preset !== undefined) trait.origin = 'default';
    if (typeof preset === 'string') trait.text = preset;
    else trait.number = preset ?? 0;
    return trait;
  }

  /** Whether a standard trait has a value of its own, or a default. */
  has(key: string): boolean {
    return (this.traits.get(key)?.origin ?? 'absent') !== 'absent' || key in this.defaults;
  }

  number(key: string): number {
    const value = this.traits.get(key)?.number ?? this.defaults[key];
    return typeof value === 'number' ? value : 0;
  }

  text(key: string): string {
    const trait = this.traits.get(key);
    const value = trait ? trait.text : this.defaults[key];
    return typeof value === 'string' ? value : '';
  }

  private isBelow(other: Tile): boolean {
    return this.parent !== undefined && (this.parent === other || this.parent.isBelow(other));
  }
}
