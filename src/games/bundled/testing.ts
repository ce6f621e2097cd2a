import type { BundledScripts } from './bundled';

export const SKYRIM_TESTING: BundledScripts = {};
export const FALLOUT4_TESTING: BundledScripts = {};
