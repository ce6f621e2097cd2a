import { afterEach, expect, test } from 'vitest';
import { eventually } from '../support/eventually';
import { Mod } from '../support/mod';
import { Editor } from './editor';

const CONFIG = 'Inn/MCM/Config/Inn/config.json';
const PLUGIN = 'Inn/Inn.esp.jsonc';
const KEEPER = 'Inn/Source/Scripts/Keeper.psc';
const MENU = 'Hud/menus/main/clock.xml';
const BUTTONS = 'Pad/Scripts/Source/User/Buttons.psc';
const BUTTON_CONFIG = 'Pad/MCM/Config/Pad/config.json';
const FILES = {
  [KEEPER]: `Scriptname Keeper extends MCM_ConfigBase
Int Property Price Auto
Int Property Rooms Auto
Int Property Unbound Auto
Alias Property Lodger Auto
Function Greet()
EndFunction
`,
  [PLUGIN]: `{
  "format": 1,
  "keywords": { "Warm": { "id": "0x801" } },
  "quests": { "InnQuest": { "id": "0x800", "startGameEnabled": true,
    "scripts": { "Keeper": { "Lodger": "InnQuest.Guest", "Rooms": 3 } },
    "stages": { "10": { "fragment": "Keeper.Greet" } },
    "aliases": { "Guest": { "id": 0, "reference": "PlayerRef", "keywords": ["Warm"] } } } }
}`,
  [CONFIG]: `{
  "modName": "Inn", "displayName": "Gästehaus 🔥",
  "content": [
    { "text": "🔥", "type": "slider", "valueOptions": { "min": 0, "max": 9, "step": 1, "sourceType": "PropertyValueInt", "propertyName": "Price" } },
    { "id": "iCoins:Main", "text": "A", "type": "toggle", "valueOptions": { "sourceType": "ModSettingInt" } },
    { "text": "B", "type": "text", "action": { "type": "CallFunction", "form": "Inn.esp|800", "function": "Stop" } },
    { "text": "$Hello", "type": "text", "action": { "type": "CallFunction", "script": "Keeper", "function": "Greet" } }
  ]
}`.replaceAll('\n', '\r\n'),
  'Inn/MCM/Config/Inn/settings.ini': '[Main]\niCoins=4\n',
  'Inn/Interface/Translations/Inn_ENGLISH.txt': '$Hello\tGood day\n',
  [BUTTONS]: 'Scriptname Buttons extends AbsentBase\nFunction Press()\nEndFunction\nFunction Reset()\nEndFunction\n',
  'Pad/Scripts/Source/User/Dial.psc': 'Scriptname Dial\nFunction Reset()\nEndFunction\n',
  [BUTTON_CONFIG]: `{ "modName": "Pad", "content": [
    { "type": "button", "action": { "type": "CallFunction", "form": "Pad.esp|F99", "function": "Press" } },
    { "type": "button", "action": { "type": "CallFunction", "form": "Pad.esp|F99", "function": "Reset" } }] }`,
  [MENU]:
    '<menu name="Clock">\r\n<rect name="Zeiger🔥"><x><copy src="parent()" trait="x"/></x><locus> &true; </locus></rect>\r\n</menu>',
};

const editor = new Editor(FILES);
afterEach(() => {
  editor.closeAll();
  editor.warnings.length = 0;
});

test.each([
  [CONFIG, '"slider"', '"slidre"', 'mcm-bad-value "slidre"'],
  [CONFIG, '"Price"', '"Prize"', 'mcm-property "Prize"'],
  [PLUGIN, '"Rooms"', '"Roomz"', 'plugin-unknown-property "Roomz"'],
  [MENU, 'copy', 'cpoy', 'unknown-tag <cpoy src="parent()" trait="x"/>'],
  [MENU, '&true;', 'true', 'not-a-number <locus> true </locus>'],
  [MENU, '&true;', '&ture;', 'unknown-entity <locus> &ture; </locus>'],
])('%s is checked as it is typed, and a slip for %s has a quick fix', async (name, right, wrong, finding) => {
  editor.type(name);
  expect(await editor.findings(name)).toEqual([]);
  const { textDocument } = editor.type(name, FILES[name].replace(right, wrong));
  expect(await editor.findings(name)).toEqual([finding]);
  const [{ range }] = await editor.markers(name);
  const [fix] = await editor.send('textDocument/codeAction', { textDocument, range, context: { diagnostics: [] } });
  expect(editor.outcome(fix.edit)).toEqual({ [name]: FILES[name] });
});

test('an unsaved script shows what it breaks in the closed config', async () => {
  editor.type(KEEPER, FILES[KEEPER].replace('Price', 'Cost'));
  await eventually(() => editor.shown(CONFIG)).toEqual(['mcm-property "Price"']);
  editor.type(CONFIG);
  expect(await editor.findings(CONFIG)).toEqual(['mcm-property "Price"']);
  editor.type(KEEPER);
  await eventually(() => editor.shown(CONFIG)).toEqual([]);
});

const at = (name, from, marked) => editor.type(name, FILES[name].replace(from, marked));
const changedBy = (edit) => Object.keys(editor.outcome(edit)).sort();

test.each([
  ['Pri‸ce', [CONFIG, KEEPER]],
  ['Gre‸et', [PLUGIN, CONFIG, KEEPER]],
  ['Roo‸ms', [PLUGIN, KEEPER]],
  ['Un‸bound', [KEEPER]],
])('renaming %s changes %s', async (context, names) => {
  const edit = await editor.send('textDocument/rename', { ...editor.point(KEEPER, context), newName: 'Fresh' });
  const renamed = names.map((name) => [name, FILES[name].replaceAll(context.replace('‸', ''), 'Fresh')]);
  expect([editor.outcome(edit), editor.warnings]).toEqual([Object.fromEntries(renamed), []]);
});

