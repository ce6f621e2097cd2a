import type { Registry } from './command';

export function addMenuCommand(_registry: Registry): void {}
