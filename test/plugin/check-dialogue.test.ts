import { expect, test } from 'vitest';
import { checkDialogue } from '../../src/plugin/check-dialogue';
import { LoadOrder } from '../../src/plugin/load-order';
import { ResponseReader } from '../../src/plugin/responses';
import { made } from './support';

const FORMS = {
  npcs: { Ana: { id: '0x801' }, Bo: { id: '0x802' } },
  globals: { Price: { id: '0x803' } },
  quests: { Q: { id: '0x800', dialogueConditions: ['GetStage(Q) < 100'] } },
};

function messages(tables: object) {
  const plugin = made({ ...FORMS, ...tables });
  return checkDialogue(plugin, new LoadOrder([plugin])).map(({ code, message }) => `${code}: ${message}`);
}

/** A list stands for a response with those conditions. */
function topicOf(...responses: object[]) {
  const entries = responses.map((one, index) => [
    `R${index}`,
    { id: `0x${900 + index}`, ...(Array.isArray(one) ? { conditions: one } : one) },
  ]);
  return { topics: { T: { id: '0x810', quest: 'Q', subtype: 'hello', responses: Object.fromEntries(entries) } } };
}

const codes = (...responses: object[]) => messages(topicOf(...responses)).map((text) => text.split(':')[0]);

test.each([
  [[], ['GetStage(Q) == 10']],
  [['GetStage(Q) >= 10'], ['GetIsID(Ana) == 1', 'GetStage(Q) == 20']],
  [['GetStage(Q) != 5'], ['GetStage(Q) < 3 OR', 'GetStage(Q) > 7']],
  [['GetStage(Q) < 200'], []],
  [['GetGold >= Price'], ['GetGold > Price']],
  [{ random: true }, []],
  [{ random: true, randomEnd: true }, { random: true }],
])('%j always wins over %j', (first, second) => {
  expect(messages(topicOf(first, second))).toEqual([
    'dialogue-shadowed: R1 of T is never said: R0 comes first, and can be said whenever it can',
  ]);
});

test.each([
  [['GetStage(Q) == 20'], ['GetStage(Q) >= 10']],
  [['GetStage(Q) > 10'], ['GetStage(Q) >= 10']],
  [['GetStage(Q) == 10'], ['GetStage(Q) == 10 OR', 'GetGold > 0']],
  [['GetGold > 0'], ['Target.GetGold > 0']],
  [['GetGold >= Price'], ['GetGold >= 500']],
  [['GetRandomPercent < 50'], ['GetRandomPercent < 50']],
  [{ sayOnce: true }, []],
  [{ hoursUntilReset: 2 }, []],
  [{ random: true }, { random: true }],
])('%j leaves room for %j', (first, second) => expect(codes(first, second)).toEqual([]));

test('a response that lends its lines need not be said itself', () => {
  expect(codes({ shares: 'R1' }, { text: 'Lent.' })).toEqual([]);
});

test.each([
  [['GetStage(Q) == 10', 'GetStage(Q) == 20'], 'GetStage(Q) == 10 and GetStage(Q) == 20'],
  [['GetIsID(Ana) == 1', 'GetIsID(Bo) == 1'], 'GetIsID(Ana) == 1 and GetIsID(Bo) == 1'],
  [['GetGold < 5', 'GetGold == 5 OR', 'GetGold > 9'], 'GetGold < 5 and GetGold == 5 OR GetGold > 9'],
  [['GetStage(Q) >= 100'], 'GetStage(Q) < 100, as Q does, and GetStage(Q) >= 100'],
])('%j contradict each other', (conditions, both) => {
  expect(messages(topicOf(conditions))).toEqual([
    `dialogue-contradiction: R0 of T is never said: it needs both ${both}`,
  ]);
});

test.each([
  [['GetStage(Q) == 10 OR', 'GetStage(Q) == 20']],
  [['GetGold >= 5', 'GetGold <= 5']],
  [['GetIsID(Ana) == 1', 'Target.GetIsID(Bo) == 1']],
  [['GetRandomPercent < 10', 'GetRandomPercent > 90']],
])('%j can hold together', (conditions) => expect(codes(conditions)).toEqual([]));

test('a topic must be reached from a branch, a link or another record', () => {
  const names = ['Start', 'Linked', 'Parting', 'Packaged', 'Lost', 'BehindLost'];
  const links = { Start: { linksTo: ['Linked'], walkAwayTopic: 'Parting' }, Lost: { linksTo: ['BehindLost'] } };
  const topics = names.map((name, index) => [
    name,
    { id: `0x81${index}`, quest: 'Q', branch: 'Top', responses: { [`0x82${index}`]: links[name] ?? {} } },
  ]);
  const found = messages({
    branches: {
      Top: { id: '0x830', quest: 'Q', topLevel: true, topic: 'Start' },
      Normal: { id: '0x831', quest: 'Q', topic: 'Lost' },
    },
    topics: Object.fromEntries(topics),
    packages: { Greet: { id: '0x832', inputs: [{ type: 'Topic', topics: [{ topic: 'Packaged' }] }] } },
  });
  expect(found.map((text) => /^dialogue-unreachable: nothing leads to the topic (\w+)/.exec(text)?.[1])).toEqual([
    'Lost',
    'BehindLost',
  ]);
});

test.each([
  [
    [{}, {}, { previous: 'R0' }],
    ['R0', 'R2', 'R1'],
  ],
  [
    [{ previous: 'R1' }, { previous: 'R0' }],
    ['R0', 'R1'],
  ],
])('responses follow the one that they name, even in a circle', (responses, order) => {
  const plugin = made({ ...FORMS, ...topicOf(...responses) });
  const listed = new ResponseReader(new LoadOrder([plugin])).responsesOf(plugin.findEditorId('T'));
  expect(listed.map(({ record }) => record.editorId)).toEqual(order);
});

test('the conditions that are read by themselves are those of the whole record', () => {
  const asks = (name: string) => ['GetGold > 1 OR', `GetVMQuestVariable(Q, ${name}) == 1`];
  const plugin = made({ ...FORMS, ...topicOf(asks('::A_var'), asks('::B_var'), []) });
  const listed = new ResponseReader(new LoadOrder([plugin])).responsesOf(plugin.findEditorId('T'));
  expect(listed.map(({ conditions }) => conditions)).toEqual(listed.map(({ values }) => values.conditions));
  expect(listed.map(({ conditions }) => conditions[1]?.text2)).toEqual(['::A_var', '::B_var', undefined]);
});
