import type { GameId } from '../games/profile';
import type { Feature } from './feature';

/** The player's controls and menus, and the libraries of the script extenders. */
export const SYSTEMS: Readonly<Record<GameId, readonly Feature[]>> = { skyrim: [], fallout4: [], starfield: [] };
