import type { Feature } from '../core/feature';
import { APPLYING } from './applying';
import { BLOWS } from './blows';
import { MAGIC_CONDITIONS } from './conditions';
import { EFFECTS } from './effects';
import { MAGIC_ITEM_NATIVES } from './magic-items';
import { PERK_NATIVES } from './perks';
import { SPELLS } from './spells';

export const FEATURES: readonly Feature[] = [
  APPLYING,
  BLOWS,
  EFFECTS,
  MAGIC_ITEM_NATIVES,
  PERK_NATIVES,
  SPELLS,
  MAGIC_CONDITIONS,
];
