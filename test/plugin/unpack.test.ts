import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PLUGIN_FORMATS } from '../../src/plugin/formats';
import { Plugin } from '../../src/plugin/plugin';
import { printJson } from '../../src/plugin/schema/json';
import { unpack } from '../../src/plugin/text/unpack';
import { RECORD_TYPES } from '../../src/plugin/types';
import { Mod } from '../support/mod';
import { script } from '../support/mod-files';
import { holds } from '../support/property';
import { readText } from '../support/repository';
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
  text,
  u8,
  u16,
  u32,
  zeros,
} from './plugin-bytes';
import { findings, made } from './support';

const contentsOf = ({ records, masters }: Plugin) => [
  masters,
  ...records
    .map(({ signature, form, raw, parent, fields }) => [
      `${signature} ${form.plugin} ${form.id} ${raw.flags} ${raw.version} ${parent?.form.id} ${parent?.groupType}`,
      fields.map((one) => `${one.signature} ${Buffer.from(one.bytes).toString('hex')}`),
    ])
    .sort(),
];

/** The text, having checked that it gives the same records with no master and no script. */
function roundTrip(plugin: Plugin) {
  const source = printJson(unpack(plugin).root);
  expect(contentsOf(made(source, plugin.game, plugin.name))).toEqual(contentsOf(plugin));
  return JSON.parse(source);
}
const of = (records, header?) => new Plugin(pluginBytes(records, header), 'Mod.esp');

test('what was written by hand comes back as it was, with no raw byte', () => {
  const source = readText('examples/lost-ring/LostRing.esp.jsonc').replace(
    /"(Ring|Dowsing|FishersFriend|Gold001|MarensRing)": "(?!Skyrim)/g,
    '"Form $1": "',
  );
  const unpacked = roundTrip(made(source, 'skyrim', 'LostRing.esp'));
  expect(JSON.stringify(unpacked)).not.toMatch(/"raw"|"layout"/);
  expect(unpacked.description).toBe('A fisher has lost her ring.');
  expect(unpacked.spells.Dowsing).toEqual({
    id: '0x000812',
    name: 'Dowsing',
    type: 'lesserPower',
    effects: ['DowsingEffect'],
  });
  expect(unpacked.topics.LostRingHello.responses['0x000824']).toEqual({ text: 'Mind where you step.' });
});

test('what has no name, or is not as usual, is kept beside what is', () => {
  const fields = [text('EDID', 'Cup'), field('DATA', u32(7)), field('ZZZZ', u8(1, 2)), text('FULL', 'Cup')];
  expect(roundTrip(of([record('MISC', 0x01000800, fields)])).miscItems.Cup).toEqual({
    id: '0x000800',
    name: 'Cup',
    value: 7,
    raw: { ZZZZ: '0102' },
    layout: 'EDID DATA:4 (ZZZZ) FULL -OBND',
  });
});

test('a short field becomes whole when the text is given a setting past its end', () => {
  const cup = { id: '0x800', value: 7, layout: 'DATA:4' };
  const sizes = [cup, { ...cup, weight: 1 }].map(
    (one) => made({ miscItems: { Cup: one } }).records[0].fields.at(-1).bytes.length,
  );
  expect(sizes).toEqual([4, 8]);
});

test('records with no editor id, the same one, or the same id all stay', () => {
  const named = (id: number, name: string) => record('KYWD', id, [text('EDID', name)]);
  const { keywords } = roundTrip(
    of([
      named(0x01000800, 'K'),
      named(0x01000801, 'k'),
      named(0x01000802, 'a b'),
      record('KYWD', 0xd62, []),
      record('KYWD', 0xd62, []),
    ]),
  );
  expect(Object.keys(keywords)).toEqual(['K', '0x000801', '0x000802', 'Skyrim.esm|0x000D62', 'Skyrim.esm|0x000D62#2']);
});

test('cells, references and dialogue stand in the groups that the game expects', () => {
  const source = {
    quests: { Q: { id: '0x800' } },
    topics: { T: { id: '0x801', quest: 'Q', responses: { '0x802': { text: 'One' }, '0x803': { text: 'Two' } } } },
    cells: {
      Room: {
        id: '0x8AE',
        references: { Chair: { id: '0x805', rotation: [0, 0, 90] }, Mark: { id: '0x806', persistent: true } },
      },
    },
    worldspaces: { Land: { id: '0x807', cells: { Shore: { id: '0x808', grid: { x: -9, y: 33 } } } } },
  };
  const outline = (entries) =>
    entries.map((one) => one.signature ?? [one.type, one.type === 0 ? '' : one.label | 0, ...outline(one.entries)]);
  const plugin = made(source, 'fallout4');
  expect(outline(plugin.entries.slice(1))).toEqual([
    [0, '', [2, 2222 % 10, [3, 2, 'CELL', [6, 0x010008ae, [8, 0x010008ae, 'REFR'], [9, 0x010008ae, 'REFR']]]]],
    [0, '', 'WRLD', [1, 0x01000807, [4, (-1 << 16) | 1, [5, (-2 << 16) | 4, 'CELL']]]],
    [0, '', 'QUST', [10, 0x01000800, 'DIAL', [7, 0x01000801, 'INFO', 'INFO']]],
  ]);
  expect(plugin.recordsOf('INFO').map(({ values }) => values.previous?.id)).toEqual([undefined, 0x802]);
  expect(roundTrip(plugin).cells.Room.references.Chair.rotation).toEqual([0, 0, 90]);
});

