// What natives of several subjects read from records, and how they fail a test.
import { expect, test } from 'vitest';
import { field, group, pluginBytes, record, text, u8, u16, u32, zeros } from '../../plugin/plugin-bytes';
import { failuresOf } from '../../support/papyrus-tests';

const named = (signature: string, id: number, name: string, ...fields: Uint8Array[]) =>
  record(signature, 0x01000000 + id, [text('EDID', name), ...fields]);

test('records tell owners, classifications, entries and ingredients', async () => {
  const [quest, topic, rain] = [0x01000800, 0x01000801, 0x01000804];
  const plugin = pluginBytes([
    named('QUST', 0x800, 'Errand'),
    group(
      'DIAL',
      0,
      named('DIAL', 0x801, 'Greeting', field('QNAM', u32(quest))),
      group(u32(topic), 7, named('INFO', 0x802, 'Hello')),
    ),
    named('SCEN', 0x803, 'Talk', field('PNAM', u32(quest))),
    named('WTHR', 0x804, 'Drizzle', field('DATA', zeros(11), u8(4), zeros(7))),
    named('LVLI', 0x805, 'Loot', field('LVLD', u8(30)), field('LVLO', u16(5, 0), u32(0xf), u16(20, 0))),
    named('COBJ', 0x806, 'Recipe', field('CNTO', u32(0xf, 3)), field('CNAM', u32(rain)), field('NAM1', u16(2))),
    named('REFR', 0x807, 'OwnBase', field('NAME', u32(0x01000807))),
  ]);
  const failures = await failuresOf(
    [
      'AssertEqualForm((FindForm("Hello") as TopicInfo).GetOwningQuest(), FindForm("Errand"))',
      'AssertEqualForm((FindForm("Talk") as Scene).GetOwningQuest(), FindForm("Errand"))',
      'AssertEqualForm(Weather.FindWeather(2), FindForm("Drizzle"))',
      `LeveledItem loot = FindForm("Loot") as LeveledItem
       loot.AddForm(self, 2, 1)
       AssertEqualString(loot.GetChanceNone() + " " + loot.GetNthLevel(1) + " " + loot.GetNthCount(1), "30 5 20")`,
      `ConstructibleObject recipe = FindForm("Recipe") as ConstructibleObject
       AssertEqualString(recipe.GetResultQuantity() + " " + recipe.GetNthIngredientQuantity(0), "2 3")
       AssertEqualForm(recipe.GetResult(), FindForm("Drizzle"))`,
      'AssertEqualInt(FindForm("OwnBase").GetNumKeywords() + FindForm("OwnBase").GetGoldValue(), -1)',
      '(FindForm("Talk") as Scene).Start()',
    ],
    { 'Mod.esp': plugin },
  );
  expect(failures).toEqual(['', '', '', '', '', '', 'Cannot start scene because its parent quest was not running']);
});

test('what a test must supply is asked for by name', async () => {
  const box = { id: '0x800', text: 'Cross?', box: true, buttons: ['Yes', 'No'] };
  const show = '(FindForm("Ask") as Message).Show()';
  const failures = await failuresOf(
    [
      show,
      `SedgePlayer.AnswerMessage(2)\n${show}`,
      'Game.GetGameSettingInt("iTolls")',
      'SedgePlayer.PressControl("Jum")',
      '(NewForm("TopicInfo") as TopicInfo).GetOwningQuest()',
      'SedgePlayer.WriteDataFile("../outside.txt", "")',
    ],
    { 'Mod.esp.jsonc': JSON.stringify({ format: 1, messages: { Ask: box } }) },
  );
  expect(failures).toEqual([
    'Ask waits for a button (0 "Yes", 1 "No"); call SedgePlayer.AnswerMessage first',
    'Ask has 2 buttons, so 2 is no answer to it',
    'the setting iTolls is not known; give it a value first with Game.SetGameSettingInt',
    'no key has the control Jum; did you mean Jump?',
    'TopicInfo.GetOwningQuest needs a record that no plugin at hand has; stub it with StubForm',
    'The path "../outside.txt" leads outside the mod\'s folder',
  ]);
});
