import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Declarations } from '../../src/games/declarations';
import { GAMES } from '../../src/games/games';
import { PLUGIN_FORMATS, scriptClassOf } from '../../src/plugin/formats';
import { LoadOrder } from '../../src/plugin/load-order';
import { Plugin } from '../../src/plugin/plugin';
import { readSubrecords } from '../../src/plugin/records';
import { writeEntries, writeFields } from '../../src/plugin/write-records';
import { unlessFaulty } from '../../src/text/diagnostic';
import { holds } from '../support/property';
import {
  attached,
  FALLOUT4,
  f32,
  field,
  group,
  join,
  object,
  own,
  pluginBytes,
  property,
  record,
  scripts,
  sized,
  skyrim,
  stageFragment,
  text,
  u8,
  u16,
  u32,
  valuesOfRecord,
  zeros,
} from './plugin-bytes';

const open = (bytes: Uint8Array, name = 'Mod.esp') => new Plugin(bytes, name);
const readAll = (bytes: Uint8Array) => open(bytes).records.map(({ values }) => values);

const QUEST = [
  text('EDID', 'Toll'),
  field(
    'VMAD',
    scripts(5, attached('Frags')),
    u8(2),
    u16(1),
    sized('Frags'),
    stageFragment(10, 'Frags', 'Second', 1),
    u16(1),
    object(0x01000800, 3),
    scripts(5, attached('Payer')),
  ),
  field('DNAM', u16(0x109), u8(40), zeros(9)),
  field('INDX', u16(10), u8(2, 0xcc)),
  field('QSDT', u8(0)),
  field('CTDA', zeros(32)),
  field('QSDT', u8(1)),
  text('CNAM', 'Paid'),
  field('QOBJ', u16(20)),
  text('NNAM', 'Pay'),
  join(
    field('ALST', u32(3)),
    text('ALID', 'Player'),
    field('FNAM', u32(2)),
    field('ALFR', u32(0x14)),
    field('KWDA', u32(0x900)),
    field('ALED'),
  ),
  join(field('ALLS', u32(4)), text('ALID', 'Town'), field('CTDA', zeros(32)), field('ALED')),
  join(field('ALCS', u32(5)), field('ALST', u32(5)), text('ALID', 'Crowd'), field('ALED')),
  join(field('ALST', u32(6)), text('ALID', 'Friend'), field('ALEQ', u32(0x901)), field('ALEA', u32(2)), field('ALED')),
];
const SAMPLE = pluginBytes([
  record('QUST', 0x01000800, QUEST),
  record('NPC_', 0x01000801, [text('EDID', 'Guard')], 0x40000),
]);

describe('the header', () => {
  test.each([
    [43, 0x81, { game: 'skyrim', isMaster: true, isLocalized: true, isLight: false }],
    [0, 0, { game: 'skyrim' }],
    [131, 0x200, { game: 'fallout4', isMaster: false, isLight: true }],
    [582, 0x101, { game: 'starfield', isMaster: true, isLight: true }],
  ])('of version %d', (version, flags, expected) => {
    const plugin = open(pluginBytes([], { version, flags }));
    expect({ ...plugin, game: plugin.game }).toMatchObject(expected);
  });

  test("an id counts into the masters, but the engine's own forms need none", () => {
    const list = [0x14, 0x900, 0x01000900, 0x05000900, 0].map((id) => field('LNAM', u32(id)));
    expect(valuesOfRecord('FLST', list, { masters: ['SkyUI.esp'] }).forms).toEqual([
      skyrim(0x14),
      { plugin: 'SkyUI.esp', id: 0x900 },
      own(0x900),
      own(0x900),
      undefined,
    ]);
  });

  test('text is UTF-8 or Windows-1252, and a localized plugin has none', () => {
    expect(valuesOfRecord('MISC', [text('FULL', 'Caf\xe9 \x80')]).name).toBe('Café €');
    expect(valuesOfRecord('MISC', [field('FULL', Buffer.from('宝\0'))]).name).toBe('宝');
    expect(valuesOfRecord('MISC', [field('FULL', u32(0x41))], { flags: 0x80 }).name).toBeUndefined();
  });
});

