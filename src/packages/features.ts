import type { GameId } from '../games/profile';
import type { Feature } from '../world/core/feature';
import { CONSOLE_UTIL } from './console-util/console';
import { JCONTAINERS } from './jcontainers/feature';
import { PAPYRUS_EXTENDER } from './papyrus-extender/natives';
import { ARRAY_HELPERS } from './papyrus-util/array-helpers';
import { JSON_UTIL } from './papyrus-util/json-util';
import { MISC_UTIL } from './papyrus-util/misc-util';
import { STORAGE_UTIL } from './papyrus-util/storage-util';
import { SKYPAL } from './skypal/natives';
import { VR_TOOLS } from './skyrim-vr-tools/natives';
import { UI_EXTENSIONS } from './ui-extensions/menus';

/** The natives of the libraries that are simulated. The settings menus' are made for each mod, from its files. */
export const LIBRARY_FEATURES: Readonly<Record<GameId, readonly Feature[]>> = {
  skyrim: [
    STORAGE_UTIL,
    JSON_UTIL,
    ARRAY_HELPERS,
    MISC_UTIL,
    JCONTAINERS,
    PAPYRUS_EXTENDER,
    CONSOLE_UTIL,
    UI_EXTENSIONS,
    SKYPAL,
    VR_TOOLS,
  ],
  fallout4: [],
  starfield: [],
};
