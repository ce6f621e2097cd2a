import type { Feature } from '../core/feature';
import { MAGIC_CONDITIONS } from './conditions';
import { EFFECTS } from './effects';
import { MAGIC_ITEM_NATIVES } from './magic-items';
import { PERK_NATIVES } from './perks';
import { SPELLS } from './spells';

export const FEATURES: readonly Feature[] = [EFFECTS, MAGIC_ITEM_NATIVES, PERK_NATIVES, SPELLS, MAGIC_CONDITIONS];
