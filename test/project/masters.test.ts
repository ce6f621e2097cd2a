import { expect, test } from 'vitest';
import { runTests, simulate } from '../../src/index';
import { openMod } from '../../src/project/mod';
import { readModPlugins } from '../../src/project/plugins/mod-plugins';
import {
  attached,
  f32,
  field,
  group,
  object,
  pluginBytes,
  property,
  record,
  scripts,
  text,
  u8,
  u16,
  u32,
  zeros,
} from '../plugin/plugin-bytes';
import { stringTable } from '../plugin/string-table-bytes';
import { bsa } from '../support/archives';
import { type Files, Mod } from '../support/mod';
import { broken, script } from '../support/mod-files';
import { ISOLATED } from '../support/papyrus-tests';

const global = (id: number, name: string, value: number) =>
  record('GLOB', id, [text('EDID', name), field('FNAM', 'f'), field('FLTV', f32(value))]);
const vmad = (...entries: Uint8Array[]) => field('VMAD', scripts(5, ...entries));
const startsWithGame = field('DNAM', u16(1), u8(0), zeros(9));
const noisy = (name: string, parent: string, ...lines: string[]) =>
  script(`${name} extends ${parent}`, ...lines, 'Event OnInit()', `Debug.Trace("${name} began")`, 'EndEvent');
const inCell = (id: number, ...references: Uint8Array[]) =>
  group('CELL', 0, record('CELL', id, [field('DATA', u16(1))]), group(u32(id), 6, group(u32(id), 8, ...references)));
const persistent = (id: number, name: string, base: number) =>
  record('REFR', id, [text('EDID', name), field('NAME', u32(base))], 0x400);

const GAME: Files = {
  'Game/Data/skyrim.ESM': pluginBytes(
    [
      global(0x800, 'Toll', 1),
      record('MISC', 0x801, [text('EDID', 'Ingot'), field('FULL', u32(7)), field('DATA', u32(25), f32(1))]),
      record('QUST', 0x802, [
        text('EDID', 'Civil'),
        vmad(
          attached(
            'War',
            property('Toll', 1, object(0x800)),
            property('Gone', 3, u32(1)),
            property('Ally', 1, object(0x802)),
          ),
          attached('Lost'),
        ),
        startsWithGame,
      ]),
      record('ACTI', 0x803, [text('EDID', 'Plate'), vmad(attached('Trap'))]),
      inCell(0x804, persistent(0x805, 'OldPlate', 0x803)),
    ],
    { masters: [], flags: 0x81 },
  ),
  'Game/Data/Update.esm': pluginBytes([global(0x800, 'Toll', 2)], { flags: 1 }),
  'Game/Data/ccZ.esl': pluginBytes([global(0x800, 'Toll', 3)]),
  'Game/Data/ccA.esl': pluginBytes([global(0x800, 'Toll', 4), global(0x01000800, 'Fish', 9)]),
  'Game/Data/Unrelated.esp': pluginBytes([global(0x800, 'Toll', 5)]),
  'Game/Skyrim.ccc': 'ccZ.esl\r\nccNotBought.esl\r\n../Outside.esm\r\nccA.esl\r\n',
  'Game/Outside.esm': pluginBytes([]),
  'Game/Data/Skyrim - Interface.bsa': bsa({ 'strings/skyrim_english.strings': stringTable({ 7: 'Iron Ingot' }) }),
  'Game/Data/Source/Scripts/War.psc': noisy(
    'War',
    'Quest',
    'GlobalVariable Property Toll Auto',
    'Faulty Property Ally Auto',
  ),
  'Game/Data/Source/Scripts/Faulty.psc': broken('Faulty extends Quest'),
  'Game/Data/Source/Scripts/Trap.psc': noisy('Trap', 'ObjectReference'),
};
const MOD: Files = {
  'Mod/Mine.psc': noisy('Mine', 'Quest'),
  'Mod/Mod.esp': pluginBytes([
    record('QUST', 0x01000800, [text('EDID', 'Own'), vmad(attached('Mine')), field('DNAM', u16(0x101), zeros(10))]),
    inCell(0x01000801, persistent(0x01000802, 'NewPlate', 0x803)),
  ]),
};

function setUp(files: Files, more = {}) {
  const folder = new Mod(files);
  const gameFolder = Object.keys(files).some((name) => name.startsWith('Game/')) ? folder.path('Game') : undefined;
  return [
    folder.path('Mod'),
    { ...ISOLATED, currentFolder: folder.root, game: 'skyrim', gameFolder, ...more },
  ] as const;
}

const pluginsOf = async (files: Files, more = {}) => readModPlugins(await openMod(...setUp(files, more)));
const namesOf = (plugins) => plugins.map(({ name }) => name);

async function failuresIn(files: Files, lines: string[], more = {}) {
  const probe = script('Probe extends SedgeTest', 'Function TestIt()', ...lines, 'EndFunction');
  const results = await runTests(...setUp({ ...files, 'Mod/Probe.psc': probe }, more));
  return results.map(({ failures }) => failures.map(({ message }) => message));
}

test("the game's masters load first, then its Creations as listed, and no other mod", async () => {
  const { loadOrder, warnings } = await pluginsOf({ ...GAME, ...MOD });
  expect(namesOf(loadOrder.all)).toEqual(['skyrim.ESM', 'Update.esm', 'ccZ.esl', 'ccA.esl', 'Mod.esp']);
  expect([namesOf(loadOrder.plugins), warnings]).toEqual([['Mod.esp'], []]);
});

