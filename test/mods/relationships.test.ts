import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runTests, simulate } from '../../src/index';
import { browserTest, startPreview } from '../support/browser';
import { copyOfLibraryMod, coveredPapyrusTests, packedFiles, scriptsInDocs } from '../support/library-mod';
import { Mod } from '../support/mod';
import { ISOLATED, resultsOf } from '../support/papyrus-tests';
import { holds } from '../support/property';
import { readText, repositoryPath, sectionOf, textsUnder } from '../support/repository';

const NAME = 'SedgeRelationships';
const FOLDER = `mods/${NAME}`;
const SOURCES = textsUnder(`${FOLDER}/Source/Scripts`, '.psc');

const results = await coveredPapyrusTests(NAME);

test('no race is lost under 200 schedules', () => {
  const { status, out } = new Mod().sedge('test', repositoryPath(FOLDER), '-t', 'RaceTests', '--schedules', '200');
  expect(out).toMatch(/^[1-9]\d* passed, 0 failed$/m);
  expect(status).toBe(0);
});

async function newGame() {
  const game = await simulate(repositoryPath(FOLDER), ISOLATED);
  game.passTime(0);
  const api = game.call(NAME, 'Get');
  return { game, call: (name, ...given) => game.call(api, name, ...given) };
}

test('registration holds for all saves, and points belong to one', async () => {
  const { game, call } = await newGame();
  const npc = game.newActor();
  const beforeAll = game.save();
  call('RegisterMod', 'Alms');
  call('SetGlobalSyncMode', 1, 'Alms');
  call('SetRelationshipMulti', npc, 0, 1, 2, 'Alms');
  expect(call('ModRelationship', npc, 20)).toBe(40);
  const withGift = game.save();

  game.load(beforeAll);
  expect([call('IsModRegistered', 'Alms'), call('GetGlobalSyncMode')]).toEqual([true, 1]);
  expect([call('GetRelationshipPoints', npc), call('GetRelationshipMulti', npc, 0, 1)]).toEqual([0, -1]);
  call('UnregisterMod', 'Alms');

  game.load(withGift);
  game.passTime(0);
  expect([call('ModRelationship', npc, 20), call('IsModRegistered', 'Alms')]).toEqual([60, false]);
  expect(game.errors).toEqual([]);
});

test('a change gives what spending it an eighth of a point at a time would', async () => {
  const { game, call } = await newGame();
  const npc = game.newActor();
  call('RegisterMod', 'Alms');
  call('SetRelationshipRankCap', npc, 4, -4, 'Alms');
  const paces = fc.array(fc.constantFrom(0.25, 0.5, 1, 2, 4, 8), { minLength: 10, maxLength: 10 });
  const within = (limit) => fc.integer({ min: -limit, max: limit });
  holds(
    fc.property(paces, within(499), within(700), fc.boolean(), (multipliers, start, change, carries) => {
      const direction = Math.sign(change);
      for (const [index, multiplier] of multipliers.entries()) {
        const step = change < 0 ? [index - 4, index - 5] : [index - 5, index - 4];
        call('SetRelationshipMulti', npc, ...step, multiplier, 'Alms');
      }
      let points = start;
      let unspent = Math.abs(change);
      while (unspent > 0 && points * direction < 499) {
        const multiplier = multipliers[Math.floor((points + direction / 16) / 100) + 5];
        const gain = Math.min(1 / 8, unspent * multiplier);
        points += direction * gain;
        unspent = !carries && points % 100 === 0 ? 0 : unspent - gain / multiplier;
      }
      call('SetRelationship', npc, start, 'Alms');
      expect(call('ModRelationship', npc, change, carries)).toBeCloseTo(points, 3);
      expect(game.call(npc, 'GetRelationshipRank', game.player)).toBe(Math.trunc(points / 100) + 0);
    }),
    100,
  );
});

test('whatever the shared list holds, it is merged, put aside or left alone, with no runtime error', async () => {
  const { game, call } = await newGame();
  const setting = (key) => game.call('MCM', 'GetModSettingString', NAME, `${key}:Registry`);
  const start = game.save();
  const number = fc.oneof(fc.integer({ min: -1, max: 3 }).map(String), fc.constantFrom('1', '', 'x', '2147483648'));
  const entry = fc.tuple(fc.stringMatching(/^[a-c;=é]{1,2}$/), fc.constant('3'), number, number, number);
  const lists = fc.tuple(fc.constantFrom('1', '1', '1', '2', 'x'), fc.array(entry, { maxLength: 2 }));
  const outcomes = new Set();
  holds(
    fc.property(lists, ([version, entries]) => {
      const text = [version, ...entries.flat()].join('\t').trim();
      game.call('MCM', 'SetModSettingString', NAME, 'sMods:Registry', text);
      game.load(start);
      game.passTime(0);
      expect(call('RegisterMod', 'Alms')).toBe(true);
      const outcome = setting('sMods') === text ? 'left' : setting('sUnreadable') === text ? 'put aside' : 'merged';
      outcomes.add(outcome);
      expect(outcome === 'left').toBe(version === '2');
      if (outcome === 'merged') for (const [name] of entries) expect(setting('sMods')).toContain(`\t${name}\t`);
      expect([0, 1, 2, 3]).toContain(call('GetGlobalSyncMode'));
      expect(game.errors).toEqual([]);
    }),
    100,
  );
  expect(outcomes.size).toBe(3);
});

