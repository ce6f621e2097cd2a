/** A form, named so that no load order is needed: as `Game.GetFormFromFile` takes it. */
export interface FormRef {
  /** The file that first defines it, spelt as the referring plugin spells it. Compare without case. */
  readonly plugin: string;
  /** Without the load-order byte. */
  readonly id: number;
}

export type PropertyValue =
  /** With an alias id, `form` is the quest that owns the alias. No form means None. */
  | { readonly type: 'object'; readonly form: FormRef | undefined; readonly alias: number | undefined }
  | { readonly type: 'string'; readonly value: string }
  | { readonly type: 'int' | 'float'; readonly value: number }
  | { readonly type: 'bool'; readonly value: boolean }
  | { readonly type: 'var'; readonly value: PropertyValue }
  | { readonly type: 'struct'; readonly members: readonly Property[] }
  | { readonly type: 'array'; readonly element: ElementType; readonly items: readonly PropertyValue[] }
  | { readonly type: 'none' };

export type ElementType = Exclude<PropertyValue['type'], 'array' | 'none'>;

export interface Property {
  readonly name: string;
  readonly value: PropertyValue;
  /** As stored. */
  readonly status: number;
  /** A reference takes back the value that its base object gives; `value` then means nothing. */
  readonly isRemoved: boolean;
}

export interface AttachedScript {
  readonly name: string;
  /** In the order in which the game sets them. */
  readonly properties: readonly Property[];
  /** As stored. */
  readonly status: number;
  /** A reference goes without this script of its base object. */
  readonly isRemoved: boolean;
}

/** A function that the game calls at some point of a quest, line of dialogue, package, scene, perk or terminal. */
export interface Fragment {
  /** When it runs, as the text writes it: a stage such as `10`, `begin`, `phase 0 end`, or the id of an item. */
  readonly trigger: string;
  readonly script: string;
  readonly function: string;
}

export type Vector = readonly [x: number, y: number, z: number];
