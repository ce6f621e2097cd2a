import { expect, test } from 'vitest';
import { seqBytes } from '../../src/plugin/seq';
import { u32 } from './plugin-bytes';
import { made } from './support';

test("a SEQ file leaves out a master's quest that the plugin overrides", () => {
  const quests = {
    Theirs: { id: 'Base.esm|0x803', startGameEnabled: true },
    Q: { id: '0x800', startGameEnabled: true },
  };
  const plugin = made({ quests, topics: { T: { id: '0x801', quest: 'Q' } } });
  expect([...seqBytes(plugin)]).toEqual([...u32(0x02000800)]);
});
