import type { DataOverlay } from '../../data/data-folder';
import type { McmFiles, PlayerFiles } from '../../mcm/files/mcm-files';
import { hostWithoutScripts } from '../../mcm/host';
import type { Key } from '../../mcm/keys';
import { Mcm } from '../../mcm/mcm';
import type { LogLine } from './protocol';

export type Log = (level: LogLine['level'], text: string) => void;

/** What a game starts from. With neither part it is a new game, on the mod's own files. */
export interface Origin {
  readonly save?: string;
  /** A test's files, with its settings. The game then writes nothing to the disk. */
  readonly files?: DataOverlay;
}

/** A playthrough, as the preview runs it. */
export interface Game {
  readonly mcm: Mcm;
  /** Lets scripts answer what the player has just done. */
  settle(): void;
  pass(seconds: number): void;
  press(key: Key): void;
  save(): string;
  /** The ids of the menus whose scripts have not joined the list of mods. */
  unlisted(): string[];
  /** Every global, and every variable of a form's script, as text. */
  values(): Map<string, string>;
}

/** A game of config files alone. */
export function startWithoutScripts(files: McmFiles, player: PlayerFiles, log: Log, saved: string | undefined): Game {
  const host = hostWithoutScripts((level, text) =>
    log(level === 'info' ? 'note' : level === 'crash' ? 'error' : level, text),
  );
  const mcm = new Mcm(files, player, host);
  mcm.stores.standIns = JSON.parse(saved ?? '{}');
  mcm.listConfigsWithoutScripts();
  return {
    mcm,
    settle: () => {},
    pass: () => {},
    unlisted: () => [],
    values: () => new Map(),
    press: (key) => mcm.press(key, 0),
    save: () => JSON.stringify(mcm.stores.standIns),
  };
}
