import { pathStep, tilePath } from './paths';
import type { Scene } from './scene';
import type { Tile } from './tile';
import type { Trait } from './trait';

/** A tile's traits: those that are written, set or read, then its defaults and what the engine measures. */
export function traitsOf(scene: Scene, tile: Tile): Trait[] {
  const measured = tile.kind === 'text' ? ['width', 'height'] : [];
  if (tile.showsImage && scene.assets.pictureOf(tile)) measured.push('filewidth', 'fileheight');
  for (const key of [...Object.keys(tile.defaults), ...measured]) scene.trait(tile, { text: key, key });
  return [...tile.traits.values()].filter((trait) => trait.origin !== 'absent' || isNamedByLink(trait));
}

/** Visits the traits of the menu in the order of the file, with their paths. */
export function forEachTrait(scene: Scene, visit: (path: string, trait: Trait) => void): void {
  const visitTile = (tile: Tile, path: string): void => {
    for (const trait of traitsOf(scene, tile)) visit(`${path}/${trait.name.text}`, trait);
    for (const child of tile.children) visitTile(child, `${path}/${pathStep(child)}`);
  };
  for (const tile of scene.screen.children) visitTile(tile, tilePath(tile));
}

/** A switch and the engine make traits that no element names. */
export function isNamedByLink(trait: Trait): boolean {
  return trait.readers().some(({ operation }) => operation?.link && !operation.link.isSwitch);
}
