import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unpack } from '../../src/plugin/text/unpack';
import { QUEST } from '../../src/plugin/types/quests';
import { holds } from '../support/property';
import { f32, join, own, u8, u16, u32, zeros } from './plugin-bytes';
import { made, make } from './support';

const withCondition = (condition: unknown) => ({
  format: 2,
  masters: ["Bob's (New) Mod.esp"],
  globals: { Toll: { id: '0x801' }, Target: { id: '0x802' } },
  quests: { Q: { id: '0x800', eventConditions: [condition], aliases: { Guard: { id: 4 } } } },
});
const ctda = (
  first: number,
  value: Uint8Array,
  number: number,
  one = 0,
  two = 0,
  runOn = 0,
  reference = 0,
  third = -1,
) => join(u8(first), zeros(3), value, u16(number, 0), u32(one, two, runOn, reference, third));
const Q = 0x02000800;

test.each([
  ['GetStage(Q) >= 10', ctda(0x60, f32(10), 58, Q)],
  ['GetStageDone(Q, 20) != 1 OR', ctda(0x21, f32(1), 59, Q, 20)],
  ['IsSneaking == 0', ctda(0, f32(0), 286)],
  ['PlayerRef.GetItemCount(Skyrim.esm|0x00000F) < Toll', ctda(0x84, u32(0x02000801), 47, 0xf, 0, 2, 0x14)],
  ['Target.GetActorValue(Health) <= 0.25', ctda(0xa0, f32(0.25), 14, 24, 0, 1)],
  ['Reference(Target).GetDead == 1', ctda(0, f32(1), 46, 0, 0, 2, 0x02000802)],
  ['Alias(Guard).GetDead > -1', ctda(0x40, f32(-1), 46, 0, 0, 5, 0, 4)],
  ['GetDistance(Alias(Guard)) < 500', ctda(0x82, f32(500), 1, 4)],
  ['GetIsAliasRef(Guard) == 1', ctda(0, f32(1), 566, 4)],
  ['Event(R1).GetIsSex(Female) == 1', ctda(0, f32(1), 70, 1, 0, 7, 0, 0x3152)],
  ['GetEventData(HasKeyword:L1, None) == 1', ctda(0, f32(1), 576, 0x314c0003)],
  ['GetPos(Z) > 0', ctda(0x40, f32(0), 6, 90)],
  ["GetIsID('Bob''s (New) Mod.esp|0x000D62') == 1", ctda(0, f32(1), 72, 0x01000d62)],
  ['GetVMQuestVariable(Q, ::Paid_var) == 1', ctda(0, f32(1), 629, Q)],
])('%s is stored as the Creation Kit does, and comes back as it was written', (line, bytes) => {
  const plugin = made(withCondition(line));
  const { fields } = plugin.recordsOf('QUST')[0];
  expect(join(fields.find(({ signature }) => signature === 'CTDA').bytes)).toEqual(bytes);
  expect(unpack(plugin).root.get('quests').get('Q').get('eventConditions')).toEqual([line]);
});

test('a condition is read in any letter case and spacing, and each game numbers its functions', () => {
  const first = (line: string, game?: string) =>
    made(withCondition(line), game).recordsOf('QUST')[0].as(QUEST).eventConditions[0];
  expect(first(' playerref.getstage( q )>=5 or')).toMatchObject({
    function: 'GetStage',
    parameter1: own(0x800),
    runOn: 'Reference',
    isOr: true,
  });
  expect(first('GetValue(Fallout4.esm|0x2D4) == 1', 'fallout4').parameter1).toEqual({
    plugin: 'Fallout4.esm',
    id: 0x2d4,
  });
  expect(first({ if: 'IsSneaking == 1', swapsSubjects: true })).toMatchObject({
    function: 'IsSneaking',
    swapsSubjects: true,
  });
});

test.each([
  ['GetStage(Q)', 'this is not a condition; one is written as in GetStage(MyQuest) >= 10'],
  ['GetStgae(Q) == 1', 'no condition function is named GetStgae; did you mean GetStage?'],
  ['GetValue(Toll) == 1', 'no condition function is named GetValue'],
  ['GetStageDone(Q) == 1', 'GetStageDone takes two parameters'],
  ['GetStage(Qq) == 1', 'no form is named Qq'],
  ['GetActorValue(Helth) == 1', 'did you mean Health?'],
  ['Alias(Gaurd).GetDead == 1', 'Q has no alias Gaurd'],
  ['GetStage(Alias(Guard)) == 1', 'GetStage cannot take Alias(Guard)'],
  ['Target(3).GetDead == 1', 'a condition cannot run on Target(3)'],
])('%s is refused', (line, message) => {
  expect(make(JSON.stringify(withCondition(line)))).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test('any line gives a plugin or errors', () => {
  const words = fc.constantFrom(
    'GetStage',
    'GetDistance',
    'Alias',
    'Event',
    'Q',
    'Guard',
    '(',
    ')',
    '.',
    ',',
    "'",
    ' ',
    '==',
    '<',
    '1',
    '1e99',
    'None',
    'OR',
    '|',
  );
  holds(
    fc.property(fc.array(words, { maxLength: 12 }), fc.constantFrom('', '==1', '.GetDead==1', ')==1'), (parts, end) => {
      const result = make(JSON.stringify(withCondition(parts.join('') + end)));
      expect(result.plugin?.recordsOf('QUST')[0].as(QUEST).eventConditions.length ?? result[0].line).toBe(1);
    }),
    300,
  );
});
