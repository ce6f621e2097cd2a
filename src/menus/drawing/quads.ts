import { baseName } from '../../data/paths';
import type { Assets, Picture } from '../assets/assets';
import type { Colour } from '../profiles/profile';
import { zoomOf } from '../tiles/engine-traits';
import type { Scene } from '../tiles/scene';
import { type Box, backToFront, justification, type Placement } from './layout';
import { layOutText, type TextLayout, wrap } from './text-layout';

/** A turn about a point of the screen, in radians against the clock. */
export interface Turn {
  readonly angle: number;
  readonly x: number;
  readonly y: number;
}

/** All that a menu draws is rectangles of textures, multiplied by a colour. */
export interface Quad {
  readonly box: Box;
  readonly picture: Picture;
  /** The part of the picture that fills the box, in texels from its corner. Past its edge it repeats, or else smears. */
  readonly view: Box;
  readonly repeatsAcross: boolean;
  readonly repeatsDown: boolean;
  readonly colour: Colour;
  /** From 0 to 1. */
  readonly opacity: number;
  readonly clip: Box | undefined;
  readonly turn: Turn | undefined;
}

type Add = (quad: Quad) => void;
type Paint = Pick<Quad, 'colour' | 'opacity' | 'clip' | 'turn'>;

/** How strongly a tile is drawn that would not be seen in the game. */
const REVEALED_OPACITY = 0.5;
/** The side of a labelled box whose size is not known. */
const UNKNOWN_SIDE = 48;
const LABEL_SCALE = 0.6;
const LABEL_COLOUR: Colour = [170, 184, 204];

/** Gives what is to be drawn, back to front. With `reveals`, hidden and transparent tiles are drawn faintly. */
export function forEachQuad({ assets }: Scene, placements: readonly Placement[], reveals: boolean, add: Add): void {
  for (const placement of backToFront(placements)) {
    const { tile, anchor, box, isShown, colour, clip } = placement;
    const alpha = tile.kind === 'nif' && !tile.has('alpha') ? 1 : Math.min(1, tile.number('alpha') / 255);
    const isSeen = isShown && alpha > 0;
    // A hotrect is meant to be transparent, and would cover what it makes clickable.
    if (!isSeen && (!reveals || (tile.kind === 'hotrect' && !(alpha > 0)))) continue;
    const angle = tile.number('rotateangle');
    const axis = { x: anchor.x + tile.number('rotateaxisx'), y: anchor.y + tile.number('rotateaxisy') };
    const opacity = isSeen ? alpha : (alpha > 0 ? alpha : 1) * REVEALED_OPACITY;
    const paint = { colour, opacity, clip, turn: angle ? { angle, ...axis } : undefined };
    if (tile.kind === 'text') {
      if (tile.text('string')) addText(layOutText(tile, assets), anchor, justification(tile), paint, add);
    } else if (tile.showsImage) addImage(placement, assets, paint, add);
    else if (tile.kind === 'nif')
      addLabelledBox(withSize(box, true, true), baseName(tile.text('filename')) || tile.name, assets, paint, add);
  }
}

function addImage({ tile, box }: Placement, assets: Assets, paint: Paint, add: Add): void {
  const { isOn, zeroZoomHides, tilesVertically } = assets.profile;
  const filename = tile.text('filename').trim();
  if (filename === '' || (zeroZoomHides && tile.number('zoom') === 0)) return;
  const picture = assets.pictureOf(tile);
  if (!picture) {
    const follows = (key: string): boolean => tile.traits.get(key)?.firstReader !== undefined;
    addLabelledBox(withSize(box, follows('filewidth'), follows('fileheight')), baseName(filename), assets, paint, add);
    return;
  }
  const fitsHeight = tile.number('tile') === -1;
  const isStretched = picture.isInAtlas && tile.number('zoom') === 0;
  const zoom = fitsHeight ? box.height / picture.height : isStretched ? 0 : zoomOf(tile, assets);
  const [across, down] = zoom > 0 ? [zoom, zoom] : [box.width / picture.width, box.height / picture.height];
  const [x, y] = [tile.number('cropx') / across, tile.number('cropy') / down];
  const view = { x, y, width: box.width / across, height: box.height / down };
  const repeatsAcross = fitsHeight || isOn(tile.number('tile'));
  add({ box, picture, view, repeatsAcross, repeatsDown: repeatsAcross && tilesVertically, ...paint });
}

function addText(
  text: Omit<TextLayout, 'width' | 'height'>,
  anchor: Placement['anchor'],
  leftShare: number,
  paint: Paint,
  add: Add,
): void {
  const { font, lines, lineStep, scale } = text;
  for (const [row, line] of lines.entries()) {
    let pen = -Math.trunc(line.width * leftShare);
    for (const { page, u0, v0, u1, v1, width, height, left, advance, ascent } of line.glyphs) {
      const texture = font.pages[page];
      const [x, y] = [anchor.x + (pen + left) * scale, anchor.y + (font.baseline + row * lineStep - ascent) * scale];
      pen += advance;
      if (!texture || width <= 0 || u1 <= u0) continue;
      const size = { width: (u1 - u0) * texture.width, height: (v1 - v0) * texture.height };
      const picture = { texture, left: u0 * texture.width, top: v0 * texture.height, ...size, isInAtlas: true };
      add(stretched(picture, { x, y, width: width * scale, height: height * scale }, paint));
    }
  }
}

/** Stands for a model, or a texture that is not here. It is faint, so that a missing background hides nothing. */
function addLabelledBox(box: Box, label: string, assets: Assets, { opacity, clip, turn }: Paint, add: Add): void {
  const { x, y, width, height } = box;
  if (!(width > 0 && height > 0)) return;
  const paint = (strength: number): Paint => ({ colour: LABEL_COLOUR, opacity: opacity * strength, clip, turn });
  add(stretched(assets.white, box, paint(0.08)));
  const edges = [{ height: 1 }, { width: 1 }, { y: y + height - 1, height: 1 }, { x: x + width - 1, width: 1 }];
  for (const edge of edges) add(stretched(assets.white, { ...box, ...edge }, paint(0.55)));

  const font = assets.standInFont;
  const lineStep = font.lineHeight;
  const lines = wrap(label, font, (width - 4) / LABEL_SCALE, height / LABEL_SCALE / lineStep);
  addText({ font, lines, lineStep, scale: LABEL_SCALE }, { x: x + 3, y: y + 1 }, 0, paint(0.9), add);
}

function withSize(box: Box, guessesWidth: boolean, guessesHeight: boolean): Box {
  const side = (known: number, guesses: boolean): number => (known === 0 && guesses ? UNKNOWN_SIDE : known);
  return { ...box, width: side(box.width, guessesWidth), height: side(box.height, guessesHeight) };
}

function stretched(picture: Picture, box: Box, paint: Paint): Quad {
  const view = { x: 0, y: 0, width: picture.width, height: picture.height };
  return { box, picture, view, repeatsAcross: false, repeatsDown: false, ...paint };
}
