import { expect, test } from 'vitest';
import { compile } from '../../src/build/api';
import { readModPlugins } from '../../src/project/plugins/mod-plugins';
import { script } from '../support/mod-files';
import {
  attached,
  FALLOUT4,
  f32,
  field,
  object,
  pluginBytes,
  property,
  record,
  scripts,
  sized,
  stageFragment,
  text,
  u8,
  u16,
  u32,
} from './plugin-bytes';
import { findings, open } from './support';

const BASE = script('Base extends Quest', 'Int Property Count Auto');
const LEDGER = script(
  'Ledger extends Base',
  'Form Property Any Auto',
  'Keyword[] Property Words Auto',
  'Ledger Property Other Auto',
  'Foreign Property Absent Auto',
  'Function F()',
  '  Broken body',
  'EndFunction',
);
const SCRIPTS = { 'Base.psc': BASE, 'Ledger.psc': LEDGER, 'Lever.psc': script('Lever extends ObjectReference') };

function plugin(signature: string, ...vmad: Uint8Array[]) {
  return pluginBytes([
    record(signature, 0x01000800, [text('EDID', 'Toll'), field('VMAD', ...vmad)]),
    record('GLOB', 0x01000801, [text('EDID', 'Rate')]),
    record('QUST', 0x01000802, [text('EDID', 'Bare')]),
  ]);
}

const ledger = (...properties: Uint8Array[]) => plugin('QUST', scripts(5, attached('LEDGER', ...properties)));

test.each([
  ['inherited, in any case', ledger(property('count', 3, u32(1)))],
  ['any form for a Form', ledger(property('Any', 1, object(0x01000801)))],
  ['a form of an absent master', ledger(property('Other', 1, object(0x900)))],
  ['a quest that has the script', ledger(property('Other', 1, object(0x01000800)))],
  ['a type that cannot be found', ledger(property('Absent', 1, object(0x01000801)))],
  ["a reference's script on its base", plugin('ACTI', scripts(5, attached('Lever')))],
])('no finding: %s', async (_, bytes) => {
  expect(await findings({ ...SCRIPTS, 'Mod.esp': bytes })).toEqual([]);
});

test.each([
  [
    ledger(property('Cuont', 3, u32(1))),
    'warning plugin-unknown-property: Toll sets LEDGER.Cuont, which the script does not have; did you mean Count?',
  ],
  [
    ledger(property('Count', 4, f32(1))),
    'error plugin-property-type: Toll sets LEDGER.Count to a Float, and the script declares it Int',
  ],
  [ledger(property('Words', 1, object(0x900))), 'to a form, and the script declares it Keyword[]'],
  [
    ledger(property('Words', 11, u32(1), object(0x01000801))),
    'warning plugin-form-class: Toll cannot fill LEDGER.Words, of type Keyword[]: Rate is of type GlobalVariable',
  ],
  [ledger(property('Other', 1, object(0x01000802))), 'Bare has no such script'],
  [ledger(property('Any', 1, object(0x01000803))), 'Mod.esp has no form 0x000803'],
  [ledger(property('Any', 1, object(0x01000802, 1))), 'Bare has no alias 1'],
  [plugin('MGEF', scripts(5, attached('Lever'))), 'warning plugin-script-class: Lever extends ObjectReference'],
  [
    plugin('QUST', scripts(5), u8(2), u16(1), sized('Base'), stageFragment(1, 'Base', 'Fragment_0'), u16(0)),
    'warning plugin-missing-fragment',
  ],
  [
    plugin('QUST', scripts(5), u8(2), u16(1), sized('QF'), stageFragment(1, 'QF', 'Fragment_0'), u16(0)),
    'warning plugin-missing-script',
  ],
  [
    plugin('ACTI', scripts(5, attached('DefaultTrigger'), attached('../Lever'))),
    'info plugin-unchecked: 2 attached scripts cannot be checked',
  ],
  [ledger().subarray(0, -1), 'error bad-plugin: the file is truncated'],
  [plugin('ACTI', u16(5, 2, 1)), 'error bad-plugin: the ACTI record 0x1000800 is damaged'],
  [pluginBytes([], { count: 5 }), 'warning plugin-count'],
  [pluginBytes([], FALLOUT4), 'warning plugin-other-game'],
  ['version https://git-lfs.github.com/spec/v1\n', 'warning plugin-not-fetched'],
])('finding %#', async (bytes, expected) => {
  expect(await findings({ ...SCRIPTS, 'Mod.esp': bytes })).toEqual([expect.stringContaining(expected)]);
});

test('nothing is concluded from a script whose parent is missing', async () => {
  expect(await findings({ 'Ledger.psc': LEDGER, 'Mod.esp': ledger(property('Count', 4, f32(1))) })).toEqual([]);
});

test('a script that has only its .pex is checked by that', async () => {
  const [{ bytes }] = compile({ Base: BASE }, { game: 'skyrim' }).files;
  const files = {
    'Scripts/Base.pex': bytes,
    'Mod.esp': plugin('QUST', scripts(5, attached('Base', property('Count', 5, u8(1))))),
  };
  expect(await findings(files)).toEqual([expect.stringContaining('sets Base.Count to a Bool')]);
});

test("a struct's members are checked", async () => {
  const source = script('A extends Quest', 'Struct Fare', 'Int Price', 'EndStruct', 'Fare Property Day Auto');
  const vmad = field('VMAD', scripts(6, attached('A', property('Day', 7, u32(1), property('Price', 2, sized('x'))))));
  const files = { 'A.psc': source, 'Mod.esp': pluginBytes([record('QUST', 0x01000800, [vmad])], FALLOUT4) };
  expect(await findings(files, 'fallout4')).toEqual([
    expect.stringContaining('QUST 0x000800 sets A.Day.Price to a String'),
  ]);
});

test("an earlier game's plugin is passed over, unless it is asked for", async () => {
  const files = { 'Hud.esp': pluginBytes([], { version: 15 }) };
  expect(await findings(files)).toEqual([]);
  expect(await findings(files, 'skyrim', 'Hud.esp')).toEqual([expect.stringContaining('error earlier-game')]);
});

test("the game's own files and an editable twin are not loaded, but a plugin that builds on its namesake is", async () => {
  const empty = pluginBytes([]);
  const files = {
    'Skyrim.esm': '',
    'A.esm': empty,
    'A.esp': empty,
    'B.esm': empty,
    'B.esp': pluginBytes([], { masters: ['B.esm'] }),
  };
  const { loadOrder, faults } = readModPlugins(await open(files));
  expect([loadOrder.plugins.map(({ name }) => name), faults]).toEqual([['A.esm', 'B.esm', 'B.esp'], []]);
});
