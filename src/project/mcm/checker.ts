import type { Checker } from '../check/checker';

export const MCM_CHECKER: Checker = { noun: 'MCM file', find: () => [], check: () => [] };
