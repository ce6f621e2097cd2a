import { mcmRulesOf } from '../../mcm/rules';
import type { Feature } from '../../world/feature';
import { McmFeature } from '../../world/mcm/mcm-feature';
import type { Mod } from '../mod';
import { findMcmPaths } from './find-files';
import { leafScriptsExtending, ownScripts } from './menu-scripts';
import { playerFilesForTests } from './player-files';
import { type ReadMcm, readMcm } from './read-files';

/** The settings menus of a mod, which comes first, and of the library mods that it names. */
export function mcmFeatures(mods: readonly Mod[]): Feature[] {
  const [mod] = mods;
  const rules = mod && mcmRulesOf(mod.plan.game.id);
  if (!mod || !rules) return [];
  return [
    new McmFeature(() => {
      const all = mods.map((each) => readMcm(each, findMcmPaths(each)[0], rules));
      const own = all[0] as ReadMcm;
      return {
        files: {
          ...own,
          folders: all.flatMap(({ folders }) => folders),
          libraryMenus: [
            ...all.slice(1).flatMap(({ folders }) => folders.map(({ name }) => name)),
            ...mods.slice(1).flatMap(ownScripts),
          ],
          translations: all.flatMap(({ translations }) => translations),
        },
        playerFiles: playerFilesForTests(own.paths.root),
        menuScripts: () => leafScriptsExtending('SKI_ConfigBase', mod),
      };
    }),
  ];
}
