import type { Checker } from '../check/checker';

export const MENU_XML_CHECKER: Checker = { noun: 'menu file', find: () => [], check: () => [] };
