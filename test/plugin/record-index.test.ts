import { constants, deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { guessSizes, MasterNumbering } from '../../src/plugin/form-ids';
import { StartInflater } from '../../src/plugin/inflate-start';
import { LoadOrder } from '../../src/plugin/load-order';
import { Plugin } from '../../src/plugin/plugin';
import { StringTable } from '../../src/plugin/string-table';
import { inputError, unlessFaulty } from '../../src/text/diagnostic';
import { holds } from '../support/property';
import { field, group, join, own, pluginBytes, record, skyrim, text, u32, zeros } from './plugin-bytes';
import { stringTable } from './string-table-bytes';

const COMPRESSED = 0x40000;
const DELETED = 0x20;
const named = (signature: string, id: number, name: string, flags = 0) =>
  record(signature, id, [text('EDID', name)], flags);
const names = (records) => records.map(({ editorId }) => editorId);
const cell = (id: number, name: string, ...references: Uint8Array[]) =>
  join(named('CELL', id, name, COMPRESSED), group(u32(id), 6, group(u32(id), 9, ...references)));
const interiors = (...cells: Uint8Array[]) => group('CELL', 0, group(u32(0), 2, group(u32(0), 3, ...cells)));
const topic = (id: number, name: string, ...lines: Uint8Array[]) =>
  join(named('DIAL', id, name), group(u32(id), 7, ...lines));

/** A plugin that is read in parts, as from a disk, and how many bytes of it have been. */
function onDisk(bytes: Uint8Array, name = 'Mod.esp') {
  const meter = { bytes: 0 };
  const read = (offset: number, length: number) => {
    const part = Uint8Array.from(bytes.subarray(offset, offset + length));
    meter.bytes += part.length;
    return part;
  };
  return { plugin: new Plugin({ path: name, size: bytes.length, read }, name), meter };
}

const world = (...references: Uint8Array[]) =>
  group(
    'WRLD',
    0,
    named('WRLD', 0x3c, 'Tamriel'),
    group(u32(0x3c), 1, group(u32(0), 4, group(u32(0), 5, cell(0x900, 'Field', ...references)))),
  );
const MASTER = pluginBytes(
  [
    named('GLOB', 0x800, 'Rate'),
    interiors(
      cell(0x801, 'Inn', named('REFR', 0x802, 'Bed'), named('ACHR', 0x803, 'Cook'), named('REFR', 0x804, 'Pot')),
    ),
    world(named('REFR', 0x901, 'Tree')),
    group('DIAL', 0, topic(0x810, 'Greet', named('INFO', 0x811, 'Hello'), named('INFO', 0x812, 'Bye'))),
  ],
  { masters: [], flags: 1 },
);

describe('the index', () => {
  test('knows what holds each record', () => {
    const { plugin } = onDisk(MASTER, 'Skyrim.esm');
    expect(['Inn', 'Bed', 'Field', 'Tree', 'Bye'].map((name) => plugin.findEditorId(name)?.parent)).toEqual([
      undefined,
      { form: skyrim(0x801), groupType: 9 },
      { form: skyrim(0x3c), groupType: 1 },
      { form: skyrim(0x900), groupType: 9 },
      { form: skyrim(0x810), groupType: 7 },
    ]);
    expect(names(plugin.recordsOf('REFR'))).toEqual(['Bed', 'Pot', 'Tree']);
    expect(names(plugin.recordsOf('CELL'))).toEqual(['Inn', 'Field']);
    expect(names(plugin.childrenOf(skyrim(0x3c)))).toEqual(['Field']);
    expect(plugin.countEntries()).toBe(11 + 14);
  });

  test("finds Fallout 4's dialogue under its quest", () => {
    const children = group(u32(0x01000800), 10, topic(0x01000801, 'Ask', named('INFO', 0x01000802, 'Answer')));
    const { plugin } = onDisk(pluginBytes([group('QUST', 0, named('QUST', 0x01000800, 'Errand'), children)]));
    const order = new LoadOrder([plugin]);
    expect([0x800, 0x801].map((id) => names(order.childrenOf(own(id))))).toEqual([['Ask'], ['Answer']]);
    expect(['QUST', 'DIAL', 'INFO'].flatMap((kind) => names(order.recordsOf(kind)))).toEqual([
      'Errand',
      'Ask',
      'Answer',
    ]);
  });

  test('leaves a worldspace unread until one of its references is wanted', () => {
    const scenery = Array.from({ length: 40 }, (_, index) =>
      record('REFR', 0x1000 + index, [field('DATA', zeros(60_000))]),
    );
    const bytes = pluginBytes([world(...scenery), named('GLOB', 0x800, 'Rate')], { masters: [] });
    const { plugin, meter } = onDisk(bytes, 'Skyrim.esm');
    const found = [plugin.findEditorId('RATE'), plugin.find(skyrim(0x3c)), plugin.find(skyrim(0x14))];
    expect(found.map((one) => one?.editorId)).toEqual(['Rate', 'Tamriel', undefined]);
    expect(meter.bytes).toBeLessThan(bytes.length / 8);
    expect(scenery.map((_, index) => plugin.find(skyrim(0x1000 + index))?.form.id)).toEqual(
      scenery.map((_, index) => 0x1000 + index),
    );
  });

  test('refuses a file of 4 GB unread, and one that shrinks while it is read', () => {
    const read = (offset: number, length: number) => MASTER.subarray(offset, offset + length);
    expect(() => new Plugin({ path: 'A.esm', size: 2 ** 32, read }, 'A.esm')).toThrow('larger than 4 GB');
    expect(() => new Plugin({ path: 'A.esm', size: MASTER.length + 99, read }, 'A.esm')).toThrow('has changed');
  });

  test('finds any record by its form, its editor id and its kind', () => {
    const item = fc.record({
      signature: fc.constantFrom('GLOB', 'NPC_', 'REFR'),
      id: fc.integer({ min: 0x800, max: 0xffffff }),
      name: fc.stringMatching(/^[A-Za-z_0-9é]{1,40}$/),
      slot: fc.constantFrom(0, 1, 7),
      flags: fc.constantFrom(0, COMPRESSED),
      filler: fc.oneof(fc.uint8Array({ maxLength: 900, size: 'max' }), fc.constant(zeros(70_000))),
    });
    const items = fc.uniqueArray(item, {
      maxLength: 8,
      comparator: (a, b) => a.id === b.id || a.name.toLowerCase() === b.name.toLowerCase(),
    });
    holds(
      fc.property(items, (made) => {
        const entries = made.map(({ signature, id, name, slot, flags, filler }) => {
          const bytes = record(signature, (slot << 24) | id, [text('EDID', name), field('DATA', filler)], flags);
          return signature === 'REFR' ? interiors(group(u32(0x700), 6, bytes)) : bytes;
        });
        const { plugin } = onDisk(pluginBytes(entries));
        for (const { signature, id, name, slot } of made) {
          const found = plugin.findEditorId(name.toUpperCase());
          expect(found?.editorId).toBe(name);
          expect(plugin.find(slot === 0 ? skyrim(id) : own(id))).toBe(found);
          expect(plugin.recordsOf(signature).includes(found)).toBe(true);
        }
        expect(names(plugin.records)).toEqual(made.map(({ name }) => name));
        expect(plugin.findEditorId('no such')).toBeUndefined();
      }),
      40,
    );
  });

  test('gives answers or an InputError, whatever bytes are changed or cut', () => {
    const edits = fc.array(fc.tuple(fc.nat(MASTER.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
    holds(
      fc.property(edits, fc.oneof(fc.constant(MASTER.length), fc.nat(MASTER.length)), (changes, length) => {
        const bytes = Uint8Array.from(MASTER);
        for (const [at, value] of changes) bytes[at] = value;
        const ask = () => {
          const order = new LoadOrder([onDisk(bytes.subarray(0, length), 'Skyrim.esm').plugin]);
          return [order.findEditorId('Field'), order.childrenOf(skyrim(0x801)), order.plugins[0].entries];
        };
        expect(() => unlessFaulty(ask)).not.toThrow();
      }),
      500,
    );
  });
});

describe('a load order', () => {
  const master = new Plugin(MASTER, 'Skyrim.esm');
  const patch = new Plugin(
    pluginBytes([
      interiors(cell(0x801, 'Tavern', named('REFR', 0x804, 'Pot', DELETED), named('REFR', 0x01000800, 'Barrel'))),
      world(named('ACHR', 0x803, 'Cook')),
      group('DIAL', 0, topic(0x810, 'Greet', named('INFO', 0x01000801, 'Hail'), named('INFO', 0x811, 'Hi'))),
    ]),
    'Mod.esp',
  );
  const order = new LoadOrder([patch], [master]);

  test('has the children that are left after overrides, moves and deletions', () => {
    expect([0x801, 0x900, 0x810].map((id) => names(order.childrenOf(skyrim(id))))).toEqual([
      ['Bed', 'Barrel'],
      ['Tree', 'Cook'],
      ['Hi', 'Bye', 'Hail'],
    ]);
    expect(names(order.recordsOf('REFR'))).toEqual(['Bed', 'Tree', 'Barrel']);
  });

  test('gives the winner for an editor id that an override changed', () => {
    expect(order.findEditorId('inn')?.editorId).toBe('Tavern');
  });

  test("lacks only what a plugin at hand does not have, and never the engine's forms", () => {
    const forms = [skyrim(0x999), own(0x14), skyrim(0x14), skyrim(0x800), { plugin: 'Absent.esm', id: 0x999 }];
    expect(forms.map((form) => order.lacks(form))).toEqual([true, true, false, false, false]);
  });

  test("has Starfield's blueprint masters last", () => {
    const flagged = (name: string, flags: number) => new Plugin(pluginBytes([], { version: 582, flags }), name);
    const { all } = new LoadOrder([flagged('Ships.esm', 0x801), flagged('A.esp', 0), flagged('B.esm', 1)]);
    expect(all.map(({ name }) => name)).toEqual(['B.esm', 'A.esp', 'Ships.esm']);
  });
});

describe('the numbering of masters', () => {
  const MASTERS = [
    { name: 'Base.esm', size: 'full' },
    { name: 'Small.esm', size: 'light' },
    { name: 'Middle.esm', size: 'medium' },
    { name: 'Big.esm', size: 'full' },
    { name: 'Tiny.esm', size: 'light' },
  ] as const;
  const idsIn = (game) =>
    [...MASTERS.map(({ name }) => name), 'Mod.esm', 'Other.esm'].map((plugin) =>
      new MasterNumbering(game, 'Mod.esm', MASTERS).idOf({ plugin, id: 0x812 }),
    );

  test('counts the sizes apart only in Starfield', () => {
    expect(idsIn('starfield')).toEqual([0x812, 0xfe000812, 0xfd000812, 0x01000812, 0xfe001812, 0x02000812, undefined]);
    expect(idsIn('fallout4')).toEqual([0x812, 0x01000812, 0x02000812, 0x03000812, 0x04000812, 0x05000812, undefined]);
  });

  test('gives any stored id a form that it can store again', () => {
    const ids = fc.tuple(fc.constantFrom(0, 1, 2, 9, 0xfd, 0xfe, 0xff), fc.oneof(fc.nat(0x2fff), fc.nat(0xffffff)));
    holds(
      fc.property(fc.constantFrom('skyrim', 'starfield'), ids, (game, [top, rest]) => {
        const numbering = new MasterNumbering(game, 'Mod.esm', MASTERS);
        const id = ((top << 24) | rest) >>> 0;
        expect(numbering.idOf(numbering.formOf(id))).toBe(numbering.usualId(id));
        expect(numbering.formOf(numbering.usualId(id))).toEqual(numbering.formOf(id));
      }),
    );
  });

  // The first three are how the Creation Kit saved published patches of Ship Vendor Framework, a small master.
  test.each([
    [[0x01000800], ['light', 'light']],
    [[0x02000800], ['full', 'light']],
    [[0x03000800], ['full', 'full']],
    [
      [0x01000800, 0xfd000812],
      ['light', 'medium'],
    ],
    [[0x0100f000], ['full', 'full']],
    [[0xfe000812], ['full', 'light']],
  ])('tells the sizes of absent masters from the ids %j', (ids, expected) => {
    expect(guessSizes(['full', undefined, undefined], ids, 0x900)).toEqual(['full', ...expected]);
  });

  test("reads a form of an absent small master as that master's", () => {
    const list = record('FLST', 0x01000800, [field('LNAM', u32(0xfe000812)), field('LNAM', u32(0xfd000812))]);
    const masters = ['Starfield.esm', 'Lib.esm', 'SFBGS003.esm'];
    const [{ form, values }] = new Plugin(pluginBytes([list], { version: 582, masters }), 'Mod.esp').records;
    expect([form, ...values.forms].map(({ plugin }) => plugin)).toEqual(['Mod.esp', 'Lib.esm', 'SFBGS003.esm']);
  });
});

describe('the start of a compressed stream', () => {
  const startOf = (packed: Uint8Array, room: number) => {
    const inflater = new StartInflater(room, () => false);
    return Buffer.from(inflater.output.subarray(0, inflater.unpack(packed, 0, packed.length)));
  };

  test('is what zlib packed, in any kind of block', () => {
    const pieces = fc.array(fc.tuple(fc.string(), fc.nat(60)), { maxLength: 30, size: 'max' });
    const options = fc.record({
      level: fc.constantFrom(0, 1, 9),
      memLevel: fc.constantFrom(1, 8),
      strategy: fc.constantFrom(constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_HUFFMAN_ONLY),
    });
    holds(
      fc.property(pieces, options, fc.nat(5000), (made, how, room) => {
        const plain = Buffer.from(
          made
            .map(([piece, times]) => piece.repeat(times))
            .join('')
            .repeat(2),
        );
        expect(startOf(deflateRawSync(plain, how), room).equals(plain.subarray(0, room))).toBe(true);
      }),
    );
  });

  test('comes to an end whatever the bytes are', () => {
    holds(
      fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), (bytes) => startOf(bytes, 99).length <= 99),
      500,
    );
  });
});

describe('a string table', () => {
  const fail = (cause: string): never => {
    throw inputError('bad-plugin', cause);
  };

  test('gives back any texts by their ids', () => {
    const texts = fc.dictionary(fc.nat(40).map(String), fc.stringMatching(/^[a-zé宝 \n]*$/));
    holds(
      fc.property(texts, fc.constantFrom('strings', 'dlstrings', 'ilstrings'), (made, kind) => {
        const table = new StringTable(stringTable(made, kind !== 'strings'), kind, fail);
        for (let id = 0; id <= 40; id++) expect(table.text(id)).toBe(made[id]);
      }),
      50,
    );
  });

  test('gives text or an InputError, whatever bytes are changed', () => {
    const sample = stringTable({ 1: 'Iron', 2: 'Steel' }, true);
    holds(
      fc.property(fc.nat(sample.length - 1), fc.nat(255), (at, value) => {
        const bytes = Uint8Array.from(sample).fill(value, at, at + 1);
        const ask = () => [1, 2].map((id) => new StringTable(bytes, 'dlstrings', fail).text(id));
        expect(() => unlessFaulty(ask)).not.toThrow();
      }),
    );
    expect(() => new StringTable(sample.subarray(0, -1), 'dlstrings', fail)).toThrow('is truncated');
  });
});
