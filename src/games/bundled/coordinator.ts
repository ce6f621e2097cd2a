import type { BundledScripts } from './bundled';

export const COORDINATOR: BundledScripts = {};
