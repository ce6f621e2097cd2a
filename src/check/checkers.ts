import type { Checker } from './checker';
import { INSTALLER_CHECKER } from './installer-checker';
import { MCM_CHECKER } from './mcm/checker';
import { MENU_XML_CHECKER } from './menu-xml-checker';
import { PLUGIN_CHECKER } from './plugin-checker';

export const CHECKERS: readonly Checker[] = [PLUGIN_CHECKER, MCM_CHECKER, MENU_XML_CHECKER, INSTALLER_CHECKER];
