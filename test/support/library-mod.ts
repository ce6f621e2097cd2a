import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeCoverage } from '../../src/testing/coverage';
import { discover } from '../../src/testing/discover';
import { openForTesting } from '../../src/testing/open';
import { eachResult } from '../../src/testing/run-tests';
import { Mod, REPOSITORY } from './mod';
import { ISOLATED } from './papyrus-tests';

const LEAST_COVERAGE = 0.95;
const MADE_BY_HAND = /^(?:dist|coverage|\.sedge|Settings)$|\.(?:pex|esp)$/;

/** Runs the Papyrus tests of a folder of `mods/`, reports each as a test of ours, and checks their line coverage. */
export async function coveredPapyrusTests(name: string) {
  const game = await openForTesting(join(REPOSITORY, 'mods', name), { ...ISOLATED, coverage: true });
  const results = [...eachResult(game, discover(game), {})];
  for (const { script, name, failures } of results) test(`${script}.${name}`, () => expect(failures).toEqual([]));
  test(`the tests of ${name} run 95% of its lines`, async () => {
    const folder = mkdtempSync(join(tmpdir(), 'sedge-'));
    const { covered, total } = await writeCoverage(game, folder).finally(() => rmSync(folder, { recursive: true }));
    expect(total).toBeGreaterThan(0);
    expect(covered / total).toBeGreaterThanOrEqual(LEAST_COVERAGE);
  });
  return results;
}

/** A scratch copy of a folder of `mods/`, without what a build or a preview has left in it. */
export function copyOfLibraryMod(name: string) {
  const mod = new Mod();
  const filter = (path: string) => !MADE_BY_HAND.test(basename(path));
  cpSync(join(REPOSITORY, 'mods', name), mod.root, { recursive: true, filter });
  return mod;
}

/** The files of the zip that `sedge build --zip` has written. */
export function packedFiles(mod: Mod) {
  return unzipSync(mod.bytes(`dist/${mod.list('dist')[0]}`));
}

/** The whole scripts in a page of `docs/`, as the files of a mod. */
export function scriptsInDocs(page: string) {
  const blocks = readFileSync(join(REPOSITORY, 'docs', page), 'utf8').matchAll(
    /```papyrus\n(Scriptname (\w+).*?)```/gs,
  );
  return Object.fromEntries(Array.from(blocks, ([, text, name]) => [`${name}.psc`, text]));
}
