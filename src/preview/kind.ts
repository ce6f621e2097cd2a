import type { Hono } from 'hono';
import type { Mod } from '../project/mod';
import type { Diagnostic } from '../text/diagnostic';
import type { MenuEntry } from './protocol';

export interface LoadedMenus {
  readonly menus: readonly MenuEntry[];
  readonly findings: readonly Diagnostic[];
}

/** The server's side of one kind of menu. It lives as long as the preview. */
export interface PreviewKind {
  /** Its routes are under `/api/<id>`, and the page finds its view by this. */
  readonly id: string;
  readonly title: string;
  /** An InputError that a handler throws reaches the page as a message. */
  readonly routes: Hono;
  /**
   * Called at the start and after each edit. A faulty file is a finding, never an exception. `wrote` must hear of each
   * file that the kind writes, which is then not taken for an edit. `changed` are the paths that the edit touched.
   */
  load(mod: Mod, wrote: (path: string) => void, changed: readonly string[]): LoadedMenus | Promise<LoadedMenus>;
}
