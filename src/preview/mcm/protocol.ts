import type { Key } from '../../mcm/keys';
import type { Entry, MenuView } from '../../mcm/panels/model';
import type { McmRules } from '../../mcm/rules';
import type { Diagnostic } from '../../text/diagnostic';

export type PlayerAction =
  /** A `look` changes nothing, and `resume` only makes this tab the player again. */
  | { readonly type: 'look' | 'resume' | 'open' | 'close' | 'dismiss' | 'save' | 'load' | 'restart' }
  | { readonly type: 'page' | 'flip'; readonly index: number }
  | { readonly type: 'highlight' | 'select' | 'reset'; readonly slot: number }
  | { readonly type: 'change'; readonly slot: number; readonly entry: Entry }
  | { readonly type: 'answer'; readonly accepts: boolean }
  | { readonly type: 'press'; readonly key: Key }
  | { readonly type: 'startFrom'; readonly setUp: string }
  | { readonly type: 'language'; readonly language: string };

export interface McmRequest {
  /** Tells one of the browser's tabs from another. */
  readonly tab: string;
  readonly menu: string;
  readonly action: PlayerAction;
}

export interface LogLine {
  /** Counts up, so that the page can tell a new line. */
  readonly number: number;
  /** `event` is what the menu sent to a script, and `note` is the preview's own. */
  readonly level: 'trace' | 'event' | 'note' | 'warning' | 'error';
  readonly text: string;
}

export interface McmState {
  readonly rules: McmRules;
  /** Translated. Undefined while the menu is closed, or if it never joined the list of mods. */
  readonly view: MenuView | undefined;
  readonly isListed: boolean;
  readonly isBusy: boolean;
  /** Why the game would not show the menu. */
  readonly faults: readonly Diagnostic[];
  /** What keeps some or all of the mod's scripts from running. */
  readonly scriptFault: Diagnostic | undefined;
  readonly runsScripts: boolean;
  /** The files that the menu is made from. */
  readonly files: readonly string[];
  readonly languages: readonly string[];
  readonly language: string;
  /** The tests that a new game can start from, and the one that it does, or empty. */
  readonly setUps: readonly string[];
  readonly setUp: string;
  readonly hasSave: boolean;
  readonly log: readonly LogLine[];
  /** Why the action was not done. */
  readonly refusal?: string;
  /** Another tab is the player. */
  readonly isInOtherTab?: boolean;
}
