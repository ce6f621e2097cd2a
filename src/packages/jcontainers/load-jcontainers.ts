import type { WorldNative } from '../../world/core/natives';
import type { World } from '../../world/core/world';
import { ARRAYS } from './arrays';
import { ATOMICS } from './atomics';
import { DATABASES } from './databases';
import { FILES } from './files';
import { Heap } from './heap';
import { MAPS } from './maps';
import { STRINGS } from './strings';
import { VALUES } from './values';

/** The bundler makes this module, and all that only it imports, wait for the first call. */
export function loadJContainers(): { readonly natives: readonly WorldNative[]; afterLoad(world: World): void } {
  return {
    natives: [...VALUES, ...ARRAYS, ...MAPS, ...DATABASES, ...ATOMICS, ...FILES, ...STRINGS],
    afterLoad: (world) => new Heap(world).recoverFromLoad(),
  };
}
