import type { Feature } from '../../world/feature';

export const MENU_DRIVER: Feature = {};
