import type { Feature } from '../../world/feature';
import type { Mod } from '../mod';

/** The settings menus of a mod, which comes first, and of the library mods that it names. */
export function mcmFeatures(_mods: readonly Mod[]): Feature[] {
  return [];
}
