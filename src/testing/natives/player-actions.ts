import type { Feature } from '../../world/feature';

/** What a test can do as the player. */
export const PLAYER_ACTIONS: Feature = {};
