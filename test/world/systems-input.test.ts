// What the simulated systems read from plugins and files, and how they fail a test.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Json, jsonText, parseJson } from '../../src/packages/papyrus-util/json-values';
import { field, group, pluginBytes, record, text, u8, u16, u32, zeros } from '../plugin/plugin-bytes';
import { resultsOf } from '../support/papyrus-tests';
import { holds } from '../support/property';

/** The failure of each piece of Papyrus, run as a test of its own. */
async function failuresOf(bodies: string[], files = {}) {
  const functions = bodies.map((body, index) => `Function Test${index}()\n${body}\nEndFunction\n`);
  const results = await resultsOf({
    'Probe.psc': `Scriptname Probe extends SedgeTest\n${functions.join('')}`,
    ...files,
  });
  return results.map(({ failures }) => failures.map(({ message }) => message).join('; '));
}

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
    named('SCEN', 0x803, 'Talk', field('PNAM', u32(0x1234)), field('PNAM', u32(quest))),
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
      'AssertEqualInt(FindForm("OwnBase").GetNumKeywords() + FindForm("OwnBase").GetGoldValue(), 0)',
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

test("a mod's own, older JsonUtil reads its files however they were saved", async () => {
  const json = '{\r\n"string": {"town": "Señorío"}, "intList": {"tolls": [5]}}';
  const files = {
    'JsonUtil.psc': `Scriptname JsonUtil Hidden
      String Function GetStringValue(String file, String name) Global Native
      Int Function IntListAdd(String file, String name, Int value) Global Native`,
    'skse/plugins/storageutildata/BOM.json': `\uFEFF${json}`,
    'skse/plugins/storageutildata/Wide.json': Buffer.from(`\uFEFF${json}`, 'utf16le'),
    'skse/plugins/storageutildata/Ansi.JSON': Buffer.from(json, 'latin1'),
  };
  const bodies = ['bom', 'wide', 'ansi'].map(
    (name) => `AssertEqualString(JsonUtil.GetStringValue("${name}", "Town"), "Señorío")
               AssertEqualInt(JsonUtil.IntListAdd("${name}", "tolls", 5), 1)`,
  );
  expect(await failuresOf(bodies, files)).toEqual(['', '', '']);
});

function withMaps(value): Json {
  if (Array.isArray(value)) return value.map(withMaps);
  if (typeof value !== 'object' || value === null) return value;
  return new Map(Object.entries(value).map(([key, member]) => [key, withMaps(member)]));
}

test('JsonUtil reads and writes JSON as JavaScript does', () => {
  holds(
    fc.property(fc.json({ maxDepth: 4, stringUnit: 'binary' }), (written) => {
      const json = withMaps(JSON.parse(written));
      expect(parseJson(written)).toEqual({ json });
      expect(JSON.parse(jsonText(json))).toEqual(JSON.parse(written));
    }),
  );
});

test('JSON that is cut short or nested too deep has a cause', () => {
  holds(
    fc.property(fc.json({ maxDepth: 3 }), fc.nat(), (inner, at) => {
      const whole = `{"a": ${inner}}`;
      expect(parseJson(whole.slice(0, at % whole.length))).toHaveProperty('cause');
    }),
  );
  expect(parseJson('['.repeat(100_000))).toHaveProperty('cause', 'this is nested more than 64 deep');
});
