import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { findGame } from '../../games/games';
import type { GameProfile } from '../../games/profile';
import { FileReader, makeFolder, replaceFile } from '../../host/write';
import type { Script } from '../../papyrus/semantics/script';
import type { Environment } from '../../project/imports/game-install';
import { unlessFaulty } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source-file';
import { isWithin } from './paths';

export function isBuiltIn({ path }: SourceFile): boolean {
  return !isAbsolute(path);
}

/** Copies of the scripts that come with Sedge, in the user's cache, so that any editor can show a definition in one. */
export class BuiltInFiles {
  private readonly folder: string;

  constructor({ XDG_CACHE_HOME, LOCALAPPDATA }: Environment) {
    this.folder = join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'sedge', 'built-in');
  }

  /** Undefined if the cache cannot be written to. */
  pathOf(game: GameProfile, script: Script, { text }: SourceFile): string | undefined {
    const path = `${join(this.folder, game.id, ...script.name.split(':'))}.psc`;
    if (unlessFaulty(() => new FileReader().text(path))?.source.text === text) return path;
    return unlessFaulty(() => {
      makeFolder(dirname(path));
      replaceFile(path, Buffer.from(text));
      return path;
    });
  }

  /** Undefined for a file that is not one of these. */
  gameOf(path: string): GameProfile | undefined {
    return isWithin(this.folder, path) ? findGame(relative(this.folder, path).split(sep)[0] as string) : undefined;
  }
}
