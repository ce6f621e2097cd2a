// A small plugin as bytes, for tests that change it between a save and a load.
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
} from '../../plugin/plugin-bytes';

/** Numbers the forms of a plugin by their editor ids, as they are first named. */
export function numbering(version: number) {
  const ids = new Map<string, number>();
  const id = (name: string) => ids.get(name) ?? (ids.set(name, 0x01000800 + ids.size).get(name) as number);
  const form = (signature: string, name: string, ...fields: Uint8Array[]) =>
    record(signature, id(name), [text('EDID', name), ...fields], 0, version);
  const link = (signature: string, name: string, ...rest: Uint8Array[]) => field(signature, u32(id(name)), ...rest);
  const children = (cell: string, ...placed: Uint8Array[]) =>
    group(u32(id(cell)), 6, group(u32(id(cell)), 9, ...placed));
  return { id, form, link, children };
}

const at = (x: number) => field('DATA', f32(x, 0, 0, 0, 0, 0));

/** A keep in Skyrim, with a gate, a chest, two actors and a quest. */
export function keepPlugin(vigor = 20, gateAt = 30) {
  const { id, form, link, children } = numbering(44);
  const effect = (name: string, magnitude: number, seconds: number) => [
    link('EFID', name),
    field('EFIT', f32(magnitude), u32(0, seconds)),
  ];
  const spellData = (type: number, delivery: number) => field('SPIT', u32(30, 0, type, 0, 1, delivery), zeros(12));
  const [recovers, health, ability] = [2, 24, 4];
  return pluginBytes([
    form('KYWD', 'Sworn'),
    form('KYWD', 'Elven'),
    form('FACT', 'Watch'),
    form('LCRT', 'Boss'),
    form('LCTN', 'Keep'),
    form('RACE', 'Elf', field('KWDA', u32(id('Elven'))), field('DATA', zeros(32), u32(4))),
    form('MGEF', 'Hale', field('DATA', u32(recovers), zeros(60), u32(0, health), zeros(80))),
    form('SPEL', 'Vigor', spellData(ability, 0), ...effect('Hale', vigor, 0)),
    form('SPEL', 'Brace', spellData(0, 0), ...effect('Hale', 5, 30)),
    form('SPEL', 'Moody', spellData(ability, 0), ...effect('Hale', 7, 0), field('CTDA', zeros(32))),
    form('BOOK', 'Tome', field('DATA', u8(4, 0, 0, 0), u32(id('Brace'), 0), f32(1))),
    form('ARMO', 'Mail', field('BOD2', u32(4, 1)), field('DNAM', u32(2500)), field('DATA', u32(0), f32(30))),
    form('WEAP', 'Bow', field('DATA', u32(0), f32(5), u16(9)), field('DNAM', u32(7), f32(0.5, 1))),
    form('OTFT', 'Uniform', field('INAM', u32(id('Mail')))),
    form('MISC', 'Relic', field('VMAD', scripts(5, attached('Relic')))),
    form('KEYM', 'GateKey'),
    form('LVLI', 'Loot', field('LVLO', u32(1, id('Bow'), 2)), field('LVLO', u32(50, id('Mail'), 1))),
    form('CONT', 'Chest', link('CNTO', 'Loot', u32(3))),
    form('DOOR', 'Gate', field('OBND', u16(-20, 0, 0, 30, 0, 0)), field('DEST', u32(100, 1)), field('DSTD', u8(50))),
    form('NPC_', 'Ana', field('ACBS', u32(0x21), zeros(20)), link('RNAM', 'Elf'), link('DOFT', 'Uniform')),
    form('NPC_', 'Bo', field('ACBS', u32(0x20), zeros(20)), field('DNAM', u8(20, 45), zeros(34), u16(250, 0, 80))),
    form('RELA', 'Kin', field('DATA', u32(id('Ana'), id('Bo'), 1, 0))),
    group(
      'CELL',
      0,
      form('CELL', 'Hall', field('DATA', u16(1)), link('XLCN', 'Keep'), link('XOWN', 'Watch')),
      children(
        'Hall',
        form('ACHR', 'AnaRef', link('NAME', 'Ana'), link('XLRT', 'Boss'), at(10)),
        form('REFR', 'ChestRef', link('NAME', 'Chest'), link('XESP', 'GateRef', u32(1)), at(20)),
        form('REFR', 'GateRef', link('NAME', 'Gate'), field('XLOC', u32(75, id('GateKey'))), at(gateAt)),
      ),
    ),
    group(
      'WRLD',
      0,
      form('WRLD', 'Isle'),
      group(u32(id('Isle')), 1, form('CELL', 'Shore'), children('Shore', form('ACHR', 'BoRef', link('NAME', 'Bo')))),
    ),
    form(
      'QUST',
      'Duty',
      field('VMAD', scripts(5, attached('Duty', property('ArmorIronBoots', 1, object(0x12e4b))))),
      field('DNAM', zeros(12)),
      field('ANAM', u32(1)),
      field('ALST', u32(0)),
      field('FNAM', u32(0x40)),
      link('ALUA', 'Ana'),
      field('KWDA', u32(id('Sworn'))),
      link('CNTO', 'GateKey', u32(1)),
      link('ALSP', 'Vigor'),
      link('ALFC', 'Watch'),
      field('ALED'),
    ),
  ]);
}
