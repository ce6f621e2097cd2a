import { expect, test } from 'vitest';
import { writePlugins } from '../../src/build/write-plugins';
import { SourceFile } from '../../src/text/source-file';
import { Mod } from '../support/mod';
import { made, make, open } from './support';

const fieldsOf = ({ fields }) =>
  fields.slice(1).map(({ signature, bytes }) => `${signature} ${Buffer.from(bytes).toString('hex')}`.trim());
const written = (tables: object) => fieldsOf(made(tables, 'starfield').records[0]).join(', ');
const FORM = 'Starfield.esm|0x1234';

test.each([
  [
    'recipes',
    { parts: [{ item: FORM, count: 10 }], makes: FORM, priority: 4 },
    'DESC 00, FVPA 341200000a00000000000000, CNAM 34120000, NNAM 0100, SNAM 00008040, TNAM 00, LRNM 03, DATA 00000000, RECF 0000000000000000',
  ],
  [
    'leveledShips',
    { chanceNone: 25, eachItem: true, entries: [{ form: FORM, level: 14 }] },
    `OBND ${'00'.repeat(24)}, LVLD 0000c841, LVLM 00, LVLF 0200, LLCT 01, LVLO 0e0000003412000001000000`,
  ],
  ['miscItems', { value: 55, weight: 0.1 }, `OBND ${'00'.repeat(24)}, DATA 37000000cdcccc3d`],
  [
    'perks',
    { playable: true, ranks: [{ entries: [{ entryPoint: 'activate', operation: 'addActivateChoice', subjects: 2 }] }] },
    'DESC 00, DATA 00000002, PRRK, PRKE 020000, DATA 0e0902, EPFT 04, EPF3 0000, PRKF, DESC 00, PRRF',
  ],
  [
    'terminalMenus',
    { items: [{ text: 'A', type: 'back', id: 2 }] },
    'TMVT 00000000, DNAM 00, SNAM 00000000, INAM 00, BSIZ 00000000, ISIZ 01000000, ITXT 4100, ISTX 00, ISET 0300000000000000, ITID 0200',
  ],
])('%s are laid out as in published plugins', (table, values, fields) => {
  expect(written({ [table]: { A: { id: '0x800', ...values } } })).toBe(fields);
});

test.each(['COBJ', 'RSPJ', 'MISC', 'LVLI', 'LVLB', 'PERK', 'TMLM'])('a %s under other gains no field', (signature) => {
  const A = { id: '0x800', name: 'A', raw: { DATA: '01' }, layout: 'EDID (DATA) FULL' };
  expect(written({ format: 1, masters: ['Starfield.esm'], other: { [signature]: { A } } })).toBe('DATA 01, FULL 4100');
});

test('a patch is the same from the master and from the lock, under other as under its table', async () => {
  const base = { format: 2, master: true, miscItems: { Ore: { id: '0x800', value: 5 } } };
  const Ore = { patch: true, name: 'A' };
  for (const tables of [{ other: { MISC: { Ore } } }, { miscItems: { Ore } }]) {
    const source = JSON.stringify({ format: 2, masters: ['Starfield.esm', 'Base.esm'], ...tables });
    const master = make(JSON.stringify({ ...base, masters: ['Starfield.esm'] }), 'starfield', 'Base.esm');
    const mod = new Mod({ 'Base.esm': master.bytes, 'Mod.esp.jsonc': source });
    expect(writePlugins(await open(mod, 'starfield')).diagnostics).toEqual([]);
    const lock = new SourceFile('Mod.esp.lock', `${mod.bytes('Mod.esp.lock')}`);
    const { bytes, plugin } = make(source, 'starfield', 'Mod.esp', { lock });
    expect(Buffer.from(bytes)).toEqual(Buffer.from(mod.bytes('Mod.esp')));
    expect(fieldsOf(plugin.records[0]).sort()).toEqual([
      'DATA 0500000000000000',
      'FULL 4100',
      `OBND ${'00'.repeat(24)}`,
    ]);
  }
});
