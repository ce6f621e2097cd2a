import { FALLOUT4, field, pluginBytes, u16, u32, zeros } from '../../../plugin/plugin-bytes';
import { numbering } from '../../shared/plugins';

const [RESERVES, OPTIONAL, QUEST_OBJECT, ALLOW_RESERVED] = [0x1, 0x2, 0x4, 0x200];

export function plugin() {
  const { id, form, link } = numbering(131);
  const quest = (name, ...fields) => form('QUST', name, field('DNAM', zeros(12)), ...fields.flat());
  const alias = (start, number, flags, ...fields) => [
    field(start, u32(number)),
    field('FNAM', u32(flags)),
    ...fields,
    field('ALED'),
  ];
  const collection = (number) => [field('ALCS', u32(number)), ...alias('ALST', number, OPTIONAL)];
  const player = (flags) => alias('ALST', 0, flags, field('ALFR', u32(0x14)));
  return pluginBytes(
    [
      form('KYWD', 'Sworn'),
      quest(
        'Patrol',
        field('INDX', u16(10, 0)),
        field('QOBJ', u16(1)),
        field('ANAM', u32(4)),
        collection(0),
        collection(1),
        alias('ALLS', 2, OPTIONAL),
        alias('ALST', 3, OPTIONAL | QUEST_OBJECT, field('KWDA', u32(id('Sworn')))),
      ),
      quest('Claim', player(RESERVES)),
      quest('Rival', player(0)),
      quest('Guest', player(ALLOW_RESERVED)),
      quest('Copy', alias('ALST', 0, 0, link('ALEQ', 'Claim'), field('ALEA', u32(0)))),
    ],
    FALLOUT4,
  );
}
