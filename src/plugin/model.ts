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

export interface ItemCount {
  readonly item: FormRef;
  readonly count: number;
}

export interface QuestDetails {
  readonly kind: 'quest';
  readonly startGameEnabled: boolean;
  readonly runOnce: boolean;
  readonly allowsRepeatedStages: boolean;
  readonly priority: number;
  readonly stages: readonly Stage[];
  readonly objectives: readonly { readonly index: number; readonly text: string | undefined }[];
  /** In the order in which the game fills them. */
  readonly aliases: readonly Alias[];
}

export interface Stage {
  readonly index: number;
  readonly isStartUp: boolean;
  readonly isShutDown: boolean;
  readonly entries: readonly StageEntry[];
}

export interface StageEntry {
  readonly completesQuest: boolean;
  readonly failsQuest: boolean;
  /** The conditions themselves are not read. */
  readonly hasConditions: boolean;
  readonly text: string | undefined;
  readonly fragment: Fragment | undefined;
}

export interface Alias {
  readonly id: number;
  readonly name: string;
  readonly kind: 'reference' | 'location' | 'collection';
  readonly flags: number;
  /** The quest starts even if nothing fills it. */
  readonly isOptional: boolean;
  readonly fill: AliasFill;
  readonly scripts: readonly AttachedScript[];
  /** What a reference has for as long as the alias holds it. */
  readonly keywords: readonly FormRef[];
  readonly factions: readonly FormRef[];
  readonly spells: readonly FormRef[];
  readonly inventory: readonly ItemCount[];
}

export type AliasFill =
  /** `form` is the reference or location, the unique actor's base, or the base of the object to create. */
  | { readonly type: 'forced' | 'unique-actor' | 'created'; readonly form: FormRef }
  | { readonly type: 'external'; readonly quest: FormRef; readonly alias: number }
  /** By conditions, a story event or another alias's location. */
  | { readonly type: 'search' }
  | { readonly type: 'none' };

export interface FactionDetails {
  readonly kind: 'faction';
  readonly flags: number;
  readonly ranks: readonly { readonly rank: number; readonly title: string | undefined }[];
  /** `reaction` is 0 for neutral, 1 enemy, 2 ally and 3 friend. */
  readonly relations: readonly { readonly faction: FormRef; readonly modifier: number; readonly reaction: number }[];
}

export interface ActorBaseDetails {
  readonly kind: 'actor-base';
  readonly isUnique: boolean;
  readonly isFemale: boolean;
  readonly isEssential: boolean;
  readonly isProtected: boolean;
  /** If `scalesWithPlayer`, a multiplier of the player's level. */
  readonly level: number;
  readonly scalesWithPlayer: boolean;
  readonly race: FormRef | undefined;
  readonly template: FormRef | undefined;
  readonly factions: readonly { readonly faction: FormRef; readonly rank: number }[];
  readonly spells: readonly FormRef[];
  readonly perks: readonly FormRef[];
  readonly inventory: readonly ItemCount[];
}

export type Vector = readonly [x: number, y: number, z: number];

export interface ReferenceDetails {
  readonly kind: 'reference';
  readonly base: FormRef | undefined;
  readonly cell: FormRef | undefined;
  readonly position: Vector;
  /** In degrees, as scripts see it. */
  readonly rotation: Vector;
  readonly scale: number;
  readonly isPersistent: boolean;
  readonly isDisabled: boolean;
  readonly linkedRefs: readonly { readonly keyword: FormRef | undefined; readonly ref: FormRef }[];
}

export interface Effect {
  readonly magicEffect: FormRef;
  readonly magnitude: number;
  readonly area: number;
  /** In seconds. */
  readonly duration: number;
  readonly hasConditions: boolean;
}

export type CastType = 'constant' | 'fire-and-forget' | 'concentration' | 'scroll';
export type SpellType = 'spell' | 'disease' | 'power' | 'lesser-power' | 'ability' | 'poison' | 'addiction' | 'voice';

/** A spell, scroll, potion, ingredient or enchantment. */
export interface MagicDetails {
  readonly kind: 'magic';
  readonly effects: readonly Effect[];
  /** Of spells and scrolls alone. */
  readonly spellType: SpellType | undefined;
  readonly castType: CastType;
  readonly isFood: boolean;
  readonly isPoison: boolean;
}

export interface MagicEffectDetails {
  readonly kind: 'magic-effect';
  readonly flags: number;
  readonly isHostile: boolean;
  readonly isDetrimental: boolean;
  /** What it changed is put back when it ends. */
  readonly recovers: boolean;
  /** 0 modifies an actor value, 1 only runs its scripts, 34 modifies a value's peak. */
  readonly archetype: number;
  /** An index in Skyrim, and a form in later games. */
  readonly actorValue: number | FormRef | undefined;
  readonly castType: CastType;
}

export interface MessageDetails {
  readonly kind: 'message';
  readonly text: string | undefined;
  /** Those of a localized plugin are empty. */
  readonly buttons: readonly string[];
  readonly isMessageBox: boolean;
}

/** What a record says about how its form behaves. */
export type Details =
  | QuestDetails
  | FactionDetails
  | ActorBaseDetails
  | ReferenceDetails
  | MagicDetails
  | MagicEffectDetails
  | MessageDetails
  | { readonly kind: 'global'; readonly type: 'short' | 'long' | 'float'; readonly value: number }
  | { readonly kind: 'form-list'; readonly forms: readonly (FormRef | undefined)[] }
  | { readonly kind: 'race'; readonly isChild: boolean; readonly isPlayable: boolean }
  | { readonly kind: 'container'; readonly inventory: readonly ItemCount[] }
  | { readonly kind: 'cell'; readonly isInterior: boolean; readonly location: FormRef | undefined }
  | { readonly kind: 'location'; readonly parent: FormRef | undefined }
  /** `weightClass` is 0 for light, 1 heavy and 2 neither. */
  | { readonly kind: 'armor'; readonly slotMask: number; readonly weightClass: number }
  | { readonly kind: 'setting'; readonly value: number | boolean | string | undefined }
  | { readonly kind: 'other' };

/** What a record says, as plain data. */
export interface FormData {
  readonly editorId: string | undefined;
  /** A localized plugin keeps its texts elsewhere, so they are all undefined. */
  readonly name: string | undefined;
  readonly keywords: readonly FormRef[];
  /** With the script that holds its fragments. A reference's add to and override those of its base. */
  readonly scripts: readonly AttachedScript[];
  readonly fragments: readonly Fragment[];
  /** Of what can be carried. */
  readonly item: { readonly value: number; readonly weight: number } | undefined;
  readonly details: Details;
}
