import type { ControlKind, Range } from '../files/config';
import type { McmRules } from '../rules';
import type { Value } from '../values';

/** What the player gives a control: a value, the index of a choice, a key and its modifiers, or a positioner's parts. */
export type Entry = Value | readonly number[];

/** Where a value is kept, and so how long it lasts. */
export interface Storage {
  /** `script` is wherever a script-built menu puts it, and `variable` is where it was seen to. */
  readonly kind: 'setting' | 'keybind' | 'property' | 'global' | 'script' | 'variable' | 'none';
  readonly name: string;
  readonly note: string;
  /** The player's file that a change is written to. */
  readonly file?: string;
}

/** How a value is chosen. */
export type Editor =
  | ({ readonly kind: 'slider'; readonly start: number; readonly fallback?: number; readonly format: string } & Range)
  | { readonly kind: 'list'; readonly start: number; readonly fallback?: number; readonly options: readonly string[] }
  | { readonly kind: 'color'; readonly start: number; readonly fallback?: number }
  | { readonly kind: 'text' | 'int' | 'float'; readonly start: string }
  | { readonly kind: 'key'; readonly allowsModifiers: boolean; readonly allowsNone: boolean }
  | { readonly kind: 'parts'; readonly start: readonly number[]; readonly names: readonly string[] };

/** One line of a page. Its texts are as the mod gave them: untranslated, and perhaps with markup. */
export interface Row {
  /** In two columns, the even slots are on the left. */
  readonly slot: number;
  readonly kind: Exclude<ControlKind, 'hiddenToggle'>;
  /** The control's id, or the name of the option's state. */
  readonly id: string;
  readonly label: string;
  readonly value: Entry;
  /** The value in words; for a slider, its format. */
  readonly text: string;
  readonly isDisabled: boolean;
  readonly isHidden: boolean;
  readonly storage?: Storage;
  /** In a list, where a value is changed in its row. */
  readonly editor?: Editor;
  /** Of a Skyrim stepper, which has no editor. */
  readonly choices?: { readonly options: readonly string[]; readonly index: number };
  readonly look?: { readonly isMarkup: boolean; readonly align: string; readonly lines: number };
}

export interface Message {
  readonly text: string;
  readonly accept: string;
  /** Empty if it cannot be refused. */
  readonly cancel: string;
}

/** A control that the player never sees, by which a script turns a group on and off. */
export interface HiddenSwitch {
  readonly group: number;
  readonly isOn: boolean;
  readonly storage: Storage | undefined;
}

export interface MenuView {
  readonly layout: McmRules['layout'];
  readonly name: string;
  readonly title: string;
  readonly pages: readonly string[];
  /** -1 for the front page. */
  readonly page: number;
  readonly rows: readonly Row[];
  readonly switches: readonly HiddenSwitch[];
  /** The file that is shown in place of the rows. */
  readonly picture: string | undefined;
  /** The help of the row that is highlighted. */
  readonly info: string;
  readonly dialog: { readonly slot: number; readonly editor: Editor } | undefined;
  readonly message: Message | undefined;
}

/** A mod's settings menu, however it is built. What the player does to it may take scripts a while to answer. */
export interface Menu {
  /** The name of its config folder or, if it has none, of its script. */
  readonly id: string;
  /** As the list of mods shows it. */
  readonly name: string;
  /** A script has yet to answer. */
  readonly isBusy: boolean;
  view(): MenuView;
  open(): void;
  close(): void;
  showPage(index: number): void;
  highlight(slot: number): void;
  /** A click, which may open a dialog. */
  select(slot: number): void;
  /** Accepts the row's dialog, or its own editor. */
  change(slot: number, entry: Entry): void;
  /** Closes the dialog with no change. */
  dismiss(): void;
  reset(slot: number): void;
  answer(accepts: boolean): void;
  /** Does to one of the page's hidden switches what only a script can in the game. */
  flip(index: number): void;
}

const STILL_KINDS: readonly Row['kind'][] = ['empty', 'header', 'paragraph', 'image'];

export function canBeUsed({ kind, isDisabled, isHidden }: Row): boolean {
  return !STILL_KINDS.includes(kind) && !isDisabled && !isHidden;
}

/** A row with nothing in it, to be filled in. */
export function blankRow(slot: number): Row {
  return { slot, kind: 'empty', id: '', label: '', value: '', text: '', isDisabled: false, isHidden: false };
}
