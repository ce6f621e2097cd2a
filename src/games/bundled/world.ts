import type { BundledScripts } from './bundled';

export const SKYRIM_WORLD: BundledScripts = {};
export const FALLOUT4_WORLD: BundledScripts = {};
