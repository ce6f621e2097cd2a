import type { Operator } from './operators';

export type MenuGame = 'oblivion' | 'fallout3' | 'newvegas';

export type TileKind = 'menu' | 'rect' | 'image' | 'text' | 'nif' | 'window' | 'hotrect' | 'radial';

/** What a trait or an operand holds. Empty text counts as none. */
export interface Value {
  readonly number: number;
  readonly text: string | undefined;
}

export type Colour = readonly [red: number, green: number, blue: number];

/** Everything in which one game's menus differ from another's. Every key is in lower case. */
export interface MenuProfile {
  readonly id: MenuGame;
  readonly title: string;

  readonly tileKinds: ReadonlyMap<string, TileKind>;
  /** From each spelling of a standard trait to its usual one. */
  readonly traits: ReadonlyMap<string, string>;
  readonly operators: ReadonlyMap<string, Operator>;
  /** Without their `&` and `;`. */
  readonly entities: ReadonlyMap<string, number>;
  readonly menuClasses: ReadonlyMap<string, number>;
  /** The selectors that find a tile from the place of the reader. */
  readonly selectors: ReadonlySet<string>;
  /** The selectors that stand for the top tile of a file, and that file's path in Data. */
  readonly sharedFiles: ReadonlyMap<string, string>;
  readonly defaults: Readonly<Partial<Record<TileKind, Readonly<Record<string, number | string>>>>>;

  /** Tabs and line ends in a value are deleted, and runs of spaces become one. */
  readonly collapsesSpace: boolean;
  /** `&-sName;` stands for a game setting. */
  readonly hasSettingEntities: boolean;
  readonly hasInjections: boolean;

  /** Whether a value counts as true for `locus`, `clips`, `target` and their like. */
  isOn(number: number): boolean;
  /** Whether a tile with this `visible` is hidden. */
  hides(visible: number): boolean;
  /** Makes a whole number for a switch or for display. */
  toInteger(number: number): number;
  /** A constant removes the operators that an earlier definition gave the trait. */
  readonly constantCancelsOperators: boolean;
  /** A nested list starts from the outer working value instead of 0. */
  readonly nestedListsInherit: boolean;
  /** Linked text is taken whichever operator links it, and `copy` takes the number beside it. */
  readonly linksCarryText: boolean;
  /** A switch cuts its prefix at the second underscore, ignores 0, and clears the working value. */
  readonly hasFaultySwitch: boolean;
  /** `sibling()` of a first child is the last child. */
  readonly siblingsWrap: boolean;
  /** A `<string>` that is written as a number shows it. */
  readonly showsNumericStrings: boolean;

  /** What `screen()` gives as `cropx` and `cropy`. */
  readonly safeZone: number;
  /** By the number of `systemcolor`; empty if the game has none. */
  readonly systemColours: ReadonlyMap<number, Colour>;
  readonly zeroZoomHides: boolean;
  readonly tilesVertically: boolean;
  readonly zoomsText: boolean;
  /** Image and text tiles hand `clips` down to children that lack it. */
  readonly inheritsClips: boolean;
  /** What a `filename` may be relative to. */
  readonly textureFolders: readonly string[];
  /** The paths in Data of fonts 1, 2 and so on, unless an INI file names others. */
  readonly fonts: readonly string[];
  /** The space that the engine adds between the lines of each font. */
  readonly lineGaps: readonly number[];
  /** Prefabs of the game's own. The list is not known to be whole. */
  readonly stockPrefabs: ReadonlySet<string>;
}

const MAY_HOLD_TEXT =
  /^(?:_|user|string|filename|texatlas|animation|clicksound|mouseoversound|xxnfontpath|clickedfunc)/;

/** False for a standard trait that the engine reads only as a number. */
export function mayHoldText(key: string): boolean {
  return MAY_HOLD_TEXT.test(key);
}

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** Reads a table such as `left=1 center=2`. */
export function numbered(text: string): Map<string, number> {
  const table = new Map<string, number>();
  for (const entry of words(text)) {
    const at = entry.indexOf('=');
    table.set(entry.slice(0, at), Number(entry.slice(at + 1)));
  }
  return table;
}

const SHARED_TRAITS = `
  x y width height depth locus visible alpha red green blue clips clipwindow id class stackingtype menufade explorefade
  disablefade target mouseover clicked shiftclicked clicksound listindex childcount filename filewidth fileheight zoom
  tile cropx cropy animation string font justify wrapwidth wraplimit wraplines linecount ishtml pagenum pagecount
  repeatvertical repeathorizontal xdefault xup xdown xleft xright xbuttona xbuttonb xbuttonx xbuttony xbuttonlt
  xbuttonrt xbuttonlb xbuttonrb xbuttonstart`;

export function traitTable(own: string, lastUser: number): Map<string, string> {
  const table = new Map([
    ['child_count', 'childcount'],
    ['cropoffsetx', 'cropx'],
    ['cropoffsety', 'cropy'],
  ]);
  for (const name of words(`${SHARED_TRAITS} ${own}`)) table.set(name, name);
  for (let user = 0; user <= lastUser; user++) table.set(`user${user}`, `user${user}`);
  return table;
}

export function tileTable(...own: TileKind[]): Map<string, TileKind> {
  const kinds: TileKind[] = ['menu', 'rect', 'image', 'text', 'nif', 'window', ...own];
  return new Map<string, TileKind>(kinds.map((kind) => [kind, kind])).set('3d', 'nif');
}

export const SHARED_ENTITIES: string = `
  generic=-1 scale=-1 left=1 center=2 right=4 click_past=101 no_click_past=102 mixed_menu=103 does_not_stack=6008`;

export const SHARED_MENU_CLASSES: string = `
  messagemenu=1001 inventorymenu=1002 statsmenu=1003 hudmainmenu=1004 loadingmenu=1007 containermenu=1008
  dialogmenu=1009 sleepwaitmenu=1012 lockpickmenu=1014 quantitymenu=1016 audiomenu=1017 videomenu=1018
  gameplaymenu=1020 mapmenu=1023 bookmenu=1026 levelupmenu=1027 repairmenu=1035 racesexmenu=1036 creditsmenu=1047
  texteditmenu=1051`;
