import { basename, dirname, sep } from 'node:path';
import { findLayout, holdsScripts } from './build/layout';
import { FileReader } from './disk/files';
import { type Folders, hasExtension, kindOf } from './disk/folders';
import { distinctRoots, rootOf } from './imports/import-roots';
import type { Plan } from './plan';
import { scriptsIn } from './plan-compile';

/** Tests, and the scripts that only they use, may be kept in a folder of this name, which a build never ships. */
export const TESTS_FOLDER = 'Tests';

/** Adds the scripts of the folders to a plan, and the folders to the front of its imports. */
export function withTests(plan: Plan, testFolders: readonly string[], folders: Folders): Plan {
  const { settings, scripts, wholeProject } = plan;
  const listings = testFolders.flatMap((folder) => folders.walk(folder)).filter(holdsScripts);
  const known = new Set(wholeProject ?? scripts);
  const added = [...new Set(listings.flatMap(scriptsIn))].filter((path) => !known.has(path));
  if (added.length === 0) return plan;
  const reader = new FileReader();
  const roots = listings.map(({ path }) => rootOf(path, folders, reader));
  return {
    ...plan,
    settings: { ...settings, imports: distinctRoots([...roots, ...settings.imports]) },
    scripts: wholeProject ? scripts : [...scripts, ...added],
    wholeProject: wholeProject && [...wholeProject, ...added],
  };
}

/** The mod whose folder of tests the path is, or is in. Many a folder named Tests is no mod's. */
export function ownerOfTests(path: string, folders: Folders): string | undefined {
  const kind = kindOf(path);
  const isOwnMod =
    hasExtension(path, '.ppj') || (kind === 'folder' && findLayout(path, folders).sourceFolders[0] !== path);
  if (!kind || isOwnMod) return undefined;
  let tests = path;
  while (basename(tests).toLowerCase() !== TESTS_FOLDER.toLowerCase()) {
    if (tests === dirname(tests)) return undefined;
    tests = dirname(tests);
  }
  const owner = dirname(tests);
  const listing = folders.list(owner);
  const hasSourceFolder = findLayout(owner, folders).sourceFolders.every((source) => !path.startsWith(source + sep));
  return hasSourceFolder || holdsScripts(listing) || listing.withExtension('.ppj').length === 1 ? owner : undefined;
}
