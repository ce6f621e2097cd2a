import type { Feature } from '../../world/feature';

/** What a test can make happen to references and actors. */
export const WORLD_EVENTS: Feature = {};