describe('scripts', () => {
  const valuesOf = (type: number, ...value: Uint8Array[]) =>
    valuesOfRecord(
      'ACTI',
      [field('VMAD', scripts(6, attached('A', property('P', type, ...value), property('Next', 3, u32(7)))))],
      FALLOUT4,
    ).scripts[0].properties.map((one) => one.value);

  test.each([
    [1, object(0x01000801, 2), { type: 'object', form: own(0x801), alias: 2 }],
    [1, object(0), { type: 'object', form: undefined, alias: undefined }],
    [2, sized('hi'), { type: 'string', value: 'hi' }],
    [3, u32(-5), { type: 'int', value: -5 }],
    [4, f32(1.5), { type: 'float', value: 1.5 }],
    [5, u8(1), { type: 'bool', value: true }],
    [6, u8(), { type: 'var', value: { type: 'none' } }],
    [
      7,
      join(u32(1), property('X', 4, f32(2))),
      { type: 'struct', members: [{ name: 'X', status: 1, isRemoved: false, value: { type: 'float', value: 2 } }] },
    ],
    [13, u32(1, 9), { type: 'array', element: 'int', items: [{ type: 'int', value: 9 }] }],
    [16, u32(0), { type: 'array', element: 'var', items: [] }],
    [17, u32(1, 0), { type: 'array', element: 'struct', items: [{ type: 'struct', members: [] }] }],
  ])('a value of type %d', (type, bytes, expected) => {
    expect(valuesOf(type, bytes)).toEqual([expected, { type: 'int', value: 7 }]);
  });

  test('the oldest layout has the form first, and no status bytes', () => {
    const data = valuesOfRecord('ACTI', [
      field('VMAD', u16(3, 1, 1), sized('A'), u16(1), sized('P'), u8(1), u32(0x900), u16(4, 0)),
    ]);
    expect(data.scripts[0].properties[0].value).toEqual({ type: 'object', form: skyrim(0x900), alias: 4 });
  });

  test("a reference can remove its base's script", () => {
    expect(
      valuesOfRecord('REFR', [field('VMAD', scripts(5, join(sized('A'), u8(3), u16(0))))]).scripts[0].isRemoved,
    ).toBe(true);
  });

  const fragment = join(u8(1), sized('F'), sized('Run'));
  test.each([
    ['INFO', 5, join(u8(2, 3), sized('F'), fragment, fragment), 2],
    ['SCEN', 5, join(u8(2, 1), sized('F'), fragment, u16(1), zeros(5), fragment), 2],
    ['TERM', 6, join(u8(3), attached('F', property('P', 3, u32(1))), u16(1), zeros(4), fragment), 1],
    ['QUST', 6, join(u8(3), u16(1), attached('F'), stageFragment(1, 'F', 'Run'), u16(0)), 1],
    ['QUST', 6, join(u8(3), u16(0), sized(''), u16(0)), 0],
  ])('the fragments of %s, version %d', (signature, version, tail, count) => {
    const data = valuesOfRecord(signature, [field('VMAD', scripts(version), tail)]);
    expect(data.fragments).toMatchObject(Array(count).fill({ script: 'F', function: 'Run' }));
    expect(data.scripts.map(({ name }) => name)).toEqual(version === 6 && count ? ['F'] : []);
  });
});

