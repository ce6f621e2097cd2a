import { spawnSync } from 'node:child_process';
import { afterEach, expect, test } from 'vitest';
import { compile } from '../../src/index';
import { eventually } from '../support/eventually';
import { Editor } from './editor';

const USER = 'Farm/Scripts/Source/User';
const [ANIMAL, COW, BARN, TESTS] = [
  `${USER}/Farm/Animal.psc`,
  `${USER}/Farm/Cow.psc`,
  `${USER}/Barn.psc`,
  'Farm/Tests/CowTest.psc',
];
const DRAFT = `${USER}/Draft.psc`;
const MILL = 'Scriptname Mill\nInt Function Grind(Int sacks) Global\n  Return sacks * 2\nEndFunction\n';
const FILES = {
  [ANIMAL]: `Scriptname Farm:Animal extends Actor
Struct Meal
  Int size
EndStruct
Function Feed(Int amount, Bool abSlowly = False)
  Kill()
EndFunction
`,
  [COW]: `Scriptname Farm:Cow extends Farm:Animal
Function Feed(Int amount, Bool abSlowly = False)
  Parent.Feed(amount)
EndFunction
State Asleep
  Function Feed(Int amount, Bool abSlowly = False)
  EndFunction
EndState
Animal calf
`,
  [BARN]: `Scriptname Barn extends Quest
Farm:Animal Property Resident Auto
Function Tend(Bool slowly)
  Farm:Animal:Meal[] meals
  Resident.Feed(Mill.Grind(2), slowly)
  ScriptObject any = Resident.CastAs("Farm:Cow")
  any.CallFunction("Feed", None)
EndFunction
`,
  [TESTS]: 'Scriptname CowTest extends SedgeTest\nFunction TestMoo()\nEndFunction\nFunction Helper()\nEndFunction\n',
  [DRAFT]: 'Scriptname Draft\n',
  'Farm/Scripts/Mill.pex': compile({ 'Mill.psc': MILL }, { game: 'fallout4' }).files[0].bytes,
  'Farm/sedge.json': '{ "format": { "indent": 4 }, "ignore": ["unused-local"] }',
};

const editor = new Editor(FILES, { words: ['--game', 'fallout4'], workspace: 'Farm' });
afterEach(() => editor.closeAll());

const places = async (method, params) =>
  (await editor.send(`textDocument/${method}`, params)).map((each) => editor.describe(each));
const completions = async (name, text) => (await editor.send('textDocument/completion', editor.type(name, text))).items;
const range = (first, last) => ({ start: { line: first, character: 0 }, end: { line: last, character: 0 } });

test('arguments get the names of their parameters, unless they have them', async () => {
  const hints = await editor.send('textDocument/inlayHint', { ...editor.type(BARN), range: range(4, 5) });
  expect(hints.map(({ label, position }) => `${position.character} ${label}`)).toEqual(['16 amount =', '27 sacks =']);
});

test('implementations and type definitions', async () => {
  expect(await places('implementation', editor.point(BARN, 'Resident.Fe‸ed'))).toEqual([
    'Cow.psc:2 Feed',
    'Cow.psc:6 Feed',
  ]);
  expect(await places('implementation', editor.point(BARN, 'Farm:Ani‸mal Property'))).toEqual(['Cow.psc:1 Farm:Cow']);
  expect(await places('typeDefinition', editor.point(BARN, 'Resi‸dent.Feed'))).toEqual(['Animal.psc:1 Farm:Animal']);
  expect(await places('typeDefinition', editor.point(BARN, 'me‸als'))).toEqual(['Animal.psc:2 Meal']);
});