test("renaming a script's file changes its name wherever it is written", async () => {
  const files = [{ oldUri: editor.uri(KEEPER), newUri: editor.uri(KEEPER.replace('Keeper', 'Host')) }];
  const renamed = [KEEPER, PLUGIN, CONFIG].map((name) => [name, FILES[name].replaceAll('Keeper', 'Host')]);
  expect(editor.outcome(await editor.send('workspace/willRenameFiles', { files }))).toEqual(
    Object.fromEntries(renamed),
  );
});

test("a button's function is renamed with no plugin and no parent at hand, unless two scripts have it", async () => {
  const rename = (context) =>
    editor.send('textDocument/rename', { ...editor.point(BUTTONS, context), newName: 'Fresh' });
  expect(changedBy(await rename('Pre‸ss'))).toEqual([BUTTON_CONFIG, BUTTONS]);
  expect(changedBy(await rename('Res‸et'))).toEqual([BUTTONS]);
  expect(editor.warnings).toEqual([
    expect.stringContaining('Pad/config.json, line 2. It was renamed too'),
    'Reset is also named in places that the rename does not change: Pad/config.json, line 3.',
  ]);
});

test('a plugin that has no text is named in a warning', async () => {
  const built = new Mod({ 'Old.esp.jsonc': FILES[PLUGIN], 'Source/Scripts/Keeper.psc': FILES[KEEPER] });
  built.sedge('build');
  editor.write({ 'Old/Old.esp': built.bytes('Old.esp'), 'Old/Source/Scripts/Keeper.psc': FILES[KEEPER] });
  await editor.send('textDocument/rename', {
    ...editor.point('Old/Source/Scripts/Keeper.psc', 'Roo‸ms'),
    newName: 'Fresh',
  });
  expect(editor.warnings).toEqual([expect.stringContaining('the plugin Old.esp, on InnQuest')]);
});

test.each([
  [CONFIG, '"min": 0', '"m‸"', 'min', 'max'],
  [CONFIG, '"slider"', '"‸"', 'toggle', 'switcher'],
  [CONFIG, '"Price"', '"P‸', 'Rooms', 'Greet'],
  [CONFIG, '"Greet"', '‸', 'Greet', 'Price'],
  [CONFIG, '"Keeper"', '"K‸"', 'Keeper', 'Price'],
  [CONFIG, '"iCoins:Main"', '"‸"', 'iCoins:Main', 'Price'],
  [CONFIG, '"Inn.esp|800"', '"‸"', 'Inn.esp|800', 'Price'],
  [PLUGIN, '"format": 1', '‸', 'light', 'quests'],
  [PLUGIN, '"startGameEnabled": true', '"run‸"', 'runOnce', 'light'],
  [PLUGIN, '"Rooms": 3', '"Rooms": 3, "‸"', 'Price', 'Rooms'],
  [PLUGIN, '"Keeper": {', '"Ke‸": {', 'Keeper', 'Price'],
  [PLUGIN, '"InnQuest.Guest"', '"InnQuest.‸"', 'Guest', 'InnQuest'],
  [PLUGIN, '"Keeper.Greet"', '"Keeper.‸"', 'Greet', 'Price'],
  [PLUGIN, '["Warm"]', '["‸"]', 'Warm', 'InnQuest'],
])('in %s, in place of %s, %s is offered %s and not %s', async (name, from, marked, offered, absent) => {
  const labels = (await editor.send('textDocument/completion', at(name, from, marked))).items.map(({ label }) => label);
  expect(labels).toContain(offered);
  expect(labels).not.toContain(absent);
});

test.each([
  [CONFIG, '"Pri‸ce"', 'Int Property Price Auto', 'Keeper.psc:2 Price'],
  [CONFIG, '"iCo‸ins:Main"', 'iCoins=4', 'settings.ini:2 iCoins'],
  [CONFIG, '"$Hel‸lo"', 'Good day', 'Inn_ENGLISH.txt:1 $Hello'],
  [CONFIG, '"Inn.e‸sp|800"', 'Quest InnQuest', 'Inn.esp.jsonc:4 InnQuest'],
  [CONFIG, '"source‸Type"', 'Where the value is kept', undefined],
  [PLUGIN, '"Roo‸ms"', 'Int Property Rooms Auto', 'Keeper.psc:3 Rooms'],
  [PLUGIN, '"Keeper.Gre‸et"', 'Function Greet()', 'Keeper.psc:6 Greet'],
  [PLUGIN, '"InnQuest.Gu‸est"', 'Alias 0 of InnQuest', 'Inn.esp.jsonc:7 Guest'],
  [PLUGIN, '["Wa‸rm"]', 'KYWD 0x801', 'Inn.esp.jsonc:3 Warm'],
])('in %s, %s has the hover %s and is defined at %s', async (name, context, hover, place) => {
  const params = editor.point(name, context);
  expect((await editor.send('textDocument/hover', params)).contents.value).toContain(hover);
  expect((await editor.send('textDocument/definition', params))?.map((each) => editor.describe(each))[0]).toBe(place);
});

test('a text that is cut off anywhere gets answers', async () => {
  for (const name of [CONFIG, PLUGIN]) {
    for (let end = 0; end < FILES[name].length; end += 13) {
      const params = editor.type(name, `${FILES[name].slice(0, end)}‸`);
      const answer = await editor.send('textDocument/completion', params);
      expect(answer?.items.every(({ textEdit }) => textEdit.range.start.line === params.position.line)).not.toBe(false);
    }
  }
});
