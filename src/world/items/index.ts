import type { Feature } from '../core/feature';
import { ARMOR_NATIVES } from './armor';
import { CRAFTING } from './crafting';
import { EQUIPMENT_NATIVES } from './equipment';
import { INVENTORY_NATIVES } from './inventory';
import { RECIPES } from './recipes';
import { WEAPONS } from './weapons';

export const FEATURES: readonly Feature[] = [
  ARMOR_NATIVES,
  CRAFTING,
  EQUIPMENT_NATIVES,
  INVENTORY_NATIVES,
  RECIPES,
  WEAPONS,
];
