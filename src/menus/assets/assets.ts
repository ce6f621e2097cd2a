import { baseName, dataPath, folderOf } from '../../data/paths';
import { inputError, unlessFaulty } from '../../text/diagnostic';
import { entryOf } from '../../text/maps';
import type { MenuData } from '../files/menu-data';
import { brief, type Findings, type Place } from '../findings';
import type { MenuProfile } from '../profiles/profile';
import type { Tile } from '../tiles/tile';
import { type AtlasEntry, readAtlas } from './atlas';
import { readDds } from './dds';
import { type Font, readFont, readFontPage } from './font';
import { standInFont } from './stand-in-font';
import { RGBA, type Texture } from './texture';

/** A rectangle of a texture, in texels. */
export interface Picture {
  readonly texture: Texture;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly isInAtlas: boolean;
}

export interface Absence {
  readonly kind: 'texture' | 'font';
  /** In Data. */
  readonly path: string;
  /** The first element that asked for it. */
  readonly place: Place | undefined;
}

const WHITE = [255, 255, 255, 255];
/** The games make their lines, fills and blank spaces of these, whose content is in their names. */
const PLAIN_TEXTURES: ReadonlyMap<string, readonly number[]> = new Map([
  ['solid.dds', WHITE],
  ['solid_black.dds', [0, 0, 0, 255]],
  ['shared_empty.dds', [0, 0, 0, 0]],
]);
const FONT_SETTING = /^[ \t]*sFontFile_(\d)[ \t]*=[ \t]*([^\r\n;]+)/gim;

/** Finds textures and fonts, and reads each once. A damaged one is reported, and then counts as absent. */
export class Assets {
  readonly profile: MenuProfile;
  /** What was asked for and is in no data folder, by its path in lower case. */
  readonly absences: Map<string, Absence> = new Map();
  /** One white texel. */
  readonly white: Picture = solid(WHITE);
  private readonly files: MenuData;
  private readonly findings: Findings;
  private readonly pictures = new Map<string, Picture | undefined>();
  private readonly textures = new Map<string, Texture | undefined>();
  private readonly atlases = new Map<string, ReadonlyMap<string, AtlasEntry> | undefined>();
  private readonly fonts = new Map<string, Font | undefined>();
  private fontPaths: string[] | undefined = undefined;
  private standIn: Font | undefined = undefined;

  constructor(profile: MenuProfile, files: MenuData, findings: Findings) {
    this.profile = profile;
    this.files = files;
    this.findings = findings;
  }

  get standInFont(): Font {
    this.standIn ??= standInFont();
    return this.standIn;
  }

  pictureOf(tile: Tile): Picture | undefined {
    const filename = tile.text('filename').trim();
    const atlas = tile.text('texatlas').trim();
    if (filename === '') return undefined;
    return entryOf(this.pictures, `${atlas}|${filename}`, () => {
      const listed = atlas === '' ? undefined : this.fromAtlas(filename, atlas, placeOf(tile, 'texatlas'));
      return listed ?? this.fromFile(filename, placeOf(tile, 'filename'));
    });
  }

  /** The number of the tile's font, from 1. One that the game lacks is font 1. */
  fontNumberOf(tile: Tile): number {
    const number = Math.trunc(tile.number('font'));
    return this.fontPathsByNumber()[number - 1] ? number : 1;
  }

  fontOf(tile: Tile): Font {
    const own = tile.text('xxnfontpath').trim();
    const written = own || (this.fontPathsByNumber()[this.fontNumberOf(tile) - 1] as string);
    const read = (): Font | undefined => this.readFont(written, placeOf(tile, own ? 'xxnfontpath' : 'font'));
    return entryOf(this.fonts, written, read) ?? this.standInFont;
  }

