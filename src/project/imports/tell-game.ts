import { gameNamed } from '../../games/games';
import type { GameProfile } from '../../games/profile';
import type { Options } from '../plan';
import { gameOfFlagsFile } from './game-evidence';

/** The reason is shown to the user, as in "from the imports". */
export type ToldGame = [game: GameProfile, reason: string];
export type Clue = readonly [reason: string, read: () => GameProfile | undefined];

/** The command line comes first, then the clues in order. None is read once the game is known. */
export function tellGame(
  { game, flags }: Pick<Options, 'game' | 'flags'>,
  clues: readonly Clue[],
): ToldGame | undefined {
  if (game !== undefined) return [gameNamed(game), 'as given'];
  const byFlags: Clue = ['from the flags file', () => gameOfFlagsFile(flags)];
  for (const [reason, read] of [byFlags, ...clues]) {
    const told = read();
    if (told) return [told, reason];
  }
  return undefined;
}
