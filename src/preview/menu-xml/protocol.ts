import type { Box } from '../../menus/drawing/layout';
import type { Absence } from '../../menus/drawing/reach';
import type { Size } from '../../menus/screen';
import type { Origin } from '../../menus/tiles/trait';

/** What the user does to one menu. */
export type MenuAction =
  | { readonly kind: 'look' }
  | { readonly kind: 'reset' }
  | { readonly kind: 'set'; readonly path: string; readonly typed: string }
  | { readonly kind: 'add'; readonly path: string; readonly template: string }
  /** For `hover`, an empty path is off every tile. */
  | { readonly kind: 'click' | 'hover' | 'unset' | 'remove'; readonly path: string };

/** The size of the screen is the same for all menus. */
export type Action = MenuAction | { readonly kind: 'resize'; readonly screen: string };

/** A tile by its path, and the name of one of its traits. Either may be empty. */
export interface Selection {
  readonly tile: string;
  readonly trait: string;
}

export interface MenuRequest {
  readonly menu: string;
  readonly action: Action;
  readonly selection: Selection;
}

export interface TileRow {
  readonly path: string;
  readonly name: string;
  readonly kind: string;
  /** The index of its parent's row, or -1. */
  readonly parent: number;
  readonly box: Box;
  readonly clip: Box | undefined;
  readonly depth: number;
  readonly isShown: boolean;
  /** It has a picture or text of its own. */
  readonly isDrawn: boolean;
  readonly isTarget: boolean;
}

export interface TraitRow {
  readonly tile: string;
  readonly name: string;
  /** As the user would type it. */
  readonly value: string;
  readonly origin: Origin;
  readonly hasOperators: boolean;
}

export interface SourceLine {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

export interface ExplainedStep {
  /** How many nested lists it is in. */
  readonly level: number;
  readonly operator: string;
  /** The trait that it reads, and that link as it was written. */
  readonly link: (Selection & { readonly label: string }) | undefined;
  /** These two are empty at the start of a nested list. */
  readonly argument: string;
  readonly result: string;
  readonly note: string;
  readonly source: SourceLine;
}

/** Why a trait has its value. */
export interface Explanation {
  readonly summary: string;
  /** Its element, and then each `<include>` that brought that in. */
  readonly sources: readonly SourceLine[];
  readonly steps: readonly ExplainedStep[];
  /** What the game loses in reading the element, and so is not among the steps. */
  readonly losses: readonly { readonly line: number; readonly message: string }[];
  /** What the engine works it out from. */
  readonly inputs: readonly Selection[];
  readonly readers: readonly Selection[];
  readonly readerCount: number;
}

/** Where a tile comes to on the screen, and why. */
export interface Position {
  readonly box: Box;
  readonly depth: number;
  /** The tiles whose `x` and `y` add up to it, from the outermost to itself. */
  readonly offsets: readonly { readonly tile: string; readonly x: number; readonly y: number }[];
  readonly absence: Absence | undefined;
  /** The path of the tile that hides it. */
  readonly hider: string | undefined;
}

/** Why a menu draws nothing. */
export interface Blank {
  readonly reason: string;
  /** The path of a tile that it would help to look at, or empty. */
  readonly tile: string;
}

export interface Inspection {
  readonly path: string;
  readonly kind: string;
  readonly source: SourceLine | undefined;
  /** Undefined for a tile outside the menu. */
  readonly position: Position | undefined;
  /** The user added it from a template. */
  readonly isAdded: boolean;
  readonly traits: readonly TraitRow[];
  readonly explanation: Explanation | undefined;
}

export interface MenuView {
  readonly menu: string;
  /** Changes whenever the picture may have. */
  readonly version: string;
  readonly game: string;
  readonly screen: Size;
  readonly units: Size;
  /** The size of what the `frame` route gives: four bytes for each pixel. */
  readonly frame: Size;
  /** The files that it is made from. */
  readonly files: readonly string[];
  readonly tiles: readonly TileRow[];
  readonly blank: Blank | undefined;
  /** The traits that a script or the engine would set. */
  readonly inputs: readonly TraitRow[];
  readonly templates: readonly string[];
  readonly editCount: number;
  readonly inspection: Inspection | undefined;
}
