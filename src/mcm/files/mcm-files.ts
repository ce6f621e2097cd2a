import type { Diagnostic } from '../../text/diagnostic';
import type { McmRules } from '../rules';
import type { Config } from './config';
import type { Ini } from './ini';
import type { Keybind } from './read-config';
import type { TranslationFile } from './translations';

/** What one folder of `MCM/Config` holds. */
export interface ConfigFolder {
  readonly name: string;
  /** Undefined if there is none, or it is not JSON. */
  readonly config: Config | undefined;
  /** Why the game refuses the config, if it does. */
  readonly refusals: readonly Diagnostic[];
  readonly defaults: Ini | undefined;
  readonly keybinds: readonly Keybind[];
}

/** The player's own files, in `MCM/Settings`. */
export interface PlayerFiles {
  names(): readonly string[];
  read(name: string): string | undefined;
  /** `change` is given the file as it is now, or undefined if there is none. */
  update(name: string, change: (text: string | undefined) => string): void;
}

/** Everything that the settings menu reads from the game's Data folder. */
export interface McmFiles {
  readonly rules: McmRules;
  readonly folders: readonly ConfigFolder[];
  readonly translations: readonly TranslationFile[];
  /** The ids of the menus of library mods that are loaded beside the user's own. */
  readonly libraryMenus?: readonly string[];
  /** The names of the files in a folder, given from the game's own, that match a pattern such as `*.ini`. */
  listFiles(folder: string, pattern: string): readonly string[];
}

/** Starts from a copy of other files, if given, and writes nowhere. */
export class FilesInMemory implements PlayerFiles {
  private readonly texts = new Map<string, { name: string; text: string }>();

  constructor(texts: Iterable<readonly [name: string, text: string]> = []) {
    for (const [name, text] of texts) this.update(name, () => text);
  }

  names(): string[] {
    return Array.from(this.texts.values(), ({ name }) => name);
  }

  read(name: string): string | undefined {
    return this.texts.get(name.toLowerCase())?.text;
  }

  update(name: string, change: (text: string | undefined) => string): void {
    this.texts.set(name.toLowerCase(), { name, text: change(this.read(name)) });
  }
}
