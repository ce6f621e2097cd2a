import type { Registry } from './command';

export function addLspCommand(_registry: Registry): void {}