describe('the values', () => {
  test('of a quest', () => {
    expect(valuesOfRecord('QUST', QUEST, { version: 131 })).toMatchObject({
      startGameEnabled: true,
      runOnce: true,
      allowRepeatedStages: true,
      priority: 40,
      fragments: [{ trigger: '10.1', function: 'Second' }],
      stages: [{ index: 10, startUp: true, entries: [{ conditions: [{}] }, { completesQuest: true, log: 'Paid' }] }],
      objectives: [{ index: 20, text: 'Pay' }],
      aliases: [
        {
          id: 3,
          name: 'Player',
          kind: 'reference',
          optional: true,
          reference: { id: 0x14 },
          keywords: [skyrim(0x900)],
          scripts: [{ name: 'Payer' }],
        },
        { kind: 'location', conditions: [{}] },
        { collection: true, reference: undefined },
        { externalQuest: skyrim(0x901), externalAlias: 2 },
      ],
    });
  });

  const effect = join(field('EFID', u32(0x900)), field('EFIT', f32(5), u32(0, 30)));
  test.each([
    ['GLOB', [field('FNAM', 's'), field('FLTV', f32(3))], { type: 'short', value: 3 }],
    [
      'FACT',
      [field('XNAM', u32(0x900, -5, 1)), field('RNAM', u32(2)), text('MNAM', 'Thane')],
      {
        ranks: [{ rank: 2, title: 'Thane' }],
        relations: [{ faction: skyrim(0x900), modifier: -5, reaction: 'enemy' }],
      },
    ],
    [
      'NPC_',
      [
        field('ACBS', u32(0x21), u16(0, 0, 12), zeros(14)),
        field('SNAM', u32(0x900), u8(255, 0, 0, 0)),
        field('RNAM', u32(0x901)),
      ],
      { unique: true, female: true, level: 12, race: skyrim(0x901), factions: [{ rank: -1 }] },
    ],
    ['RACE', [field('DATA', zeros(32), u32(4))], { child: true, playable: false }],
    ['CONT', [field('CNTO', u32(0xf, 25))], { items: [{ item: skyrim(0xf), count: 25 }] }],
    [
      'SPEL',
      [field('SPIT', u32(0, 0, 4, 0, 0)), effect],
      {
        type: 'ability',
        castType: 'constant',
        effects: [{ effect: skyrim(0x900), magnitude: 5, duration: 30 }],
      },
    ],
    ['ALCH', [field('ENIT', u32(9, 2)), effect, effect], { food: true, effects: [{}, {}] }],
    [
      'MGEF',
      [field('DATA', u32(6), zeros(60), u32(34, 24))],
      { recovers: true, detrimental: true, archetype: 'peakValueModifier', actorValue: 'Health' },
    ],
    ['ARMO', [field('BODT', u32(4, 0, 1))], { slots: 4, weightClass: 'heavy' }],
    [
      'MESG',
      [text('DESC', 'Pay?'), field('DNAM', u32(1)), text('ITXT', 'Yes'), text('ITXT', 'No')],
      { text: 'Pay?', buttons: [{ text: 'Yes' }, { text: 'No' }], box: true },
    ],
    ['GMST', [text('EDID', 'fJump'), field('DATA', f32(76))], { value: 76 }],
  ])('of %s', (signature, fields, expected) => {
    expect(valuesOfRecord(signature, fields)).toMatchObject(expected);
  });

  test('each game keeps the value and weight of a weapon in its own place', () => {
    expect(valuesOfRecord('WEAP', [field('DATA', u32(30), f32(5), u16(9))])).toMatchObject({ value: 30, weight: 5 });
    expect(valuesOfRecord('WEAP', [field('DNAM', zeros(59), f32(5), u32(30))], FALLOUT4)).toMatchObject({
      value: 30,
      weight: 5,
    });
  });

  test('a reference knows its cell by the group that it is in', () => {
    const fields = [
      field('NAME', u32(0x900)),
      field('XLKR', u32(0, 0x01000803)),
      field('DATA', f32(1, 2, 3, 0, 0, Math.PI)),
    ];
    const children = group(u32(0x01000801), 6, group(u32(0x01000801), 8, record('REFR', 0x01000802, fields, 0xc00)));
    const [cell, reference] = open(
      pluginBytes([group('CELL', 0, group(u32(0), 2, record('CELL', 0x01000801, [field('DATA', u16(1))]), children))]),
    ).records;
    expect([cell.values.interior, reference.parent.form]).toEqual([true, own(0x801)]);
    expect(reference.values).toMatchObject({
      base: skyrim(0x900),
      position: [1, 2, 3],
      rotation: [0, 0, expect.closeTo(180, 3)],
      persistent: true,
      disabled: true,
      links: [{ keyword: undefined, reference: own(0x803) }],
    });
  });
});

test.each(GAMES)('every script class of $title is one of its engine', (game) => {
  const engine = new Declarations(game.engineApi());
  expect(Object.values(PLUGIN_FORMATS[game.id].classes).filter((name) => !engine.has(name.toLowerCase()))).toEqual([]);
  expect(['NPC_', 'ACHR', 'NAVM'].map((signature) => scriptClassOf(signature, game.id))).toEqual([
    'ActorBase',
    'Actor',
    'Form',
  ]);
});

