import type { FileTree } from '../../data/file-tree';
import type { GameProfile } from '../../games/profile';
import { inputError } from '../../text/diagnostic';
import { gameOfFlagsFile } from './game-evidence';

/**
 * The path of the flags file, looked for in each folder in turn. Undefined means the game's built-in
 * flags, which stand in when no file is named or the named one is a standard file that is absent.
 */
export function findFlagsFile(
  written: string | undefined,
  searched: readonly string[],
  files: FileTree,
  game: GameProfile,
  namedAt?: { readonly file: string; readonly line: number },
): string | undefined {
  if (!written) return undefined;
  for (const folder of searched) {
    const path = files.findFile(folder, written);
    if (path) return path;
  }
  if (gameOfFlagsFile(written)) return undefined;
  const advice = `leave it out to use the flags of ${game.flagsFileName}, which are built in`;
  throw inputError(
    'missing-flags-file',
    `cannot find the flags file ${written} (searched ${searched.join(', ')}); ${advice}`,
    namedAt?.file,
    namedAt?.line,
  );
}
