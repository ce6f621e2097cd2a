import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runTests, type TestOptions, type TestResult } from '../../src/index';
import { discover } from '../../src/testing/discover';
import { eachResult } from '../../src/testing/run-tests';
import { Mod, REPOSITORY } from './mod';
import { ISOLATED, openSuite, suitesOf } from './suites';

export { ISOLATED };

function report(label: string, results: readonly TestResult[]) {
  test(`${label} has tests`, () => expect(results).not.toEqual([]));
  for (const { script, name, failures, seed } of results) {
    test(`${label} ${script}.${name}`, () => expect({ failures, seed }).toEqual({ failures: [] }));
  }
}

/** Runs the Papyrus tests in a folder of the repository, and reports each as a test of ours. */
export async function papyrusTests(folder: string, options: TestOptions = {}) {
  report(`${folder} ${options.game ?? ''}`, await runTests(join(REPOSITORY, folder), { ...ISOLATED, ...options }));
}

/** As `papyrusTests`, for each suite of a subject: see suites.ts. */
export async function subjectTests(subject: string) {
  for (const suite of suitesOf(subject)) {
    const mod = await openSuite(suite);
    report(`${suite.folder} ${suite.game}`, [...eachResult(mod, discover(mod), {})]);
  }
}

/** The results of the tests in some files, for a test of what makes a test fail. */
export function resultsOf(files: ConstructorParameters<typeof Mod>[0], options: TestOptions = {}) {
  return runTests(new Mod(files).root, { ...ISOLATED, game: 'skyrim', ...options });
}

/** The failure of each piece of Papyrus, run as a test of its own. */
export async function failuresOf(bodies: string[], files = {}) {
  const functions = bodies.map((body, index) => `Function Test${index}()\n${body}\nEndFunction\n`);
  const results = await resultsOf({
    'Probe.psc': `Scriptname Probe extends SedgeTest\n${functions.join('')}`,
    ...files,
  });
  return results.map(({ failures }) => failures.map(({ message }) => message).join('; '));
}
