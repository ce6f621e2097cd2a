import type { BundledScripts } from './bundled';

export const RELATIONSHIPS: BundledScripts = {};