test('masters load first, and the last record of a form wins', () => {
  const base = open(pluginBytes([record('GLOB', 0x01000800, [text('EDID', 'Old')])]), 'Z.esp');
  const patch = open(
    pluginBytes([record('GLOB', 0x01000800, [text('EDID', 'New')])], { masters: ['Skyrim.esm', 'z.ESP'] }),
    'A.esp',
  );
  const order = new LoadOrder([patch, base]);
  expect([order.plugins.map(({ name }) => name), order.absentMasters]).toEqual([['Z.esp', 'A.esp'], ['Skyrim.esm']]);
  expect(order.find({ plugin: 'Z.esp', id: 0x800 })?.editorId).toBe('New');
});

describe('a faulty file', () => {
  const nested = (depth: number) => (depth ? group('CELL', 0, nested(depth - 1)) : u8());
  const compressed = (size: number) => {
    const bytes = record('NPC_', 0x800, [field('DATA', zeros(1000))], 0x40000);
    bytes.writeUInt32LE(size, 24);
    return pluginBytes([bytes]);
  };
  const withScripts = (...parts: Uint8Array[]) => pluginBytes([record('ACTI', 0x01000800, [field('VMAD', ...parts)])]);

  test.each([
    [u8(), 'the header is truncated'],
    [join('PK\x03\x04', zeros(40)), 'this is not a plugin'],
    [join('version https://git-lfs.github.com/spec/v1'), 'Git LFS pointer'],
    [pluginBytes([], { version: 15 }), 'a game before Skyrim'],
    [SAMPLE.subarray(0, -3), /truncated: a group needs \d+ bytes, and \d+ are left \(at byte \d+\)/],
    [join(pluginBytes([]), record('GLOB', 0x800, [])), 'is in no group'],
    [pluginBytes([group('QUST', 0, record('GLOB', 0x800, []))]), 'in the group of another kind'],
    [pluginBytes([nested(40)]), 'nested more than 16 deep'],
    [
      pluginBytes([record('GLOB', 0x01000800, [join('FLTV', u16(9), u8(0))])]),
      'the GLOB record 0x1000800 is damaged: its data is truncated',
    ],
    [pluginBytes([record('GLOB', 0x800, [zeros(12)])]), 'zeros where a field should start'],
    [compressed(10), 'does not unpack to the 10 bytes'],
    [compressed(2 ** 31), 'more than 64 MB'],
    [withScripts(scripts(5, attached('A', property('P', 9)))), 'type 9, which no game has'],
    [withScripts(scripts(5, attached('A', property('P', 13, u32(2 ** 30))))), 'counts 1073741824 items'],
  ])('is refused with its cause: %#', (bytes, cause) => {
    expect(() => readAll(bytes)).toThrow(cause);
  });

  test('is never taken whole when it is cut inside a group', () => {
    const lengths = Array.from(SAMPLE, (_, length) => unlessFaulty(() => readAll(SAMPLE.subarray(0, length)))?.length);
    expect(lengths.filter((count) => count !== undefined)).toEqual([0, 1]);
  });

  test('gives data or an InputError, whatever bytes are changed', () => {
    const edits = fc.array(fc.tuple(fc.nat(SAMPLE.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
    holds(
      fc.property(edits, (changes) => {
        const bytes = Uint8Array.from(SAMPLE);
        for (const [at, value] of changes) bytes[at] = value;
        expect(() => unlessFaulty(() => readAll(bytes))).not.toThrow();
      }),
      1500,
    );
  });
});

test('any records are read back as they were made, and rewritten to the same bytes', () => {
  const fields = fc.array(
    fc.tuple(
      fc.constantFrom('DATA', 'NAM0', 'ONAM'),
      fc.oneof({ arbitrary: fc.uint8Array(), weight: 20 }, { arbitrary: fc.constant(zeros(70_000)), weight: 1 }),
    ),
    { maxLength: 4 },
  );
  holds(
    fc.property(fc.array(fc.tuple(fields, fc.boolean()), { maxLength: 4 }), (records) => {
      const contents = records.map(([list]) => join(...list.map(([signature, data]) => field(signature, data))));
      const bytes = pluginBytes(
        records.map(([, isCompressed], index) =>
          record('STAT', 0x800 + index, [contents[index]], isCompressed ? 0x40000 : 0),
        ),
      );
      const plugin = open(bytes);
      expect(
        plugin.records.map(({ raw }, index) => contents[index].equals(writeFields(readSubrecords(raw, expect.fail)))),
      ).toEqual(records.map(() => true));
      expect(bytes.equals(writeEntries(plugin.entries))).toBe(true);
    }),
    60,
  );
});
