import type { Box } from '../../menus/drawing/layout';
import type { Size } from '../../menus/screen';
import type { Origin } from '../../menus/tiles/trait';

/** What the user did to a menu. These are kept, and done again after each reload. */
export type Edit =
  | { readonly kind: 'set'; readonly path: string; readonly typed: string }
  | { readonly kind: 'add'; readonly path: string; readonly template: string }
  | { readonly kind: 'click'; readonly path: string };

export type Action =
  | Edit
  | { readonly kind: 'look' | 'reset' }
  | { readonly kind: 'unset'; readonly path: string }
  /** An empty path is off every tile. */
  | { readonly kind: 'hover'; readonly path: string }
  | { readonly kind: 'resize'; readonly screen: string };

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
  /** What the engine works it out from. */
  readonly inputs: readonly Selection[];
  readonly readers: readonly Selection[];
  readonly readerCount: number;
}

export interface Inspection {
  readonly path: string;
  readonly kind: string;
  readonly source: SourceLine | undefined;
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
  readonly tiles: readonly TileRow[];
  /** The traits that a script or the engine would set. */
  readonly inputs: readonly TraitRow[];
  readonly templates: readonly string[];
  readonly editCount: number;
  readonly inspection: Inspection | undefined;
}