test('texts keep their encoding, and a localized plugin its numbers', () => {
  const named = (name: Uint8Array, header?) => of([record('MISC', 0x01000800, [field('FULL', name)])], header);
  const nameIn = (plugin: Plugin) => roundTrip(plugin).miscItems['0x000800'].name;
  expect(
    [Buffer.from('Café au lait\0', 'latin1'), Buffer.from('Café au lait\0')].map((bytes) => nameIn(named(bytes))),
  ).toEqual(['Café au lait', 'Café au lait']);
  expect(nameIn(named(u32(12), { flags: 0x80 }))).toBe('#12');
});

test('whatever is wrong in the original stays a warning', async () => {
  const vmad = field(
    'VMAD',
    scripts(5, attached('Toll', property('Count', 4, f32(1.5)), property('Gone', 1, object(0x01000900)))),
  );
  const plugin = of([
    record('QUST', 0x01000800, [text('EDID', 'Q'), vmad]),
    record('FLST', 0x01000801, [field('LNAM', u32(0x01000901))]),
  ]);
  const files = {
    'Toll.psc': script('Toll extends Quest', 'Int Property Count Auto'),
    'Mod.esp.jsonc': printJson(unpack(plugin).root),
  };
  expect((await findings(files)).map((one) => one.split(/[ :]/).slice(1, 3).join(' '))).toEqual([
    'warning plugin-property-type',
    'warning plugin-unknown-property',
    'warning plugin-missing-form',
  ]);
});

test('raw bytes may hold form ids, so they keep the masters from changing in silence', async () => {
  const source = printJson(unpack(of([record('CLMT', 0x01000800, [field('WLST', u32(0x01000801))])])).root);
  const withMaster = source.replace('"masters": ["Skyrim.esm"', '$&, "New.esp"');
  expect(await findings({ 'Mod.esp.jsonc': source })).toEqual([]);
  expect(await findings({ 'Mod.esp.jsonc': withMaster })).toEqual([
    expect.stringContaining('error bad-plugin-text: raw bytes such as these'),
  ]);
});

test('no two settings of a record have one key, unless they never apply together', () => {
  const clashes = RECORD_TYPES.flatMap(({ table, games, group }) =>
    games.flatMap((game) => {
      const keys = group
        .shape(PLUGIN_FORMATS[game])
        .settings.all.filter(({ applies }) => !applies)
        .map(({ key }) => key);
      return [...keys, 'id', 'in', 'patch', 'raw', 'layout']
        .filter((key, at, all) => all.indexOf(key) < at)
        .map((key) => `${game} ${table} ${key}`);
    }),
  );
  expect(clashes).toEqual([]);
});

test('a record of any kind, with any of its fields in any order and with any bytes, comes back the same', () => {
  const content = fc.oneof(
    fc.uint8Array({ maxLength: 40 }),
    fc.constantFrom(0, 1, 2, 4, 8, 12, 32, 160).map(zeros),
    fc
      .array(fc.constantFrom(0, 1, 2, 0x800, 0x01000800, 0x7fc00001, 0xffffffff), { maxLength: 8 })
      .map((numbers) => u32(...numbers)),
    fc.string({ maxLength: 6 }).map((word) => Buffer.from(`${word}\0`)),
    fc.constant(Buffer.concat([scripts(5, attached('A')), u8(2), u16(0), sized(''), u16(0)])),
  );
  const kinds = RECORD_TYPES.flatMap((type) => type.games.map((game) => ({ type, game })));
  const records = fc.constantFrom(...kinds).chain(({ type, game }) => {
    const signatures = fc.constantFrom('ZZZZ', ...type.group.signatures(PLUGIN_FORMATS[game]));
    return fc
      .array(fc.tuple(signatures, content), { maxLength: 14, size: 'max' })
      .map((fields) => ({ type, game, fields }));
  });
  holds(
    fc.property(records, ({ type, game, fields }) => {
      const header = { skyrim: {}, fallout4: FALLOUT4, starfield: { masters: [], version: 576 } }[game];
      roundTrip(
        of(
          [
            record(
              type.signature,
              0x01000800,
              fields.map(([signature, bytes]) => field(signature, bytes)),
              0,
              header.version,
            ),
          ],
          header,
        ),
      );
    }),
    Number(process.env.RUNS ?? 500),
  );
});

test('sedge plugin unpack writes text that builds, splits it if asked, and replaces none that was edited', () => {
  const original = pluginBytes(
    [record('GLOB', 0x01000800, [text('EDID', 'Rate'), field('FNAM', 's'), field('FLTV', f32(3))], 0, 120)],
    FALLOUT4,
  );
  const mod = new Mod({ 'Old/Mod.esp': original });
  expect(mod.sedge('plugin', 'unpack', 'old/mod.ESP', '-o', 'New', '--split').out).toContain('Wrote 1 record to');
  expect(mod.sedge('build', 'New').status).toBe(0);
  expect(new Plugin(mod.bytes('New/Mod.esp'), 'Mod.esp').header.version).toBe(131);
  expect(contentsOf(new Plugin(mod.bytes('New/Mod.esp'), 'Mod.esp'))).toEqual(
    contentsOf(new Plugin(original, 'Mod.esp')),
  );

  const part = 'New/Mod.esp.d/globals.jsonc';
  mod.write({ [part]: `// mine\n${mod.bytes(part)}` });
  expect(mod.sedge('plugin', 'unpack', 'Old/Mod.esp', '-o', 'New', '--split')).toMatchObject({
    status: 1,
    errors: expect.stringContaining('--force'),
  });
  expect(`${mod.bytes(part)}`).toMatch(/^\/\/ mine/);
  mod.sedge('plugin', 'unpack', 'Old/Mod.esp', '-o', 'New', '--force');
  expect(mod.list('New').filter((path) => path.endsWith('.jsonc'))).toHaveLength(1);
});
