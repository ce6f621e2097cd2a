import type { Diagnostic } from '../text/diagnostic';

/** One entry of the page's list of menus. */
export interface MenuEntry {
  /** Unique within its kind, and the same after a reload. */
  readonly id: string;
  readonly title: string;
}

export interface ShownFinding extends Diagnostic {
  /** It was not there when the preview started. */
  readonly isNew?: boolean;
}

export interface KindState {
  readonly kind: string;
  readonly title: string;
  readonly menus: readonly MenuEntry[];
  readonly findings: readonly ShownFinding[];
}

/** What the page is sent when it connects, and after each edit. Paths are relative to the mod. */
export interface PreviewState {
  readonly name: string;
  /** Differs after each reload, and between runs. */
  readonly revision: string;
  readonly kinds: readonly KindState[];
  /** What keeps the mod from being opened at all. */
  readonly failure?: Diagnostic;
}

/** The body of a response that is not a success. */
export interface Refusal {
  readonly message: string;
}
