import type { Feature } from '../core/feature';
import { CAMERAS } from './camera';
import { INPUT_LAYERS, PLAYER_CONTROLS } from './controls';
import { INPUT } from './input';
import { PROGRESS } from './progress';
import { REST } from './rest';
import { SETTING_NATIVES } from './settings';
import { SKILL_NATIVES } from './skills';

export const FEATURES: readonly Feature[] = [
  ...CAMERAS,
  PLAYER_CONTROLS,
  INPUT_LAYERS,
  INPUT,
  PROGRESS,
  REST,
  ...SETTING_NATIVES,
  SKILL_NATIVES,
];
