import type { Feature } from '../core/feature';
import { CAMERA } from './camera';
import { PLAYER_CONDITIONS } from './conditions';
import { INPUT_LAYERS, PLAYER_CONTROLS } from './controls';
import { INPUT } from './input';
import { PROGRESS } from './progress';
import { REST } from './rest';
import { SETTINGS } from './settings';
import { SKILL_NATIVES } from './skills';

export const FEATURES: readonly Feature[] = [
  CAMERA,
  PLAYER_CONTROLS,
  INPUT_LAYERS,
  INPUT,
  PROGRESS,
  REST,
  SETTINGS,
  SKILL_NATIVES,
  PLAYER_CONDITIONS,
];
