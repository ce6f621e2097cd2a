import { afterEach, expect, test } from 'vitest';
import { eventually } from '../support/eventually';
import { Editor } from './editor';

const CONFIG = 'Inn/MCM/Config/Inn/config.json';
const PLUGIN = 'Inn/Inn.esp.jsonc';
const KEEPER = 'Inn/Source/Scripts/Keeper.psc';
const MENU = 'Hud/menus/main/clock.xml';
const FILES = {
  [KEEPER]: `Scriptname Keeper extends MCM_ConfigBase
Int Property Price Auto
Int Property Rooms Auto
Int Property Unbound Auto
Function Greet()
EndFunction
`,
  [PLUGIN]: `{
  "format": 1,
  "quests": { "InnQuest": { "id": "0x800", "startGameEnabled": true, "scripts": { "Keeper": { "Rooms": 3 } } } }
}`,
  [CONFIG]: `{
  "modName": "Inn", "displayName": "Gästehaus 🔥",
  "content": [
    { "text": "🔥", "type": "slider", "valueOptions": { "min": 0, "max": 9, "step": 1, "sourceType": "PropertyValueInt", "propertyName": "Price" } },
    { "text": "Hello", "type": "text", "action": { "type": "CallFunction", "script": "Keeper", "function": "Greet" } }
  ]
}`.replaceAll('\n', '\r\n'),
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

test.each([
  ['Pri‸ce', 'the MCM file Inn/config.json, line 4'],
  ['Gre‸et', 'the MCM file Inn/config.json, line 5'],
  ['Roo‸ms', 'the plugin Inn.esp, on InnQuest'],
  ['Kee‸per', 'the plugin Inn.esp, on InnQuest; the MCM file Inn/config.json, line 5'],
  ['Un‸bound', undefined],
])('renaming %s warns of %s', async (context, place) => {
  const edit = await editor.send('textDocument/rename', { ...editor.point(KEEPER, context), newName: 'Fresh' });
  expect(Object.values(editor.outcome(edit))).toEqual([FILES[KEEPER].replace(context.replace('‸', ''), 'Fresh')]);
  const warning = `${context.replace('‸', '')} is also named in places that the rename does not change: ${place}.`;
  expect(editor.warnings).toEqual(place ? [warning] : []);
});
