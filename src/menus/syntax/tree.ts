import type { Place } from '../findings';
import type { Operator } from '../profiles/operators';
import type { TileKind, Value } from '../profiles/profile';

/** The chain of `<include>` tags and injections by which text came into a menu, innermost first. */
export interface Inclusion {
  readonly place: Place;
  readonly outer: Inclusion | undefined;
}

export interface TraitName {
  /** A custom trait keeps its author's spelling; a standard one has its usual name. */
  readonly text: string;
  readonly key: string;
}

export interface Link {
  /** As written. */
  readonly src: string;
  /** In lower case; empty if `src` is the name of a tile. */
  readonly selector: string;
  /** The name of the tile to look for, in lower case; it may be empty. */
  readonly tileKey: string;
  readonly trait: TraitName;
  /** The trait is named like `_name_`, so the link reads `_name_N`, where N is the working value. */
  readonly isSwitch: boolean;
}

/** One step of a trait's formula. A nested list lies flat between a `begin` and an `end`, so nothing recurses. */
export interface Operation {
  /** An `abandon` stands for the end tag that a nested list lacks: the list's value is thrown away. */
  readonly form: 'constant' | 'link' | 'begin' | 'end' | 'abandon';
  readonly operator: Operator;
  readonly constant: number;
  readonly link: Link | undefined;
  readonly place: Place;
}

/** One trait element: a constant, or a list of operators. */
export interface Definition {
  readonly name: TraitName;
  readonly constant: Value | undefined;
  readonly operations: readonly Operation[];
  readonly place: Place;
  readonly inclusion: Inclusion | undefined;
}

export class TileNode {
  readonly kind: TileKind;
  readonly name: string;
  readonly place: Place | undefined;
  readonly inclusion: Inclusion | undefined;
  readonly definitions: Definition[] = [];
  readonly children: TileNode[] = [];
  /** Some of its content is in a file that is not here, so a name that it lacks may be no mistake. */
  isPartial = false;

  constructor(kind: TileKind, name: string, place?: Place, inclusion?: Inclusion) {
    this.kind = kind;
    this.name = name;
    this.place = place;
    this.inclusion = inclusion;
  }
}

export interface MenuDocument {
  /** Holds the top tiles, and any traits that are outside them. */
  readonly top: TileNode;
  /** By name, in the case that was written. Each holds the tiles that it makes. */
  readonly templates: ReadonlyMap<string, TileNode>;
}
