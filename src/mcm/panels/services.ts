import type { McmFiles } from '../files/mcm-files';
import type { Host } from '../host';
import type { KeyBindings } from '../key-bindings';
import type { Settings } from '../settings';
import type { Stores } from '../stores';

/** What the menus of one game share. */
export interface Services {
  readonly files: McmFiles;
  readonly host: Host;
  readonly settings: Settings;
  readonly bindings: KeyBindings;
  readonly stores: Stores;
  translate(text: string): string;
}