  private fromFile(filename: string, place: Place | undefined): Picture | undefined {
    const paths = this.profile.textureFolders.map((folder) => this.inside(folder, filename, place));
    const [first] = paths;
    if (first === undefined) return undefined;
    // The games look for a .dds whatever ending the name has.
    const candidates = paths.flatMap((path) => path?.replace(/\.(?:tga|bmp|png)$/i, '.dds') ?? []);
    const file = candidates.map((path) => this.files.find(path)).find(Boolean);
    if (file === undefined) {
      const texel = PLAIN_TEXTURES.get(baseName(first).toLowerCase());
      if (texel) return solid(texel);
      this.noteAbsence('texture', first, place);
    }
    const texture = file === undefined ? undefined : this.readTexture(file);
    return texture && { texture, left: 0, top: 0, width: texture.width, height: texture.height, isInAtlas: false };
  }

  private fromAtlas(filename: string, atlas: string, place: Place | undefined): Picture | undefined {
    const { files, findings } = this;
    const path = this.inside('textures', atlas, place);
    const index = path === undefined ? undefined : files.find(path);
    if (path === undefined || index === undefined) return undefined;
    const entries = entryOf(this.atlases, index, () => findings.unlessFaulty(() => readAtlas(files.text(index))));
    const entry = entries?.get(baseName(filename).toLowerCase());
    const sheetPath = entry && this.inside(folderOf(path), entry.texture, place);
    const sheet = sheetPath && files.find(sheetPath);
    if (sheetPath && !sheet) this.noteAbsence('texture', sheetPath, place);
    const texture = sheet ? this.readTexture(sheet) : undefined;
    if (!entry || !texture) return undefined;
    const [left, top] = [entry.u * texture.width, entry.v * texture.height];
    const [width, height] = [entry.width * texture.width, entry.height * texture.height];
    return { texture, left, top, width, height, isInAtlas: true };
  }

  private readTexture(file: string): Texture | undefined {
    return entryOf(this.textures, file, () => this.findings.unlessFaulty(() => readDds(this.files.open(file))));
  }

  private readFont(written: string, place: Place | undefined): Font | undefined {
    const path = this.inside('', written, place);
    const file = path && this.files.find(path);
    if (path && !file) this.noteAbsence('font', path, place);
    if (!path || !file) return undefined;
    return this.findings.unlessFaulty(() => {
      const { pageNames, ...font } = readFont(this.files.open(file));
      const pages = pageNames.map((name) => {
        const beside = [folderOf(path), 'textures/fonts', 'fonts'].map((folder) => `${folder}/${baseName(name)}.tex`);
        const page = beside.map((candidate) => this.files.find(candidate)).find(Boolean);
        if (page) return readFontPage(this.files.open(page));
        throw inputError('damaged-asset', `this font's texture, ${brief(name)}.tex, is not beside it`, file);
      });
      return { ...font, pages };
    });
  }

  /** A mod that brings fonts tells players, in a read-me, which lines to put in their INI file. */
  private fontPathsByNumber(): readonly string[] {
    if (this.fontPaths) return this.fontPaths;
    this.fontPaths = [...this.profile.fonts];
    for (const file of this.files.settingsFiles().toReversed()) {
      const text = unlessFaulty(() => this.files.text(file).text) ?? '';
      for (const [, number, path = ''] of text.matchAll(FONT_SETTING)) this.fontPaths[Number(number) - 1] = path.trim();
    }
    return this.fontPaths;
  }

  /** The path in Data of a name that may or may not start with `Data` or with its folder. */
  private inside(folder: string, written: string, place: Place | undefined): string | undefined {
    const relative = written.replace(/^data[\\/]/i, '');
    const path = dataPath(/^textures[\\/]/i.test(relative) ? '' : folder, relative);
    if (path === undefined)
      this.findings.report('error', 'outside-data', place, `${brief(written)} leads out of the data folders`);
    return path;
  }

  private noteAbsence(kind: Absence['kind'], path: string, place: Place | undefined): void {
    entryOf(this.absences, path.toLowerCase(), () => ({ kind, path, place }));
  }
}

function solid(texel: readonly number[]): Picture {
  const texture = { width: 1, height: 1, format: RGBA, load: () => Uint8Array.from(texel) };
  return { texture, left: 0, top: 0, width: 1, height: 1, isInAtlas: false };
}

function placeOf(tile: Tile, key: string): Place | undefined {
  return tile.traits.get(key)?.definition?.place ?? tile.node.place;
}
