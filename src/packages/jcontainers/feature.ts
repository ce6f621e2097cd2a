import type { Feature } from '../../world/core/feature';
import { loadJContainers } from './load-jcontainers';

/** All of JContainers but its Lua. The rest of this folder is loaded when a mod reaches it, or a save holds its data. */
export const JCONTAINERS: Feature = {
  onDemand: {
    scripts: 'jarray jatomic jcontainers jdb jformdb jformmap jintmap jlua jmap jstring jvalue'.split(' '),
    natives: () => loadJContainers().natives,
  },
  begin(world) {
    if (world.parts.has('JContainers')) loadJContainers().afterLoad(world);
  },
};
