import { randomUUID } from 'node:crypto';
import { Bitmaps } from '../../menus/drawing/bitmaps';
import { layOut } from '../../menus/drawing/layout';
import { render } from '../../menus/drawing/render';
import type { MenuFolder } from '../../menus/files/menu-folder';
import { inMenuUnits, type Size } from '../../menus/screen';
import type { MenuDocument } from '../../menus/syntax/tree';
import { findTile, findTrait } from '../../menus/tiles/paths';
import { Scene } from '../../menus/tiles/scene';
import { typedValue } from '../../menus/tiles/typed-value';
import type { Workshop } from '../../menus/workshop';
import { inputError } from '../../text/diagnostic';
import { shownPath } from '../shown-path';
import { inputRows, inspect, tileRows, whyBlank } from './describe';
import { belongsTo, type Edit, EditedMenu, isSameAnchor } from './edited-menu';
import type { MenuAction, MenuView, Selection } from './protocol';

/** A larger screen is drawn with this many pixels, which is more than the page can show. */
const MOST_PIXELS = 1920 * 1080;

export interface MenuSource {
  readonly folder: MenuFolder;
  readonly file: string;
  /** What paths are shown from. */
  readonly modFolder: string;
  readonly screen: Size;
}

/** One menu in the preview, with what the user has done to it. */
export class MenuSession {
  private source: MenuSource;
  private edits: Edit[] = [];
  private version = randomUUID();
  private readonly bitmaps = new Bitmaps();
  private read: { readonly workshop: Workshop; readonly document: MenuDocument } | undefined = undefined;
  private built: EditedMenu | undefined = undefined;

  constructor(source: MenuSource) {
    this.source = source;
  }

  reload(change: Partial<MenuSource>): void {
    this.source = { ...this.source, ...change };
    this.read = undefined;
    this.replaceEdits(this.edits);
  }

  /** Throws an InputError if the action names nothing, or the menu cannot be loaded. */
  act(action: MenuAction): void {
    if (action.kind === 'look') return;
    if (action.kind === 'reset') this.replaceEdits([]);
    else if (action.kind === 'hover') this.hover(action.path);
    else if (action.kind === 'set') this.set(action.path, action.typed);
    else if (action.kind === 'unset') this.replaceEdits(this.editsWithout(action.path));
    else if (action.kind === 'remove') this.remove(action.path);
    else {
      const at = this.menu.anchorOf(findTile(this.menu.scene, action.path));
      this.append(action.kind === 'add' ? { kind: 'add', at, template: action.template } : { kind: 'click', at });
    }
  }

  view(id: string, selection: Selection): MenuView {
    const { menu, version } = this;
    const { scene } = menu;
    const { screen, file, modFolder } = this.source;
    const placements = layOut(scene);
    const hosts = scene.screen.children.flatMap(({ node }) => node.place?.source.path ?? []);
    return {
      menu: id,
      version,
      game: scene.profile.title,
      screen,
      units: inMenuUnits(screen),
      frame: this.frameSize(),
      files: [file, ...hosts, ...scene.workshop.reader.included].map((path) => shownPath(modFolder, path)),
      tiles: tileRows(scene, placements),
      blank: whyBlank(scene, placements),
      inputs: inputRows(scene),
      templates: [...scene.templates.keys()],
      editCount: this.edits.length,
      inspection: inspect(menu, placements, selection, modFolder),
    };
  }

  frame(reveals: boolean): ArrayBuffer {
    return render(this.menu.scene, { reveals, size: this.frameSize(), bitmaps: this.bitmaps }).pixels.buffer;
  }

  private get menu(): EditedMenu {
    if (!this.read) {
      const workshop = this.source.folder.workshop(this.source.screen);
      this.read = { workshop, document: workshop.read(this.source.file) };
    }
    this.built ??= new EditedMenu(new Scene(this.read.workshop, this.read.document), this.edits);
    return this.built;
  }

  private hover(path: string): void {
    const { scene, pointer } = this.menu;
    const tile = path === '' ? undefined : findTile(scene, path);
    if ([pointer.hovered, tile].some((end) => end?.traits.get('mouseover')?.firstReader)) this.version = randomUUID();
    pointer.hover(tile);
  }

  private set(path: string, typed: string): void {
    const { menu } = this;
    const trait = findTrait(menu.scene, path);
    // A value that is refused must leave the earlier one in place.
    typedValue(typed, trait, menu.scene);
    const others = this.editsWithout(path);
    if (others.length < this.edits.length) this.replaceEdits(others);
    this.append({ kind: 'set', at: menu.anchorOf(trait.tile), trait: trait.name.key, typed });
  }

  private remove(path: string): void {
    const row = this.menu.additionOf(findTile(this.menu.scene, path));
    if (!row) throw inputError('bad-path', `${path} comes from a file, and only a row that you added can be removed`);
    this.replaceEdits(this.edits.filter((edit) => !belongsTo(edit, row)));
  }

  private editsWithout(traitPath: string): Edit[] {
    const { tile, name } = findTrait(this.menu.scene, traitPath);
    const at = this.menu.anchorOf(tile);
    return this.edits.filter((edit) => edit.kind !== 'set' || edit.trait !== name.key || !isSameAnchor(edit.at, at));
  }

  private append(edit: Edit): void {
    this.menu.perform(edit);
    this.edits.push(edit);
    this.version = randomUUID();
  }

  private replaceEdits(edits: Edit[]): void {
    this.edits = edits;
    this.built = undefined;
    this.version = randomUUID();
  }

  private frameSize(): Size {
    const { width, height } = this.source.screen;
    const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (width * height)));
    return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
  }
}
