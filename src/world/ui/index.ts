import type { Feature } from '../core/feature';
import { FLASH } from './flash';
import { MENUS, RADIO } from './menus';
import { MESSAGES } from './messages';
import { PRESENTATION } from './presentation';

export const FEATURES: readonly Feature[] = [FLASH, MENUS, RADIO, MESSAGES, PRESENTATION];
