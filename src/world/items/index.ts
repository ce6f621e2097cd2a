import type { Feature } from '../core/feature';
import { ARMOR_NATIVES } from './armor';
import { ITEM_CONDITIONS } from './conditions';
import { CRAFTING } from './crafting';
import { EQUIPMENT_NATIVES, FALLOUT4_HELD_TYPES, SKYRIM_HELD_TYPES } from './equipment';
import { EXTENDER_EQUIPMENT } from './extender-equipment';
import { DROPPING_ANYTHING, DROPPING_BASES, INVENTORY_NATIVES } from './inventory';
import { RECIPES } from './recipes';
import { WEAPONS } from './weapons';

export const FEATURES: readonly Feature[] = [
  ARMOR_NATIVES,
  CRAFTING,
  EQUIPMENT_NATIVES,
  SKYRIM_HELD_TYPES,
  FALLOUT4_HELD_TYPES,
  EXTENDER_EQUIPMENT,
  INVENTORY_NATIVES,
  DROPPING_ANYTHING,
  DROPPING_BASES,
  RECIPES,
  WEAPONS,
  ITEM_CONDITIONS,
];