test("a test finds the masters' forms, with their names, values and ids", async () => {
  const lines = [
    'AssertEqualFloat((FindForm("Toll") as GlobalVariable).GetValue(), 4.0)',
    'AssertEqualString(FindForm("Ingot").GetName(), "Iron Ingot")',
    'AssertEqualInt(Game.GetForm(0x801).GetGoldValue(), 25)',
    'AssertEqualInt(Game.GetFormFromFile(0x800, "ccA.esl").GetFormID(), 0xFE001800)',
    'AssertEqualInt(FindForm("Own").GetFormID(), 0x02000800)',
    'Assert(Game.GetForm(0x999) == None)',
    'AssertEqualInt(Game.GetPlayer().GetFormID(), 0x14)',
    'Form made = NewForm("Keyword", "Fish")',
    'Assert(FindForm("Fish") == made)',
  ];
  expect(await failuresIn({ ...GAME, ...MOD }, lines)).toEqual([[]]);
});

test('a loose string table beats a packed one', async () => {
  const loose = { 'Game/Data/strings/SKYRIM_English.STRINGS': stringTable({ 7: 'Barre de fer' }) };
  const { loadOrder } = await pluginsOf({ ...GAME, ...MOD, ...loose });
  expect(loadOrder.findEditorId('Ingot')?.values.name).toBe('Barre de fer');
});

test("only the mod's scripts start, even on its reference to a scripted base of the game", async () => {
  const game = await simulate(...setUp({ ...GAME, ...MOD }));
  for (const name of ['Civil', 'OldPlate', 'NewPlate']) game.form(name);
  game.passTime(1);
  expect(game.log).toEqual(['Mine began']);
  expect(game.call(game.form('Civil'), 'IsRunning')).toBe(true);
});

test("a cast wakes a master's script, with its properties and without its faults", async () => {
  const lines = [
    'AssertEqualFloat((FindForm("Civil") as War).Toll.GetValue(), 4.0)',
    'Assert(FindForm("NewPlate") as Trap)',
    'Assert(!(FindForm("Civil") as Mine))',
  ];
  expect(await failuresIn({ ...GAME, ...MOD }, lines, { imports: ['Game/Data/Source/Scripts'] })).toEqual([[]]);
});

test("a failure says which of a master's scripts did not start", async () => {
  const probe = script('Probe extends SedgeTest', 'Function TestIt()', 'Assert(False)', 'EndFunction');
  const results = await runTests(...setUp({ ...GAME, ...MOD, 'Mod/Probe.psc': probe }));
  expect(JSON.stringify(results)).toContain('its script Trap does not start');
});

test("another mod's master is found by way of an import, with its own masters", async () => {
  const files = {
    'Mod/Mod.esp': pluginBytes([], { masters: ['Skyrim.esm', 'lib.esm'] }),
    'Lib/Lib.esm': pluginBytes([], { masters: ['Skyrim.esm', 'Core.esm'] }),
    'Lib/Extra.esp': pluginBytes([]),
    'Lib/Scripts/Source/Lib.psc': script('Lib'),
    'Core/Core.esm.jsonc': '{ "format": 1 }',
  };
  const { loadOrder } = await pluginsOf(files, { imports: ['Lib/Scripts/Source', 'Core'] });
  expect([namesOf(loadOrder.all), loadOrder.absentMasters]).toEqual([
    ['Core.esm', 'Lib.esm', 'Mod.esp'],
    ['Skyrim.esm'],
  ]);
});

test('a master that cannot be read is left out with a warning', async () => {
  const { loadOrder, warnings, faults } = await pluginsOf({
    ...GAME,
    ...MOD,
    'Game/Data/Update.esm': 'junk'.repeat(9),
  });
  expect([loadOrder.named('Update.esm'), faults]).toEqual([undefined, []]);
  expect(warnings).toMatchObject([{ code: 'master-not-loaded', message: expect.stringContaining('not a plugin') }]);
});

test("Starfield's small and medium masters are numbered apart, in files and in the game", async () => {
  const plugin = (flags: number, masters: string[], ...records: Uint8Array[]) =>
    pluginBytes(records, { version: 582, flags, masters });
  const files = {
    'Game/Data/Starfield.esm': plugin(1, []),
    'Game/Data/Small.esm': plugin(0x101, ['Starfield.esm'], global(0x01000812, 'InSmall', 1)),
    'Game/Data/Middle.esm': plugin(0x401, ['Starfield.esm'], global(0x01001812, 'InMiddle', 1)),
    'Mod/Mod.esm': plugin(
      1,
      ['Starfield.esm', 'Middle.esm', 'Small.esm'],
      global(0xfe000812, 'InSmall', 2),
      global(0xfd001812, 'InMiddle', 3),
      global(0x01000812, 'InMod', 4),
    ),
  };
  const valueAt = (id: string) => `(Game.GetForm(${id}) as GlobalVariable).GetValue()`;
  const lines = [
    `AssertEqualFloat(${valueAt('0xFE000812')}, 2.0)`,
    `AssertEqualFloat(${valueAt('0xFD001812')}, 3.0)`,
    `AssertEqualFloat(${valueAt('0x01000812')}, 4.0)`,
    'AssertEqualInt(FindForm("InMiddle").GetFormID(), 0xFD001812)',
  ];
  expect(await failuresIn(files, lines, { game: 'starfield' })).toEqual([[]]);
});
