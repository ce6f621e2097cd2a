import type { GameId } from '../games/profile';
import type { Feature } from './feature';

/** References, actors, items and magic. */
export const PHYSICAL_WORLD: Readonly<Record<GameId, readonly Feature[]>> = { skyrim: [], fallout4: [], starfield: [] };
