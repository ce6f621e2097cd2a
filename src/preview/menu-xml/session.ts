import { randomUUID } from 'node:crypto';
import { Bitmaps } from '../../menus/drawing/bitmaps';
import { render } from '../../menus/drawing/render';
import type { MenuFolder } from '../../menus/files/menu-folder';
import { DEFAULT_SCREEN, inMenuUnits, parseScreen, type Size } from '../../menus/screen';
import { findTemplate, findTile, findTrait, traitPath } from '../../menus/tiles/paths';
import { Pointer } from '../../menus/tiles/pointer';
import { Scene } from '../../menus/tiles/scene';
import { typedValue } from '../../menus/tiles/typed-value';
import { unlessFaulty } from '../../text/diagnostic';
import { inputRows, inspect, tileRows } from './describe';
import type { Action, Edit, MenuView, Selection } from './protocol';

/** A larger screen is drawn with this many pixels, which is more than the page can show. */
const MOST_PIXELS = 1920 * 1080;

export interface MenuSource {
  readonly folder: MenuFolder;
  readonly file: string;
  /** What paths are shown from. */
  readonly modFolder: string;
}

interface Live {
  readonly scene: Scene;
  readonly pointer: Pointer;
}

/** One menu in the preview, with what the user has done to it. */
export class MenuSession {
  private source: MenuSource;
  private screen = DEFAULT_SCREEN;
  private edits: Edit[] = [];
  private version = randomUUID();
  private readonly bitmaps = new Bitmaps();
  private built: Live | undefined = undefined;

  constructor(source: MenuSource) {
    this.source = source;
  }

  reload(source: MenuSource): void {
    this.source = source;
    this.rebuild();
  }

  /** Throws an InputError if the action names nothing, or the menu cannot be loaded. */
  act(action: Action): void {
    if (action.kind === 'set' || action.kind === 'add' || action.kind === 'click') {
      const edit = perform(action, this.live());
      if (edit.kind === 'set') this.forget(edit.path);
      this.edits.push(edit);
      this.version = randomUUID();
    } else if (action.kind === 'hover') {
      const { scene, pointer } = this.live();
      const tile = action.path === '' ? undefined : findTile(scene, action.path);
      if ([pointer.hovered, tile].some((end) => end?.traits.get('mouseover')?.firstReader)) this.version = randomUUID();
      pointer.hover(tile);
    } else if (action.kind !== 'look') {
      if (action.kind === 'resize') this.screen = parseScreen(action.screen);
      else if (action.kind === 'unset') this.forget(action.path);
      else this.edits = [];
      this.rebuild();
    }
  }

  view(menu: string, selection: Selection): MenuView {
    const { scene } = this.live();
    const { screen, version } = this;
    return {
      menu,
      version,
      game: scene.profile.title,
      screen,
      units: inMenuUnits(screen),
      frame: this.frameSize(),
      tiles: tileRows(scene),
      inputs: inputRows(scene),
      templates: [...scene.templates.keys()],
      editCount: this.edits.length,
      inspection: inspect(scene, selection, this.source.modFolder),
    };
  }

  frame(reveals: boolean): ArrayBuffer {
    return render(this.live().scene, { reveals, size: this.frameSize(), bitmaps: this.bitmaps }).pixels.buffer;
  }

  private frameSize(): Size {
    const { width, height } = this.screen;
    const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (width * height)));
    return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
  }

  private forget(path: string): void {
    this.edits = this.edits.filter((edit) => edit.kind !== 'set' || edit.path !== path);
  }

  private rebuild(): void {
    this.built = undefined;
    this.version = randomUUID();
  }

  private live(): Live {
    if (this.built) return this.built;
    const { folder, file } = this.source;
    const workshop = folder.workshop(this.screen);
    const scene = new Scene(workshop, workshop.read(file));
    const live = { scene, pointer: new Pointer(scene) };
    // An edit whose tile is missing is kept, since the file may be only half typed.
    for (const edit of this.edits) unlessFaulty(() => perform(edit, live));
    live.pointer.hover(undefined);
    this.built = live;
    return live;
  }
}

/** Returns the edit with its path in the one form by which a later write to the same trait is known. */
function perform(edit: Edit, { scene, pointer }: Live): Edit {
  if (edit.kind === 'set') {
    const trait = findTrait(scene, edit.path);
    scene.set(trait, typedValue(edit.typed, trait, scene));
    return { ...edit, path: traitPath(trait) };
  }
  const tile = findTile(scene, edit.path);
  if (edit.kind === 'add') scene.instantiate(findTemplate(scene, edit.template), tile);
  else pointer.click(tile);
  return edit;
}
