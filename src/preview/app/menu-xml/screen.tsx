import './screen.css';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type Box, backToFront } from '../../../menus/drawing/layout';
import type { MenuView, TileRow } from '../../menu-xml/protocol';
import { respond } from '../requests';
import type { MenuControl } from './use-menu';

interface ScreenProps {
  readonly view: MenuView;
  readonly control: MenuControl;
  /** The mouse acts as in the game, instead of choosing tiles. */
  readonly isPlaying: boolean;
  readonly reveals: boolean;
  /** The tile that the mouse is over in the tree. */
  readonly pointed: string;
}

/** The picture of the menu, with the chosen tile outlined. */
export function Screen({ view, control, isPlaying, reveals, pointed }: ScreenProps): JSX.Element {
  const { units, tiles, blank } = view;
  const { canvas, failure } = useFrame(view, reveals);
  const [under, setUnder] = useState('');

  /** The tiles that the mouse can mean, best first. */
  const tilesAt = ({ offsetX, offsetY, currentTarget }: MouseEvent): TileRow[] => {
    const scale = units.width / (currentTarget as HTMLElement).clientWidth;
    const [x, y] = [offsetX * scale, offsetY * scale];
    const isIn = (area: Box | undefined): boolean =>
      !area || (x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height);
    const here = backToFront(tiles.filter(({ box, clip }) => isIn(box) && isIn(clip))).reverse();
    if (isPlaying) return here.filter(({ isShown, isTarget }) => isShown && isTarget);
    const seen = here.filter(({ isShown }) => isShown || reveals);
    return [...seen.filter(({ isDrawn }) => isDrawn), ...seen.filter(({ isDrawn }) => !isDrawn)];
  };
  const point = (path: string): void => {
    if (path !== under && isPlaying) control.act({ kind: 'hover', path });
    setUnder(path);
  };
  const click = (event: MouseEvent): void => {
    const paths = tilesAt(event).map(({ path }) => path);
    // Another click in the same place goes on to the tile behind.
    const next = paths[(paths.indexOf(control.selection.tile) + 1) % paths.length];
    if (!isPlaying) control.select({ tile: next ?? '', trait: '' });
    else if (paths[0]) control.act({ kind: 'click', path: paths[0] });
  };

  const outline = (path: string, role: string): JSX.Element | undefined => {
    const tile = tiles.find((row) => row.path === path);
    if (!tile) return undefined;
    const { x, y, width, height } = tile.box;
    const [across, down] = [
      (n: number) => `${(100 * n) / units.width}%`,
      (n: number) => `${(100 * n) / units.height}%`,
    ];
    const style = { left: across(x), top: down(y), width: across(width), height: down(height) };
    return (
      <div class={`xml-outline ${role}`} style={style}>
        <span class={y < 32 ? 'inside' : ''}>{tile.name}</span>
      </div>
    );
  };
  const hinted = pointed || (isPlaying ? '' : under);
  return (
    <div class="xml-stage">
      <div class="xml-screen" style={{ '--shape': units.width / units.height }}>
        <canvas
          ref={canvas}
          aria-label="The menu as the game would draw it"
          class={isPlaying ? (under ? 'playing over' : 'playing') : ''}
          onMouseMove={(event) => point(tilesAt(event)[0]?.path ?? '')}
          onMouseLeave={() => point('')}
          onClick={click}
        />
        {!isPlaying && outline(control.selection.tile, 'chosen')}
        {hinted !== control.selection.tile && outline(hinted, 'pointed')}
      </div>
      {blank && !reveals && (
        <div class="notice xml-blank">
          <h2>Nothing of this menu is on screen</h2>
          <p>{blank.reason}</p>
          {blank.tile && (
            <button type="button" onClick={() => control.select({ tile: blank.tile, trait: '' })}>
              Inspect {blank.tile.replace(/.*\//, '')}
            </button>
          )}
        </div>
      )}
      {failure && !control.refusal && (
        <p class="refusal" role="alert">
          {failure}
        </p>
      )}
    </div>
  );
}

/** Keeps a canvas up to date. While one frame is being drawn, only the latest of the later wishes is kept. */
function useFrame(
  view: MenuView,
  reveals: boolean,
): { canvas: { current: HTMLCanvasElement | null }; failure: string } {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [failure, setFailure] = useState('');
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let isWanted = true;
    const { menu, frame } = view;
    const draw = async (): Promise<void> => {
      if (!isWanted) return;
      const response = await respond('menu-xml', `frame?${new URLSearchParams({ menu, reveals: String(reveals) })}`);
      const pixels = new Uint8ClampedArray(await response.arrayBuffer());
      // The screen may have been resized meanwhile, and then another frame follows.
      if (!canvas.current || pixels.length !== frame.width * frame.height * 4) return;
      Object.assign(canvas.current, frame);
      canvas.current.getContext('2d')?.putImageData(new ImageData(pixels, frame.width), 0, 0);
      setFailure('');
    };
    queue.current = queue.current.then(draw).catch((error: Error) => setFailure(error.message));
    return () => {
      isWanted = false;
    };
  }, [view.version, reveals]);
  return { canvas, failure };
}
