import type { BundledScripts } from './bundled';

export const SKYRIM_LIBRARIES: BundledScripts = {};
export const FALLOUT4_LIBRARIES: BundledScripts = {};