test('the call hierarchy goes through files that are not open', async () => {
  const [item] = await editor.send('textDocument/prepareCallHierarchy', editor.point(BARN, 'Resident.Fe‸ed'));
  const incoming = await editor.send('callHierarchy/incomingCalls', { item });
  expect(incoming.map(({ from, fromRanges }) => `${from.detail} ${from.name} ${fromRanges.length}`).sort()).toEqual([
    'Barn Tend 2',
    'Farm:Cow Feed 1',
  ]);
  const [{ to }] = await editor.send('callHierarchy/outgoingCalls', { item });
  expect([to.name, to.detail]).toEqual(['Kill', 'Actor']);
  expect((await editor.send('callHierarchy/incomingCalls', { item: to })).map(({ from }) => from.name)).toEqual([
    'Feed',
  ]);
});

test('the type hierarchy goes up into the engine and down again', async () => {
  const [item] = await editor.send('textDocument/prepareTypeHierarchy', editor.point(ANIMAL, 'Farm:Ani‸mal'));
  const [actor] = await editor.send('typeHierarchy/supertypes', { item });
  const [reference] = await editor.send('typeHierarchy/supertypes', { item: actor });
  const below = async (item) => (await editor.send('typeHierarchy/subtypes', { item })).map(({ name }) => name);
  expect([await below(reference), await below(actor), await below(item)]).toEqual([
    ['Actor'],
    ['Farm:Animal'],
    ['Farm:Cow'],
  ]);
});

test('a test has lenses that run and debug it', async () => {
  const lenses = await editor.send('textDocument/codeLens', editor.type(TESTS));
  const given = [{ path: editor.path('Farm'), test: 'CowTest.TestMoo' }];
  expect(lenses.map(({ command }) => [command.command, command.arguments])).toEqual([
    ['sedge.runTest', given],
    ['sedge.debugTest', given],
  ]);
});

test('a definition in a compiled script is shown decompiled', async () => {
  const [location] = await editor.send('textDocument/definition', editor.point(BARN, 'Gri‸nd'));
  expect(editor.textAt(location)).toBe('Grind');
  expect(editor.textAt({ ...location, range: range(0, 9) })).toContain('  Return sacks * 2\n');
});

test("formatting and findings follow the mod's sedge.json", async () => {
  const text = '\ufeffscriptname Draft\nfunction F()\nint a=1\nendfunction\n';
  const { textDocument } = editor.type(DRAFT, text);
  const after = async (method, more) =>
    editor.outcome({ changes: { [textDocument.uri]: await editor.send(method, { textDocument, ...more }) } })[DRAFT];
  expect(await after('textDocument/formatting', {})).toBe(
    '\ufeffScriptname Draft\nFunction F()\n    Int a = 1\nEndFunction\n',
  );
  expect(await after('textDocument/rangeFormatting', { range: range(2, 3) })).toBe(
    text.replace('int a=1', '    Int a = 1'),
  );
  expect(await editor.findings(DRAFT)).toEqual([]);
});

test.each([
  ['Function F()\nIf True\nelse‸\nEndIf\nEndFunction', 'Else'],
  ['Function F()\nIf True\nendif‸\nEndFunction', 'EndIf'],
  ['Function F()\nendfunction‸\n', 'EndFunction'],
  ['State A\nEndState‸\n', 'EndState'],
  ['Struct A\nInt b\nendstruct‸\n', 'EndStruct'],
])('a closing word that is typed in full stays first: %j', async (text, word) => {
  const items = await completions(DRAFT, `Scriptname Draft extends Actor\n${text}`);
  expect(items.sort((a, b) => (a.sortText < b.sortText ? -1 : 1))[0]).toMatchObject({ label: word, preselect: true });
});

test('blocks are offered as snippets, where they can stand', async () => {
  const snippets = async (text) =>
    (await completions(DRAFT, `Scriptname Draft\n${text}`))
      .filter(({ kind }) => kind === 15)
      .map(({ insertText }) => insertText);
  expect(await snippets('Function F()\nwh‸\nEndFunction')).toContainEqual(
    expect.stringMatching(/^While \$\{1:condition\}\n\t\$0\nEndWhile$/),
  );
  expect(await snippets('wh‸')).toEqual([]);
});

