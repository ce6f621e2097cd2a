import { expect, test } from 'vitest';
import { openFiles } from '../../src/host/files';
import { runTests } from '../../src/index';
import { PlayerFolder } from '../../src/project/mcm/player-files';
import { Mod } from '../support/mod';
import { script } from '../support/mod-files';
import { ISOLATED, resultsOf } from '../support/papyrus-tests';
import { config, FOLDER, setting } from './fixtures';

const CONTROLS = [
  setting('slider', 'iLogs:Main', { min: 0, max: 10, step: 2 }, { text: 'Logs' }),
  setting('toggle', 'bLit:Main', {}, { groupControl: 1 }),
  setting('enum', 'iWood:Main', { options: ['Ash', 'Oak'] }, { groupCondition: 1 }),
];
const FILES = {
  [`${FOLDER}/config.json`]: config(CONTROLS),
  [`${FOLDER}/settings.ini`]: '[Main]\niLogs=2\nbLit=0\niWood=0',
};

function suite(...bodies: string[]) {
  const tests = bodies.map((body, index) => `Function Test${index}()\n${body}\nEndFunction`);
  return { 'Tests/Suite.psc': script('Suite extends SedgeTest', ...tests) };
}

async function failuresOf(files) {
  return (await resultsOf(files)).map(({ failures }) => failures.map(({ message }) => message).join());
}

test('a test fails on what a player could not do', async () => {
  const moves = {
    'SetSlider("Logs", 11)': 'Logs cannot be given 11: it goes from 0 to 10',
    'SetSlider("Logs", 3)': 'it moves in steps of 2',
    'SetSlider("Lgos", 2)': 'there is no control "Lgos" on this page; did you mean Logs?',
    'Click("Logs")': 'Logs is of type slider',
    'Choose("iWood:Main", "Oak")': 'iWood:Main is disabled',
    'OpenPage("More")': 'there is no page "More"',
    'Answer()': 'the menu shows no message',
    'PressKey(34)': 'keybinds do not work while the menu is open',
  };
  const failures = await failuresOf({
    ...FILES,
    ...suite(...Object.keys(moves).map((move) => `SedgeMenu.Open()\nSedgeMenu.${move}`)),
  });
  expect(failures).toEqual(Object.values(moves).map((words) => expect.stringContaining(words)));
});

test('a menu that the game would refuse, or never list, cannot be opened', async () => {
  const opening = suite('SedgeMenu.Open()');
  expect(await failuresOf({ [`${FOLDER}/config.json`]: config(['{"type":"empty",}']), ...opening })).toEqual([
    expect.stringMatching(/config\.json\(2,15\): this comma/),
  ]);
  const unregistered = script('CampMenu extends MCM_ConfigBase', 'Event OnInit()', 'EndEvent');
  expect(await failuresOf({ ...FILES, 'CampMenu.psc': unregistered, ...opening })).toEqual([
    expect.stringContaining('has not registered'),
  ]);
});

test("a mod with no plugin, compiled against an SDK's stubs, still runs the simulated menu", async () => {
  const mod = new Mod({
    ...Object.fromEntries(
      Object.entries({
        ...FILES,
        ...suite('SedgeMenu.Open()\nSedgeMenu.SetSlider("Logs", 4)\nAssertLogged("now 4")'),
      }).map(([name, text]) => [`Mod/${name}`, text]),
    ),
    'Mod/Source/Scripts/CampMenu.psc': script(
      'CampMenu extends MCM_ConfigBase',
      'Event OnSettingChange(String id)',
      'Debug.Trace("now " + GetModSettingInt(id))',
      'EndEvent',
    ),
    'sdk/SKI_ConfigBase.psc': script('SKI_ConfigBase extends Quest'),
    'sdk/MCM_ConfigBase.psc': script(
      'MCM_ConfigBase extends SKI_ConfigBase',
      'Int Function GetModSettingInt(String name)',
      'Return 0',
      'EndFunction',
    ),
  });
  expect(await runTests(mod.path('Mod'), { ...ISOLATED, imports: [mod.path('sdk')] })).toMatchObject([
    { failures: [] },
  ]);
});

test("tests write nothing, start afresh, and ignore the preview's INI", async () => {
  const changing =
    'AssertEqualInt(MCM.GetModSettingInt("Camp", "iLogs:Main"), 2)\nMCM.SetModSettingInt("Camp", "iLogs:Main", 4)';
  const mod = new Mod({ ...FILES, ...suite(changing, changing) });
  new PlayerFolder(mod.root, openFiles()).update('Camp.ini', (text) => `${text}[Main]\niLogs=8`);
  const before = mod.contents();
  expect(await runTests(mod.root, { ...ISOLATED, game: 'skyrim' })).toMatchObject([{ failures: [] }, { failures: [] }]);
  expect(mod.contents()).toEqual(before);
});
