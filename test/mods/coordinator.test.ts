import { expect, test } from 'vitest';
import { runTests } from '../../src/index';
import { browserTest, startPreview } from '../support/browser';
import { eventually } from '../support/eventually';
import { copyOfLibraryMod, coveredPapyrusTests, packedFiles, scriptsInDocs } from '../support/library-mod';
import { Mod } from '../support/mod';
import { ISOLATED, papyrusTests, resultsOf } from '../support/papyrus-tests';
import { readText, sectionOf, textsUnder } from '../support/repository';

const NAME = 'SedgeCoordinator';
const FOLDER = `mods/${NAME}`;
const DOCS = readText('docs/coordinator.md');

const results = await coveredPapyrusTests(NAME);
await papyrusTests(FOLDER, { filter: ['RaceTests'], schedules: 200 });

test('the docs have every function of the API as it is declared', () => {
  const api = readText(`${FOLDER}/Source/Scripts/${NAME}.psc`).replace(/\\\n +/g, '');
  const declared = Array.from(api.matchAll(/^(\S+ )?Function (.*\))$/gm), ([, type = '', rest]) => type + rest);
  const asDocumented = (signature) =>
    signature
      .replace(/^(?:Block|Restore)(\w+)\(\)$/, '$1')
      .replace(/Actor(?:Confidence|Dominance|Interest)/, 'ActorAnger');
  expect(declared.length).toBeGreaterThan(70);
  expect(declared.filter((signature) => !DOCS.includes(`\`${asDocumented(signature)}\``))).toEqual([]);
});

test('the docs have the costs as they are measured', () => {
  const measured = results.flatMap(({ log }) => log).filter((line) => line.includes('Cost: '));
  const costs = sectionOf('docs/measurements.md', '### SedgeCoordinator');
  const stated = Array.from(costs.matchAll(/^\| .*NPCs.*?\|([ \d|]+)$/gm), ([, figures]) => figures);
  expect(measured).toHaveLength(2);
  expect(stated.join().match(/\d+/g)).toEqual(measured.join().match(/\d+/g));
});

test("the docs' client passes its test, in a flat folder with nothing else", async () => {
  expect(await resultsOf(scriptsInDocs('coordinator.md'), { game: undefined })).toMatchObject([{ failures: [] }]);
});

test('it passes its checks, and packs into a zip whose compiled scripts work', async () => {
  const mod = copyOfLibraryMod(NAME);
  expect(mod.sedge('check', '--json')).toMatchObject({ status: 0, out: '[]\n' });
  expect(mod.sedge('build', '--zip').status).toBe(0);
  const files = packedFiles(mod);
  const scripts = textsUnder(`${FOLDER}/Source/Scripts`, '.psc').flatMap(({ name }) => [
    `Scripts/${name.replace('.psc', '.pex')}`,
    `Source/Scripts/${name}`,
  ]);
  const menu = ['config.json', 'settings.ini'].map((name) => `MCM/Config/${NAME}/${name}`);
  expect(Object.keys(files).sort()).toEqual([`${NAME}.esp`, ...menu, ...scripts].sort());
  const client = Object.entries(scriptsInDocs('coordinator.md')).map(([name, text]) => [`Tests/${name}`, text]);
  const installed = new Mod({ ...files, ...Object.fromEntries(client) });
  expect(await runTests(installed.root, { ...ISOLATED, pex: true })).toMatchObject([{ failures: [] }]);
});

browserTest("in a client's preview, the player ends the scene that the client began in OnInit", async (page) => {
  const client = new Mod({
    'Arrests.esp.jsonc': JSON.stringify({
      format: 1,
      quests: { ArrestsQuest: { id: '0x800', startGameEnabled: true, runOnce: true, scripts: { Arrests: {} } } },
    }),
    'Source/Scripts/Arrests.psc': `Scriptname Arrests extends Quest
      Event OnInit()
        SedgeCoordinator.Get().SceneStarting("Arrest", 600)
      EndEvent`,
  });
  await page.goto((await startPreview(client)).url);
  await page.getByText('Status', { exact: true }).click();
  const scene = () => page.locator('.mcm-control', { hasText: 'Scene' }).textContent();
  await eventually(scene).toContain('Arrest');
  await page.getByText('Release the player').click();
  await page.getByRole('dialog').getByText('Release', { exact: true }).click();
  await eventually(scene).toContain('None');
});
