// Finds which natives have a Papyrus test that fails when they are emptied. Each suite is run once to learn which of its
// tests call what, and then only those tests are run again, with one native at a time doing nothing.
import { existsSync, readFileSync } from 'node:fs';
import type { GameId } from '../src/games/profile';
import { installedPath } from '../src/host/installation';
import type { InstalledMod } from '../src/project/simulation/install';
import { discover } from '../src/testing/discover';
import { eachResult } from '../src/testing/run-tests';
import { entryOf } from '../src/text/maps';
import { Halt, type Native } from '../src/vm/natives';
import type { WorldNative } from '../src/world/core/natives';
import { SUBJECTS } from '../src/world/features';
import { foldersIn, openSuite, suitesOf } from '../test/support/suites';
import { bareGame, declaredNatives } from './natives-list';

const GAMES: readonly GameId[] = ['skyrim', 'fallout4', 'starfield'];
/** A test that calls an emptied native this much more than before is in a loop that it would never leave. */
const MOST_EXTRA_CALLS = 10_000;

/** One name with one implementation, in however many games. */
export interface Entry {
  readonly native: WorldNative;
  /** Its subject or its package. */
  readonly home: string;
  readonly games: GameId[];
  /** The games in which a test noticed that it was emptied. */
  readonly testedIn: Set<string>;
}

export interface Census {
  readonly entries: readonly Entry[];
  /** Tests that fail as they are, and so show nothing. */
  readonly failing: readonly string[];
}

function keyOf({ name }: WorldNative): string {
  return name.split('.', 2).join('.').toLowerCase();
}

function packageOf(script: string, game: GameId): string {
  const header = new RegExp(`^[@+]${script} `, 'im');
  const declares = (name: string): boolean => {
    const file = installedPath('src/packages', name, `${game}.txt`);
    return existsSync(file) && header.test(readFileSync(file, 'utf8'));
  };
  // The settings menus' natives are those of SkyUI, of both MCMs, and two that F4SE lends to Fallout 4's.
  return /^(?:SKI_|MCM|ScriptObject$)/.test(script) ? 'mcm' : (foldersIn('src/packages').find(declares) ?? script);
}

async function allEntries(): Promise<Entry[]> {
  const subjects = new Map(
    Object.entries(SUBJECTS).flatMap(([subject, features]) =>
      features.flatMap(({ natives = [] }) => natives.map(({ run }) => [run, subject] as const)),
    ),
  );
  const packages = new Map<string, string>();
  const byName = new Map<string, Entry[]>();
  for (const game of GAMES) {
    for (const native of declaredNatives(await bareGame(game)).filter(({ name }) => !name.startsWith('Sedge'))) {
      const script = native.name.slice(0, native.name.indexOf('.'));
      const home = subjects.get(native.run) ?? entryOf(packages, script, () => packageOf(script, game));
      const namesakes = entryOf(byName, keyOf(native), () => []);
      const same = namesakes.find((entry) => entry.native.run === native.run);
      if (same) same.games.push(game);
      else namesakes.push({ native, home, games: [game], testedIn: new Set() });
    }
  }
  return [...byName.values()].flat();
}

function replacing<Result>(runs: ReadonlyMap<Native, Native['run']>, action: () => Result): Result {
  const originals = [...runs.keys()].map((native) => [native, native.run] as const);
  for (const [native, run] of runs) native.run = run;
  try {
    return action();
  } finally {
    for (const [native, run] of originals) native.run = run;
  }
}

/** The natives that some test of the mod depends on, of those that are asked about, and the tests that fail anyway. */
export function noticedIn(mod: InstalledMod, natives: readonly Native[]): { noticed: Set<Native>; failing: string[] } {
  const discovery = discover(mod);
  const tests = discovery.suites.flatMap(({ script, tests }) =>
    tests === 'lilac' ? [] : tests.map(({ code }) => `${script.name}.${code.name}`),
  );
  const passes = (test: string): boolean =>
    [...eachResult(mod, discovery, { filter: [`=${test}`] })].every(({ status }) => status === 'passed');
  const noticed = new Set<Native>();
  const failing = discovery.broken.map(({ name }) => name);
  const calls = new Map<Native, number>();
  const counting = new Map(
    natives.map((native): [Native, Native['run']] => {
      const { run } = native;
      return [
        native,
        (call) => {
          calls.set(native, (calls.get(native) ?? 0) + 1);
          return run(call);
        },
      ];
    }),
  );
  for (const test of tests) {
    calls.clear();
    if (!replacing(counting, () => passes(test))) {
      failing.push(test);
      continue;
    }
    for (const [native, count] of calls) {
      let left = count + MOST_EXTRA_CALLS;
      const emptied = (): undefined => {
        if (left-- === 0) throw new Halt('endless loop');
      };
      if (!noticed.has(native) && !replacing(new Map([[native, emptied]]), () => passes(test))) noticed.add(native);
    }
  }
  return { noticed, failing };
}

/** Of some subjects and packages against their own tests, or with none named, of all against all. */
export async function takeCensus(homes: readonly string[]): Promise<Census> {
  const isAsked = (home: string): boolean => homes.length === 0 || homes.includes(home);
  const entries = (await allEntries()).filter(({ home }) => isAsked(home));
  const folders = [
    ...Object.keys(SUBJECTS).flatMap((name) => (isAsked(name) ? `world/${name}` : [])),
    ...foldersIn('test/packages').flatMap((name) => (isAsked(name) ? `packages/${name}` : [])),
  ];
  const failing: string[] = [];
  for (const suite of folders.flatMap(suitesOf)) {
    const mod = await openSuite(suite);
    const open = entries.filter(({ native, testedIn }) => !native.isFixed && !testedIn.has(suite.game));
    const byRun = new Map<Native['run'], Entry[]>();
    for (const entry of open) entryOf(byRun, entry.native.run, () => []).push(entry);
    const asked = new Map<Native, Entry>();
    for (const native of mod.installed.natives.values()) {
      const entry = byRun.get(native.run)?.find((one) => keyOf(one.native) === keyOf(native));
      if (entry) asked.set(native, entry);
    }
    const found = noticedIn(mod, [...asked.keys()]);
    for (const native of found.noticed) asked.get(native)?.testedIn.add(suite.game);
    failing.push(...found.failing.map((test) => `${suite.folder} ${suite.game} ${test}`));
  }
  return { entries, failing };
}
