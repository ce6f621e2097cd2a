import type { Checker } from '../check/checker';

export const PLUGIN_CHECKER: Checker = { noun: 'plugin', find: () => [], check: () => [] };
