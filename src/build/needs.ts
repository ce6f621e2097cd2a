import { dirname } from 'node:path';
import { isWithin } from '../host/paths';
import type { Cache } from '../project/build-cache';
import { packagesOf } from '../project/packages';
import type { Plan } from '../project/plan';
import { scriptNamer } from '../project/script-names';
import type { Builder } from './builder';

/** What a mod's scripts were compiled against, and the mod does not ship. */
export interface Needs {
  /** The libraries that Sedge knows, after the script extender. */
  readonly libraries: readonly string[];
  /** The folders of the mod's own repository that hold any other such script. */
  readonly borrowedFolders: readonly string[];
}

export function needsOf({ game, settings, scripts, data }: Plan, built: Cache['scripts'], builder: Builder): Needs {
  const own = new Set(scripts.map(scriptNamer(settings.imports)).map((name) => name.toLowerCase()));
  const shipped = [...built.values()].filter(({ isTest }) => !isTest);
  const used = [...new Set(shipped.flatMap(({ uses }) => uses))].filter((key) => !own.has(key));
  const packages = packagesOf(game);
  const libraries = packages.librariesOf(used).sort();
  const { extender = '' } = game;
  const needsExtender = shipped.some(({ usesExtender }) => usesExtender) || libraries.includes(extender);
  const others = used.flatMap((key) => (packages.has(key) ? [] : (builder.sourcePathOf(key) ?? [])));
  const repository = data.places?.repository;
  return {
    libraries: [...new Set([...(needsExtender ? [extender] : []), ...libraries])],
    borrowedFolders: [...new Set(others.filter((path) => repository && isWithin(repository, path)).map(dirname))],
  };
}
