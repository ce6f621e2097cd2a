import { findMcmPaths } from '../../mcm/files/find-files';
import { type ReadMcm, readMcm } from '../../mcm/files/read-files';
import { mcmRulesOf } from '../../mcm/rules';
import { McmFeature } from '../../packages/mcm/mcm-feature';
import type { Feature } from '../../world/core/feature';
import type { Mod } from '../mod';
import { leafScriptsExtending, ownScripts } from './menu-scripts';
import { playerFilesForTests } from './player-files';

/** The settings menus of a mod, which comes first, and of the library mods that it names. */
export function mcmFeatures(mods: readonly Mod[]): Feature[] {
  const [mod] = mods;
  const rules = mod && mcmRulesOf(mod.plan.game.id);
  if (!mod || !rules) return [];
  return [
    new McmFeature(() => {
      const all = mods.map((each) => readMcm(findMcmPaths(each)[0], rules, each.plan.settings.codePage));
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
        playerFiles: playerFilesForTests(own.paths.root, mod.files),
        menuScripts: () => leafScriptsExtending('SKI_ConfigBase', mod),
      };
    }),
  ];
}
