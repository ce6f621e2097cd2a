import { inputError } from '../text/diagnostic';
import { FALLOUT4 } from './fallout4';
import type { GameProfile } from './profile';
import { SKYRIM } from './skyrim';
import { STARFIELD } from './starfield';

export const GAMES: readonly GameProfile[] = [SKYRIM, FALLOUT4, STARFIELD];

const OTHER_NAMES: ReadonlyMap<string, GameProfile> = new Map([
  ['tes5', SKYRIM],
  ['tesv', SKYRIM],
  ['skyrimse', SKYRIM],
]);

export function findGame(name: string): GameProfile | undefined {
  const key = name.toLowerCase();
  return GAMES.find((game) => game.id === key || game.projectName === key) ?? OTHER_NAMES.get(key);
}

export function gameNamed(name: string): GameProfile {
  const game = findGame(name);
  if (!game) throw inputError('unknown-game', `${name} is not a game; use skyrim, fallout4 or starfield`);
  return game;
}
