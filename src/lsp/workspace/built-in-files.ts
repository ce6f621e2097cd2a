import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import type { FileTree } from '../../data/file-tree';
import { hasExtension } from '../../data/paths';
import { findGame } from '../../games/games';
import type { GameProfile } from '../../games/profile';
import type { Environment } from '../../host/environment';
import { homeFolder } from '../../host/environment';
import { openFiles } from '../../host/files';
import { isWithin } from '../../host/paths';
import { makeFolder, replaceFile } from '../../host/write';
import type { Script } from '../../papyrus/semantics/script';
import { unlessFaulty } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source-file';

/** Whether no editor could open the file: it comes with Sedge, lies in an archive, or is the declarations of a `.pex`. */
export function needsCopy({ path }: SourceFile, files: FileTree): boolean {
  return !isAbsolute(path) || hasExtension(path, '.pex') || files.archiveOf(path) !== undefined;
}

/** Copies of such scripts, in the user's cache, so that any editor can show a definition in one. */
export class BuiltInFiles {
  private readonly folder: string;

  constructor(environment: Environment) {
    const { XDG_CACHE_HOME, LOCALAPPDATA } = environment;
    this.folder = join(
      XDG_CACHE_HOME || LOCALAPPDATA || join(homeFolder(environment) ?? tmpdir(), '.cache'),
      'sedge',
      'built-in',
    );
  }

  /** Undefined if the cache cannot be written to. */
  pathOf(game: GameProfile, script: Script, { text }: SourceFile): string | undefined {
    const path = `${join(this.folder, game.id, ...script.name.split(':'))}.psc`;
    if (unlessFaulty(() => openFiles().text(path))?.source.text === text) return path;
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
