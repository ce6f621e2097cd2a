import { basename, dirname, relative, sep } from 'node:path';
import type { FileTree } from '../data/file-tree';
import type { Listing } from '../data/listing';
import { hasExtension } from '../data/paths';
import { sameName } from '../text/caseless';
import { unlessFaulty } from '../text/diagnostic';
import { distinctRoots, rootOf } from './imports/import-roots';
import { findLayout, holdsScripts, scriptsIn } from './layout';
import { allScripts, type Plan } from './plan';

/** Tests, and the scripts that only they use, may be kept in a folder of this name, which a build never ships. */
export const TESTS_FOLDER = 'Tests';

export function isTestsFolder(name: string): boolean {
  return sameName(name, TESTS_FOLDER);
}

/** Adds the scripts of the folders to a plan, and the folders to the front of its imports. */
export function withTests(plan: Plan, testFolders: readonly string[], files: FileTree): Plan {
  const { settings, scripts, wholeProject } = plan;
  const listings = testFolders.flatMap((folder) => files.walk(folder)).filter(holdsScripts);
  const known = new Set(allScripts(plan));
  const added = [...new Set(listings.flatMap(scriptsIn))].filter((path) => !known.has(path));
  if (added.length === 0) return plan;
  const roots = listings.map(({ path }) => rootOf(path, files));
  return {
    ...plan,
    settings: { ...settings, imports: distinctRoots([...roots, ...settings.imports]) },
    scripts: wholeProject ? scripts : [...scripts, ...added],
    wholeProject: wholeProject && [...wholeProject, ...added],
  };
}

/** The mod whose folder of tests the path is, or is in. Many a folder named Tests is no mod's. */
export function ownerOfTests(path: string, files: FileTree): string | undefined {
  const kind = files.kindOf(path);
  const isOwnMod =
    hasExtension(path, '.ppj') || (kind === 'folder' && findLayout(path, files).sourceFolders[0] !== path);
  if (!kind || isOwnMod) return undefined;
  let tests = path;
  while (!isTestsFolder(basename(tests))) {
    if (tests === dirname(tests)) return undefined;
    tests = dirname(tests);
  }
  const owner = dirname(tests);
  const listing = files.list(owner);
  const hasSourceFolder = findLayout(owner, files).sourceFolders.every((source) => !path.startsWith(source + sep));
  return hasSourceFolder || holdsScripts(listing) || listing.withExtension('.ppj').length === 1 ? owner : undefined;
}

/** Where the sources are the mod's folder itself, its Tests folder is among them. One with no test of ours is just a folder. */
export function withoutTestsFolder(listings: readonly Listing[], folder: string, files: FileTree): Listing[] {
  const tests = listings.filter(({ path }) => isTestsFolder(relative(folder, path).split(/[\\/]/)[0] as string));
  const isTest = (path: string): boolean =>
    /\bextends\s+SedgeTest\b/i.test(unlessFaulty(() => files.text(path).source.text) ?? '');
  const isLeftOut = tests.length < listings.length && tests.flatMap(scriptsIn).some(isTest);
  return listings.filter((listing) => !(isLeftOut && tests.includes(listing)));
}
