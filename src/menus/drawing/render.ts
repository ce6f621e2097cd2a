import { inputError } from '../../text/diagnostic';
import type { Colour } from '../profiles/profile';
import { inMenuUnits, type Size } from '../screen';
import type { Scene } from '../tiles/scene';
import { Bitmaps } from './bitmaps';
import { Canvas } from './canvas';
import { type Box, layOut } from './layout';
import { forEachQuad, type Quad } from './quads';

export interface RenderOptions {
  /** Draws hidden and transparent tiles too, faintly. */
  readonly reveals?: boolean;
  /** The picture's size in pixels, if not the screen's. It must have the screen's shape. */
  readonly size?: Size;
  /** Textures that earlier pictures decoded. */
  readonly bitmaps?: Bitmaps;
}

/** Stands for the game's world. White text and black panels both show against it. */
export const BACKDROP: Colour = [46, 52, 62];
/** How many times over the screen may be painted.  */
const MOST_LAYERS = 100;

export function render(scene: Scene, options: RenderOptions = {}): Canvas {
  const { screenSize, findings } = scene.workshop;
  const { reveals = false, size = screenSize, bitmaps = new Bitmaps() } = options;
  const canvas = new Canvas(size, size.height / inMenuUnits(screenSize).height, BACKDROP);
  const work: { quad: Quad; reach: Box }[] = [];
  forEachQuad(scene, layOut(scene), reveals, (quad) => {
    const reach = canvas.reach(quad);
    if (reach) work.push({ quad, reach });
  });
  const layers = work.reduce((sum, { reach }) => sum + reach.width * reach.height, 0) / (size.width * size.height);
  if (layers > MOST_LAYERS) {
    const message = `this menu would paint the screen ${Math.round(layers)} times over; the limit is ${MOST_LAYERS}`;
    throw inputError('menu-too-large', message, scene.screen.children[0]?.node.place?.source.path);
  }
  for (const { quad, reach } of work) {
    const bitmap = bitmaps.get(quad.picture.texture, halvingsFor(quad, canvas.scale), findings);
    if (bitmap) canvas.draw(quad, reach, bitmap);
  }
  return canvas;
}

/** Smooth sampling reads two texels each way, so beyond that it would skip some. */
function halvingsFor({ box, view, picture }: Quad, scale: number): number {
  const texelsPerPixel = Math.min(view.width / box.width, view.height / box.height) / scale;
  const most = Math.log2(Math.min(picture.width, picture.height));
  return Math.max(0, Math.floor(Math.min(Math.log2(texelsPerPixel) - 0.3, most))) || 0;
}
