import type { GameId } from '../games/profile';
import type { Feature } from './feature';
import { ANIMATION_EVENTS } from './natives/animation-events';
import { ARRAYS } from './natives/arrays';
import { camera } from './natives/camera';
import { COLORS } from './natives/color';
import { COMMON_PROPERTIES } from './natives/common-properties';
import { PLAYER_CONTROLS } from './natives/controls';
import { F4SE, SKSE } from './natives/extender';
import { FLASH } from './natives/flash';
import { FORMS } from './natives/form';
import { FORM_LISTS } from './natives/form-list';
import { INPUT } from './natives/input';
import { INPUT_LAYERS } from './natives/input-layer';
import { LEVELED_LISTS } from './natives/leveled-list';
import { MENUS } from './natives/menus';
import { MESSAGES } from './natives/message';
import { PRESENTATION } from './natives/presentation';
import { PROGRESS } from './natives/progress';
import { RADIO } from './natives/radio';
import { RECIPES } from './natives/recipe';
import { REST } from './natives/rest';
import { SCENES } from './natives/scene';
import { FALLOUT4_DEFAULTS, SKYRIM_DEFAULTS, settings } from './natives/settings';
import { STRING_UTIL } from './natives/string-util';
import { WEATHER } from './natives/weather';

const CONTENT = [FORMS, FORM_LISTS, LEVELED_LISTS, RECIPES, SCENES, WEATHER];
const PLAYER = [MESSAGES, MENUS, FLASH, INPUT, REST, PROGRESS, ANIMATION_EVENTS];
const COMMON = [...CONTENT, ...PLAYER, ARRAYS, PRESENTATION];

/** The player's controls and menus, and the functions of the script extenders. */
export const SYSTEMS: Readonly<Record<GameId, readonly Feature[]>> = {
  skyrim: [...COMMON, settings(SKYRIM_DEFAULTS), camera(9), PLAYER_CONTROLS, SKSE, STRING_UTIL, COLORS],
  fallout4: [...COMMON, settings(FALLOUT4_DEFAULTS), camera(8), INPUT_LAYERS, RADIO, F4SE, COMMON_PROPERTIES],
  starfield: [MESSAGES, PRESENTATION],
};
