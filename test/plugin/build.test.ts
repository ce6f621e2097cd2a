import { unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { writePlugins } from '../../src/build/write-plugins';
import { Plugin } from '../../src/plugin/plugin';
import { Mod } from '../support/mod';
import { gameSources, script } from '../support/mod-files';
import { pluginBytes } from './plugin-bytes';
import { findings, open, pluginText } from './support';

const withRate = (value: number | string) => ({
  'Mod.esp.jsonc': pluginText(`"globals": { "Rate": { "id": "0x800", "value": ${value} } }`),
});
const rateIn = (mod: Mod, name = 'Mod.esp') => new Plugin(mod.bytes(name), name).records[0].values.value;
const write = async (mod: Mod) => writePlugins(await open(mod));

test('a plugin is written when its text changes, and only then, under the name that it has', async () => {
  const mod = new Mod(withRate(1));
  expect((await write(mod)).written).toEqual([mod.path('Mod.esp')]);
  expect((await write(mod)).written).toEqual([]);
  const bytes = mod.bytes('Mod.esp');
  mod.remove('Mod.esp');
  mod.write({ ...withRate(2), 'MOD.esp': bytes });
  await write(mod);
  expect([mod.list(), rateIn(mod, 'MOD.esp')]).toEqual([['MOD.esp', 'Mod.esp.jsonc'], 2]);
});

test('a plugin that Sedge did not write, or that was edited since, is never overwritten', async () => {
  const mod = new Mod(withRate(1));
  await write(mod);
  const edited = mod.bytes('Mod.esp').with(8, 1);
  for (const [bytes, cause] of [
    [pluginBytes([]), 'was not written by Sedge'],
    [edited, 'has been changed since'],
  ]) {
    mod.write({ 'Mod.esp': bytes });
    expect(await write(mod)).toMatchObject({
      written: [],
      diagnostics: [{ code: 'foreign-plugin', message: expect.stringContaining(cause) }],
    });
    expect(await findings(mod)).toEqual([expect.stringContaining(cause)]);
    expect(mod.bytes('Mod.esp').equals(bytes)).toBe(true);
  }
});

test('a mod with no scripts builds, and a fault fails the build and keeps the last plugin', () => {
  const mod = new Mod(withRate(1));
  expect(mod.sedge('build')).toMatchObject({ status: 0, out: expect.stringContaining('Wrote Mod.esp') });
  mod.write(withRate('"x"'));
  expect(mod.sedge('build', '--zip')).toMatchObject({
    status: 1,
    errors: expect.stringMatching(/Mod\.esp\.jsonc\(2,\d+\): .*value must be a number/),
  });
  expect([rateIn(mod), mod.list('dist')]).toEqual([1, []]);
});

test('a watch follows the text, through a fault', async () => {
  const mod = new Mod({ ...withRate(1), 'Source/Scripts/A.psc': script('A') });
  const { printed } = mod.start('build', '--watch');
  const until = (check: () => void) => vi.waitFor(check, { timeout: 30_000 });
  await until(() => expect(printed()).toContain('Watching'));
  mod.write(withRate('"x"'));
  await until(() => expect(printed()).toContain('value must be a number'));
  mod.write(withRate(3));
  await until(() => expect(rateIn(mod)).toBe(3));
});

test("a zip holds the Data files, and no tests, notes or copies of the game's scripts", () => {
  const mod = new Mod();
  const files = {
    ...withRate(1),
    ...gameSources('Source/Scripts/Base', 1),
    'Source/Scripts/A.psc': script('A'),
    'Source/Scripts/ATest.psc': script('ATest extends SedgeTest'),
    'Source/Scripts/Tests/Mock.psc': script('Mock'),
    'Tests/BTest.psc': script('BTest extends SedgeTest'),
    'MCM/Config/Mod/config.json': '{}',
    'MCM/Settings/Mod.ini': '',
    'MCM/.DS_Store': '',
    'notes.md': '',
  };
  mod.write(Object.fromEntries(Object.entries(files).map(([name, content]) => [`Toll/${name}`, content])));
  expect(mod.sedge('build', '--zip', 'Toll').out).toContain(
    'Packed 4 files into Toll/dist/Toll.zip; left out Tests, notes.md',
  );
  const archive = mod.bytes('Toll/dist/Toll.zip');
  const contents = unzipSync(archive);
  expect(Object.keys(contents).sort()).toEqual([
    'MCM/Config/Mod/config.json',
    'Mod.esp',
    'Scripts/A.pex',
    'Source/Scripts/A.psc',
  ]);
  expect(mod.bytes('Toll/Mod.esp').equals(contents['Mod.esp'])).toBe(true);
  mod.sedge('build', '--zip', 'Toll');
  expect(mod.bytes('Toll/dist/Toll.zip').equals(archive)).toBe(true);
});
