import type { BundledScripts } from './bundled';

export const SKYRIM_MCM: BundledScripts = {};
export const FALLOUT4_MCM: BundledScripts = {};
