import { expect, test } from 'vitest';
import { Plugin } from '../../../src/plugin/plugin';
import { QUEST } from '../../../src/plugin/types/quests';
import { field, pluginBytes, record, u32, zeros } from '../../plugin/plugin-bytes';

// Plugin text writes and reads a flag by one table, so only bytes can show that the table is wrong. These are xEdit's.
const BITS = {
  reserves: 0x1,
  optional: 0x2,
  questObject: 0x4,
  allowReuse: 0x8,
  allowDead: 0x10,
  essential: 0x40,
  allowDisabled: 0x80,
  allowReserved: 0x200,
  protected: 0x400,
  allowDestroyed: 0x1000,
};

test.each(Object.entries(BITS))('an alias has %s by its own bit', (name, bit) => {
  const fields = [
    field('DNAM', zeros(12)),
    field('ANAM', u32(1)),
    field('ALST', u32(0)),
    field('FNAM', u32(bit)),
    field('ALED'),
  ];
  const [quest] = new Plugin(pluginBytes([record('QUST', 0x01000800, fields)]), 'Mod.esp').records;
  const [alias] = quest.as(QUEST).aliases;
  expect(Object.keys(BITS).filter((flag) => alias[flag])).toEqual([name]);
});
