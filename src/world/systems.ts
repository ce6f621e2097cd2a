import type { GameId } from '../games/profile';
import type { Feature } from './feature';
import { ARRAYS } from './natives/arrays';
import { PLAYER_CONTROLS } from './natives/controls';
import { F4SE, SKSE } from './natives/extender';
import { FORMS } from './natives/form';
import { FORM_LISTS } from './natives/form-list';
import { INPUT_LAYERS } from './natives/input-layer';
import { MENUS } from './natives/menus';
import { MESSAGES } from './natives/message';
import { STRING_UTIL } from './natives/string-util';
import { ARRAY_HELPERS } from './papyrus-util/array-helpers';
import { JSON_UTIL } from './papyrus-util/json-util';
import { MISC_UTIL } from './papyrus-util/misc-util';
import { STORAGE_UTIL } from './papyrus-util/storage-util';

const COMMON = [FORMS, FORM_LISTS, ARRAYS, MESSAGES, MENUS];
const PAPYRUS_UTIL = [STORAGE_UTIL, JSON_UTIL, ARRAY_HELPERS, MISC_UTIL];

/** The player's controls and menus, and the libraries of the script extenders. */
export const SYSTEMS: Readonly<Record<GameId, readonly Feature[]>> = {
  skyrim: [...COMMON, PLAYER_CONTROLS, SKSE, STRING_UTIL, ...PAPYRUS_UTIL],
  fallout4: [...COMMON, INPUT_LAYERS, F4SE],
  starfield: [],
};
