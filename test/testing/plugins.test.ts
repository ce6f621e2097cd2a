import { expect, test } from 'vitest';
import { simulate } from '../../src/index';
import { Mod } from '../support/mod';
import { script } from '../support/mod-files';
import { ISOLATED, resultsOf } from '../support/papyrus-tests';

const plugin = (content) => JSON.stringify({ format: 1, ...content });
const ERRAND = script(
  'Errand extends Quest',
  'Int Property Reward Auto',
  'Armor Property Prize Auto',
  'GlobalVariable Property Tries Auto',
  'ReferenceAlias Property Hero Auto',
  'Int Property Doubled',
  '  Function Set(Int value)',
  '    Debug.Trace("set " + value * 2)',
  '  EndFunction',
  'EndProperty',
  'Event OnInit()',
  '  Debug.Trace("init " + Reward + " " + Prize + " " + Tries.GetValueInt() + " " + Hero.GetRef())',
  '  Reward += 1',
  'EndEvent',
  'Function Finish()',
  '  Utility.Wait(5.0)',
  '  Tries.Mod(1)',
  'EndFunction',
);
const errand = (quest = {}) =>
  plugin({
    globals: { Tries: { id: '0x801', value: 3 } },
    quests: {
      ErrandQuest: {
        id: '0x800',
        startGameEnabled: true,
        stages: { 10: { fragment: 'Errand.Finish' }, 20: {} },
        aliases: { Hero: { id: 0, reference: 'PlayerRef', scripts: { HeroAlias: {} } } },
        scripts: {
          Errand: { Reward: 7, Prize: 'Skyrim.esm|0x12E49', Tries: 'Tries', Hero: 'ErrandQuest.Hero', Doubled: 4 },
        },
        ...quest,
      },
    },
  });
const HERO = script(
  'HeroAlias extends ReferenceAlias',
  'Event OnPlayerLoadGame()',
  'Debug.Trace("loaded")',
  'EndEvent',
);
const files = (quest = {}) => ({ 'Errand.psc': ERRAND, 'HeroAlias.psc': HERO, 'Errand.esp.jsonc': errand(quest) });

async function begun(mod) {
  const game = await simulate(new Mod(mod).root, { ...ISOLATED, game: 'skyrim' });
  game.passTime(0);
  return game;
}

const INIT = ['set 8', 'init 7 [Armor < (00012E49)>] 3 [Actor < (00000014)>]'];

test('a start-game quest has its properties and aliases filled, and OnInit twice unless it runs once', async () => {
  expect((await begun(files())).log).toEqual([...INIT, ...INIT]);
  expect((await begun(files({ runOnce: true }))).log).toEqual(INIT);
});

test('starting a quest resets it, and stopping it empties its aliases', async () => {
  const game = await begun(files());
  const quest = game.form('ErrandQuest');
  game.set(quest, 'Reward', 100);
  game.call(quest, 'Stop');
  expect(game.call(game.get(quest, 'Hero'), 'GetRef')).toBeNull();
  expect(game.call(quest, 'Start')).toBe(true);
  expect(game.get(quest, 'Reward')).toBe(8);
});

test('SetStage waits for its fragment, runs it once, and refuses a stage that is not there', async () => {
  const game = await begun(files());
  const quest = game.form('ErrandQuest');
  expect([20, 10, 10, 15].map((stage) => game.call(quest, 'SetStage', stage))).toEqual([true, true, true, false]);
  expect([game.call(game.form('Tries'), 'GetValue'), game.call(quest, 'GetStage')]).toEqual([4, 20]);
});

test('setting a stage in OnInit is a deadlock if the fragment is in the same script', async () => {
  const stuck = ERRAND.replace('  Reward += 1', '  SetStage(10)');
  const [{ failures }] = await resultsOf({
    ...files(),
    'Errand.psc': stuck,
    'T.psc': script('T extends SedgeTest', 'Function TestIt()', 'EndFunction'),
  });
  expect(failures[0].message).toMatch(/^deadlock/);
  expect(failures[0].stacks.flat().join()).toMatch(/Finish.*OnInit|OnInit.*Finish/);
});

test("a test's properties are filled by editor id, and a load reaches the player's alias", async () => {
  const text = script(
    'T extends SedgeTest',
    'Errand Property ErrandQuest Auto',
    'Function TestIt()',
    'SaveAndReload()',
    'AssertLogged("loaded")',
    'AssertEqualInt(ErrandQuest.Reward, 8)',
    'AssertEqualForm(Game.GetFormFromFile(0x800, "errand.ESP"), ErrandQuest)',
    'AssertEqualForm(Game.GetFormFromFile(0x800, "Absent.esp"), None)',
    'AssertEqualForm(Game.GetFormFromFile(0x900, "Errand.esp"), None)',
    'Assert(Game.GetFormFromFile(0x123, "Skyrim.esm") as Spell, "a stand-in is what it is first taken for")',
    'Assert(!(Game.GetFormFromFile(0x123, "Skyrim.esm") as Armor))',
    'EndFunction',
  );
  expect(await resultsOf({ ...files(), 'Tests/T.psc': text })).toMatchObject([{ failures: [] }]);
});

test('a plugin that cannot be read stops the run with its cause', async () => {
  await expect(resultsOf({ 'A.psc': script('A'), 'Cut.esp': 'TES4' })).rejects.toThrow(/Cut\.esp: .*truncated/);
});

test('an update keeps saved values, fills what is new from the plugin and starts a new quest', async () => {
  const release = (properties, values, others = {}) => ({
    'Q.psc': script('Q extends Quest', ...properties, 'Event OnInit()', 'Debug.Trace("init " + self)', 'EndEvent'),
    'M.esp.jsonc': plugin({
      quests: { First: { id: '0x800', startGameEnabled: true, runOnce: true, scripts: { Q: values } }, ...others },
    }),
  });
  const old = await begun(
    release(['Int Property Kept Auto', 'Int Property Gone Auto', 'Int Property Retyped Auto'], { Kept: 1, Retyped: 2 }),
  );
  const next = await begun(
    release(
      ['Int Property Kept Auto', 'Int Property Added Auto', 'String Property Retyped = "fresh" Auto'],
      { Kept: 5, Added: 6 },
      {
        Second: { id: '0x801', startGameEnabled: true, runOnce: true, scripts: { Q: {} } },
      },
    ),
  );
  next.log.length = 0;
  next.load(old.save());
  next.passTime(0);
  expect(['Kept', 'Added', 'Retyped'].map((name) => next.get(next.form('First'), name))).toEqual([1, 6, 'fresh']);
  expect(next.log.sort()).toEqual([
    'init [Q <Second (01000801)>]',
    'warning: Variable ::Gone_var on script Q loaded from save not found within the actual object',
    'warning: Variable ::Retyped_var on script Q has the type Int in the save and String now. Its value is discarded',
  ]);
});
