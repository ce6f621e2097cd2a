import { expect, test } from 'vitest';
import { writePlugins } from '../../src/build/write-plugins';
import { Plugin } from '../../src/plugin/plugin';
import { originOf } from '../../src/plugin/text/seal';
import { SourceFile } from '../../src/text/source-file';
import { Mod } from '../support/mod';
import { script } from '../support/mod-files';
import { readText } from '../support/repository';
import { attached, field, pluginBytes, record, scripts, text, u32 } from './plugin-bytes';
import { findings, made, make, open } from './support';

const json = (tables: object) => JSON.stringify({ format: 2, ...tables }, undefined, 1);
const BASE = json({
  keywords: { Sharp: { id: '0x800' }, Old: { id: '0x801' } },
  weapons: { Knife: { id: '0x802', name: 'Knife', damage: 4, value: 9, keywords: ['Sharp'], icon: 'knife.dds' } },
  quests: { Hunt: { id: '0x803', stages: { 10: { log: 'Go' } }, aliases: { Prey: { id: 3 } } } },
});
const PATCH = json({
  masters: ['Base.esm'],
  weapons: { Knife: { patch: true, damage: 7, '+keywords': ['Old'], icon: null } },
  quests: {
    Hunt: { patch: true, stages: { 20: { log: 'Return' } } },
    Mine: { id: '0x800', aliases: { Same: { id: 0, externalQuest: 'Hunt', externalAlias: 'Prey' } } },
  },
  formLists: { Blades: { id: '0x801', forms: ['Sharp'] } },
});
const base = (id: number) => ({ plugin: 'Base.esm', id });
const build = async (mod: Mod) => writePlugins(await open(mod)).diagnostics.map(({ message }) => message);

test('a whole override needs no master, and has only what is given', () => {
  const [knife] = made({ weapons: { Knife: { id: 'Base.esm|0x802', damage: 7 } } }).records;
  expect([knife.form, knife.values.damage, knife.values.value, knife.plugin.masters]).toEqual([
    base(0x802),
    7,
    0,
    ['Skyrim.esm', 'Base.esm'],
  ]);
});

test('a patch changes only what it gives, and builds the same where its master is absent', async () => {
  const mod = new Mod({ 'Base.esm': make(BASE, 'skyrim', 'Base.esm').bytes, 'Mod.esp.jsonc': PATCH });
  expect(await build(mod)).toEqual([]);
  const bytes = mod.bytes('Mod.esp');
  const values = (name: string) => new Plugin(bytes, 'Mod.esp').findEditorId(name).values;
  expect(values('Knife')).toMatchObject({
    name: 'Knife',
    damage: 7,
    value: 9,
    keywords: [base(0x800), base(0x801)],
    icon: undefined,
  });
  expect(values('Hunt').stages.map(({ entries }) => entries[0].log)).toEqual(['Go', 'Return']);
  expect([values('Mine').aliases[0].externalAlias, values('Blades').forms]).toEqual([3, [base(0x800)]]);

  const elsewhere = new Mod({ 'Mod.esp.jsonc': PATCH, 'Mod.esp.lock': mod.bytes('Mod.esp.lock') });
  expect(await build(elsewhere)).toEqual([]);
  expect([elsewhere.bytes('Mod.esp'), elsewhere.bytes('Mod.esp.lock')]).toEqual([bytes, mod.bytes('Mod.esp.lock')]);
  elsewhere.remove('Mod.esp.lock');
  expect((await build(elsewhere))[0]).toContain('no form is named Knife');

  mod.write({ 'Base.esm': make(BASE.replace('"value": 9', '"value": 11'), 'skyrim', 'Base.esm').bytes });
  await build(mod);
  expect(`${mod.bytes('Mod.esp.lock')}`).toContain('"value": 11');
});

test('a lock file of format 1 is read', () => {
  const lock = new SourceFile('Mod.esp.lock', readText('test/plugin/released/lock-1.jsonc'));
  const plugin = made(PATCH, 'skyrim', 'Mod.esp', { lock });
  expect(plugin.findEditorId('Knife').values).toMatchObject({ damage: 7, value: 9 });
});

test.each([
  [{ armor: { Knife: { patch: true } } }, 'Base.esm|0x000802 is of kind WEAP, and not ARMO'],
  [{ weapons: { Knife: { patch: true, '+damage': [1] } } }, 'damage is not a list'],
  [{ weapons: { Axe: { id: 'Base.esm|0x900', patch: true } } }, 'which no master at hand has'],
  [
    { formLists: { L: { id: '0x800', forms: ['Base.esm|0x900'] } } },
    'error plugin-missing-form: L names Base.esm|0x000900 in forms',
  ],
  [
    { spells: { S: { id: '0x800', effects: ['Knife'] } } },
    'error bad-plugin-form: Knife is not a magic effect, which S needs in effect',
  ],
  [{ responses: { '0x800': {} } }, 'must be written within a topic'],
  [{ references: { R: { id: '0x800', in: 'Base.esm|0x3C' } } }, 'add an override of it'],
  [
    { cells: { C: { id: '0x800', references: { 'Base.esm|0x900': { deleted: true } } } } },
    'warning plugin-deleted-reference',
  ],
])('%j is found at fault', async (tables, message) => {
  const files = { 'Base.esm.jsonc': BASE, 'Mod.esp.jsonc': json({ masters: ['Base.esm'], ...tables }) };
  expect(await findings(files)).toEqual([expect.stringContaining(message)]);
});

