import { inputError } from '../../text/diagnostic';
import { didYouMean } from '../../text/suggest';
import { brief, closestSlip } from '../findings';
import type { TileNode } from '../syntax/tree';
import type { Scene } from './scene';
import type { Tile } from './tile';
import type { Trait } from './trait';

const INDEXED = /^(.*):(\d+)$/;

/** The path that finds this tile and no other. A name alone finds the last of its namesakes, so the others are numbered. */
export function tilePath(tile: Tile): string {
  const { parent } = tile;
  return parent?.parent ? `${tilePath(parent)}/${pathStep(tile)}` : pathStep(tile);
}

export function pathStep({ parent, name, key, namesake, index }: Tile): string {
  if (!parent || index < 0) return name;
  if (/[\\/]/.test(name) || name === '*') return `*:${index + 1}`;
  return namesake < parent.childrenNamed(key).length ? `${name}:${namesake}` : name;
}

/** A step that goes on finding its tile when more of that name are added after it. */
export function numberedStep(tile: Tile): string {
  const step = pathStep(tile);
  return step === tile.name && tile.index >= 0 ? `${step}:${tile.namesake}` : step;
}

/** Follows a path as scripts write it. Throws an InputError that names the step that failed. */
export function findTile(scene: Scene, path: string): Tile {
  return follow(scene, stepsOf(path), path);
}

/** As in the game, a custom trait must exist already: some element must define it or read it. */
export function findTrait(scene: Scene, path: string): Trait {
  const steps = stepsOf(path);
  const written = steps.pop() ?? '';
  const tile = follow(scene, steps, path);
  const name = scene.workshop.vocabulary.traitName(written);
  if (name && (!name.key.startsWith('_') || tile.traits.has(name.key))) return scene.trait(tile, name);
  const names = [...[...tile.traits.values()].map((trait) => trait.name.text), ...scene.profile.traits.keys()];
  // A file that is not here may define it.
  if (name && tile.node.isPartial && !closestSlip(written, names)) return scene.trait(tile, name);
  const hint =
    didYouMean(written, names) || (name ? '; the game creates a trait only if the XML defines or reads it' : '');
  throw inputError('bad-path', `${brief(path)}: ${tile.name} has no trait ${brief(written)}${hint}`);
}

export function findTemplate({ templates }: Scene, name: string): TileNode {
  const names = [...templates.keys()];
  const template = templates.get(name);
  if (template) return template;
  const recased = names.find((other) => other.toLowerCase() === name.toLowerCase());
  const hint = recased ? `; letter case counts: did you mean ${recased}?` : didYouMean(name, names);
  throw inputError('bad-path', `the menu has no template ${brief(name)}${hint}`);
}

/** Scripts that double their backslashes work too. */
function stepsOf(path: string): string[] {
  return path.split(/[\\/]/).filter((step) => step !== '');
}

function follow(scene: Scene, steps: readonly string[], path: string): Tile {
  const [first = ''] = steps;
  const top = childAt(scene.screen, first) ?? outsideTile(scene, first.toLowerCase());
  // Oblivion's commands leave out the name of the menu.
  let tile = top ?? scene.screen.children[0] ?? scene.screen;
  for (const [at, step] of steps.entries()) {
    const child = top && at === 0 ? top : childAt(tile, step);
    if (!child) {
      const names = [...(at === 0 ? scene.screen.children : []), ...tile.children].map(({ name }) => name);
      const deeper = tile.descendant(step.toLowerCase());
      const hint = deeper ? `; did you mean ${tilePath(deeper)}?` : didYouMean(step, names);
      throw inputError('bad-path', `${brief(path)}: there is no tile ${brief(step)} in ${tile.name}${hint}`);
    }
    tile = child;
  }
  return tile;
}

function outsideTile(scene: Scene, key: string): Tile | undefined {
  if (key === 'screen') return scene.screen;
  return scene.outside.get(key) ?? [...scene.outside.values()].find((tile) => tile?.key === key);
}

/** `name:N` and `*:N` count from 1, and 0 is the last, as in the original commands of NVSE. */
function childAt(parent: Tile, step: string): Tile | undefined {
  const key = step.toLowerCase();
  const exact = key === '*' ? undefined : parent.childrenNamed(key).at(-1);
  if (exact) return exact;
  const [, name = key, index = '0'] = INDEXED.exec(key) ?? [];
  return (name === '*' ? parent.children : parent.childrenNamed(name)).at(Number(index) - 1);
}
