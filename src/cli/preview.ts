import type { Registry } from './command';

export function addPreviewCommand(_registry: Registry): void {}
