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
  /** Whether a change to this file calls for a reload. Only folders that `mod.folders` has listed are watched. */
  isInput(path: string): boolean;
  /** Whether a change to this file or folder is one that the kind made itself, which is no edit. */
  isOwnWork?(path: string): boolean;
  /** Called at the start and after each edit. A faulty file is a finding, never an exception. */
  load(mod: Mod): LoadedMenus | Promise<LoadedMenus>;
}
