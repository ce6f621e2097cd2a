import type { Colour } from '../profiles/profile';
import type { Scene } from '../tiles/scene';
import type { Tile } from '../tiles/tile';

/** In menu units, from the top left corner of the screen. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A tile with all that it takes from its ancestors. */
export interface Placement {
  readonly tile: Tile;
  /** Where its `x` and `y` come to. A text that is not justified to the left starts before it. */
  readonly anchor: { readonly x: number; readonly y: number };
  readonly box: Box;
  readonly depth: number;
  readonly isShown: boolean;
  readonly clip: Box | undefined;
  readonly colour: Colour;
  /** The tile whose `systemcolor` gives it that colour, if one does. */
  readonly tintedBy: Tile | undefined;
}

interface Inheritance {
  readonly x: number;
  readonly y: number;
  readonly depth: number;
  readonly isShown: boolean;
  readonly window: Box | undefined;
  readonly clips: boolean;
  /** The nearest tile that sets a `systemcolor`. */
  readonly tinter: Tile | undefined;
}

const [CENTRE, RIGHT] = [2, 4];
const NOGLOW_BRANCH = 111;
/** A file with no `<menu>` takes the HUD's colour, as it would from the menu that it is put in. */
const HUD_COLOUR = 1;
const AT_SCREEN: Inheritance = {
  x: 0,
  y: 0,
  depth: 0,
  isShown: true,
  window: undefined,
  clips: false,
  tinter: undefined,
};

/** Every tile of the menu, in the order of the file. */
export function layOut(scene: Scene): Placement[] {
  const { profile } = scene;
  const placements: Placement[] = [];
  const place = (tile: Tile, from: Inheritance): void => {
    const anchor = { x: from.x + tile.number('x'), y: from.y + tile.number('y') };
    const depth = from.depth + tile.number('depth');
    const size = (key: string): number => (tile.kind === 'text' ? scene.number(tile, key) : tile.number(key));
    const [width, height] = [size('width'), size('height')];
    const box = { x: anchor.x - width * justification(tile), y: anchor.y, width, height };
    const isShown = from.isShown && !isHidden(tile, scene);
    const clips = tile.has('clips') ? profile.isOn(tile.number('clips')) : from.clips;
    const setsColour = tile.has('systemcolor') || tile.number('id') === NOGLOW_BRANCH;
    const tinter = setsColour ? tile : from.tinter;
    const tint = tintOf(tile, profile.systemColours.get(tinter?.number('systemcolor') ?? HUD_COLOUR));
    const colour = tint ?? [tile.number('red'), tile.number('green'), tile.number('blue')];
    const clip = clips ? from.window : undefined;
    placements.push({ tile, anchor, box, depth, isShown, clip, colour, tintedBy: tint && tinter });

    const isLocus = profile.isOn(tile.number('locus'));
    const inheritance = {
      ...(isLocus ? anchor : { x: from.x, y: from.y }),
      depth: isLocus || tile.kind === 'menu' ? depth : from.depth,
      isShown,
      window: profile.isOn(tile.number('clipwindow')) ? box : from.window,
      clips: clips && profile.inheritsClips && (tile.showsImage || tile.kind === 'text'),
      tinter,
    };
    for (const child of tile.children) place(child, inheritance);
  };
  for (const tile of scene.screen.children) place(tile, AT_SCREEN);
  return placements;
}

/** How much of a text's width lies to the left of its `x`. */
export function justification(tile: Tile): number {
  const justify = tile.kind === 'text' ? tile.number('justify') : 0;
  return justify === CENTRE ? 0.5 : justify === RIGHT ? 1 : 0;
}

/** Of two at one depth, the later in the file is in front, and so a child is in front of its parent. */
export function backToFront<Placed extends { readonly depth: number }>(placements: readonly Placed[]): Placed[] {
  return placements.toSorted((a, b) => a.depth - b.depth);
}

/** By its own traits, whatever those of its ancestors. */
export function isHidden(tile: Tile, { profile }: Scene): boolean {
  const visible = tile.traits.get('visible');
  // A menu is hidden until the engine opens it, and to be looked at it must be open.
  if (tile.kind === 'menu' && visible?.origin !== 'set' && !visible?.steps.length) return false;
  return profile.hides(tile.number('visible')) || profile.isOn(tile.number('listclip'));
}

function tintOf(tile: Tile, system: Colour | undefined): Colour | undefined {
  const brightness = tile.number('brightness') / 255;
  return system && brightness >= 0
    ? [system[0] * brightness, system[1] * brightness, system[2] * brightness]
    : undefined;
}
