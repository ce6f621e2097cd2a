import { field, group, pluginBytes, u32, zeros } from '../../../plugin/plugin-bytes';
import { numbering } from '../../shared/plugins';

const TOPIC_CHILDREN = 7;

export function plugin() {
  const { id, form, link } = numbering(44);
  return pluginBytes([
    form('QUST', 'Drama', field('DNAM', zeros(12))),
    form('PACK', 'Stroll', link('QNAM', 'Drama')),
    form('SCEN', 'Act', field('ANAM', zeros(2)), link('PNAM', 'Stroll'), field('ANAM'), link('PNAM', 'Drama')),
    group(
      'DIAL',
      0,
      form('DIAL', 'Rumors', link('QNAM', 'Drama')),
      group(u32(id('Rumors')), TOPIC_CHILDREN, form('INFO', 'Rumor')),
    ),
  ]);
}