test('a script whose parent is absent still has what every script has', async () => {
  const text = (line) => `Scriptname Draft extends Absent\nFunction F()\n${line}\nEndFunction`;
  expect((await completions(DRAFT, text('StartT‸'))).map(({ label }) => label)).toContain('StartTimer');
  const { contents } = await editor.send('textDocument/hover', editor.type(DRAFT, text('Self.Start‸Timer(1.0)')));
  expect(contents.value).toContain('Function StartTimer(');
});

test('references and rename take in a half-typed line and the strings of CallFunction', async () => {
  const draft = 'Scriptname Draft\nFunction F(Farm:Cow cow, Int Feed)\nIf cow.Fe‸ed(Feed, \nEndIf\nEndFunction\n';
  const at = editor.type(DRAFT, draft);
  expect(await places('references', { ...at, context: {} })).toEqual(
    expect.arrayContaining(['Draft.psc:3 Feed', 'Barn.psc:7 Feed']),
  );
  const outcome = editor.outcome(await editor.send('textDocument/rename', { ...at, newName: 'Eat' }));
  expect([outcome[DRAFT], outcome[BARN], editor.warnings]).toEqual([
    draft.replace('Fe‸ed', 'Eat'),
    FILES[BARN].replaceAll('Feed', 'Eat'),
    [],
  ]);
});

test.each(['State Open\n', ';/\n'])('an unclosed %j is an error in its own file alone', async (opener) => {
  editor.type(ANIMAL, FILES[ANIMAL].replace('Function Feed', `${opener}$&`));
  editor.type(BARN);
  editor.type(COW);
  expect([await editor.findings(BARN), await editor.findings(COW)]).toEqual([[], []]);
  await eventually(() => editor.shown(ANIMAL)).toEqual([expect.stringMatching(/^syntax/)]);
});

test.each([
  ['Farm/Pig.psc', 'Farm:Pig'],
  ['Farm/Tools/Rake.psc', 'Farm:Tools:Rake'],
  ['Loft.psc', 'Loft'],
])('the new file %s is offered the name %s', async (path, name) => {
  editor.write({ [`${USER}/${path}`]: '' });
  expect((await completions(`${USER}/${path}`, '‸'))[0].insertText).toBe(`Scriptname ${name}$0`);
  editor.remove(`${USER}/${path}`);
});

test("moving a script's file or renaming its folder changes its namespace", async () => {
  const move = async (from, to) =>
    editor.outcome(
      await editor.send('workspace/willRenameFiles', { files: [{ oldUri: editor.uri(from), newUri: editor.uri(to) }] }),
    );
  expect(await move(COW, `${USER}/Ox.psc`)).toEqual({
    [COW]: FILES[COW].replace('Farm:Cow', 'Ox').replace('Animal calf', 'Farm:Animal calf'),
    [BARN]: FILES[BARN].replace('Farm:Cow', 'Ox'),
  });
  const renamed = [ANIMAL, COW, BARN].map((name) => [name, FILES[name].replaceAll('Farm:', 'Ranch:')]);
  expect(await move(`${USER}/Farm`, `${USER}/Ranch`)).toEqual(Object.fromEntries(renamed));
});

test('after shutdown, a request is invalid', async () => {
  await editor.send('shutdown');
  await expect(editor.send('workspace/symbol', { query: '' })).rejects.toMatchObject({ code: -32600 });
});

const { pid } = spawnSync(process.execPath, ['-e', '']);
const orphans = [new Editor({}, { processId: pid }), new Editor({}, { words: [`--clientProcessId=${pid}`] })];
for (const { initialized } of orphans) initialized.catch(() => {});

test('the server ends when its client has died', async () => {
  expect(await Promise.all(orphans.map(({ exited }) => exited))).toEqual([1, 1]);
});