test('the docs have every function of the API as it is declared, and the costs as they are measured', () => {
  const docs = readText('docs/relationships.md');
  const api = readText(`${FOLDER}/Source/Scripts/${NAME}.psc`);
  const declared = Array.from(api.matchAll(/^(\w+) Function (.*\))$/gm), ([, type, rest]) => `${type} ${rest}`);
  expect(Array.from(docs.matchAll(/^\| `(\w+ \w+\(.*?\))`/gm), ([, signature]) => signature).sort()).toEqual(
    declared.sort(),
  );
  const measured = results.flatMap(({ log }) => log).find((line) => line.includes('Instructions and delayed calls'));
  const counts = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match.slice(1));
  const stated = sectionOf('docs/measurements.md', '### SedgeRelationships');
  expect(counts(stated, /^\| \D+\| (\d+) +\| (\d+) +\|$/gm)).toEqual(counts(measured, /(\d+), (\d+)/g));
});

test("the docs' client passes its test, in a flat folder with nothing else", async () => {
  expect(await resultsOf(scriptsInDocs('relationships.md'), { game: undefined })).toMatchObject([{ failures: [] }]);
});

test('it passes its checks, and packs into a zip whose compiled scripts work', async () => {
  const mod = copyOfLibraryMod(NAME);
  expect(mod.sedge('check', '--json')).toMatchObject({ status: 0, out: '[]\n' });
  expect(mod.sedge('build', '--zip').status).toBe(0);
  const files = packedFiles(mod);
  const scripts = SOURCES.flatMap(({ name }) => [`Scripts/${name.replace('.psc', '.pex')}`, `Source/Scripts/${name}`]);
  expect(Object.keys(files).sort()).toEqual([`MCM/Config/${NAME}/settings.ini`, `${NAME}.esp`, ...scripts].sort());
  const tests = Object.entries(scriptsInDocs('relationships.md')).map(([name, text]) => [`Tests/${name}`, text]);
  const installed = new Mod({ ...files, ...Object.fromEntries(tests) });
  expect(await runTests(installed.root, { ...ISOLATED, pex: true })).toMatchObject([{ failures: [] }]);
});

const RIVALS = {
  'Rivals.esp.jsonc': JSON.stringify({
    format: 1,
    quests: { RivalsQuest: { id: '0x800', startGameEnabled: true, runOnce: true, scripts: { Rivals: {} } } },
  }),
  'Source/Scripts/Rivals.psc': `Scriptname Rivals extends Quest
      Event OnInit()
        SedgeRelationships api = SedgeRelationships.Get()
        api.RegisterMod("Alms")
        api.RegisterMod("Grudges")
        api.SetGlobalSyncMode(1, "Alms")
        api.SetGlobalSyncMode(2, "Grudges")
      EndEvent`,
};

test("a client can call from its OnInit, before the library's quests have started", async () => {
  const check = `Scriptname Check extends SedgeTest
    Function TestStart()
      AssertEqualInt(SedgeRelationships.Get().GetGlobalSyncMode(), 2)
    EndFunction`;
  expect(await resultsOf({ ...RIVALS, 'Tests/Check.psc': check }, { schedules: 30 })).toMatchObject([{ failures: [] }]);
});

browserTest("in a client's preview, the player chooses the winner of a conflict", async (page) => {
  const client = new Mod(RIVALS);
  await page.goto((await startPreview(client)).url);
  await page.getByText('Conflicts', { exact: true }).click();
  await page.locator('.mcm-control', { hasText: 'Grudges' }).click();
  await page.getByRole('dialog').getByText('Alms: To the game').click();
  await page.locator('.mcm-control', { hasText: 'Alms' }).waitFor();
  await page.getByText('Mods', { exact: true }).click();
  await page.locator('.mcm-control', { hasText: '1. Alms' }).waitFor();
  expect(client.text(`MCM/Settings/${NAME}.ini`)).toContain('Alms');
});