test('Starfield numbers a small and a medium master apart, and warns where it cannot know', async () => {
  const list = {
    formLists: { L: { id: '0x800', forms: ['Small.esm|0x801', 'Medium.esm|0x1234', 'Full.esm|0x802', 'L'] } },
  };
  const plugin = made(
    { masterSizes: { 'Small.esm': 'light', 'Medium.esm': 'medium', 'Full.esm': 'full' }, ...list },
    'starfield',
    'Mod.esm',
  );
  const stored = plugin.records[0].fields.slice(1).map(({ bytes }) => Buffer.from(bytes).readUInt32LE());
  expect(stored).toEqual([0xfe000801, 0xfd001234, 0x01000802, 0x02000800]);
  expect(await findings({ 'Mod.esm.jsonc': json(list) }, 'starfield')).toEqual(
    Array(3).fill(expect.stringContaining('warning plugin-master-size')),
  );
});

test('a text can be split over files, and a fault is given in the file that has it', async () => {
  const files = {
    'Mod.esp.jsonc': json({ formLists: { L: { id: '0x800', forms: ['K'] } } }),
    'mod.esp.D/Words/a.jsonc': '{ "keywords": { "K": { "id": "0x801" } } }',
  };
  expect(await findings(files)).toEqual([]);
  expect(await findings({ ...files, 'mod.esp.D/b.jsonc': '{\n\n"globals": { "G": { "id": "0x801" } } }' })).toEqual([
    expect.stringContaining('has this id already'),
  ]);
  expect(await findings({ ...files, 'mod.esp.D/b.jsonc': '{\n\n"light": true }' })).toEqual([
    expect.stringMatching(/^3 error .* has no setting light/),
  ]);
});

test('the dialogue of a quest that starts with the game gets a SEQ file, and a stale or missing one is found', async () => {
  const source = json({
    quests: { Q: { id: '0x800', startGameEnabled: true } },
    topics: { T: { id: '0x801', quest: 'Q' } },
  });
  const mod = new Mod({ 'Mod.esp.jsonc': source });
  await build(mod);
  expect(mod.bytes('Seq/Mod.seq')).toEqual(Buffer.from(u32(0x01000800)));
  const plugin = { 'Mod.esp': mod.bytes('Mod.esp') };
  expect(await findings({ ...plugin, 'SEQ/MOD.SEQ': u32(0x01000800) })).toEqual([]);
  expect(await findings({ ...plugin, 'Seq/Mod.seq': u32(0x02000800) })).toEqual([
    expect.stringMatching(/plugin-seq: the dialogue of Q .* is stale/),
  ]);
  expect(await findings(plugin)).toEqual([expect.stringContaining('Seq/Mod.seq is missing')]);
});

test.each([
  ['Toll extends Quest Conditional', 'Int Property Paid Auto Conditional', '::Paid_var', undefined],
  ['Toll extends Quest Conditional', 'Int Paid Conditional', 'paid', undefined],
  ['Toll extends Quest Conditional', 'Int Paid Conditional', '::Paid_var', 'a condition must write it as Paid'],
  [
    'Toll extends Quest',
    'Int Property Paid Auto Conditional',
    '::Paid_var',
    'the script Toll is not flagged Conditional',
  ],
  [
    'Toll extends Quest Conditional',
    'Int Property Paid Auto',
    '::Paid_var',
    'that variable of Toll is not flagged Conditional',
  ],
  ['Toll extends Quest Conditional', 'Int Paid Conditional', '::Owed_var', 'none of its scripts has such a variable'],
  [
    'Toll extends Quest Conditional',
    'Int Property Paid Auto Conditional',
    'Paid',
    'a condition must write it as ::Paid_var',
  ],
  ['Toll extends Absent', '', '::Paid_var', undefined],
  ['Toll extends DialogueFollowerScript', '', 'Unknown', undefined],
])('with %s and %s, a condition on %s', async (header, declaration, variable, cause) => {
  const source = json({
    quests: { Q: { id: '0x800', scripts: { Toll: {} }, eventConditions: [`GetVMQuestVariable(Q, ${variable}) == 1`] } },
  });
  const found = await findings({ 'Toll.psc': script(header, declaration), 'Mod.esp': make(source).bytes });
  expect(found).toEqual(cause ? [expect.stringContaining(cause)] : []);
});

test('a binary plugin is told of a property that Auto-Fill would fill', async () => {
  const plugin = pluginBytes([
    record('GLOB', 0x01000801, [text('EDID', 'Rate')]),
    record('QUST', 0x01000800, [text('EDID', 'Q'), field('VMAD', scripts(5, attached('Toll')))]),
  ]);
  const source = script(
    'Toll extends Quest',
    'GlobalVariable Property Rate Auto',
    'GlobalVariable Property Other Auto',
  );
  expect(await findings({ 'Toll.psc': source, 'Mod.esp': plugin })).toEqual([
    expect.stringContaining('the property Rate will be None in Toll of Q'),
  ]);
});

test.each(['skyrim', 'fallout4', 'starfield'])(
  'text of format 1 gives the bytes that the first release did for %s, seal and all',
  (game) => {
    const released = Buffer.from(readText(`test/plugin/released/${game}.hex`).replace(/\s/g, ''), 'hex');
    expect(originOf(released)).toBe('sedge');
    expect(
      Buffer.from(make(readText(`test/plugin/released/${game === 'starfield' ? game : 'text-1'}.jsonc`), game).bytes),
    ).toEqual(released);
  },
);
