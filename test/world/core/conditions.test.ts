import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { simulatedConditions, withConditionsList } from '../../../scripts/conditions-list';
import { REPOSITORY } from '../../support/mod';
import { script } from '../../support/mod-files';
import { resultsOf } from '../../support/papyrus-tests';
import { CASES } from './conditions/cases';
import { nextId, PLUGINS } from './conditions/plugin';

const PROPERTIES = `Actor AnaRef,Actor BoRef,Actor CyRef,ObjectReference GateRef,ObjectReference StoolRef,ActorBase Ana
ActorBase Bo,GlobalVariable Toll,Quest Errand,Location Keep,Keyword Holy,Keyword Town,Cell Shore,Weather Drizzle,Race Elf
Faction Watch,Faction Thieves,Form Ring,Form Gold001,Form GateKey,Form Mail,Form Bow,Form Buckler,Form Torch,Form Tome
Form Steel,Spell Shine,Spell Rot,Perk Case0`.split(/[,\n]/);
const OF_GAME = {
  skyrim: [
    'Shout Property Roar Auto',
    'Function Undead()',
    'SedgePlayer.AddKeyword(AnaRef, Game.GetForm(0x13796) as Keyword)',
    'EndFunction',
  ],
  fallout4: ['ActorValue Property Cheer Auto'],
};

/** `States("a,b")` stands for setting each of them on AnaRef. */
function statements(written: string) {
  const states = /^States\("(.*)"\)$/.exec(written)?.[1].split(',');
  return states?.map((state) => `SedgeWorld.SetCondition(AnaRef, "${state}")`) ?? written;
}

function modOf(game: keyof typeof CASES) {
  const perks = {};
  const functions = CASES[game]
    .trim()
    .split(/\n(?! )/)
    .flatMap((text, index) => {
      const [setUp, ...rest] = text.split(/\n +/);
      const asked = rest
        .flatMap((line) => line.split('; '))
        .map((line) => {
          const name = `Case${Object.keys(perks).length}`;
          perks[name] = { id: nextId(), conditions: [line.replace('always ', '')] };
          return { line, whyNot: (subject) => `SedgeWorld.WhyNot(FindForm("${name}"), ${subject}, None, Errand)` };
        });
      return [
        `Function Test${index}()`,
        'Actor player = Game.GetPlayer()',
        'String faults',
        ...asked
          .filter(({ line }) => !line.startsWith('always'))
          .map(({ line, whyNot }) => `If !${whyNot('CyRef')}\nfaults += "${line} holds too soon"\nEndIf`),
        ...setUp.split('; ').flatMap(statements),
        ...asked.map(({ whyNot }) => `faults += ${whyNot('AnaRef')}`),
        'Assert(!faults, faults)',
        'EndFunction',
      ];
    });
  return {
    'Asked.esp.jsonc': JSON.stringify({ ...PLUGINS[game], perks }),
    'Tally.psc': script('Tally extends Quest Conditional', 'Int Property Count Auto Conditional'),
    'Counter.psc': script('Counter extends Actor Conditional', 'Bool Property IsSet Auto Conditional'),
    'Asking.psc': script(
      'Asking extends SedgeTest',
      ...PROPERTIES.map((one) => `${one.replace(' ', ' Property ')} Auto`),
      ...OF_GAME[game],
      ...functions,
    ),
  };
}

test.each(['skyrim', 'fallout4'] as const)('the condition functions of %s answer as the world stands', async (game) => {
  const results = await resultsOf(modOf(game), { game });
  expect(results.length).toBeGreaterThan(4);
  expect(results.flatMap(({ failures }) => failures.map(({ message }) => message))).toEqual([]);
});

test('each simulated function is asked in a case here, or in the plugin of a suite', async () => {
  const root = join(REPOSITORY, 'test/world');
  const plugins = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.jsonc'));
  const texts = [...Object.values(CASES), ...plugins.map((name) => readFileSync(join(root, name), 'utf8'))];
  const asked = new Set(texts.join().match(/\w+/g));
  const simulated = await Promise.all((['skyrim', 'fallout4', 'starfield'] as const).map(simulatedConditions));
  expect([...new Set(simulated.flat())].filter((name) => !asked.has(name))).toEqual([]);
});

test('docs/conditions.md is up to date: npm run census -- --write', async () => {
  const page = readFileSync(join(REPOSITORY, 'docs/conditions.md'), 'utf8');
  expect(page).toBe(await withConditionsList(page));
});
