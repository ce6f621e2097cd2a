import { expect, test } from 'vitest';
import { simulate } from '../../../src/index';
import { Mod } from '../../support/mod';
import { script } from '../../support/mod-files';
import { ISOLATED, resultsOf } from '../../support/papyrus-tests';

const RICH = ['GetItemCount(Skyrim.esm|0x00000F) >= 500'];
const POOR = 'GetItemCount(Gold001) >= 500, but the player has 499';
const PLUGIN = {
  format: 2,
  keywords: { Call: { id: '0x800' } },
  miscItems: { Crown: { id: '0x801' } },
  magicEffects: { Pride: { id: '0x802' }, Fear: { id: '0x803', conditions: ['IsFleeing == 1'] } },
  spells: { Wealth: { id: '0x804', type: 'ability', effects: [{ effect: 'Pride', conditions: RICH }, 'Fear'] } },
  recipes: { Forge: { id: '0x805', makes: 'Crown', parts: [{ item: 'Skyrim.esm|0x05ACE4', count: 2 }] } },
  messages: { Shop: { id: '0x806', box: true, buttons: [{ text: 'Buy', conditions: RICH }, 'Leave'] } },
  quests: {
    Loan: { id: '0x807', aliases: { Lender: { id: 0, conditions: RICH } } },
    Heist: { id: '0x808', event: 'SCPT' },
    Smithy: {
      id: '0x809',
      scripts: { Smith: { pIngotIron: 'Skyrim.esm|0x05ACE4', Prize: 'Crown' } },
      aliases: { Hand: { id: 0, factions: ['Skyrim.esm|0x0AAAAA'] } },
    },
  },
  storyQuests: { Node: { id: '0x80A', conditions: RICH, quests: ['Heist'] } },
};
const BODIES = {
  Quest: 'NewActor().AddItem(Gold001, 9)\nAssert(Loan.Start())',
  Story: 'Assert(Call.SendStoryEventAndWait())',
  Effect: 'Game.GetPlayer().AddSpell(Wealth)\nFailTest("off")',
  Recipe: 'Assert(SedgePlayer.Craft(Forge))',
  Button: 'SedgePlayer.AnswerMessage(0)\nShop.Show()',
  Withdrawn: 'Loan.Start()\nGame.GetPlayer().AddItem(Gold001)\nAssert(!Loan.Start())',
  Stub: 'StubBool("IsFleing", True)',
  Names: `AssertEqualInt(IngotIron.GetFormID(), 0x5ACE4)
    AssertEqualForm(Prize, FindForm("Crown"))
    AssertEqualForm(IngotIron, FindForm("IngotIron"))
    Assert(!(Game.GetForm(0xAAAAA) as Spell) && Game.GetForm(0xAAAAA) as Faction)`,
};
const PROPERTIES =
  'Quest Loan,Keyword Call,Spell Wealth,ConstructibleObject Forge,Message Shop,Form Gold001,MiscObject IngotIron,Form Prize,Form Nowhere';

test('a failure tells why the plugin did not do something', async () => {
  const results = await resultsOf({
    'Mod.esp.jsonc': JSON.stringify(PLUGIN),
    'Smith.psc': script('Smith extends Quest', 'MiscObject Property pIngotIron Auto', 'Form Property Prize Auto'),
    'T.psc': script(
      'T extends SedgeTest',
      ...PROPERTIES.split(',').map((one) => `${one.replace(' ', ' Property ')} Auto`),
      'Function SetUp()\nGame.GetPlayer().AddItem(Gold001, 499)\nEndFunction',
      ...Object.entries(BODIES).map(([name, body]) => `Function Test${name}()\n${body}\nEndFunction`),
    ),
  });
  const of = (name: string) => results.find((result) => result.name === `Test${name}`);
  const told = (name: string, list = 'refusals') =>
    of(name)?.circumstances?.[list].map(({ subject, text }) => `${subject} ${text}`);
  expect(told('Quest')).toEqual([
    `Loan does not start: its alias Lender is not optional, and none of 2 references fits: it needs ${POOR}`,
  ]);
  expect(told('Story')).toEqual([`Heist does not start: its story node Node needs ${POOR}`]);
  expect(told('Effect')).toContain(`Pride is off for the player in Wealth: it needs ${POOR}`);
  expect(told('Effect', 'gaps')).toEqual([
    'T its property Nowhere starts as None, as no plugin at hand has a form of that name',
    'Fear takes its condition IsFleeing for 0, as that is not simulated; StubFloat("IsFleeing", 1.0) gives it a value',
  ]);
  expect(told('Recipe')).toEqual(['Forge cannot be made: it needs 2 IngotIron 0005ACE4, but the player has 0']);
  expect(of('Button')?.failures[0].message).toBe(`Shop does not show button 0 "Buy": it needs ${POOR}`);
  expect(told('Withdrawn')).toEqual([]);
  expect(of('Stub')?.failures[0].message).toContain('did you mean IsFleeing');
  expect(of('Names')?.failures).toEqual([]);
});

test('an ability in a save from before conditions were evaluated follows them once it is loaded', async () => {
  const quests = { Heist: PLUGIN.quests.Heist };
  const mod = new Mod({ 'Mod.esp.jsonc': JSON.stringify({ ...PLUGIN, quests }), 'Empty.psc': script('Empty') });
  const game = await simulate(mod.root, { ...ISOLATED, game: 'skyrim' });
  game.call(game.player, 'AddSpell', game.form('Wealth'));
  expect(game.player.world.parts.delete('watched effects')).toBe(true);
  game.load(game.save());
  game.call(game.player, 'AddItem', game.form('Gold001'), 500);
  game.passTime(2);
  expect(game.call(game.player, 'HasMagicEffect', game.form('Pride'))).toBe(true);
});
