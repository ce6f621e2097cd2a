import type { Assets } from '../assets/assets';
import { layOutText } from '../drawing/text-layout';
import type { Tile } from './tile';

/** A trait that the engine keeps up to date, and the traits of the same tile that it follows. */
export interface EngineTrait {
  readonly inputs: readonly string[];
  measure(): number;
}

const TEXT_INPUTS = ['string', 'font', 'xxnfontpath', 'wrapwidth', 'wraplines', 'wraplimit', 'linegap', 'zoom'];
const IMAGE_INPUTS = ['filename', 'texatlas', 'zoom', 'tile'];

export function engineTrait(tile: Tile, key: string, assets: Assets): EngineTrait | undefined {
  if (key === 'childcount') return { inputs: [], measure: () => tile.children.length };
  if (tile.kind === 'text' && (key === 'width' || key === 'height'))
    return { inputs: TEXT_INPUTS, measure: () => layOutText(tile, assets)[key] };
  if (tile.kind === 'text' && key === 'linecount')
    return { inputs: TEXT_INPUTS, measure: () => layOutText(tile, assets).lines.length };
  if (tile.showsImage && (key === 'filewidth' || key === 'fileheight')) {
    const side = key === 'filewidth' ? 'width' : 'height';
    return { inputs: IMAGE_INPUTS, measure: () => (assets.pictureOf(tile)?.[side] ?? 0) * fileScale(tile, assets) };
  }
  return undefined;
}

/** Menu units for each texel, or 0 if the texture is stretched to its tile. */
export function zoomOf(tile: Tile, { profile }: Assets): number {
  const zoom = tile.number('zoom');
  return zoom === 0 && !profile.zeroZoomHides ? 1 : Math.max(0, zoom / 100);
}

function fileScale(tile: Tile, assets: Assets): number {
  return tile.number('tile') === -1 ? 1 : zoomOf(tile, assets);
}
