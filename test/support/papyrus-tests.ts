import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runTests, type TestOptions } from '../../src/index';
import { Mod, REPOSITORY } from './mod';

/** With no sight of an installed game. */
export const ISOLATED = { environment: { SEDGE_STEAM_DIR: join(REPOSITORY, '.no-steam') } };

/** Runs the Papyrus tests in a folder of the repository, and reports each as a test of ours. */
export async function papyrusTests(folder: string, options: TestOptions = {}) {
  const results = await runTests(join(REPOSITORY, folder), { ...ISOLATED, ...options });
  test(`${folder} has tests`, () => expect(results).not.toEqual([]));
  for (const { script, name, failures, seed } of results) {
    test(`${folder} ${options.game ?? ''} ${script}.${name}`, () =>
      expect({ failures, seed }).toEqual({ failures: [] }));
  }
}

/** The results of the tests in some files, for a test of what makes a test fail. */
export function resultsOf(files: ConstructorParameters<typeof Mod>[0], options: TestOptions = {}) {
  return runTests(new Mod(files).root, { ...ISOLATED, game: 'skyrim', ...options });
}
